package erase

import (
	"slices"

	"github.com/certc/certc/ir/seck"
	"github.com/certc/certc/ir/stal"
)

// unless gives the branch that is taken if a comparison is false.
var unless = map[seck.Op]string{seck.Eq: "bneq", seck.Neq: "beq", seck.Lt: "bgte", seck.Lte: "bgt", seck.Gt: "blte", seck.Gte: "blt"}

func (l *lowering) operation(op seck.Op) {
	unit := value{place: &place{constant: number(0)}}
	switch op {
	case seck.Deframe:
		l.env.pop()
	case seck.Drop:
		l.consume(l.stack.pop())
	case seck.Swap:
		l.stack.push(l.stack.pop(), l.stack.pop())
	case seck.App, seck.TailApp:
		l.apply(op == seck.TailApp)
	case seck.Get:
		l.field(0)
	case seck.Set:
		cell, v := l.operands()
		l.emit(stal.Store{To: stal.Address{Base: cell}, From: v})
		l.stack.push(unit)
	case seck.PrintInt, seck.PrintString:
		v := l.stack.pop()
		l.emit(stal.Print{IsText: op == seck.PrintString, From: l.operand(v, firstScratch)})
		l.consume(v)
		l.stack.push(unit)
	default:
		l.arithmetic(op)
	}
}

// operands takes two off the stack, and leaves the accumulator free to be overwritten.
func (l *lowering) operands() (first stal.Reg, second *stal.Operand) {
	b, a := l.stack.pop(), l.stack.pop()
	first, second = l.inRegister(l.operand(a, firstScratch), firstScratch), l.operand(b, secondScratch)
	l.consume(a, b)
	return first, second
}

func (l *lowering) arithmetic(op seck.Op) {
	a, b := l.operands()
	name := string(op)
	if op == seck.Mod {
		name = "rem"
	} else if unless[op] != "" {
		name = "s" + name
	}
	if (op == seck.Div || op == seck.Mod) && (b.Kind == stal.Register || b.Int == 0) {
		here, zero := l.block, l.newLabel("l")
		l.emit(stal.Branch{Op: "beq", A: l.inRegister(b, secondScratch), B: number(0), Target: label(zero)})
		l.start(zero)
		l.emit(stal.Inject{To: 1, Constructor: failures.Constructors[0].Name})
		l.emit(stal.Abort{Datatype: failures.Name})
		l.block = here
	}
	l.emit(stal.Arith{Op: name, To: accumulator, A: a, B: b})
	l.stack.push(l.result())
}

func (l *lowering) apply(tail bool) {
	argument, f := l.stack.pop(), l.stack.pop()
	target, closure := label(f.code), l.read(f.place, tupleReg)
	if f.code == "" {
		target = register(secondScratch)
		l.emit(stal.Load{To: secondScratch, From: stal.Address{Base: closure.Reg}})
		l.emit(stal.Load{To: tupleReg, From: stal.Address{Base: closure.Reg, Index: 1}})
	} else {
		l.put(tupleReg, closure)
	}
	operand := l.operand(argument, firstScratch)
	l.consume(argument, f)
	if l.put(accumulator, operand); tail {
		l.emit(stal.Sfree{})
		l.emit(stal.Jump{Target: target})
		return
	}
	back := l.newLabel("l")
	l.emit(stal.Push{From: label(back)})
	l.emit(stal.Jump{Target: target})
	l.start(back)
	l.stack.push(l.result())
}

// armEnd is the state in which an arm of a cond goes on.
type armEnd struct {
	block      *stal.Block
	held       *place
	stack, env change
}

// cond reports whether control goes on after it. If it has a test, that comparison is its condition.
func (l *lowering) cond(in seck.Cond, test seck.Op, returns bool) bool {
	if test == "" {
		test = seck.Neq
		l.stack.push(value{place: &place{constant: number(0)}})
	}
	a, b := l.operands()
	otherwise, slots, mostSlots := l.newLabel("l"), l.slots, l.slots
	l.emit(stal.Branch{Op: unless[test], A: a, B: b, Target: label(otherwise)})
	if thenEnds := l.endsInTailCall(in.Then); !returns && thenEnds != l.endsInTailCall(in.Else) {
		return l.oneWay(in, thenEnds, otherwise)
	}
	var ends []armEnd
	for i, code := range [][]seck.Line{in.Then, in.Else} {
		stack, env := len(l.stack.log), len(l.env.log)
		if l.slots, l.held = slots, nil; i == 1 {
			l.start(otherwise)
		}
		goesOn := l.commands(code, returns)
		if goesOn && returns {
			l.leave()
		}
		if end := (armEnd{l.block, l.held, l.stack.undo(stack), l.env.undo(env)}); goesOn && !returns {
			ends, mostSlots = append(ends, end), max(mostSlots, l.slots)
		}
	}
	if l.slots = mostSlots; ends != nil {
		l.join(ends)
	}
	return ends != nil
}

// endsInTailCall reports whether every way through some commands does.
func (l *lowering) endsInTailCall(code []seck.Line) bool {
	if len(code) == 0 {
		return false
	}
	ends, known := l.endings[&code[0]]
	if !known {
		switch last := code[len(code)-1].Command.(type) {
		case seck.Op:
			ends = last == seck.TailApp
		case seck.Cond:
			ends = l.endsInTailCall(last.Then) && l.endsInTailCall(last.Else)
		}
		l.endings[&code[0]] = ends
	}
	return ends
}

// oneWay is for a cond of which one arm goes on. That needs no join, so it comes last and is never undone.
func (l *lowering) oneWay(in seck.Cond, thenEnds bool, otherwise string) bool {
	ending, going := in.Then, in.Else
	endingBlock, stack, env, slots := l.block, len(l.stack.log), len(l.env.log), l.slots
	l.start(otherwise)
	goingBlock := l.block
	if !thenEnds {
		ending, going, endingBlock, goingBlock = going, ending, goingBlock, endingBlock
	}
	l.block = endingBlock
	l.commands(ending, false)
	l.stack.undo(stack)
	l.env.undo(env)
	l.block, l.slots, l.held = goingBlock, slots, nil
	return l.commands(going, false)
}

// join puts what either arm changed in new slots, but the top of the stack in the accumulator.
func (l *lowering) join(ends []armEnd) {
	first, last, joined := ends[0], ends[len(ends)-1], l.newLabel("l")
	stackKept, envKept := min(first.stack.kept, last.stack.kept), min(first.env.kept, last.env.kept)
	var values []value
	inEnv := len(l.env.above(envKept, first.env))
	for _, end := range ends {
		l.block, l.held = end.block, end.held
		sources := slices.Concat(l.env.above(envKept, end.env), l.stack.above(stackKept, end.stack))
		for i, v := range sources {
			isTop := i == len(sources)-1 && i >= inEnv
			if i == len(values) {
				values = append(values, value{place: &place{owner: l.function, slot: l.newSlot()}})
			}
			if from := l.operand(v, firstScratch); isTop {
				l.put(accumulator, from)
			} else {
				l.emit(stal.Store{OnStack: true, To: inFrame(values[i].slot), From: from})
			}
		}
		l.emit(stal.Jump{Target: label(joined)})
	}
	if l.held = nil; len(values) > inEnv {
		l.slots--
		values[len(values)-1] = l.result()
	}
	l.start(joined)
	l.env.replace(envKept, values[:inEnv])
	l.stack.replace(stackKept, values[inEnv:])
}
