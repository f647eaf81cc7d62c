package twamvm

import (
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// listing is a program in one sequence, with its names looked up. Making it judges nothing: a faulty
// instruction is stuck only if it is run.
type listing struct {
	code      []instruction
	owners    owners
	queries   map[*twam.Procedure]int // where each starts
	global    map[string]*destination
	constants map[*lf.Term]int64 // those that have no variable, before relocation
}

// instruction has, after its scope, only the fields that its kind needs.
type instruction struct {
	twam.Line
	in            *scope
	functor       int64
	builtin       store.Builtin
	unknown       string // says that there is no such arithmetic
	entersLibrary bool
	arms          map[int64]twam.Arm // by the word of an integer or functor, or unboundKey
	// saved and target are those of a closure or a choice point, whose code is this instruction's number.
	saved  []twam.Saved
	target string
}

const unboundKey = store.TagRef

// scope is a procedure with its local labels.
type scope struct {
	*twam.Procedure
	local map[string]*destination
}

// destination is what a label names.
type destination struct {
	pc     int
	spine  []twam.Element
	proofs []lf.Assumption // what a local label takes
	typ    *twam.Code      // nil if the label is local
}

func newListing(p *twam.Program, o owners, table *store.Table) listing {
	l := listing{owners: o, queries: map[*twam.Procedure]int{}, global: map[string]*destination{}, constants: map[*lf.Term]int64{}}
	for _, procedure := range p.Procedures {
		in := &scope{procedure, map[string]*destination{}}
		for i, block := range procedure.Blocks {
			switch {
			case i > 0:
				in.local[block.Label] = &destination{pc: len(l.code), spine: block.Spine, proofs: block.Proofs}
			case isQuery(procedure):
				l.queries[procedure] = len(l.code)
			default:
				l.global[procedure.Name] = &destination{pc: len(l.code), typ: procedure.Type}
			}
			for _, line := range block.Body {
				l.code = append(l.code, l.resolve(instruction{Line: line, in: in}, table))
			}
		}
	}
	return l
}

func (l *listing) resolve(i instruction, table *store.Table) instruction {
	var spine []twam.Element
	switch in := i.Instr.(type) {
	case twam.PutConst:
		l.addConstant(in.Term, table)
	case twam.GetConst:
		l.addConstant(in.Term, table)
	case twam.PutStr:
		i.functor, spine = table.Functor(in.Functor), in.Spine
	case twam.GetStr:
		i.functor, spine = table.Functor(in.Functor), in.Spine
	case twam.Builtin:
		i.builtin = store.BuiltinOf(predicateOf(in))
	case twam.Arith:
		f := lf.Functor{Name: in.Op, Arity: len(in.Args)}
		if _, ok := store.OpOf(f); !ok {
			i.unknown = f.String() + " is not an arithmetic functor"
		}
	case twam.Compare:
		if _, ok := store.Relations[in.Op]; !ok {
			i.unknown = lf.Constant(in.Op) + " is not an arithmetic comparison"
		}
	case twam.Jump:
		i.entersLibrary = l.owners.entersLibrary(i.in.Procedure, in.Target)
	case twam.Switch:
		i.arms = armsByKey(in.Arms, table)
	case twam.Close:
		i.saved, i.target = in.Saved, in.Target.Label
	case twam.PushBT:
		i.saved, i.target = in.Saved, in.Target.Label
	case twam.Try:
		for _, r := range in.Saved {
			i.saved = append(i.saved, twam.Saved{From: r, To: r})
		}
		i.target = in.Label
	}
	for _, e := range spine {
		if e.Kind == twam.UnifyConst {
			l.addConstant(e.Term, table)
		}
	}
	return i
}

func (l *listing) addConstant(t *lf.Term, table *store.Table) {
	if w, ok := table.Constant(t); ok {
		l.constants[t] = w
	}
}

// armsByKey takes the first arm that has a key.
func armsByKey(arms []twam.Arm, table *store.Table) map[int64]twam.Arm {
	byKey := make(map[int64]twam.Arm, len(arms))
	for _, arm := range arms {
		key := int64(unboundKey)
		switch arm.Kind {
		case lf.Number:
			key = store.Int(arm.Int)
		case lf.Structure:
			key = table.Functor(arm.Functor)
		}
		if _, taken := byKey[key]; !taken {
			byKey[key] = arm
		}
	}
	return byKey
}

// find returns what a label names in a procedure. The parser has made sure that it names something.
func (l *listing) find(label string, in *scope) *destination {
	if d := in.local[label]; d != nil {
		return d
	}
	return l.global[label]
}
