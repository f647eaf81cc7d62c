package lfpl

import (
	"fmt"
	"strings"

	"github.com/certc/certc/ir/linear"
)

// shownParts is how many parts of a type a message shows.
const shownParts = 24

// show writes a type as the user would, with `_` for what is not known.
func (tt *typeTable) show(t *term) string {
	w := typeWriter{table: tt, budget: shownParts}
	w.write(t, 0)
	return w.String()
}

type typeWriter struct {
	strings.Builder
	table  *typeTable
	budget int
	expand bool // aliases
}

// signature writes the type of a function.
func (tt *typeTable) signature(s *signature) string {
	w := typeWriter{table: tt, expand: true}
	w.WriteString(s.name.Text + " : (")
	w.parameters(s.params)
	w.WriteString(") -> ")
	w.budget = 4 * shownParts
	w.write(s.result, 0)
	return w.String()
}

func (tt *typeTable) showFunction(f *callable) string {
	w := typeWriter{table: tt}
	w.parameters([]parameter{{function: f}})
	return w.String()
}

func (w *typeWriter) parameters(params []parameter) {
	for i, p := range params {
		if w.budget = 4 * shownParts; i > 0 {
			w.WriteString(", ")
		}
		if p.borrowed {
			w.WriteString("&")
		}
		if p.function == nil {
			w.write(p.typ, 0)
			continue
		}
		w.WriteString("(")
		w.parameters(p.function.params)
		w.WriteString(" -> ")
		w.write(p.function.result, 0)
		w.WriteString(")")
	}
}

// write puts t in parentheses if its operator is looser than least: 1 for `+`, 2 for `*`.
func (w *typeWriter) write(t *term, least int) {
	t = w.table.find(t)
	w.budget--
	switch {
	case t.open || t == broken:
		w.WriteString("_")
	case t.variable > 0 || t.name != "" && !w.expand:
		w.WriteString(t.name)
	case t.kind == linear.Data && t.left == nil:
		w.WriteString(t.datatype.name.Text)
	case t.kind == linear.Int:
		w.WriteString("int")
	case t.kind == linear.Diamond:
		w.WriteString("<>")
	case w.budget < 0:
		w.WriteString("...")
	case t.kind == linear.Data:
		w.enclose(t.datatype.name.Text, w.table.arguments(t).values...)
	case t.kind == linear.List:
		w.enclose("list", t.left)
	case t.kind == linear.Tree:
		w.enclose("tree", t.left)
	case t.kind == linear.Sum:
		w.infix(t, " + ", 1, least)
	default:
		w.infix(t, " * ", 2, least)
	}
}

func (w *typeWriter) enclose(name string, args ...*term) {
	w.WriteString(name + "(")
	for i, t := range args {
		if i > 0 {
			w.WriteString(", ")
		}
		w.write(t, 0)
	}
	w.WriteString(")")
}

func (w *typeWriter) infix(t *term, operator string, precedence, least int) {
	if precedence < least {
		w.WriteString("(")
		defer w.WriteString(")")
	}
	w.write(t.left, precedence+1)
	w.WriteString(operator)
	w.write(t.right, precedence)
}

// role says why an expression must have a type, as in "argument 2 of cons".
type role struct {
	what  string
	index int // from 1, or 0 for none
	of    string
}

// laterBranch is the role of an expression whose type is being inferred, which can be wrong only in
// a branch that disagrees with an earlier one.
var laterBranch = role{what: "this branch, like the one before it,"}

func (r role) String() string {
	text := r.what
	if r.index > 0 {
		text += fmt.Sprint(" ", r.index)
	}
	if r.of != "" {
		text += " of " + r.of
	}
	return text
}

// need is the type that an expression must have, and why.
type need struct {
	typ  *term
	role role
}

// must starts a message about a value that does not meet the need.
func (tt *typeTable) must(n need) string {
	if tt.find(n.typ).is(linear.Diamond) {
		return n.role.String() + " must be a diamond, of type <>"
	}
	return n.role.String() + " must have type " + tt.show(n.typ)
}

// mismatch says that the expression, which the phrase names, has the wrong type.
func (tt *typeTable) mismatch(n need, phrase string, found *term, why *clash) string {
	if why.needed == nil {
		return infiniteType
	}
	message := fmt.Sprintf("%s, but %s has type %s", tt.must(n), phrase, tt.show(found))
	// An alias, or a type cut short, can hide the difference.
	needed, has := tt.show(why.needed), tt.show(why.found)
	if !strings.Contains(tt.show(n.typ), needed) || !strings.Contains(tt.show(found), has) || tt.show(n.typ) == tt.show(found) {
		message += fmt.Sprintf(", with %s in place of %s", has, needed)
	}
	if why.needed.variable > 0 || why.found.variable > 0 {
		message += "; a type variable stands for whatever type the caller chooses"
	}
	return message
}
