package hbalcheck

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// Implements checks the link to the stage before: that the code has the datatypes, the function
// types and the main line of a well-typed LFPL program from the same certificate.
func (v *Verified) Implements(p *linear.Program) (err error) {
	defer diag.Catch(&err)
	l := link{v.source, map[*hbal.Type]*linear.Type{}}
	datatypes := map[string]*hbal.Type{}
	for _, t := range v.program.Declarations {
		datatypes[t.Name] = t
	}
	for _, d := range p.Datatypes {
		l.datatype(d, datatypes[d.Name])
	}
	subroutines := map[string]*hbal.Subroutine{}
	for _, s := range v.program.Subroutines {
		subroutines[s.Name] = s
	}
	for _, f := range p.Functions {
		l.function(f, subroutines[f.Name])
	}
	switch code := v.program.Main; {
	case code != nil && p.Main == nil:
		l.reject(code.Pos, "the linear stage has no main line")
	case code == nil && p.Main != nil:
		l.reject(p.Main.Pos, "the hbal stage has no main line")
	case code != nil && code.String() != p.Main.String():
		l.differ(code.Pos, p.Main.Pos, "main")
	}
	return nil
}

type link struct {
	source *diag.Source
	known  map[*hbal.Type]*linear.Type
}

func (l link) reject(pos diag.Pos, format string, args ...any) {
	panic(diag.Reject(l.source.Errorf(pos, format+" [link]", args...)))
}

func (l link) differ(code, stage diag.Pos, what string) {
	panic(diag.Reject(l.source.Errorf(code, "%s is not what the linear stage declares [link]", what).
		With(l.source.Notef(stage, "it is declared here"))))
}

// datatype wants the same constructors, in cells exactly if the source pays diamonds for them.
func (l link) datatype(d *linear.Datatype, t *hbal.Type) {
	if t == nil {
		l.reject(d.Pos, "the hbal stage has no datatype %s", d.Name)
	}
	same := slices.EqualFunc(t.Variants, d.Constructors, func(v hbal.Variant, c linear.Constructor) bool {
		return v.Name == c.Name && slices.EqualFunc(v.Fields, c.Fields, l.represents)
	})
	if !same || d.Recursive != (len(t.Cells) > 0) {
		l.differ(t.Pos, d.Pos, "the datatype "+d.Name)
	}
}

func (l link) function(f *linear.Function, s *hbal.Subroutine) {
	if s == nil {
		l.reject(f.Pos, "the hbal stage has no subroutine for %s", f.Name)
	}
	same := slices.EqualFunc(s.Params, f.Params, func(a hbal.Param, b linear.Param) bool {
		t := a.Type.Resolve()
		if b.Borrowed {
			return t.Kind == hbal.Borrowed && l.represents(t.Left, b.Type)
		}
		return l.represents(t, b.Type)
	})
	if !same || !l.represents(s.Result.Type, f.Result) {
		l.differ(s.Pos, f.Pos, "the type of "+f.Name)
	}
}

// represents reports whether a machine type is a layout of a source type.
func (l link) represents(t *hbal.Type, s *linear.Type) bool {
	if t = t.Resolve(); l.known[t] == s {
		return true
	}
	var ok bool
	switch s.Kind {
	case linear.Int:
		ok = t.Kind == hbal.Int
	case linear.Diamond:
		ok = t.Kind == hbal.Pointer && t.Left.Resolve().Kind == hbal.Diamond
	case linear.List:
		ok = (t.Kind == hbal.InlineList || t.Kind == hbal.BoxedList) && l.represents(t.Left, s.Left)
	case linear.Tree:
		ok = (t.Kind == hbal.InlineTree || t.Kind == hbal.Tree) && l.represents(t.Left, s.Left)
	case linear.Product:
		ok = t.Kind == hbal.Product && l.represents(t.Left, s.Left) && l.represents(t.Right, s.Right)
	case linear.Sum:
		ok = t.Kind == hbal.Sum && l.represents(t.Left, s.Left) && l.represents(t.Right, s.Right)
	case linear.Data:
		ok = t.Name == s.Name
	}
	if ok {
		l.known[t] = s
	}
	return ok
}
