package lf

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/certc/certc/ir/internal/scan"
)

// Constant returns a constant's name as certificates spell it: in quotes, unless it is a plain word
// that could not be taken for a variable. A float has # before the quotes, and a string $.
func Constant(name string) string {
	if text, ok := strings.CutPrefix(name, floatMark); ok {
		return "#" + scan.Quote(text)
	} else if text, ok := StringOf(name); ok {
		return "$" + scan.Quote(text)
	}
	if first, _ := utf8.DecodeRuneInString(name); scan.IsName(name) && first != '_' && !unicode.IsUpper(first) && !strings.Contains(name, "'") {
		return name
	}
	return scan.Quote(name)
}

var sortNames = [...]string{Open: "term", Integer: "int", Order: "order"}

// String puts a declared type in quotes if it has the name of a built-in one, or of a kind.
func (t Type) String() string {
	name := Constant(t.Name)
	if t.Sort != Named {
		name = sortNames[t.Sort]
	} else if slices.Contains(sortNames[:], name) || name == "list" || name == "type" || name == "prop" {
		name = scan.Quote(name)
	}
	return strings.Repeat("list(", int(t.Lists)) + name + strings.Repeat(")", int(t.Lists))
}

// Instance returns "@T", or "" for term.
func (t Type) Instance() string {
	if t == (Type{}) {
		return ""
	}
	return "@" + t.String()
}

func (f Functor) String() string { return Constant(f.Name) + "/" + strconv.Itoa(f.Arity) }

func (p Predicate) String() string { return p.Functor.String() + p.At.Instance() }

// Notation is a way to write application. Lists are [a, b | T] in both.
type Notation uint8

const (
	Juxtaposed Notation = iota // LF's: plus (succ X) Y
	Bracketed                  // Prolog's: plus(succ(X), Y)
)

// Term writes a term. If it is an argument, it gets the parentheses that it needs there.
func (n Notation) Term(b *strings.Builder, t *Term, argument bool) {
	switch {
	case t.Kind == Variable:
		b.WriteString(t.Name)
	case t.Kind == Number:
		b.WriteString(strconv.FormatInt(t.Int, 10))
	case t.Functor() == Functor{Nil, 0}:
		b.WriteString(Nil)
	case t.Functor() == Functor{Cons, 2}:
		n.list(b, t)
	case argument && n == Juxtaposed && len(t.Args) > 0:
		b.WriteByte('(')
		n.Term(b, t, false)
		b.WriteByte(')')
	default:
		b.WriteString(Constant(t.Name))
		n.Arguments(b, t.Args)
	}
}

func (n Notation) list(b *strings.Builder, t *Term) {
	for separator := "["; t.Kind == Structure && t.Functor() == (Functor{Cons, 2}); t, separator = t.Args[1], ", " {
		b.WriteString(separator)
		n.Term(b, t.Args[0], false)
	}
	if t.Kind != Structure || t.Functor() != (Functor{Nil, 0}) {
		b.WriteString(" | ")
		n.Term(b, t, false)
	}
	b.WriteByte(']')
}

// Arguments writes what follows the head of an application.
func (n Notation) Arguments(b *strings.Builder, args []*Term) {
	for i, arg := range args {
		switch {
		case n == Juxtaposed:
			b.WriteByte(' ')
		case i == 0:
			b.WriteByte('(')
		default:
			b.WriteString(", ")
		}
		n.Term(b, arg, true)
	}
	if n == Bracketed && len(args) > 0 {
		b.WriteByte(')')
	}
}

// Proposition returns a proposition as text.
func (n Notation) Proposition(p Proposition) string {
	var b strings.Builder
	b.WriteString(Constant(p.Name) + p.At.Instance())
	n.Arguments(&b, p.Args)
	return b.String()
}

func (t *Term) String() string {
	var b strings.Builder
	Juxtaposed.Term(&b, t, false)
	return b.String()
}

func (p Proposition) String() string { return Juxtaposed.Proposition(p) }

func (a Assumption) String() string { return "[" + a.Name + ": " + a.Proposition.String() + "]" }

// Quantify returns binders as they stand before a type: "{X Y: nat} {Z} ". The type term is left out.
func Quantify(vars []Binder) string {
	var b strings.Builder
	for i, v := range vars {
		if i == 0 || vars[i-1].Type != v.Type {
			b.WriteByte('{')
		}
		switch b.WriteString(v.Name); {
		case i+1 < len(vars) && vars[i+1].Type == v.Type:
			b.WriteByte(' ')
		case v.Type == Type{}:
			b.WriteString("} ")
		default:
			b.WriteString(": " + v.Type.String() + "} ")
		}
	}
	return b.String()
}

func arrows(args []Type, result string) string {
	var b strings.Builder
	for _, arg := range args {
		b.WriteString(arg.String() + " -> ")
	}
	return b.String() + result
}

func (d *Data) String() string {
	var b strings.Builder
	for _, op := range d.Operators {
		fmt.Fprintf(&b, "op %d %s %s.\n", op.Priority, op.Specifier, Constant(op.Name))
	}
	for _, t := range d.Types {
		b.WriteString(Constant(t.Name) + " : type.\n")
	}
	for _, c := range d.Constructors {
		b.WriteString(Constant(c.Name) + " : " + arrows(c.Args, c.Result.String()) + ".\n")
	}
	return b.String()
}

// String returns the declaration without its full stop.
func (f *Family) String() string {
	text := Constant(f.Name) + f.At.Instance() + " : " + arrows(f.Args, "prop")
	if f.PartOf != "" {
		text += " in " + scan.Quote(f.PartOf)
	}
	return text
}

func (a *Axiom) String() string {
	var b strings.Builder
	b.WriteString("clause " + Constant(a.Name) + " : " + Quantify(a.Vars))
	for _, p := range a.Premises {
		b.WriteString(p.String() + " -> ")
	}
	return b.String() + a.Conclusion.String()
}

func (s *Signature) String() string {
	var b strings.Builder
	b.WriteString(s.Data.String())
	for _, f := range s.Families {
		b.WriteString(f.String() + ".\n")
	}
	for _, a := range s.Axioms {
		b.WriteString(a.String() + ".\n")
	}
	return b.String()
}

func (q *Query) String() string {
	keyword := "query "
	if q.Directive {
		keyword = "directive "
	}
	return keyword + Quantify(q.Vars) + q.Goal.String()
}
