// Package readback runs SVM code on a stack of names and writes down what it does as Core-Safe, so that one set of rules serves
// both. It also compares the result with a certificate's typed stage (link.go).
package readback

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/certc/certc/certify/internal/corecheck"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/svm"
)

// Reader reads the functions of a program whose declarations its Checker has. The Observer may be nil.
type Reader struct {
	*corecheck.Checker
	Observer func(pos diag.Pos, instruction, context string)

	// These are filled in: the place in the source that each PRIMOP and ERROR claims, and what each block costs.
	Origins map[diag.Pos]diag.Pos
	Costs   bound.Costs

	spare []word // the room that the last function's stack had
}

// reader reads one function.
type reader struct {
	*Reader
	stack
	sequences map[string]*svm.Sequence // those that nothing has led to yet
	depth     int
	highest   int // that the stack has been, in the block at hand and those around it
}

// deepest matches what Core-Safe's text can hold.
const deepest = 2*limit.Nesting + 16

// Function returns code as Core-Safe that is still to be checked.
func (c *Reader) Function(f *svm.Function) *core.Function {
	r := &reader{Reader: c, sequences: map[string]*svm.Sequence{}}
	r.words = c.spare[:0]
	defer func() { c.spare = r.words }()
	for _, s := range f.Sequences[1:] {
		r.sequences[s.Label] = s
	}
	entry := make([]word, 0, len(f.Params)+len(f.Regions))
	for _, p := range f.Params {
		entry = append(entry, word{name: p.Name, typ: p.Type})
	}
	for _, region := range f.Regions {
		entry = append(entry, word{region: region})
	}
	r.push(entry...)
	body := r.read(f.Sequences[0].Body, 0)
	for _, s := range f.Sequences[1:] {
		c.Pos, c.Rule = s.Pos, "label"
		c.Require(r.sequences[s.Label] == nil, "nothing leads to %s", s.Label)
	}
	return &core.Function{Signature: f.Signature, Body: body}
}

// enter claims the one way into a label.
func (r *reader) enter(label string) []svm.Line {
	s := r.sequences[label]
	r.Require(s != nil, "%s has a way in already, and a label may have only one", label)
	delete(r.sequences, label)
	return s.Body
}

// read follows code to the end of the block that starts at a height of the stack.
func (r *reader) read(code []svm.Line, base int) *core.Block {
	r.depth++
	r.Require(r.depth <= deepest, "cases and continuations are nested more than %d deep here", deepest)
	b, closed, outer, steps := &core.Block{}, false, r.highest, 0
	for b.Result == nil {
		r.highest = max(r.highest, r.height)
		line := code[0]
		code, steps = code[1:], steps+1
		r.Pos = line.Pos
		switch line.Instr.(type) {
		case svm.PrimOp, svm.Error:
			r.Origins[line.Pos] = line.Origin
		}
		if r.Observer != nil {
			r.Observer(line.Pos, line.String(), r.describe())
		}
		switch in := line.Instr.(type) {
		case svm.PushCont:
			code = r.pushCont(b, in, code)
		case svm.DecRegion:
			r.Rule = "DECREGION"
			_, closed = code[0].Instr.(svm.PopCont)
			r.Require(closed, "POPCONT must follow, since self may be closed from here on")
		case svm.PopCont:
			r.Rule = "POPCONT"
			r.Require(r.height == base+1, "the block must be one value, but has %s", diag.Count(r.height-base, "word"))
			r.Require(closed || base > 0, "a function must close its regions with DECREGION before it returns")
			result := r.value(r.at(0))
			b.Result = &result
		default:
			r.instruction(b, in, base)
		}
	}
	r.Costs.Peak[b.Result], r.Costs.Steps[b.Result], r.highest = r.highest, steps, outer
	r.depth--
	return b
}

// pushCont reads the code up to the continuation as the value of a let, and returns the continuation's code.
// That finds the stack as it is now, since no instruction changes what is below its block.
func (r *reader) pushCont(b *core.Block, in svm.PushCont, code []svm.Line) []svm.Line {
	r.Rule = "PUSHCONT"
	r.WellFormed(in.Type)
	pos, height, next := r.Pos, r.height, r.enter(in.Label)
	r.push(word{}, word{})
	value := r.read(code, r.height)
	r.Pos, r.height = pos, height
	r.let(b, in.Type, value)
	return next
}

func (r *reader) let(b *core.Block, t *core.Type, value *core.Block) {
	name := "the value from line " + strconv.Itoa(int(r.Pos.Line))
	b.Lets = append(b.Lets, core.Let{Pos: r.Pos, Name: name, Type: t, Value: value})
	r.push(word{name: name, typ: t})
}

func (r *reader) instruction(b *core.Block, instr svm.Instr, base int) {
	at := core.At{Pos: r.Pos}
	switch in := instr.(type) {
	case svm.BuildEnv:
		r.Rule = "BUILDENV"
		r.push(r.keys(in.Keys)...)
	case svm.Slide:
		r.Rule = "SLIDE"
		r.push(r.take(in.Keep+in.Drop, in.Keep, base)...)
	case svm.BuildCls:
		r.Rule = "BUILDCLS"
		r.WellFormed(in.Type)
		e := &core.Construct{At: at, Constructor: in.Constructor, Args: r.values(r.keys(in.Fields)), Region: r.region(r.key(in.Region))}
		r.let(b, in.Type, &core.Block{Result: e})
	case svm.PrimOp:
		r.Rule = "PRIMOP"
		operands := r.values(r.take(2, 2, base))
		r.let(b, corecheck.ResultOf(in.Op), &core.Block{Result: &core.Operation{At: at, Op: in.Op, A: operands[0], B: operands[1]}})
	case svm.Copy:
		r.Rule = "COPY"
		operands := r.take(2, 2, base)
		e := &core.Copy{At: at, From: r.value(operands[0]), Region: r.region(operands[1])}
		r.DeclarationOf(e.From, operands[0].typ)
		r.let(b, corecheck.CopyType(operands[0].typ, e.Region), &core.Block{Result: e})
	case svm.Call:
		b.Result = r.readCall(in, base)
	case svm.Match:
		b.Result = r.readMatch(in, base)
	case svm.Switch:
		b.Result = r.readSwitch(in, base)
	case svm.Error:
		b.Result = &core.Fail{At: at, Function: in.Function, Reason: in.Reason}
	}
}

func (r *reader) readCall(in svm.Call, base int) *core.Call {
	r.Rule = "CALL"
	s := r.Callee(in.Function)
	count := len(s.Params) + len(s.Regions)
	r.Require(r.height == base+count, "the block must be the %s that %s takes, but has %d", diag.Count(count, "word"), s.Name, r.height-base)
	words := r.take(count, count, base)
	e := &core.Call{At: core.At{Pos: r.Pos}, Function: s.Name, Args: r.values(words[:len(s.Params)])}
	r.Costs.Base[e] = base
	for _, w := range words[len(s.Params):] {
		e.Regions = append(e.Regions, r.region(w))
	}
	return e
}

// arm reads the code at a label with some words pushed, and puts the stack back.
func (r *reader) arm(from diag.Pos, label string, base int, fields ...word) *core.Block {
	if label == "" {
		return nil
	}
	defer r.restore(r.mark())
	r.Pos, r.Rule = from, "label"
	r.push(fields...)
	return r.read(r.enter(label), base)
}

func (r *reader) readMatch(in svm.Match, base int) *core.Case {
	r.Rule = "MATCH"
	subject := r.at(in.Position)
	e := &core.Case{At: core.At{Pos: r.Pos}, Subject: r.value(subject), Destroys: in.Destroys}
	d := r.DeclarationOf(e.Subject, subject.typ)
	r.Require(len(in.Labels) == len(d.Constructors), "%s has %s, but this has labels for %d", subject.typ, diag.Count(len(d.Constructors), "constructor"), len(in.Labels))
	for i, label := range in.Labels {
		if label == "" {
			continue
		}
		r.Pos, r.Rule = e.Pos, "MATCH"
		arm, fields := core.Arm{Pos: e.Pos, Constructor: d.Constructors[i].Name}, []word(nil)
		r.Spend(len(arm.Constructor) / 16)
		for k, t := range r.FieldTypes(subject.typ, i) {
			r.Spend(32 + len(label)/4)
			r.Keep(128 + len(label))
			name := "field " + strconv.Itoa(k+1) + " at " + label
			arm.Fields, fields = append(arm.Fields, name), append(fields, word{name: name, typ: t})
		}
		arm.Body = r.arm(e.Pos, label, base, fields...)
		e.Arms = append(e.Arms, arm)
	}
	e.Default = r.arm(e.Pos, in.Else, base)
	return e
}

func (r *reader) readSwitch(in svm.Switch, base int) *core.Case {
	r.Rule = "SWITCH"
	subject := r.key(in.Subject)
	e := &core.Case{At: core.At{Pos: r.Pos}, Subject: r.value(subject)}
	r.Require(subject.typ.IsBasic(), "%s must be an Int or a Bool, but has the type %s", e.Subject, subject.typ)
	for _, arm := range in.Arms {
		e.Arms = append(e.Arms, core.Arm{Pos: e.Pos, Literal: arm.Literal, Body: r.arm(e.Pos, arm.Label, base)})
	}
	e.Default = r.arm(e.Pos, in.Else, base)
	return e
}

// describe lists the top of the stack.
func (r *reader) describe() string {
	const shown, width = 12, 80
	var words []string
	for i := range min(r.height, shown) {
		words = append(words, fmt.Sprint(i, ": ", corecheck.Clipped(r.words[r.height-1-i].String(), width)))
	}
	if r.height > shown {
		words = append(words, "...")
	}
	return strings.Join(words, ", ")
}
