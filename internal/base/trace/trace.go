// Package trace lets a tool watch a reference engine step by step.
//
// An engine describes its state as a flat list of items, whatever the machine, and only when it is asked.
// A Recorder turns successive descriptions into what each step changed. The observer travels in the
// context, so tracing is no part of the public packages.
package trace

import (
	"context"

	"github.com/certc/certc/ir/diag"
)

// Observer is told of the state before the first step, and after each one.
type Observer func(Event)

type key struct{}

// With returns a context in which a reference engine reports to an observer.
func With(ctx context.Context, observer Observer) context.Context {
	return context.WithValue(ctx, key{}, observer)
}

// From returns the context's observer, or nil.
func From(ctx context.Context) Observer {
	observer, _ := ctx.Value(key{}).(Observer)
	return observer
}

// Event is good only during the observer's call. The first of a run has no Instruction.
type Event struct {
	Instruction interface{ String() string }
	Pos, Origin diag.Pos // in the certificate, and in the source if that is known
	// Heap and Stack are what is in use now, in the units of the run's statistics.
	Heap, Stack int64
	// Describe adds the machine's state to a picture.
	Describe func(*Picture)
}

// Area is a part of a machine's state.
type Area string

const (
	Registers   Area = "registers" // and globals
	Stack       Area = "stack"
	Environment Area = "environment"
	Heap        Area = "heap"
	Regions     Area = "regions"
	Trail       Area = "trail"
	Choices     Area = "choices"
	Effects     Area = "effects"
)

// Item is a register, a word of the stack, a cell, a region, and so on.
type Item struct {
	Area Area `json:"area"`
	// Name stays the same for as long as the item exists. In a stack or a list it is the number of the
	// place, from 0 at the oldest. A cell's is @ and a small number.
	Name string `json:"name"`
	// Label says what a cell is: a constructor, a functor, "closure", or "diamond" for one that is free.
	Label string `json:"label,omitempty"`
	// Region is the name of the item in Regions that a cell lies in.
	Region string `json:"region,omitempty"`
	Words  []Word `json:"words,omitempty"`
}

// Word is one as a person reads it. If it points to a cell, To is that cell's name.
type Word struct {
	Text string `json:"text"`
	To   string `json:"to,omitempty"`
}

// MostItems is how many a picture holds in one area, and MostWords in one item.
const MostItems, MostWords = 500, 32

// Picture is a machine's state, or as much of it as fits.
type Picture struct {
	items  []Item
	counts map[Area]int
}

// Add reports whether the item's area had room for it. An engine adds the newest of a stack first, and stops
// at the first refusal, so that describing takes a bounded time.
func (p *Picture) Add(item Item) bool {
	if p.counts == nil {
		p.counts = map[Area]int{}
	}
	if p.counts[item.Area]++; p.counts[item.Area] > MostItems {
		return false
	}
	if len(item.Words) > MostWords {
		item.Words = append(item.Words[:MostWords-1:MostWords-1], Word{Text: "..."})
	}
	item.Name, item.Label = diag.Name(item.Name), diag.Name(item.Label)
	for i, w := range item.Words {
		item.Words[i].Text = diag.Name(w.Text)
	}
	p.items = append(p.items, item)
	return true
}
