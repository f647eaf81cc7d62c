// Package lfread reads the terms, types and declarations that the clause stage and TWAM share.
package lfread

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/limit"
)

// Reader is a scanner with a notation for terms.
type Reader struct {
	*scan.Scanner
	Notation  lf.Notation
	depth     int
	variables map[string]*lf.Term // one for each name, since they are most of the terms
}

// AtVariable reports whether the token is a variable.
func (r *Reader) AtVariable() bool {
	first, _ := utf8.DecodeRuneInString(r.Text)
	return r.Kind == scan.Name && (first == '_' || unicode.IsUpper(first))
}

// AtConstant reports whether the token is a constant's name.
func (r *Reader) AtConstant() bool {
	return r.Kind == scan.Quoted || r.Kind == scan.Name && !r.AtVariable()
}

// Variable reads the name of a variable.
func (r *Reader) Variable() string {
	if !r.AtVariable() {
		r.Expected("a variable, which starts with a capital")
	}
	return r.Name("")
}

// Constant reads the name of a constant; the phrase says what it is for.
func (r *Reader) Constant(phrase string) string {
	if r.Kind == scan.Name && r.AtConstant() {
		return r.Name(phrase)
	}
	pos, name := r.Pos, r.Unquote(phrase)
	if lf.IsLiteral(name) {
		r.Fail(pos, "this name is kept for a float or a string")
	}
	return name
}

func (r *Reader) float() *lf.Term {
	pos := r.Pos
	x, err := strconv.ParseFloat(r.Unquote("a float in quotes"), 64)
	if err != nil {
		r.Fail(pos, "this is not a float of 64 bits")
	}
	return lf.Float(x)
}

// Integer reads a number that fits a term.
func (r *Reader) Integer() int64 {
	pos := r.Pos
	n := r.Int()
	if n < lf.MinInt || n > lf.MaxInt {
		r.Fail(pos, "this number does not fit in 61 bits")
	}
	return n
}

// descend bounds the depth of terms, lists and chains of operators included, so that whatever reads
// them may recurse. A clause within limit.TermParts is never so deep.
func (r *Reader) descend() {
	if r.depth++; r.depth > limit.TermParts+16 {
		r.Fail(r.Pos, "this term is more than %d deep, counting each item of a list as a level", limit.TermParts)
	}
}

// Term reads an application, or any argument.
func (r *Reader) Term() *lf.Term {
	r.descend()
	var t *lf.Term
	if r.AtConstant() {
		t = lf.Apply(r.Constant(""))
		t.Args = r.Arguments()
	} else {
		t = r.argument()
	}
	r.depth--
	return t
}

func (r *Reader) argument() (t *lf.Term) {
	switch {
	case r.AtVariable():
		return r.variableTerm()
	case r.AtConstant():
		return lf.Apply(r.Constant(""))
	case r.Kind == scan.Digits || r.Text == "-":
		return lf.Int(r.Integer())
	case r.Accept("#"):
		return r.float()
	case r.Accept("$"):
		return lf.String(r.Unquote("a string in quotes"))
	case r.Accept("["):
		return r.list()
	case !r.Accept("("):
		r.Expected("a term")
	}
	t = r.Term()
	r.Expect(")")
	return t
}

func (r *Reader) variableTerm() *lf.Term {
	name := r.Variable()
	t := r.variables[name]
	if t == nil {
		if len(r.variables) == 0 || len(r.variables) > 1000 {
			r.variables = map[string]*lf.Term{}
		}
		t = lf.Var(name)
		r.variables[name] = t
	}
	return t
}

func (r *Reader) list() (list *lf.Term) {
	rest, depth := &list, r.depth
	for more := r.Text != "]"; more; more = r.Accept(",") {
		*rest = lf.Apply(lf.Cons, r.Term(), nil)
		rest = &(*rest).Args[1]
		r.descend()
	}
	if *rest = lf.Apply(lf.Nil); rest != &list && r.Accept("|") {
		*rest = r.Term()
	}
	r.Expect("]")
	r.depth = depth
	return list
}

// Arguments reads what follows the head of an application. A juxtaposed argument never starts a line.
func (r *Reader) Arguments() (args []*lf.Term) {
	if r.Notation == lf.Bracketed && r.Accept("(") {
		args = scan.List(r.Scanner, ",", r.Term)
		r.Expect(")")
	}
	for r.Notation == lf.Juxtaposed && !r.StartsLine && (r.Kind != scan.Symbol || len(r.Text) == 1 && strings.Contains("([-#$", r.Text)) {
		args = append(args, r.argument())
	}
	return args
}

// Proposition reads a predicate with its arguments.
func (r *Reader) Proposition() (p lf.Proposition) {
	p.Name = r.Constant("a predicate")
	p.At = r.Instance()
	p.Args = r.Arguments()
	return p
}

// Instance reads "@T" if it is there.
func (r *Reader) Instance() (t lf.Type) {
	if r.Accept("@") {
		return r.Type()
	}
	return t
}

// Type reads a type of data.
func (r *Reader) Type() (t lf.Type) {
	for ; r.Accept("list"); t.Lists++ {
		if r.Expect("("); t.Lists == limit.Nesting {
			r.Fail(r.Pos, "this type is nested more than %d deep", limit.Nesting)
		}
	}
	switch {
	case r.Accept("term"):
	case r.Accept("int"):
		t.Sort = lf.Integer
	case r.Accept("order"):
		t.Sort = lf.Order
	case r.Text == "type" || r.Text == "prop":
		r.Expected("a type of data")
	default:
		t.Sort, t.Name = lf.Named, r.Constant("a type")
	}
	for range t.Lists {
		r.Expect(")")
	}
	return t
}

// Annotation reads ": T" if it is there.
func (r *Reader) Annotation() (t lf.Type) {
	if r.Accept(":") {
		return r.Type()
	}
	return t
}

// Binders reads any number of groups such as {X Y: nat}.
func (r *Reader) Binders() (vars []lf.Binder) {
	for r.Accept("{") {
		group := len(vars)
		for more := true; more; more = r.AtVariable() {
			vars = append(vars, lf.Binder{Name: r.Variable()})
		}
		t := r.Annotation()
		for i := group; i < len(vars); i++ {
			vars[i].Type = t
		}
		r.Expect("}")
	}
	return vars
}
