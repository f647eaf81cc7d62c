package infer_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/certc/certc/certify/safecheck"
	"github.com/certc/certc/frontend/safe/internal/infer"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

func verify(p *core.Program) error {
	_, err := safecheck.CheckCore(cert.Whole(&diag.Source{Name: "typed", Text: p.String()}, core.Stage))
	return err
}

var variable = &core.Type{Name: "a", IsVariable: true}

func applied(name string, args ...*core.Type) *core.Type { return &core.Type{Name: name, Args: args} }

func substitute(t *core.Type, names []string, args []*core.Type) *core.Type {
	if t.IsVariable {
		return args[slices.Index(names, t.Name)]
	}
	result := applied(t.Name)
	for _, arg := range t.Args {
		result.Args = append(result.Args, substitute(arg, names, args))
	}
	return result
}

// generator makes well-typed programs without regions, which share and destroy at random.
type generator struct {
	*rand.Rand
	program *core.Program
	names   int
}

func randomProgram(seed uint64) *core.Program {
	tree, rose := applied("Tree", variable), applied("Rose", variable)
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), program: &core.Program{Datatypes: []*core.Datatype{
		{Name: "Tree", Params: []string{"a"}, Constructors: []core.Constructor{
			{Name: "Leaf"}, {Name: "Node", Fields: []*core.Type{tree, variable, tree}}}},
		{Name: "Rose", Params: []string{"a"}, Constructors: []core.Constructor{
			{Name: "Bud"}, {Name: "Rose", Fields: []*core.Type{variable, applied(core.List, rose)}}}},
	}}}
	shape := []string{core.List, "Tree", "Rose"}[g.IntN(3)]
	one := applied(shape, variable)
	types := []*core.Type{one, one, one, variable, applied(shape, one), applied(core.Tuple(2), one, one)}
	for i := range 3 {
		f := &core.Function{Signature: core.Signature{Name: fmt.Sprint("f", i), Result: types[g.IntN(len(types))]}}
		for j := range 1 + g.IntN(3) {
			t := types[g.IntN(len(types))]
			if j == 0 && t == variable {
				t = one
			}
			f.Params = append(f.Params, core.Param{Name: g.name(), Type: t})
		}
		g.program.Functions = append(g.program.Functions, f)
	}
	for _, f := range g.program.Functions {
		f.Body = g.block(f.Params, f.Result, 3)
	}
	g.program.Functions = append(g.program.Functions, &core.Function{
		Signature: core.Signature{Name: core.Main, Result: core.Int}, Body: &core.Block{Result: &core.Atom{}}})
	return g.program
}

func (g *generator) name() string {
	g.names++
	return fmt.Sprint("x", g.names)
}

func (g *generator) constructors(t *core.Type) (all []core.Constructor) {
	d := core.Builtin(t.Name)
	for _, declared := range g.program.Datatypes {
		if declared.Name == t.Name {
			d = declared
		}
	}
	for _, c := range d.Constructors {
		made := core.Constructor{Name: c.Name}
		for _, field := range c.Fields {
			made.Fields = append(made.Fields, substitute(field, d.Params, t.Args))
		}
		all = append(all, made)
	}
	return all
}

func (g *generator) block(scope []core.Param, want *core.Type, depth int) *core.Block {
	b, scope := &core.Block{}, slices.Clip(scope)
	let := func(t *core.Type) core.Atom {
		name := g.name()
		b.Lets = append(b.Lets, core.Let{Name: name, Type: t, Value: g.block(scope, t, depth-1)})
		scope = append(scope, core.Param{Name: name, Type: t})
		return core.Atom{Name: name}
	}
	find := func(t *core.Type) (core.Atom, bool) {
		for _, i := range g.Perm(len(scope)) {
			if scope[i].Type.String() == t.String() {
				return core.Atom{Name: scope[i].Name}, true
			}
		}
		return core.Atom{}, false
	}
	atom := func(t *core.Type) core.Atom {
		if a, ok := find(t); ok && g.IntN(4) > 0 {
			return a
		}
		return let(t)
	}
	if depth > 0 && g.IntN(3) == 0 {
		let(scope[g.IntN(len(scope))].Type)
	}
	for tries := 0; b.Result == nil; tries++ {
		same, found := find(want)
		subject := scope[g.IntN(len(scope))]
		switch choice := g.IntN(8); {
		case tries > 20:
			b.Result = &core.Fail{Function: "f0"}
		case choice == 0 && found:
			b.Result = &same
		case choice == 1 && found && !want.IsVariable:
			b.Result = &core.Copy{From: same}
		case choice <= 3 && !want.IsVariable && depth > -2:
			all := g.constructors(want)
			c := all[min(g.IntN(4), max(depth+1, 0), len(all)-1)]
			e := &core.Construct{Constructor: c.Name}
			for _, field := range c.Fields {
				e.Args = append(e.Args, atom(field))
			}
			b.Result = e
		case choice <= 5 && depth >= 0:
			f, instance := g.program.Functions[g.IntN(3)], want
			for len(instance.Args) > 0 && g.IntN(2) == 0 {
				instance = instance.Args[0]
			}
			at := func(t *core.Type) *core.Type { return substitute(t, []string{"a"}, []*core.Type{instance}) }
			if at(f.Result).String() == want.String() {
				e := &core.Call{Function: f.Name}
				for _, param := range f.Params {
					e.Args = append(e.Args, atom(at(param.Type)))
				}
				b.Result = e
			}
		case depth > 0 && !subject.Type.IsVariable:
			e := &core.Case{Subject: core.Atom{Name: subject.Name}, Destroys: g.IntN(6) == 0}
			inner := scope
			if e.Destroys && len(scope) > 1 {
				inner = slices.DeleteFunc(slices.Clone(scope), func(p core.Param) bool { return p == subject })
			}
			for _, c := range g.constructors(subject.Type) {
				arm, inner := core.Arm{Constructor: c.Name}, slices.Clip(inner)
				for _, field := range c.Fields {
					arm.Fields = append(arm.Fields, g.name())
					inner = append(inner, core.Param{Name: arm.Fields[len(arm.Fields)-1], Type: field})
				}
				arm.Body = g.block(inner, want, depth-1)
				e.Arms = append(e.Arms, arm)
			}
			b.Result = e
		}
	}
	return b
}

// needsEach checks that the verifier refuses the program without any one of the claims.
func needsEach[T comparable](t *testing.T, p *core.Program, claims *[]T) {
	t.Helper()
	all := *claims
	for i := range all {
		if *claims = slices.Delete(slices.Clone(all), i, i+1); verify(p) == nil {
			t.Fatalf("the verifier does not need the claim %v in\n%s", all[i], p)
		}
	}
	*claims = all
}

func TestAgreesWithTheVerifier(t *testing.T) {
	accepted, rejected := 0, 0
	for seed := range uint64(1000) {
		p := randomProgram(seed)
		err := infer.Infer(&diag.Source{}, p, nil)
		if verdict := verify(p); (err == nil) != (verdict == nil) {
			t.Fatalf("seed %d: inference says %v\nthe verifier says %v\n%s", seed, err, verdict, p)
		}
		if err != nil {
			rejected++
			continue
		}
		if accepted++; accepted > 40 {
			continue
		}
		for _, f := range p.Functions {
			needsEach(t, p, &f.Destroys)
			needsEach(t, p, &f.Reaches)
			needsEach(t, p, &f.Shares)
		}
	}
	if accepted < 100 || rejected < 100 {
		t.Errorf("%d programs were accepted and %d rejected, which tests one side too little", accepted, rejected)
	}
}
