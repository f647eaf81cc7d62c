package twamcheck

import (
	"strings"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// shownTypes bounds what a message shows of a type, or of a register file.
const shownTypes = 24

func show(t regType) string {
	budget := shownTypes
	return t.describe(&budget)
}

// describe returns the registers and the proofs in scope.
func (c *checker) describe() string {
	var regs []holding
	for r := range twam.R(2 * shownTypes) {
		if t := c.typeOf(r); t != nil {
			regs = append(regs, holding{r, t})
		}
	}
	budget := 2 * shownTypes
	text := list(regs, &budget)
	if proofs := c.Proofs(); proofs != nil {
		text += "; " + strings.Join(proofs, ", ")
	}
	return text
}

func list[T regType](items []T, budget *int) string {
	var texts []string
	for _, item := range items {
		if *budget--; *budget < 0 {
			texts = append(texts, "...")
			break
		}
		texts = append(texts, item.describe(budget))
	}
	return strings.Join(texts, ", ")
}

func (h holding) describe(budget *int) string { return h.reg.String() + ": " + h.typ.describe(budget) }
func (t tuple) describe(budget *int) string   { return "[" + list(t, budget) + "]" }
func (level) describe(*int) string            { return "Level" }
func (t value) describe(*int) string          { return "value of " + t.expression.String() }

func (t singleton) describe(*int) string {
	if t.term == nil {
		return t.of.String()
	}
	text := t.term.String()
	if t.of != (lf.Type{}) {
		text += ": " + t.of.String()
	}
	switch {
	case t.number:
		return "number S(" + text + ")"
	case t.ground:
		return "ground S(" + text + ")"
	}
	return "S(" + text + ")"
}

func (t code) describe(budget *int) string {
	var b strings.Builder
	for _, proof := range t.proofs {
		if *budget--; *budget < 0 {
			return b.String() + "..."
		}
		b.WriteString(proof.String() + " -> ")
	}
	return b.String() + "~(" + list(t.regs, budget) + ")"
}

func (t generic) describe(*int) string {
	return lf.Quantify(t.Vars[:min(len(t.Vars), shownTypes)]) + "..."
}
