package lfread

import (
	"slices"

	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/lf"
)

// Operator reads an op line into the data, if one is next.
func (r *Reader) Operator(data *lf.Data) bool {
	if r.Text != "op" || r.Peek().Kind != scan.Digits {
		return false
	}
	r.Advance()
	var op lf.Operator
	op.Priority = r.Bounded("a priority", 0, 1200)
	if !slices.Contains([]string{"xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"}, r.Text) {
		r.Expected("xfx, xfy, yfx, fy, fx, xf or yf")
	}
	op.Specifier = r.Name("")
	op.Name = r.Constant("the operator")
	r.Expect(".")
	data.Operators = append(data.Operators, op)
	return true
}

// AtDeclaration reports whether "name :" or "name@T :" is next.
func (r *Reader) AtDeclaration() bool {
	if !r.AtConstant() {
		return false
	}
	saved := *r.Scanner
	defer func() { *r.Scanner = saved }()
	r.Advance()
	r.Instance()
	return r.Text == ":"
}

// Declaration reads a type or a constructor into the data, or returns a family. The full stop is
// left to the caller.
func (r *Reader) Declaration(data *lf.Data) *lf.Family {
	f := &lf.Family{Pos: r.Pos}
	f.Name = r.Constant("a declaration")
	f.At = r.Instance()
	r.Expect(":")
	if f.At == (lf.Type{}) && r.Accept("type") {
		data.Types = append(data.Types, lf.TypeDeclaration{Pos: f.Pos, Name: f.Name})
		return nil
	}
	for !r.Accept("prop") {
		t := r.Type()
		if f.At == (lf.Type{}) && r.Text != "->" {
			data.Constructors = append(data.Constructors, lf.Constructor{Pos: f.Pos, Name: f.Name, Args: f.Args, Result: t})
			return nil
		}
		r.Expect("->")
		f.Args = append(f.Args, t)
	}
	if r.Accept("in") {
		f.PartOf = r.Unquote("what this is part of, in quotes")
	}
	return f
}
