package twamvm

import (
	"slices"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// prover runs the LF half of verified code, around the steps of the reference engine. All that it makes
// is in the store's heap, so it is undone by backtracking, collected, and counted against MaxMemory:
//
//   - A proof is a structure whose functor is its clause. A fact that an instruction computed is one
//     of that instruction's number, the proofs of the solutions that it collects, and the terms.
//   - A closure or a choice point saves the scope after its registers. A mov that has arguments or lambdas
//     makes a closure too, which saves the one it wraps. Their operands are evaluated when they are entered.
//   - A value is a tuple of the number and the expression that it is the value of.
type prover struct {
	*machine
	lfScope
	table *store.Table
	// pending holds the arguments that no binder has taken yet, with the first on top.
	pending []int64
	// proved is the proof of the last answer.
	proved int64
	// latest is the last proof that a continuation has been given: at '$keep', that of the solution.
	latest int64
}

func newProver(m *machine, table *store.Table) *prover {
	return &prover{machine: m, table: table, lfScope: lfScope{numbers: map[string]int{}}}
}

// factName is one that no clause has.
const factName = "\xffFact"

func operandOf(instr twam.Instr) twam.Operand {
	switch in := instr.(type) {
	case twam.Mov:
		return in.From
	case twam.Close:
		return in.Target
	case twam.PushBT:
		return in.Target
	case twam.Jump:
		return in.Target
	}
	return twam.Operand{}
}

// step stands in for the machine's.
func (p *prover) step() bool {
	switch in := p.at.Instr.(type) {
	case twam.PutVar:
		return p.machine.step() && p.bind(in.Name, p.get(in.To))
	case twam.PutConst:
		return p.machine.step() && p.bind(in.Name, p.get(in.To))
	case twam.PutStr:
		return p.machine.step() && p.bind(in.Name, p.get(in.To)) && p.bindSpine(p.get(in.To), in.Spine)
	case twam.GetStr:
		term := p.term(in.From) // the spine may write the register
		return p.machine.step() && p.bindSpine(term, in.Spine)
	case twam.Switch:
		p.bindArm(in)
	case twam.Mov:
		if in.From.Args != nil || in.From.Lambda != nil {
			p.set(in.To, p.newBlock(store.Int(3), []int64{p.ownCode(), p.get(in.From.Reg), p.chain}))
			return true
		}
	case twam.Jump:
		p.jump(in.Target)
		return true
	case twam.Eval, twam.Arith, twam.Is, twam.Compare:
		return p.arithmetic()
	case twam.Builtin:
		p.store.Proof = p.latest
		ok, members := p.machine.step(), int64(store.Nil)
		if in.Name == "$solutions" {
			members = p.store.Proof
		}
		p.store.Proof = 0
		return ok && p.assume(in.Proof, members, p.terms(in.Args)...)
	case twam.Succeed:
		p.proved = p.evaluate(in.Proof)
	}
	return p.machine.step()
}

func (p *prover) tuple(items ...int64) int64 { return p.newBlock(tupleHeader(len(items)), items) }

// assume names the fact that the present instruction has established. Like bind, it reports true.
func (p *prover) assume(name string, members int64, args ...int64) bool {
	return name == "" || p.bind(name, p.newTerm(factName, append([]int64{p.ownCode(), members}, args...)...))
}

func (p *prover) newTerm(name string, args ...int64) int64 {
	w, cell := p.store.NewTerm(p.table.Functor(lf.Functor{Name: name, Arity: len(args)}))
	for i, arg := range args {
		p.store.Put(cell+int64(i)*store.WordBytes, arg)
	}
	return w
}

func (p *prover) bindSpine(term int64, spine []twam.Element) bool {
	if len(spine) > 0 {
		cell, _ := p.store.Arguments(p.store.Deref(term))
		for i, e := range spine {
			p.bind(e.Name, p.store.Load(cell+int64(i)*store.WordBytes))
		}
	}
	return true
}

// bindArm comes before the switch, which may collect.
func (p *prover) bindArm(in twam.Switch) {
	if term := p.store.Deref(p.term(in.On)); store.IsCompound(term) {
		if arm, ok := p.at.arms[p.store.Principal(term)]; ok {
			p.bindSpine(term, p.find(arm.Label, p.at.in).spine)
		}
	}
}

// values are the machine's registers, with the values in them unwrapped.
type values struct {
	*machine
	expressions []int64 // of the operands that have been read
}

func (v *values) term(r twam.Reg) int64 {
	v.expressions = append(v.expressions, v.machine.term(r))
	return v.machine.term(r)
}

func (v *values) number(x twam.Number) int64 {
	if !x.IsConst && store.IsBlock(v.get(x.Reg)) {
		v.expressions = append(v.expressions, v.blockWord(v.get(x.Reg), 2))
		return v.blockWord(v.get(x.Reg), 1)
	}
	v.expressions = append(v.expressions, v.machine.number(x))
	return v.machine.number(x)
}

func (p *prover) arithmetic() bool {
	v := &values{machine: p.machine}
	if !p.compute(v) {
		return false
	}
	switch in := p.at.Instr.(type) {
	case twam.Eval:
		p.set(in.To, p.tuple(p.get(in.To), v.expressions[0]))
	case twam.Arith:
		p.set(in.To, p.tuple(p.get(in.To), p.newTerm(in.Op, v.expressions[:len(in.Args)]...)))
	case twam.Is:
		return p.bind(in.Name, p.get(in.To)) && p.assume(in.Proof, store.Nil, p.get(in.To), v.expressions[0])
	case twam.Compare:
		return p.assume(in.Proof, store.Nil, v.expressions...)
	}
	return true
}

// jump unwraps a closure down to the one that close made, passing the arguments through each mov.
func (p *prover) jump(target twam.Operand) {
	if target.Label != "" {
		d := p.find(target.Label, p.at.in)
		p.call(target, d)
		p.enter(d)
		return
	}
	p.apply(target)
	for closure := p.get(target.Reg); ; {
		maker := &p.code[store.IntValue(p.blockWord(closure, 1))]
		p.open(p.blockWord(closure, int(store.IntValue(p.blockWord(closure, 0)))))
		wrapper, ok := maker.Instr.(twam.Mov)
		if !ok {
			p.call(operandOf(maker.Instr), p.find(maker.target, maker.in))
			p.enterClosure(closure)
			return
		}
		p.apply(wrapper.From)
		if closure = p.blockWord(closure, 2); p.store.H > p.store.HeapLimit {
			p.pending = append(p.pending, closure)
			p.collect()
			closure = p.take()
		}
	}
}

// resume is for backtracking to the choice point that an instruction made.
func (p *prover) resume(maker *instruction, saved []int64) {
	p.open(saved[len(saved)-1])
	p.latest = store.Nil
	p.call(operandOf(maker.Instr), p.find(maker.target, maker.in))
}

// call binds the parameters of a label. A local one keeps the present scope.
func (p *prover) call(op twam.Operand, d *destination) {
	proofs := d.proofs
	if d.typ != nil {
		p.apply(op)
		p.open(emptyScope)
		for _, v := range d.typ.Vars {
			p.bind(v.Name, p.take())
		}
		proofs = d.typ.Proofs
	}
	for _, a := range proofs {
		p.latest = p.take()
		p.bind(a.Name, p.latest)
	}
}

// apply gives the first pending arguments to an operand's lambdas, and puts its own in their place.
func (p *prover) apply(op twam.Operand) {
	for _, a := range op.Lambda {
		p.bind(a.Name, p.take())
	}
	for _, arg := range slices.Backward(op.Args) {
		p.pending = append(p.pending, p.evaluate(arg))
	}
}

func (p *prover) take() int64 {
	w := p.pending[len(p.pending)-1]
	p.pending = p.pending[:len(p.pending)-1]
	return w
}

// collectWith collects the heap, with the prover's roots beside the machine's.
func (p *prover) collectWith(registers []int64) error {
	roots := slices.Concat(registers, p.pending, []int64{p.latest, p.chain})
	err := p.store.Collect(roots)
	copy(registers, roots)
	copy(p.pending, roots[len(registers):])
	p.latest = roots[len(roots)-2]
	p.open(roots[len(roots)-1])
	return err
}
