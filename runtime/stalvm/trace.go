package stalvm

import (
	"strconv"

	"github.com/certc/certc/internal/base/trace"
	"github.com/certc/certc/ir/stal"
	"github.com/certc/certc/runtime/internal/stop"
)

// tracer describes the machine to an observer. It knows an object by the word that points to it, so a
// collection renames the objects.
type tracer struct {
	*machine
	observer  trace.Observer
	names     trace.Cells[word]
	codeNames map[int64]string
}

// startTrace reports the first state. It returns nil if the run has no observer.
func (m *machine) startTrace() *tracer {
	observer := trace.From(m.ctx)
	if observer == nil {
		return nil
	}
	t := &tracer{machine: m, observer: observer, codeNames: map[int64]string{}}
	for _, procedure := range m.program.Procedures {
		start := m.labels[procedure.Name].constant.value
		next := start
		for _, b := range procedure.Blocks {
			t.codeNames[next] = b.Label
			for _, line := range b.Body {
				if takesStep(line) {
					next++
				}
			}
		}
		t.codeNames[start] = procedure.Name
	}
	t.report(stal.Line{})
	return t
}

func (t *tracer) report(at stal.Line) {
	stop.If(t.out.Flush())
	t.observer(trace.Event{Instruction: at.Instr, Pos: at.Pos, Origin: at.Origin, Heap: t.heap.length, Stack: t.stack.length, Describe: t.describe})
	if t.ctx.Err() != nil {
		stop.With(stop.Cancelled(t.ctx))
	}
}

func (t *tracer) describe(p *trace.Picture) {
	for r, w := range t.registers {
		if w.kind != noWord && !p.AddWord(trace.Registers, stal.Reg(r).String(), t.word(w)) {
			break
		}
	}
	for i, w := range t.globals {
		if w.kind != noWord && !p.AddWord(trace.Registers, "global "+t.program.Globals[i].Name, t.word(w)) {
			break
		}
	}
	p.AddWords(trace.Stack, t.stack.length, func(place int64) trace.Word { return t.word(*t.stack.at(place)) })
	t.names.AddTo(p, t.object, nil)
}

func (t *tracer) object(w word) trace.Item {
	item := trace.Item{Label: "tuple", Words: trace.Words(int(t.heap.at(w.value).value), func(i int) trace.Word { return t.word(*t.field(w, i)) })}
	if w.kind == dataWord {
		item.Label = t.variants[w.variant].Name
	}
	return item
}

func (t *tracer) word(w word) trace.Word {
	switch w.kind {
	case integerWord:
		return trace.Integer(w.value)
	case textWord:
		return trace.Quoted(t.texts[w.value])
	case codeWord:
		return trace.Text(t.codeNames[w.value])
	case stackWord:
		if w.value == 0 {
			return trace.Text("empty stack")
		}
		return trace.Text("&stack[" + strconv.FormatInt(w.value-1, 10) + "]")
	case tupleWord, dataWord:
		return t.names.Pointer(w)
	}
	return trace.Text("unset")
}
