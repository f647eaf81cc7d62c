package linear

import "github.com/certc/certc/ir/limit"

// Kind is the outermost form of a type.
type Kind uint8

const (
	Int     Kind = iota
	Diamond      // <>
	List         // list(Left)
	Tree         // tree(Left)
	Product      // Left * Right
	Sum          // Left + Right
	Data         // the datatype called Name
)

// Type is a type made by a Types table. Two types of one table are equal only if they are the
// same pointer, so comparing them never expands what they share.
type Type struct {
	Kind        Kind
	Left, Right *Type
	Name        string
	parts       int
}

// Parts counts the type's nodes with all sharing expanded, up to one more than limit.TypeParts.
// A datatype counts as one.
func (t *Type) Parts() int { return t.parts }

// Types makes each type once. The zero value is an empty table.
type Types struct{ made map[Type]*Type }

// Make returns the type of the given kind. Operands that the kind does not have are nil.
func (ts *Types) Make(kind Kind, left, right *Type) *Type {
	t := Type{Kind: kind, Left: left, Right: right, parts: 1}
	for _, operand := range [...]*Type{left, right} {
		if operand != nil {
			t.parts = min(t.parts+operand.parts, limit.TypeParts+1)
		}
	}
	return ts.intern(t)
}

// Named returns the type of the datatype with this name.
func (ts *Types) Named(name string) *Type { return ts.intern(Type{Kind: Data, Name: name, parts: 1}) }

func (ts *Types) intern(t Type) *Type {
	if found, ok := ts.made[t]; ok {
		return found
	}
	if ts.made == nil {
		ts.made = map[Type]*Type{}
	}
	made := t
	ts.made[t] = &made
	return &made
}
