package bound

import (
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/ratio"
)

// Text writes a bound with these names for the parameters. Any other goes by its number.
func (b *Bound) Text(params []string) string {
	if b.With != nil {
		params = nil
	}
	sum := b.sum(b.Terms, params)
	switch b.Kind {
	case Tests:
		return "follow tests"
	case Given:
		return "given " + sum + " >= 0"
	case Fits:
		return "given " + sum + " fits"
	case Value:
		return "value = " + sum
	}
	var left, with []string
	for _, index := range b.Layers {
		left = append(left, b.factor(core.Layer{Param: Result, Index: index}, nil))
	}
	for _, name := range b.With {
		with = append(with, core.FunctionName(name))
	}
	text := strings.TrimSpace(string(b.Kind)+" "+b.Region+strings.Join(left, " + ")) + " <= " + sum
	if b.Other {
		text = "other " + text
	} else if with != nil {
		text = "with " + strings.Join(with, ", ") + ": " + text
	}
	if b.UsingOther {
		text += " using other"
	}
	return text
}

func (b *Bound) factor(l core.Layer, params []string) string {
	name, suffix := "#"+strconv.Itoa(l.Param+1), ""
	if 0 <= l.Param && l.Param < len(params) {
		name = params[l.Param]
	}
	if l.Index > 0 {
		suffix = "." + strconv.Itoa(l.Index)
	}
	switch {
	case l.Param == Result:
		return "result" + suffix
	case l.Param == Maximum:
		return "max(" + b.sum(b.Maxima[l.Index], params) + ", 0)"
	case l.Index == Itself:
		return name
	}
	return "|" + name + suffix + "|"
}

func (b *Bound) sum(terms []Term, params []string) string {
	var text strings.Builder
	for i, t := range terms {
		coefficient := t.Coefficient
		if i > 0 && coefficient.Negative() {
			text.WriteString(" - ")
			coefficient = coefficient.Neg()
		} else if i > 0 {
			text.WriteString(" + ")
		} else if coefficient.Negative() {
			text.WriteString("-")
			coefficient = coefficient.Neg()
		}
		factors := []string{coefficient.String()}
		for _, l := range t.Factors {
			factors = append(factors, b.factor(l, params))
		}
		if coefficient == ratio.Of(1) && len(factors) > 1 {
			factors = factors[1:]
		}
		text.WriteString(strings.Join(factors, "*"))
	}
	return text.String()
}

// ShownNames gives each parameter a short name of its own, for a report.
func ShownNames(params []string) (shown []string) {
	times := make(map[string]int, len(params))
	for _, name := range params {
		times[name]++
	}
	for i, name := range params {
		if strings.Contains(name, "$") || diag.Name(name) != name || name == "_" || times[name] > 1 { // the compiler made it up, or it would be cut
			if name = "arg" + strconv.Itoa(i+1); times[name] > 0 {
				name = "#" + strconv.Itoa(i+1)
			}
		}
		shown = append(shown, name)
	}
	return shown
}

// Conditions writes some for a person to read, as the end of a sentence. It is "" if there are none.
func Conditions(conditions []Bound, params []string) string {
	var text strings.Builder
	joint := " if "
	for _, c := range conditions {
		if text.WriteString(joint + c.sum(c.Terms, params)); c.Kind == Fits {
			text.WriteString(" fits in 64 bits")
		} else {
			text.WriteString(" >= 0")
		}
		joint = " and "
	}
	return text.String()
}

// Show writes the first bound of a kind for a person to read, with its conditions, or "" if there is none. Each unit
// of it counts as so many, and a number is added.
func (l List) Show(kind Kind, params []string, each, once int64) string {
	b, conditions := l.Find(kind)
	if b == nil {
		return ""
	}
	scaled, constant := &Bound{Kind: kind, Maxima: b.Maxima}, ratio.Of(once)
	for _, t := range b.Terms {
		if t.Coefficient = t.Coefficient.Mul(ratio.Of(each)); len(t.Factors) == 0 {
			constant = constant.Add(t.Coefficient)
		} else {
			scaled.Terms = append(scaled.Terms, t)
		}
	}
	if constant != (ratio.Number{}) || scaled.Terms == nil {
		scaled.Terms = append(scaled.Terms, Term{Coefficient: constant})
	}
	if slices.ContainsFunc(scaled.Terms, func(t Term) bool { return t.Coefficient == ratio.Invalid }) {
		return string(kind) + " beyond 64 bits"
	}
	return scaled.Text(params) + Conditions(conditions, params)
}

// Line is Show after a function's name, and after those of its parameters if it speaks of them.
func (l List) Line(name string, kind Kind, params []string, each int64) string {
	b, conditions := l.Find(kind)
	if b == nil {
		return ""
	} else if conditions != nil || slices.ContainsFunc(b.Terms, func(t Term) bool { return t.Factors != nil }) {
		name = strings.Join(append([]string{name}, params...), " ")
	}
	return name + ": " + l.Show(kind, params, each, 0)
}
