package twamgen

import (
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// emitter writes the blocks of a procedure.
type emitter struct {
	*generator
	procedure *twam.Procedure
	block     *twam.Block
	labels    int
	pos       diag.Pos
	evidence  int32 // for the next instruction

	placement
	uses  map[*variable]int // that are still to come
	hints map[*variable]twam.Reg

	flat *flat // the clause at hand
	// hoisted is how many of its premises have been given to this procedure as proofs.
	hoisted int
}

func (g *generator) newProcedure(p *twam.Procedure, pos diag.Pos) *emitter {
	e := &emitter{generator: g, pos: pos}
	e.open(p)
	return e
}

func (e *emitter) open(p *twam.Procedure) {
	e.code.Procedures = append(e.code.Procedures, p)
	e.procedure, e.placement, e.labels = p, newPlacement(), 0
	e.start(&twam.Block{})
}

func (e *emitter) newBlock() *twam.Block {
	e.labels++
	return &twam.Block{Label: "l" + strconv.Itoa(e.labels)}
}

func (e *emitter) start(b *twam.Block) {
	e.procedure.Blocks, e.block = append(e.procedure.Blocks, b), b
}

func (e *emitter) emit(in twam.Instr) {
	e.block.Body = append(e.block.Body, twam.Line{Instr: in, Origin: e.pos, Clause: e.evidence})
	e.evidence = 0
}

// upTo tells the verifier that the next instruction starts a clause, or makes a choice point for those after it.
func (e *emitter) upTo(c *clause) { e.evidence = c.number }

// prepare counts the uses of each variable in a clause, and frees the registers of those that have none
// and are not held.
func (e *emitter) prepare(f *flat, held []*variable) {
	e.flat, e.uses, e.hoisted, e.pos = f, map[*variable]int{}, 0, f.Pos
	for i := range f.steps {
		f.steps[i].reads(func(v *variable) { e.uses[v]++ })
	}
	for _, v := range held {
		e.uses[v]++
	}
	e.keepOnly(func(v *variable) bool { return e.uses[v] > 0 })
	e.hint(f.steps)
}

// steps emits those of the clause from one index up to another.
func (e *emitter) steps(from, to int) {
	for i := from; i < to; i++ {
		s := &e.flat.steps[i]
		switch e.pos = s.pos; {
		case s.kind == stepCall && e.flat.steps[i+1].kind == stepProceed:
			e.tailCall(s)
			return
		case s.kind == stepNot:
			e.negation(i)
		case s.kind == stepCall && e.optimise:
			e.call(i)
		case s.kind == stepCall:
			e.hoistedCall(i)
		default:
			e.emit(e.instruction(s))
		}
	}
}

// instruction relies on Go's order of evaluation: each literal reads its operands before it writes.
func (e *emitter) instruction(s *step) twam.Instr {
	functor := lf.Functor{Name: s.name, Arity: len(s.args)}
	switch s.kind {
	case stepMove:
		s.result.name = s.subject.name // which a hoisted call may have changed since flattening
		return twam.Mov{From: twam.Operand{Reg: e.read(s.subject)}, To: e.write(s.result)}
	case stepFresh:
		return twam.PutVar{To: e.write(s.result), Name: s.result.name, Type: s.result.typ}
	case stepConstant:
		return twam.PutConst{To: e.write(s.result), Term: s.args[0].constant, Name: s.result.name, Type: s.result.typ}
	case stepBuild:
		return twam.PutStr{Functor: functor, Spine: each(s.args, e.element), To: e.write(s.result), Name: s.result.name, Type: s.result.typ}
	case stepMatch:
		return twam.GetStr{Functor: functor, From: e.read(s.subject), Spine: each(s.args, e.element), Fresh: s.binds}
	case stepUnify:
		if other := s.args[0]; other.variable != nil {
			return twam.GetVal{A: e.read(s.subject), B: e.read(other.variable), Ground: other.ground && !s.binds, Fresh: s.binds}
		}
		return twam.GetConst{From: e.read(s.subject), Term: s.args[0].constant, Fresh: s.binds}
	case stepEval:
		return twam.Eval{From: e.read(s.subject), To: e.write(s.result)}
	case stepArith:
		return twam.Arith{Op: s.name, Args: each(s.args, e.number), To: e.write(s.result)}
	case stepIs:
		return twam.Is{From: e.number(s.args[0]), To: e.write(s.result), Name: s.result.name, Proof: s.proof, Type: s.at}
	case stepCompare:
		return twam.Compare{Op: s.name, Type: s.at, A: e.number(s.args[0]), B: e.number(s.args[1]), Proof: s.proof}
	case stepBuiltin, stepOutput, stepMark:
		return twam.Builtin{Name: s.name, At: s.at, Proof: s.proof, Args: each(s.args, func(o operand) twam.Reg { return e.read(o.variable) })}
	case stepCut:
		return twam.Cut{Level: e.read(s.subject)}
	case stepFail:
		return twam.Fail{}
	}
	return twam.Jump{Target: twam.Operand{Reg: twam.Ret, Args: []*lf.Term{e.proof()}}}
}

func (e *emitter) element(o operand) twam.Element {
	switch {
	case o.variable == nil:
		return twam.Element{Kind: twam.UnifyConst, Term: o.constant}
	case o.defines && e.uses[o.variable] == 0:
		return twam.Element{Kind: twam.UnifyVoid, Name: o.name}
	case o.defines:
		return twam.Element{Kind: twam.UnifyVar, Reg: e.write(o.variable), Name: o.name}
	case o.ground:
		return twam.Element{Kind: twam.UnifyGround, Reg: e.read(o.variable)}
	}
	return twam.Element{Kind: twam.UnifyVal, Reg: e.read(o.variable)}
}

func (e *emitter) number(o operand) twam.Number {
	if o.variable == nil {
		return twam.Number{IsConst: true, Const: o.constant.Int}
	}
	return twam.Number{Reg: e.read(o.variable)}
}

// proof applies the clause's constant to its variables and the proofs of its premises.
func (e *emitter) proof() *lf.Term {
	a := &e.flat.axiom
	args := each(a.Vars, func(v lf.Binder) *lf.Term { return e.flat.bound[v.Name].term() })
	for i := range a.Premises {
		args = append(args, e.proofOf(i))
	}
	return lf.Apply(a.Name, args...)
}

func (e *emitter) proofOf(premise int) *lf.Term {
	p := e.flat.axiom.Premises[premise]
	if p.Predicate().Functor != (lf.Functor{Name: "=", Arity: 2}) || premise < e.hoisted {
		return lf.Var(proofName(premise))
	}
	side := p.Args[0]
	if e.flat.sizes[p.Args[1]] < e.flat.sizes[side] {
		side = p.Args[1]
	}
	return lf.Apply(lf.Reflexivity, e.rename(side))
}

// rename puts the LF variables in scope for the clause's own.
func (e *emitter) rename(t *lf.Term) *lf.Term {
	if t.Kind == lf.Variable {
		return e.flat.bound[t.Name].term()
	}
	if e.flat.isGround(t) {
		return t
	}
	return lf.Apply(t.Name, each(t.Args, e.rename)...)
}
