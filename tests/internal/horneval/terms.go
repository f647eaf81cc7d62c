package horneval

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/lf"
)

type value struct {
	kind   lf.Kind
	name   string
	number int64
	args   []*value
	bound  *value
}

func variable() *value                             { return &value{kind: lf.Variable} }
func integer(n int64) *value                       { return &value{kind: lf.Number, number: n} }
func structure(name string, args ...*value) *value { return &value{name: name, args: args} }

func list(items []*value) *value {
	l := structure(lf.Nil)
	for _, item := range slices.Backward(items) {
		l = structure(lf.Cons, item, l)
	}
	return l
}

func (v *value) get() *value {
	for v.bound != nil {
		v = v.bound
	}
	return v
}

func (v *value) isCell() bool { return v.name == lf.Cons && len(v.args) == 2 }

func (v *value) items() (items []*value, tail *value) {
	for tail = v.get(); tail.isCell(); tail = tail.args[1].get() {
		items = append(items, tail.args[0].get())
	}
	return items, tail
}

func (e *evaluator) undo(mark int) {
	for _, v := range e.trail[mark:] {
		v.bound = nil
	}
	e.trail = e.trail[:mark]
}

func (e *evaluator) unify(a, b *value) bool {
	if a, b = a.get(), b.get(); b.kind == lf.Variable {
		a, b = b, a
	}
	switch e.step(); {
	case a == b:
		return true
	case a.kind != lf.Variable:
		return a.kind == b.kind && a.name == b.name && a.number == b.number && slices.EqualFunc(a.args, b.args, e.unify)
	case e.occurs(a, b):
		return false
	}
	a.bound, e.trail = b, append(e.trail, a)
	return true
}

func (e *evaluator) occurs(v, in *value) bool {
	e.step()
	return in.get() == v || slices.ContainsFunc(in.get().args, func(arg *value) bool { return e.occurs(v, arg) })
}

// order is the standard order, except that it calls any two variables merely different.
func (e *evaluator) order(a, b *value) int {
	e.step()
	if a, b = a.get(), b.get(); a == b {
		return 0
	} else if a.kind == lf.Variable {
		return -1
	}
	ranks := [...]int{lf.Variable: 0, lf.Number: 1, lf.Structure: 2}
	if first := cmp.Or(cmp.Compare(ranks[a.kind], ranks[b.kind]), cmp.Compare(a.number, b.number),
		cmp.Compare(len(a.args), len(b.args)), cmp.Compare(a.name, b.name)); first != 0 {
		return first
	}
	return slices.CompareFunc(a.args, b.args, e.order)
}

var bareAtom = regexp.MustCompile(`^([a-z]\w*|\[\]|[<=>])$`)

func (e *evaluator) show(v *value, quoted bool) string {
	all := func(values []*value) string {
		texts := make([]string, len(values))
		for i, v := range values {
			texts[i] = e.show(v, quoted)
		}
		return strings.Join(texts, ",")
	}
	e.step()
	switch v = v.get(); {
	case v.kind == lf.Number:
		return strconv.FormatInt(v.number, 10)
	case v.kind == lf.Variable:
		if n := len(e.names); e.names[v] == "" {
			e.names[v] = "_" + string(rune('A'+n%26)) + strings.TrimLeft(strconv.Itoa(n/26), "0")
		}
		return e.names[v]
	case v.isCell():
		items, tail := v.items()
		if tail.name == lf.Nil {
			return "[" + all(items) + "]"
		}
		return "[" + all(items) + "|" + e.show(tail, quoted) + "]"
	}
	text := v.name
	if quoted && !bareAtom.MatchString(text) {
		text = "'" + text + "'"
	}
	if len(v.args) > 0 {
		text += "(" + all(v.args) + ")"
	}
	return text
}

func (e *evaluator) endLine(text string) {
	e.out.WriteString(text + "\n")
	clear(e.names)
}

func (e *evaluator) freshLine() {
	if e.out.Len() > 0 && !strings.HasSuffix(e.out.String(), "\n") {
		e.endLine("")
	}
}
