// Package erase turns verified etySECK code into STAL without types, for the native engine.
//
// It runs each body on a stack and an environment of places, so that a command which only moves a value
// makes no code. A slot of a frame is written once on each path.
package erase

import (
	"errors"
	"slices"
	"strconv"

	"github.com/certc/certc/certify/seckcheck"
	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/seck"
	"github.com/certc/certc/ir/stal"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/erased"
	"github.com/certc/certc/runtime/internal/stop"
)

type lowering struct {
	program    *stal.Program
	stack, env pile
	labels     int
	allowance  int // of instructions
	line       seck.Line
	endings    map[*seck.Line]bool // by the first command of an arm
	*function
}

// failures has the one exception that the machine can raise.
var failures = &stal.Datatype{Name: "exn", Constructors: []stal.Constructor{{Name: lambda.DivisionByZero}}}

// A closure copies what it uses and a cond what its arms change, so nesting either could make the code
// quadratic in the text.
const spareInstructions, instructionsPerCommand = 1 << 18, 3

// Program translates verified code. It fails only if the result would be out of all proportion.
func Program(code *seckcheck.Verified) (_ erased.Program, err error) {
	defer stop.Catch(&err)
	p := code.Program()
	l := &lowering{program: &stal.Program{Datatypes: []*stal.Datatype{failures}}, allowance: spareInstructions, endings: map[*seck.Line]bool{}}
	l.body("program", &group{}, p.Code, false)
	l.open(stal.Main, nil)
	l.emit(stal.Push{From: label("done")})
	l.emit(stal.Jump{Target: label("program")})
	l.start("done")
	l.emit(stal.Halt{})
	return erased.New(l.program, p.Result.String() == "int"), nil
}

func (l *lowering) emit(in stal.Instr) {
	if l.allowance--; l.allowance < 0 {
		stop.With(errors.Join(guard.ErrNoCode, &engine.Failure{
			Class: diag.Runtime, Pos: l.line.Pos, Origin: l.line.Origin,
			Message: "too many values pass through nested functions or conds for the native engine; use --engine reference",
		}))
	}
	l.block.Body = append(l.block.Body, stal.Line{Instr: in, Pos: l.line.Pos, Origin: l.line.Origin})
}

func (l *lowering) newLabel(prefix string) string {
	l.labels++
	return prefix + strconv.Itoa(l.labels)
}

func (l *lowering) open(name string, g *group) {
	l.function = &function{Procedure: &stal.Procedure{Name: name}, group: g}
	l.program.Procedures = append(l.program.Procedures, l.Procedure)
	l.start("")
}

func (l *lowering) start(label string) {
	l.block = &stal.Block{Label: label}
	l.Blocks = append(l.Blocks, l.block)
}

// body writes a function, or the program, which has no argument.
func (l *lowering) body(name string, g *group, code []seck.Line, takesArgument bool) {
	outer, line, stack, env := l.function, l.line, len(l.stack.log), len(l.env.log)
	l.open(name, g)
	l.emit(stal.Salloc{})
	if takesArgument {
		l.emit(stal.Store{OnStack: true, To: inFrame(l.newSlot()), From: register(tupleReg)})
		l.env.push(l.result())
		l.release()
	}
	if l.commands(code, true) {
		l.leave()
	}
	for _, b := range l.Blocks {
		for i, line := range b.Body {
			switch line.Instr.(type) {
			case stal.Salloc:
				b.Body[i].Instr = stal.Salloc{Words: l.size}
			case stal.Sfree:
				b.Body[i].Instr = stal.Sfree{Words: l.size}
			}
		}
	}
	l.stack.undo(stack)
	l.env.undo(env)
	l.function, l.line = outer, line
}

func (l *lowering) leave() {
	l.put(accumulator, l.operand(l.stack.pop(), accumulator))
	l.emit(stal.Sfree{})
	l.emit(stal.Pop{To: firstScratch})
	l.emit(stal.Jump{Target: register(firstScratch)})
}

// commands reports whether control reaches their end. If they are the last of a body, a cond's arms return.
func (l *lowering) commands(code []seck.Line, last bool) bool {
	l.allowance += instructionsPerCommand * len(code)
	for i := 0; i < len(code); i++ {
		l.line = code[i]
		test, _ := l.line.Command.(seck.Op)
		if _, fused := code[min(i+1, len(code)-1)].Command.(seck.Cond); fused && unless[test] != "" {
			i++
		} else {
			test = ""
		}
		switch in := code[i].Command.(type) {
		case seck.Cond:
			if !l.cond(in, test, last && onlyDeframes(code[i+1:])) {
				return false
			}
		case seck.Op:
			if l.operation(in); in == seck.TailApp {
				return false
			}
		default:
			l.command(in)
		}
	}
	return true
}

func onlyDeframes(code []seck.Line) bool {
	return !slices.ContainsFunc(code, func(line seck.Line) bool { op, _ := line.Command.(seck.Op); return op != seck.Deframe })
}

func (l *lowering) command(command seck.Command) {
	switch in := command.(type) {
	case seck.Quote:
		constant := number(in.Value)
		if in.Type == "string" {
			constant = &stal.Operand{Kind: stal.Text, Name: in.Text}
		}
		l.stack.push(value{place: &place{constant: constant}})
	case seck.Frame:
		l.release() // a value in the environment may be used more than once
		l.env.push(l.stack.pop())
	case seck.Fetch:
		l.stack.push(l.env.items[len(l.env.items)-1-in.Index])
	case seck.Ref:
		l.stack.push(l.tuple([]value{l.stack.pop()}))
	case seck.Tuple:
		items := make([]value, in.Items)
		for i := range items {
			items[i] = l.stack.pop()
		}
		l.stack.push(l.tuple(items))
	case seck.Field:
		l.field(in.Index)
	case seck.Fn:
		l.functions(in)
	case seck.TApp, seck.Widen: // only the types change
	}
}

func (l *lowering) field(index int) {
	of := l.stack.pop()
	base := l.operand(of, firstScratch).Reg
	l.consume(of)
	l.emit(stal.Load{To: accumulator, From: stal.Address{Base: base, Index: index}})
	l.stack.push(l.result())
}

// functions writes the bodies first, to learn what their tuple must hold.
func (l *lowering) functions(in seck.Fn) {
	l.release()
	g, env := &group{indexes: map[*place]int{}}, len(l.env.log)
	own, names := &place{tupleOf: g}, make([]string, len(in.Functions))
	for i := range names {
		if names[i] = l.newLabel("fn"); in.Recursive {
			l.env.push(value{own, names[i]})
		}
	}
	for i, f := range in.Functions {
		l.body(names[i], g, f.Body, true)
	}
	l.env.undo(env)
	tuple := &place{constant: number(0)}
	if len(g.captured) > 0 {
		items := make([]value, len(g.captured))
		for i, p := range g.captured {
			items[i].place = p
		}
		if tuple = l.tuple(items).place; len(names) > 1 {
			l.release()
		}
	}
	for _, name := range slices.Backward(names) {
		l.stack.push(value{tuple, name})
	}
}
