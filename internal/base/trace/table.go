package trace

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/certc/certc/ir/diag"
)

// Table writes steps for a person. Its columns are fixed, so that each row can go out as it is made.
type Table struct {
	// Source has the lines of the source program, if that is at hand.
	Source []string
	// IsMachineCode makes a step that has no place in a source take its line in the code.
	IsMachineCode bool

	line    int32
	partial []Area
	piles   map[Area]span
}

// span is the places of a stack or a list that are in view: from low up to, but not including, high.
type span struct{ low, high int }

const (
	instructionWidth = 40
	changesColumn    = len("  step  line  ") + instructionWidth + 2
	changesWidth     = 64
	sourceWidth      = 100
	shownWords       = 8
)

// areas is the order of a row's changes, and piles has the word for a place in each area that has places.
var (
	areas = []Area{Registers, Stack, Environment, Regions, Heap, Trail, Choices, Effects}
	piles = map[Area]string{Stack: "stack", Environment: "env", Trail: "trail", Choices: "choice"}
)

// Row returns the lines for the next step. The first has the headings too.
func (t *Table) Row(s Step) string {
	var text strings.Builder
	instruction, line := s.Instruction, ""
	if s.Number == 0 {
		fmt.Fprintf(&text, "%6s  %4s  %-*s  %s\n", "step", "line", instructionWidth, "instruction", "changes")
		instruction = "(start)"
	}
	if s.Source != nil {
		line = fmt.Sprint(s.Source.Line)
		if n := s.Source.Line; n != t.line && int(n) <= len(t.Source) {
			fmt.Fprintf(&text, "%12d  > %s\n", n, diag.Visible(clip(strings.ReplaceAll(strings.TrimSpace(t.Source[n-1]), "\t", " "), sourceWidth)))
		}
		t.line = s.Source.Line
	} else if t.IsMachineCode && s.Line > 0 {
		line = fmt.Sprint(s.Line)
	}
	left := fmt.Sprintf("%6d  %4s  %s", s.Number, line, clip(instruction, instructionWidth+2+changesWidth))
	lines := wrap(t.phrases(s))
	if len(lines) == 0 || utf8.RuneCountInString(left) > changesColumn-2 {
		text.WriteString(left + "\n")
		left = ""
	}
	for _, changes := range lines {
		fmt.Fprintf(&text, "%-*s%s\n", changesColumn, left, changes)
		left = ""
	}
	return text.String()
}

func (t *Table) phrases(s Step) (phrases []string) {
	var gone, hidden []string
	for _, area := range areas {
		changes := slices.DeleteFunc(slices.Clone(s.Changes), func(c Change) bool { return c.Area != area })
		slices.SortStableFunc(changes, func(a, b Change) int { return cmp.Compare(number(a.Name), number(b.Name)) })
		isPartial, wasPartial := slices.Contains(s.Partial, area), slices.Contains(t.partial, area)
		if piles[area] != "" {
			var popped string
			if changes, popped = t.follow(area, changes); popped != "" {
				gone = append(gone, popped)
			}
		}
		for _, c := range changes {
			switch {
			case !c.Gone:
				phrases = append(phrases, c.phrase())
			case isPartial:
				hidden = append(hidden, c.title())
			default:
				gone = append(gone, c.title())
			}
		}
		if isPartial && !wasPartial {
			phrases = append(phrases, fmt.Sprintf("(only %d items of the %s are in view)", MostItems, area))
		}
	}
	t.partial = s.Partial
	if len(gone) > 0 {
		phrases = append(phrases, "gone: "+list(gone))
	}
	if len(hidden) > 0 {
		phrases = append(phrases, "out of view: "+list(hidden))
	}
	if s.Output != "" {
		phrases = append(phrases, "prints "+diag.Visible(strconv.Quote(s.Output)))
	}
	return phrases
}

// follow takes a pile's changes in order of place. It returns those that write a place, and the name of the
// places that were popped. A place that only enters or leaves the view at its bottom is neither.
func (t *Table) follow(area Area, changes []Change) (written []Change, popped string) {
	if t.piles == nil {
		t.piles = map[Area]span{}
	}
	was := t.piles[area]
	now := was
	for _, c := range slices.Backward(changes) {
		switch place := number(c.Name); {
		case c.Gone && place == now.high-1:
			now.high--
		case !c.Gone:
			now.high = max(now.high, place+1)
		}
	}
	// A pop of more than the view leaves a top that is lower than all that were in view.
	if top := slices.IndexFunc(changes, func(c Change) bool { return c.Gone }); now.high == was.low && top > 0 {
		now.high = number(changes[top-1].Name) + 1
	} else if now.high == was.low && top == 0 {
		now.high = 0
	}
	now.low = max(0, now.high-MostItems)
	t.piles[area] = now
	written = slices.DeleteFunc(changes, func(c Change) bool { return c.Gone || number(c.Name) < was.low })
	if count := was.high - now.high; count == 1 {
		popped = fmt.Sprintf("%s[%d]", piles[area], now.high)
	} else if count > 1 {
		popped = fmt.Sprintf("%s[%d..%d]", piles[area], now.high, was.high-1)
	}
	return written, popped
}

// number returns that of a place or a cell, and 0 for any other name.
func number(name string) int {
	n, _ := strconv.Atoi(strings.TrimPrefix(name, "@"))
	return n
}

func (i Item) title() string {
	switch {
	case piles[i.Area] != "":
		return piles[i.Area] + "[" + i.Name + "]"
	case i.Area == Regions:
		return "region " + i.Name
	case i.Area == Effects:
		return "effect " + i.Name
	}
	return i.Name
}

func (i Item) phrase() string {
	texts := make([]string, len(i.Words))
	for k, w := range i.Words {
		texts[k] = w.Text
	}
	value := list(texts)
	switch {
	case i.Area == Regions:
		return "open " + i.title()
	case i.Area == Effects:
		return i.title()
	case len(texts) == 0 || i.Label == "diamond" && !slices.ContainsFunc(texts, func(text string) bool { return text != "unset" }):
		value = i.Label
	case i.Area == Heap || i.Label != "":
		value = i.Label + "(" + value + ")"
	}
	if i.Region != "" {
		value += " in region " + i.Region
	}
	return i.title() + " = " + value
}

func list(texts []string) string {
	if len(texts) > shownWords {
		return strings.Join(texts[:shownWords], ", ") + ", ..."
	}
	return strings.Join(texts, ", ")
}

// wrap fills lines with whole phrases.
func wrap(phrases []string) (lines []string) {
	for _, phrase := range phrases {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len("; ")+len(phrase) <= changesWidth {
			lines[last] += "; " + phrase
		} else {
			lines = append(lines, phrase)
		}
	}
	return lines
}

func clip(text string, width int) string {
	if len(text) > width {
		return strings.ToValidUTF8(text[:width], "") + "..."
	}
	return text
}
