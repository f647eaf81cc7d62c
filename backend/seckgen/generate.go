// Package seckgen translates the core of mini-ML's typed IR to etySECK, and infers its regions and effects.
//
// One walk unifies regions, collects constraints on effects, and notes the commands. Those are made
// afterwards, when each effect has its least solution (solve.go).
//
// Nothing here is trusted: the verifier checks the output. The input must be well typed.
package seckgen

import (
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/seck"
)

type generator struct {
	optimise       bool
	program        *seck.Program
	effects        []*effect
	solver         *solver
	regions, named int
	variables      map[string]*variable
	top            []string // the names that the top level binds

	level  int
	depth  int     // of the environment
	effect *effect // of the body at hand
	code   []command
	pos    diag.Pos
}

// command is one to be made at the end. It may turn out to be none.
type command struct {
	pos  diag.Pos
	make func() seck.Command
}

type variable struct {
	*typ
	depth  int
	scheme *scheme // nil if it is not polymorphic here
	// delayed says that it is a polymorphic value, held as a function from unit.
	delayed bool
}

// Generate translates a program that Accepts has passed. Unless it is to optimise, it follows the order of
// evaluation to the letter, with swap.
func Generate(p *lambda.Program, optimise bool) *seck.Program { return generate(p, optimise).program }

// Types returns those of the top level of such a program, and its effect, for a person to read.
func Types(p *lambda.Program) []string {
	g := generate(p, true)
	return append(each(g.top, g.describe), "the program's effect is "+g.program.Effect.String())
}

func generate(p *lambda.Program, optimise bool) *generator {
	g := &generator{optimise: optimise, program: &seck.Program{Result: &seck.Type{Name: lambda.Unit}}, variables: map[string]*variable{}}
	g.effect = g.newEffect()
	if top, ok := p.Main.(*lambda.Let); ok {
		g.let(top, false, true)
	} else {
		g.expr(p.Main, false)
	}
	g.solver = newSolver(-1) // it may merge regions, so it comes before any is named
	for _, e := range g.effects {
		g.solver.solve(e)
	}
	g.program.Code, g.program.Effect = finish(g.code), g.finalEffect(g.effect)
	return g
}

func (g *generator) describe(name string) string {
	v, names, quantified := g.variables[name], map[string]string{}, ""
	t := v.typ
	if v.delayed {
		t = t.args[1]
	}
	if v.scheme != nil {
		for i, param := range v.scheme.types {
			if names[param] = "'" + string(rune('a'+i%26)); i >= 26 {
				names[param] += strconv.Itoa(i / 26)
			}
		}
		if len(v.scheme.regions) > 0 {
			quantified = "forall " + strings.Join(each(v.scheme.regions, g.regionName), " ") + ". "
		}
	}
	name, _, _ = strings.Cut(name, "$")
	return "val " + name + " : " + quantified + g.final(t, names).String()
}

func finish(code []command) (lines []seck.Line) {
	for _, c := range code {
		if made := c.make(); made != nil {
			lines = append(lines, seck.Line{Command: made, Origin: c.pos})
		}
	}
	return lines
}

func (g *generator) later(make func() seck.Command) { g.code = append(g.code, command{g.pos, make}) }

func (g *generator) emit(commands ...seck.Command) {
	for _, c := range commands {
		g.later(func() seck.Command { return c })
	}
}

// apart returns the commands that a function emits.
func (g *generator) apart(emit func()) []command {
	outer := g.code
	g.code = nil
	emit()
	inner := g.code
	g.code = outer
	return inner
}

func each[A, B any](items []A, f func(A) B) (results []B) {
	for _, item := range items {
		results = append(results, f(item))
	}
	return results
}
