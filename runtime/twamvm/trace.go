package twamvm

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/certc/certc/internal/base/trace"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/internal/stop"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// tracer describes the machine to an observer. It reports a step only when the machine is about to go on or
// has finished, so that the step's row has the backtracking or the answer that it led to.
type tracer struct {
	*machine
	observer trace.Observer
	names    trace.Cells[int64] // by the word that points to each, without its ground bit

	last    twam.Line // the step that has been begun
	pending bool      // whether that is still to be reported
	// building, unless 0, is the structure of a spine in write mode, whose cells from unfilled on hold nothing yet.
	building, unfilled int64
	choices            []int64 // their addresses, from the bottom one
}

// newTracer returns nil if the run has no observer.
func (m *machine) newTracer() *tracer {
	if observer := trace.From(m.ctx); observer != nil {
		return &tracer{machine: m, observer: observer}
	}
	return nil
}

// started is told when a query is ready to run. Only the first has an event of its own.
func (t *tracer) started() {
	if t.steps == 0 {
		t.pending = true
	}
}

// report tells the observer of the last step, unless it has been told. Its output goes first.
func (t *tracer) report() error {
	if t == nil || !t.pending {
		return nil
	}
	t.pending = false
	// A step pushes at most one choice point, so all the others are known.
	_, older := t.store.Choice(t.store.B)
	for len(t.choices) > 0 && t.choices[len(t.choices)-1] < older {
		t.choices = t.choices[:len(t.choices)-1]
	}
	t.choices = append(t.choices, t.store.B)
	if err := t.out.Flush(); err != nil {
		return err
	}
	t.observer(trace.Event{
		Instruction: t.last.Instr, Pos: t.last.Pos, Origin: t.last.Origin, Describe: t.describe,
		Heap: t.store.HeapBytes() / store.WordBytes, Stack: t.store.ChoiceBytes() / store.WordBytes,
	})
	if t.ctx.Err() != nil {
		return stop.Cancelled(t.ctx)
	}
	return nil
}

// begin reports the last step and notes the next: an element of a spine, or if that is nil the instruction.
func (t *tracer) begin(e *twam.Element) {
	t.check(t.report())
	if t.last, t.pending, t.building = t.at.Line, true, 0; e != nil {
		t.last.Instr, t.last.Pos = *e, e.Pos
	}
}

func (t *tracer) describe(p *trace.Picture) {
	for r := range t.used {
		// When no alternative is left, the registers point into a heap that has gone.
		if t.regs[r].era == t.era && t.state != exhausted && !p.AddWord(trace.Registers, r.String(), t.word(t.regs[r].word)) {
			break
		}
	}
	if t.building != 0 {
		t.word(t.building)
	}
	p.AddList(trace.Choices, int64(len(t.choices)-1), t.choice)
	trail := t.store.Trail()
	p.AddWords(trace.Trail, int64(len(trail)), func(place int64) trace.Word {
		if cell := store.Address(trail[place]); cell == trail[place] {
			return t.names.Pointer(cell)
		}
		marked := t.word(t.store.Load(store.Address(trail[place])))
		marked.Text += " is ground"
		return marked
	})
	t.names.AddTo(p, t.cell, nil)
}

// choice does not count the bottom one, which has no alternative.
func (t *tracer) choice(place int64) trace.Item {
	frame, _ := t.store.Choice(t.choices[place+1])
	if frame.Code == markCode {
		return trace.Item{Label: "catch"}
	}
	maker := &t.code[store.IntValue(frame.Code)]
	return trace.Item{Label: maker.target, Words: trace.Words(len(maker.saved), func(i int) trace.Word { return t.word(frame.Saved[i]) })}
}

func (t *tracer) cell(w int64) trace.Item {
	switch {
	case store.IsRef(w) && t.store.Load(w) == w:
		return trace.Item{Label: "unbound"}
	case store.IsRef(w):
		return trace.Item{Label: "bound", Words: []trace.Word{t.word(t.store.Load(w))}}
	case store.IsBlock(w):
		return t.block(w)
	}
	first, end := t.store.Arguments(w)
	return trace.Item{Label: t.store.FunctorOf(w).String(), Words: trace.Words(int((end-first)/store.WordBytes), func(i int) trace.Word {
		cell := first + int64(i)*store.WordBytes
		if w == t.building && cell >= t.unfilled {
			return trace.Text("unset")
		}
		return t.word(t.store.Load(cell))
	})}
}

func (t *tracer) block(w int64) trace.Item {
	size := int(store.IntValue(t.blockWord(w, 0)))
	item := trace.Item{Label: "tuple", Words: trace.Words(size, func(i int) trace.Word { return t.word(t.blockWord(w, 1+i)) })}
	if t.kindOf(w) == aClosure {
		item.Label, item.Words[0] = "closure", trace.Text(t.code[store.IntValue(t.blockWord(w, 1))].target)
	}
	return item
}

// mostReferences is how far a word is followed. The rest of a longer chain is shown as cells.
const mostReferences = 16

func (t *tracer) word(w int64) trace.Word {
	for i := 0; i < mostReferences && store.IsRef(w); i++ {
		w = t.store.Load(w)
	}
	switch {
	case store.IsInt(w):
		return trace.Integer(store.IntValue(w))
	case store.IsAtom(w) || t.store.IsFloat(w):
		return trace.Text(lf.Constant(t.store.FunctorOf(w).Name))
	case t.kindOf(w) == aLevel:
		level, _ := slices.BinarySearchFunc(t.choices, store.Address(w), func(a, b int64) int { return cmp.Compare(b, a) })
		return trace.Text("level " + strconv.Itoa(level))
	}
	return t.names.Pointer(w &^ store.GroundBit)
}
