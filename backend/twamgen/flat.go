package twamgen

import (
	"fmt"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// variable is something that a register can hold: a term, the value of an expression, or a level.
type variable struct {
	name    string // of the LF variable that stands for the term
	typ     lf.Type
	isLevel bool
}

func (v *variable) term() *lf.Term { return lf.Var(v.name) }

func (v *variable) regType() twam.Type {
	if v.isLevel {
		return twam.Level{}
	}
	return twam.Singleton{Term: v.term(), Of: v.typ}
}

// operand is a variable, or else a term that has none.
type operand struct {
	*variable
	constant *lf.Term
	defines  bool // this is the variable's first occurrence, in a spine
	ground   bool // the verifier knows that it is
}

func (o operand) term() *lf.Term {
	if o.variable == nil {
		return o.constant
	}
	return o.variable.term()
}

// step is one thing that a clause does. Its kind says which fields count.
type step struct {
	kind    stepKind
	pos     diag.Pos
	result  *variable
	subject *variable
	name    string // of a functor or predicate
	at      lf.Type
	args    []operand
	proof   string // the name of the proof that it makes

	binds      bool               // its subject is fresh
	offered    modes              // the arguments of a call that are
	staysFresh map[*variable]bool // over a call
}

type stepKind uint8

const (
	stepMove     stepKind = iota // result = subject
	stepFresh                    // result is a new variable
	stepConstant                 // result = args[0]
	stepBuild                    // result = name(args)
	stepEval                     // result = the value of subject
	stepArith                    // result = name(args), on values
	stepIs                       // result = args[0], as a term
	stepOutput                   // name(args), which cannot fail

	stepMatch   // subject = name(args)
	stepUnify   // subject = args[0]
	stepCompare // args[0] name args[1]
	stepBuiltin // name(args)
	stepFail

	stepMark    // name(args), which adds a choice point or looks at them
	stepCut     // to the level in subject
	stepCall    // name(args), with the level in subject if it takes one
	stepNot     // \+ name(args)
	stepProceed // the clause is proved
)

func (s *step) mayFail() bool   { return stepMatch <= s.kind && s.kind <= stepFail }
func (s *step) isControl() bool { return s.kind >= stepMark }
func (s *step) calls() bool     { return s.kind == stepCall || s.kind == stepNot }

func (s *step) goal() lf.Proposition {
	return lf.Proposition{Name: s.name, At: s.at, Args: each(s.args, operand.term)}
}

// reads calls f at each use of a variable.
func (s *step) reads(f func(*variable)) {
	if s.subject != nil {
		f(s.subject)
	}
	for _, arg := range s.args {
		if arg.variable != nil && !arg.defines {
			f(arg.variable)
		}
	}
}

func (s *step) String() string {
	applied := lf.Bracketed.Proposition(s.goal())
	var b strings.Builder
	if s.kind == stepBuild || s.kind == stepMatch {
		lf.Bracketed.Term(&b, lf.Apply(s.name, s.goal().Args...), false)
	} else if len(s.args) > 0 {
		lf.Bracketed.Term(&b, s.args[0].term(), false)
	}
	switch s.kind {
	case stepMove:
		return s.result.name + " := " + s.subject.name
	case stepFresh:
		return s.result.name + " := new"
	case stepConstant, stepBuild, stepIs:
		return s.result.name + " := " + b.String()
	case stepEval:
		return s.result.name + " := value of " + s.subject.name
	case stepArith:
		return s.result.name + " := value of " + applied
	case stepMatch, stepUnify:
		return s.subject.name + " = " + b.String()
	case stepCut:
		return "cut to " + s.subject.name
	case stepNot:
		return `\+ ` + applied
	case stepFail:
		return "fail"
	case stepProceed:
		return "proceed"
	}
	return applied
}

// Flattened lists each clause as the steps that it takes when nothing is known of its arguments.
// := gives a variable its first value, and = unifies.
func Flattened(p *horn.Program, optimise bool) string {
	g := newGenerator(nil, p, optimise)
	var b strings.Builder
	for _, declared := range p.Predicates {
		predicate := g.predicates[declared.Predicate()]
		e := newEntry(predicate)
		for _, c := range predicate.clauses {
			fmt.Fprintf(&b, "%s: %s :-\n", lf.Constant(c.axiom.Name), lf.Bracketed.Proposition(e.goal(predicate)))
			for _, s := range g.flatten(c, e.start(c)).steps {
				b.WriteString("    " + s.String() + "\n")
			}
		}
	}
	return b.String()
}
