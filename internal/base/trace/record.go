package trace

import (
	"slices"

	"github.com/certc/certc/ir/diag"
)

// Step is one row of a trace. The first, numbered 0, has the whole state that the run starts in.
type Step struct {
	Number      int64     `json:"step"`
	Instruction string    `json:"instruction"`
	Line        int32     `json:"line,omitempty"` // in the certificate
	Source      *diag.Pos `json:"source,omitempty"`
	Changes     []Change  `json:"changes"`
	// Partial lists the areas of which only a part is shown.
	Partial []Area `json:"partial,omitempty"`
	Output  string `json:"output,omitempty"`
}

// Change is an item that is new or different, or else the area and name of one that has gone.
type Change struct {
	Item
	Gone bool `json:"gone,omitempty"`
}

// Recorder compares each state with the one before. It is also where the run must write its output.
type Recorder struct {
	steps   int64
	before  []Item
	printed []byte
}

type itemKey struct {
	area Area
	name string
}

// Write keeps text for the next step.
func (r *Recorder) Write(text []byte) (int, error) {
	r.printed = append(r.printed, text...)
	return len(text), nil
}

// Printed returns what has been written since the last step, such as the result.
func (r *Recorder) Printed() string {
	text := string(r.printed)
	r.printed = nil
	return text
}

// Record returns the step that an event ends.
func (r *Recorder) Record(e Event) Step {
	step := Step{Number: r.steps, Line: e.Pos.Line, Changes: []Change{}, Output: r.Printed()}
	if r.steps++; e.Instruction != nil {
		step.Instruction = diag.Visible(e.Instruction.String())
	}
	if e.Origin.Line > 0 {
		step.Source = &e.Origin
	}
	var now Picture
	e.Describe(&now)
	old := make(map[itemKey]Item, len(r.before))
	for _, item := range r.before {
		old[itemKey{item.Area, item.Name}] = item
	}
	for _, item := range now.items {
		k := itemKey{item.Area, item.Name}
		if was, had := old[k]; !had || was.Label != item.Label || was.Region != item.Region || !slices.Equal(was.Words, item.Words) {
			step.Changes = append(step.Changes, Change{Item: item})
		}
		delete(old, k)
	}
	for _, item := range r.before {
		if _, gone := old[itemKey{item.Area, item.Name}]; gone {
			step.Changes = append(step.Changes, Change{Item{Area: item.Area, Name: item.Name}, true})
		}
	}
	for area, count := range now.counts {
		if count > MostItems {
			step.Partial = append(step.Partial, area)
		}
	}
	slices.Sort(step.Partial)
	r.before = now.items
	return step
}
