package core

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/certc/certc/ir/internal/scan"
)

// Reader reads what Core-Safe and the SVM's code have in common. Only the parsers in ir can make one.
type Reader struct {
	*scan.Scanner
	parts int // of the type being read
}

func (r *Reader) atCapital() bool {
	first, _ := utf8.DecodeRuneInString(r.Text)
	return r.Kind == scan.Name && unicode.IsUpper(first)
}

func (r *Reader) capital(phrase string) string {
	if !r.atCapital() {
		r.Expected(phrase + ", which starts with a capital")
	}
	return r.Name(phrase)
}

func (r *Reader) lower(phrase string) string {
	if r.atCapital() {
		r.Expected(phrase + ", which does not start with a capital")
	}
	return r.Name(phrase)
}

// Type reads a type.
func (r *Reader) Type() *Type {
	r.parts = 0
	return r.typ()
}

func (r *Reader) countPart() {
	if r.parts++; r.parts > MaxTypeParts {
		r.Fail(r.Pos, "this type has more than %d parts", MaxTypeParts)
	}
}

func (r *Reader) typ() *Type {
	r.countPart()
	var t Type
	switch pos := r.Pos; {
	case r.Accept("["):
		t.Name, t.Args = List, []*Type{r.typ()}
		r.Expect("]")
	case r.Text == "(":
		if t.Args = scan.Arguments(r.Scanner, r.typ); len(t.Args) == 1 {
			r.Fail(pos, "a tuple cannot have one item")
		}
		t.Name = Tuple(len(t.Args))
	case r.atCapital():
		if t.Name = r.Name(""); r.Text == "(" && !r.StartsLine {
			t.Args = scan.Arguments(r.Scanner, r.typ)
		}
	default:
		return &Type{Name: r.Name("a type"), IsVariable: true}
	}
	for r.Accept("@") {
		r.countPart()
		t.Regions = append(t.Regions, r.lower("a region"))
	}
	if t.Name == Int.Name && r.Text == "#" && !r.StartsLine {
		r.Advance()
		if t.Shown = Shown(r.Text); t.Shown != AsChar && t.Shown != AsText {
			r.Expected("`char` or `text`")
		}
		r.Advance()
		return new(t)
	}
	for _, basic := range [...]*Type{Int, Bool} { // most types are these, so they are shared
		if t.Name == basic.Name && t.Args == nil && t.Regions == nil {
			return basic
		}
	}
	return new(t)
}

// Datatype reads what follows the word data.
func (r *Reader) Datatype() *Datatype {
	d := &Datatype{Pos: r.Pos}
	if !r.atCapital() {
		r.Expected("the name of a type, which starts with a capital")
	}
	head := r.Type()
	d.Name, d.Regions = head.Name, head.Regions
	for _, param := range head.Args {
		if d.Params = append(d.Params, param.Name); !param.IsVariable {
			r.Fail(d.Pos, "the parameters of a datatype must be variables, and %s is not one", param)
		}
	}
	r.Expect("=")
	d.Constructors = scan.List(r.Scanner, "|", func() Constructor {
		if r.atLiteral() {
			r.Expected("a constructor of its own")
		}
		c := Constructor{Name: r.capital("a constructor")}
		if r.Text == "(" {
			c.Fields = scan.Arguments(r.Scanner, r.Type)
		}
		return c
	})
	return d
}

// FunctionName reads a name, or an operator in quotes.
func (r *Reader) FunctionName() string {
	if r.Kind != scan.Quoted {
		return r.lower("the name of a function")
	}
	pos, name := r.Pos, r.Unquote("")
	if scan.IsName(name) { // it is printed without them, and could then pass for a constructor
		r.Fail(pos, "%s is no operator, so it cannot be in quotes", name)
	}
	return name
}

// regions reads "@" and the names on the rest of the line, if that is next.
func (r *Reader) regions() (names []string) {
	for more := r.Accept("@"); more; more = r.Kind == scan.Name && !r.StartsLine {
		names = append(names, r.lower("a region"))
	}
	return names
}

// Signature reads what follows the word fun.
func (r *Reader) Signature() Signature {
	s, params := Signature{Pos: r.Pos}, map[string]int{}
	s.Name = r.FunctionName()
	s.Params = scan.Arguments(r.Scanner, func() Param {
		name := r.lower("a parameter")
		params[name] = len(params)
		r.Expect(":")
		return Param{name, r.Type()}
	})
	if len(params) < len(s.Params) {
		r.Fail(s.Pos, "two parameters of %s have one name", FunctionName(s.Name))
	}
	s.Regions = r.regions()
	r.Expect(":")
	s.Result = r.Type()
	index := func() int { return r.Bounded("the number of a layer", 0, MaxTypeParts) }
	layer := func() Layer {
		param, ok := params[r.Text]
		if !ok {
			r.Expected("a parameter with the number of a layer, such as xs.0")
		}
		r.Advance()
		r.Expect(".")
		return Layer{param, index()}
	}
	if r.Accept("destroys") {
		s.Destroys = scan.List(r.Scanner, ",", layer)
	}
	if r.Accept("reaches") {
		s.Reaches = scan.List(r.Scanner, ",", func() Flow {
			to := index()
			r.Expect("<-")
			return Flow{to, layer()}
		})
	}
	if r.Accept("shares") {
		s.Shares = scan.List(r.Scanner, ",", func() [2]int {
			a := index()
			r.Expect("~")
			b := index()
			return [2]int{min(a, b), max(a, b)}
		})
	}
	return s
}

// atLiteral reports whether an integer, True or False is next.
func (r *Reader) atLiteral() bool {
	return r.Kind == scan.Digits || r.Text == "-" || r.Text == "True" || r.Text == "False"
}

// Literal reads an integer, True or False.
func (r *Reader) Literal() Literal {
	switch {
	case r.Accept("True"):
		return Literal{IsBool: true, Value: 1}
	case r.Accept("False"):
		return Literal{IsBool: true}
	}
	return Literal{Value: r.Int()}
}

// Constructor reads a name, [], (:), or (), (,) and so on.
func (r *Reader) Constructor() (name string) {
	switch {
	case r.Accept("["):
		r.Expect("]")
		return Nil
	case !r.Accept("("):
		return r.capital("a constructor")
	case r.Accept(":"):
		name = Cons
	default:
		commas := 0
		for ; r.Accept(","); commas++ {
		}
		name = Tuple(commas + 1)
	}
	r.Expect(")")
	return name
}

var operators = []Op{"+", "-", "*", "div", "mod", "==", "!=", "<", "<=", ">", ">="}

// Operator reads an operator, if one is next on this line.
func (r *Reader) Operator() (op Op, ok bool) {
	if op = Op(r.Text); r.StartsLine || !slices.Contains(operators, op) {
		return "", false
	}
	r.Advance()
	return op, true
}

// Reason reads that of a failure, if it has one.
func (r *Reader) Reason() string {
	if r.StartsLine || r.Kind != scan.Quoted {
		return ""
	}
	return r.Unquote("")
}
