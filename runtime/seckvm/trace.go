package seckvm

import (
	"fmt"
	"strconv"

	"github.com/certc/certc/internal/base/trace"
	"github.com/certc/certc/ir/seck"
	"github.com/certc/certc/runtime/internal/stop"
)

// tracer describes the machine to an observer.
type tracer struct {
	*machine
	observer trace.Observer
	program  *seck.Program
	names    trace.Cells[value]
}

// newTracer returns nil if the run has no observer.
func (m *machine) newTracer(p *seck.Program) *tracer {
	if observer := trace.From(m.ctx); observer != nil {
		return &tracer{machine: m, observer: observer, program: p}
	}
	return nil
}

// report comes after the returns that a step leads to, and is given the height of stack and dump before them.
// The machine has no statistic for its heap.
func (t *tracer) report(height int64) {
	stop.If(t.out.Flush())
	event := trace.Event{Stack: height, Describe: t.describe}
	if t.steps > 0 {
		event.Instruction, event.Pos, event.Origin = t.at.Command, t.at.Pos, t.at.Origin
	}
	if t.observer(event); t.ctx.Err() != nil {
		stop.With(stop.Cancelled(t.ctx))
	}
}

func (t *tracer) describe(p *trace.Picture) {
	p.AddWords(trace.Stack, int64(len(t.stack)), func(place int64) trace.Word { return t.word(t.stack[place]) })
	p.AddWords(trace.Environment, int64(t.env.length()), t.reader(t.env))
	if len(t.dump) > 0 {
		p.Add(trace.Item{Area: trace.Registers, Name: "dump", Words: t.dumpWords()})
	}
	for _, name := range t.program.Regions {
		if !p.Add(trace.Item{Area: trace.Regions, Name: name}) {
			break
		}
	}
	for _, a := range t.program.Effect {
		if t.happened[a] && !p.Add(trace.Item{Area: trace.Effects, Name: a.String()}) {
			break
		}
	}
	t.names.AddTo(p, t.object, t.savedObjects)
}

// reader returns a function that gives the next value of an environment, newest first, at each call.
func (t *tracer) reader(env *frame) func(int64) trace.Word {
	return func(int64) trace.Word {
		v := env.value
		env = env.rest
		return t.word(v)
	}
}

// dumpWords says where the newest continuations go on.
func (t *tracer) dumpWords() (words []trace.Word) {
	const mostShown = 3
	for i := len(t.dump) - 1; i >= 0; i-- {
		switch code := t.dump[i].code; {
		case len(words) == mostShown:
			return append(words, trace.Text(fmt.Sprint(i+1, " more")))
		case len(code) == 0:
			words = append(words, trace.Text("end"))
		default:
			words = append(words, codeWord(code[0].Pos.Line))
		}
	}
	return words
}

func codeWord(line int32) trace.Word { return trace.Text(fmt.Sprint("code ", line)) }

// savedObjects has those in the environments that the newest calls will put back.
func (t *tracer) savedObjects(yield func(value) bool) {
	left := 4 * trace.MostItems
	for i := len(t.dump) - 1; i >= 0 && left > 0; i, left = i-1, left-1 {
		for f := t.dump[i].env; f != nil && left > 0; f, left = f.rest, left-1 {
			if f.value.object != nil && f.value.kind != text && !yield(f.value) {
				return
			}
		}
	}
}

func (t *tracer) object(v value) trace.Item {
	if c := v.closure; c != nil {
		next := t.reader(c.env)
		return trace.Item{Label: "closure", Words: trace.Words(1+c.env.length(), func(i int) trace.Word {
			if i == 0 {
				return codeWord(c.group.Functions[c.index].Pos.Line)
			}
			return next(0)
		})}
	}
	item := trace.Item{Label: "tuple", Words: trace.Words(len(v.items), func(i int) trace.Word { return t.word(v.items[i]) })}
	if v.kind == cell {
		item.Label, item.Region = "ref", v.name
	}
	return item
}

func (t *tracer) word(v value) trace.Word {
	switch v.kind {
	case unit:
		return trace.Text("()")
	case integer:
		return trace.Integer(v.number)
	case boolean:
		return trace.Text(strconv.FormatBool(v.number != 0))
	case text:
		return trace.Quoted(v.name)
	}
	return t.names.Pointer(v)
}
