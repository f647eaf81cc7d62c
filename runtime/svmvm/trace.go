package svmvm

import (
	"strconv"

	"github.com/certc/certc/internal/base/trace"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/svm"
	"github.com/certc/certc/runtime/internal/stop"
)

// tracer describes the machine to an observer. It knows a cell by the pointer to it, which has its
// generation, so a dangling pointer never has the name of a live cell.
type tracer struct {
	*machine
	observer trace.Observer
	names    trace.Cells[word]
	labels   map[uint32]string // by address
}

// startTrace reports the first state. It returns nil if the run has no observer.
func (m *machine) startTrace() *tracer {
	observer := trace.From(m.ctx)
	if observer == nil {
		return nil
	}
	t := &tracer{machine: m, observer: observer, labels: map[uint32]string{}}
	for _, at := range m.instructions {
		if in, ok := at.Instr.(svm.PushCont); ok {
			t.labels[uint32(at.target)] = in.Label
		}
	}
	t.report(svm.Line{})
	return t
}

func (t *tracer) report(at svm.Line) {
	t.observer(trace.Event{Instruction: at.Instr, Pos: at.Pos, Origin: at.Origin, Heap: t.live - t.liveAtStart, Stack: t.top, Describe: t.describe})
	if t.ctx.Err() != nil {
		stop.With(stop.Cancelled(t.ctx))
	}
}

func (t *tracer) describe(p *trace.Picture) {
	p.AddWords(trace.Stack, t.top, t.stackWord)
	p.AddList(trace.Regions, t.k+1, func(int64) trace.Item { return trace.Item{} })
	t.names.AddTo(p, t.cell, t.cellsInRegions)
}

// cellsInRegions has the cells of the regions that a picture shows, whether or not a word leads to them.
func (t *tracer) cellsInRegions(yield func(word) bool) {
	for k := t.k; k >= 0 && k > t.k-trace.MostItems; k-- {
		index, ok := t.regions[k]
		for ; ok && index != noCell; index = t.cells.at(index).next {
			if !yield(word{index, t.cells.at(index).generation, pointer}) {
				return
			}
		}
	}
}

func (t *tracer) cell(w word) trace.Item {
	cell := t.cells.at(w.value)
	c := t.forms[cell.form]
	return trace.Item{
		Label: core.ConstructorName(c.data.Constructors[c.index].Name), Region: strconv.FormatInt(cell.region, 10),
		Words: trace.Words(len(c.fields()), func(i int) trace.Word { return t.word(*t.fieldWords.at(cell.fields + int64(i))) }),
	}
}

// stackWord knows the upper word of a continuation by its address, which is a label's and so never 0.
func (t *tracer) stackWord(place int64) trace.Word {
	switch w := *t.stack.at(place); {
	case w.kind != continuation:
		return t.word(w)
	case w.stamp != 0:
		return trace.Text(t.labels[w.stamp])
	default:
		return trace.Text("k0 " + strconv.FormatInt(w.value, 10))
	}
}

func (t *tracer) word(w word) trace.Word {
	switch w.kind {
	case region:
		return trace.Text("region " + strconv.FormatInt(w.value, 10))
	case closedRegion:
		return trace.Text("region " + strconv.FormatInt(w.value, 10) + " (closed)")
	case pointer:
		if t.cells.at(w.value).generation != w.stamp {
			return trace.Text(t.names.Name(w) + " (dangling)")
		}
		return t.names.Pointer(w)
	}
	return trace.Text(core.Literal{IsBool: w.kind == boolean, Value: w.value}.String())
}
