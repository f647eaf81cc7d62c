package hbal

import (
	"maps"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/literal"
)

// maxPointers bounds the cells that one literal can stand for by way of [[[...]]].
const maxPointers = 8

// CheckInput returns an error unless the loader can build a value of the parsed type t from a
// literal, whose places are in src. A pointer is written as what it points to.
func CheckInput(src *diag.Source, v literal.Value, t *Type) error {
	reject := func(format string, args ...any) error { return diag.Reject(src.Errorf(v.Pos, format, args...)) }
	written := t
	t = t.Plain()
	for i := 0; t.Kind == Pointer && i < maxPointers; i++ {
		t = t.Left.Plain()
	}
	isList := t.Kind == InlineList || t.Kind == BoxedList
	switch {
	case v.Kind == literal.Int && t.Kind == Int,
		v.Kind == literal.Diamond && t.Kind == Diamond,
		v.Kind == literal.Unset && (t.Kind == Unset || t.Kind == Erased):
		return nil
	case v.Kind == literal.Range && isList:
		return CheckInput(src, literal.Value{Pos: v.Pos}, t.Left)
	case (v.Kind == literal.List || v.Kind == literal.Repeat) && isList:
		return checkInputs(src, v.Items, func(int) *Type { return t.Left })
	case v.Kind == literal.Tuple && t.Kind == Product:
		parts := t.Components(len(v.Items))
		if parts == nil {
			return reject("this tuple has %d items, which is more than %s has", len(v.Items), written)
		}
		return checkInputs(src, v.Items, func(i int) *Type { return parts[i] })
	case v.Kind == literal.Constructor && !isList && (t.Variants != nil || t.Kind == Tree):
		fields, ok := t.InputFields(v.Name)
		if !ok {
			return reject("%s has no constructor %s%s", written, v.Name, diag.Suggest(v.Name, maps.Keys(t.variants)))
		}
		if len(fields) != len(v.Items) {
			return reject("%s takes %s here, with the diamonds left out, but it has %d", v.Name, diag.Count(len(fields), "value"), len(v.Items))
		}
		return checkInputs(src, v.Items, func(i int) *Type { return fields[i] })
	}
	return reject("needed a value of type %s, found %s", written, literalKinds[v.Kind])
}

var literalKinds = [...]string{
	literal.Int: "an integer", literal.Diamond: "a diamond", literal.Unset: "an unset word", literal.Tuple: "a tuple",
	literal.List: "a list", literal.Range: "a list", literal.Repeat: "a list", literal.Constructor: "a constructor",
}

func checkInputs(src *diag.Source, items []literal.Value, typeOf func(int) *Type) error {
	for i, item := range items {
		if err := CheckInput(src, item, typeOf(i)); err != nil {
			return err
		}
	}
	return nil
}

// Components splits a product into n types, the last of them all that remains, or returns nil.
func (t *Type) Components(n int) []*Type {
	parts := make([]*Type, 0, n)
	for ; len(parts) < n-1; t = t.Right {
		if t = t.Resolve(); t.Kind != Product {
			return nil
		}
		parts = append(parts, t.Left)
	}
	return append(parts, t)
}

// InputFields returns the types of the values that follow a constructor of t in a literal.
func (t *Type) InputFields(constructor string) ([]*Type, bool) {
	switch v := t.Variant(constructor); {
	case v != nil:
		return v.Fields, true
	case t.Kind == Tree && constructor == "leaf":
		return []*Type{t.Left}, true
	case t.Kind == Tree && constructor == "node":
		return []*Type{t.Left, t, t}, true
	}
	return nil, false
}
