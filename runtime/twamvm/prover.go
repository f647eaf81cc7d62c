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
//   - A proof is a structure whose functor is its clause. A fact that an instruction computed is a tuple
//     of that instruction's number and the terms.
//   - A closure or a choice point saves the scope after its registers. A mov that has arguments or lambdas
//     makes a closure too, which saves the one it wraps. Their operands are evaluated when they are entered.
//   - A value is a tuple of the integer and the expression that it is the value of.
type prover struct {
	*machine
	lfScope
	table *store.Table
	// pending holds the arguments that no binder has taken yet, with the first on top.
	pending []int64
	// proved is the proof of the last answer.
	proved int64
}

func newProver(m *machine, table *store.Table) *prover {
	p := &prover{machine: m, table: table, lfScope: lfScope{numbers: map[string]int{}}}
	for _, i := range m.code {
		if in, ok := i.Instr.(twam.Succeed); ok {
			p.declare(in.Proof)
		}
		p.declare(operandOf(i.Instr).Args...)
	}
	for _, a := range m.program.Axioms {
		p.declare(lf.Apply(a.Conclusion.Name, a.Conclusion.Args...))
		for _, premise := range a.Premises {
			p.declare(lf.Apply(premise.Name, premise.Args...))
		}
	}
	for _, procedure := range m.program.Procedures {
		if q := procedure.Query; q != nil {
			p.declare(lf.Apply(q.Goal.Name, q.Goal.Args...))
		}
	}
	return p
}

// declare puts the functors of terms in the table, which is closed once the run starts.
func (p *prover) declare(terms ...*lf.Term) {
	for _, t := range terms {
		if t.Kind == lf.Structure {
			p.table.Functor(t.Functor())
			p.declare(t.Args...)
		}
	}
}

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
	case twam.Eval:
		expression := p.term(in.From)
		p.set(in.To, p.tuple(p.computed(p.store.Eval(expression)), expression))
		return true
	case twam.Arith:
		p.arith(in)
		return true
	case twam.Is:
		n, expression := p.value(in.From)
		p.set(in.To, store.Int(n))
		return p.bind(in.Name, store.Int(n)) && p.assume(in.Proof, store.Int(n), expression)
	case twam.Compare:
		x, a := p.value(in.A)
		y, b := p.value(in.B)
		return p.compare(in.Op, x, y) && p.assume(in.Proof, a, b)
	case twam.Builtin:
		return p.machine.step() && p.assume(in.Proof, p.terms(in.Args)...)
	case twam.Succeed:
		p.proved = p.evaluate(in.Proof)
	}
	return p.machine.step()
}

func (p *prover) tuple(items ...int64) int64 { return p.newBlock(tupleHeader(len(items)), items) }

// assume names the fact that the present instruction has established. Like bind, it reports true.
func (p *prover) assume(name string, args ...int64) bool {
	return name == "" || p.bind(name, p.tuple(append([]int64{p.ownCode()}, args...)...))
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

func (p *prover) value(x twam.Number) (n, expression int64) {
	if !x.IsConst && store.IsBlock(p.get(x.Reg)) {
		return store.IntValue(p.blockWord(p.get(x.Reg), 1)), p.blockWord(p.get(x.Reg), 2)
	}
	n = p.number(x)
	return n, store.Int(n)
}

func (p *prover) arith(in twam.Arith) {
	f := lf.Functor{Name: in.Op, Arity: len(in.Args)}
	expression, cell := p.store.NewTerm(p.table.Functor(f))
	var operands [2]int64
	for i, x := range in.Args {
		n, argument := p.value(x)
		operands[i] = n
		p.store.Put(cell+int64(i)*store.WordBytes, argument)
	}
	op, _ := store.OpOf(f)
	p.set(in.To, p.tuple(p.computed(store.Arith(op, operands[0], operands[f.Arity-1])), expression))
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
		p.bind(a.Name, p.take())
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
	roots := slices.Concat(registers, p.pending, []int64{p.chain})
	err := p.store.Collect(roots)
	copy(registers, roots)
	copy(p.pending, roots[len(registers):])
	p.open(roots[len(roots)-1])
	return err
}
