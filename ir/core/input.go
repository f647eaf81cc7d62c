package core

import (
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
)

// InputKind is the form of an Input.
type InputKind uint8

const (
	InputLiteral     InputKind = iota // Literal
	InputRange                        // [Literal..Last], empty if Last is the lower
	InputList                         // [Items...]
	InputConstructor                  // Constructor Items..., which includes the tuples
)

// Input is an argument of a run, written as in Haskell. Its Kind says which fields count.
type Input struct {
	Pos         diag.Pos
	Kind        InputKind
	Literal     Literal
	IsChar      bool
	Last        int64
	Constructor string
	Items       []Input
}

// ParseInput reads a text that is one value.
func ParseInput(src *diag.Source) (v Input, err error) {
	defer diag.Catch(&err)
	r := &Reader{Scanner: scan.New(cert.Whole(src, ""))}
	if v = r.input(); r.Kind != scan.End {
		r.Expected("the end of the value")
	}
	return v, nil
}

func (r *Reader) input() Input {
	takesFields := r.atCapital() && !r.atLiteral()
	v := r.inputAtom()
	for takesFields && (r.Kind == scan.Name || r.Kind == scan.Quoted || r.Text == `"` || r.atLiteral() || r.Text == "(" || r.Text == "[") {
		if r.Text == "-" {
			r.Fail(r.Pos, "a negative number needs parentheses here")
		}
		v.Items = append(v.Items, r.inputAtom())
	}
	return v
}

func (r *Reader) inputAtom() Input {
	r.Enter()
	defer r.Leave()
	v := Input{Pos: r.Pos}
	switch {
	case r.atLiteral():
		v.Literal = r.Literal()
	case r.Kind == scan.Quoted:
		text := []rune(r.Unquote(""))
		if len(text) != 1 {
			r.Fail(v.Pos, "this must be one character; a string has double quotes")
		}
		v.IsChar, v.Literal.Value = true, int64(text[0])
	case r.Text == `"`:
		v.Kind = InputList
		for _, c := range r.UnquoteDouble() {
			v.Items = append(v.Items, Input{Pos: v.Pos, IsChar: true, Literal: Literal{Value: int64(c)}})
		}
	case r.atCapital():
		v.Kind, v.Constructor = InputConstructor, r.Name("")
	case r.Text == "(":
		if v.Items = scan.Arguments(r.Scanner, r.input); len(v.Items) == 1 {
			return v.Items[0]
		}
		v.Kind, v.Constructor = InputConstructor, Tuple(len(v.Items))
	case r.Accept("["):
		if v.Kind = InputList; r.Text != "]" {
			v.Items = scan.List(r.Scanner, ",", r.input)
		}
		if len(v.Items) == 1 && v.Items[0].Kind == InputLiteral && !v.Items[0].Literal.IsBool && !v.Items[0].IsChar && r.Accept("..") {
			v = Input{Pos: v.Pos, Kind: InputRange, Literal: v.Items[0].Literal, Last: r.Int()}
		}
		r.Expect("]")
	default:
		r.Expected("a value, such as 1, [1,2] or (1,True)")
	}
	return v
}
