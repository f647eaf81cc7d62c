package hbal

import "github.com/certc/certc/ir/diag"

// MaxWords is the size of the largest type, and of the largest frame.
const MaxWords = 1 << 24

// MaxHole is the most words that a hole is for.
const MaxHole = 64

// Kind is the outermost form of a type.
type Kind uint8

const (
	Int           Kind = iota
	Unset              // Words words that cannot be read: ? or ?n
	Erased             // Left^0, as many unset words as Left has
	Pointer            // [Left]
	ReturnAddress      // [code]
	Diamond            // <>
	Product            // Left * Right
	Abbreviation       // Name, which stands for Left

	// A value of these types is a tag and then the fields, wherever it lies.

	InlineList // L(Left)
	InlineTree // T(Left)
	Sum        // Left + Right
	InlineData // Name, declared with data

	// A value of these types is one word: a small number, or a pointer to a cell with the fields.

	BoxedList // list(Left)
	Kids      // kids(Left)
	BoxedData // Name, declared with boxed

	// Tree is tree(Left): the product Right, which is Left * kids(Left), read and printed as a tree.
	Tree

	// A value of these types lies as a Left does. They say what may be done with its cells.

	Borrowed // &Left: they may be read until the subroutine ends
	Loan     // ~Left: they may be read until the next reclaim
	Lent     // !Left: nothing until the next reclaim

	// Hole is hole(Left): the address at which a Left is owed. In hole(), which is full, Left is nil.
	Hole
)

// Type is a node made by a Types table, and so is equal to another of the same form.
type Type struct {
	Kind        Kind
	Left, Right *Type
	Words       int
	Name        string
	Variants    []Variant
	Pos         diag.Pos // where the type is declared, or else first written
	Layout

	plain *Type // under &, ~ or !, which may be stacked deep on a type without cells
}

// Variant is a constructor.
type Variant struct {
	Name   string
	Fields []*Type
	Index  int // among the type's constructors
	// Tag tells it from the others. A boxed type counts those with fields and those without apart.
	Tag int
	// Offset is where the fields start: 1 after a tag, or else 0. Size is where they end.
	Offset, Size int

	starts []int // of the fields in a cell
}

// Inline reports whether t has constructors and holds their fields in place.
func (t *Type) Inline() bool { return InlineList <= t.Kind && t.Kind <= InlineData }

// Boxed reports whether t has constructors and is one word.
func (t *Type) Boxed() bool { return BoxedList <= t.Kind && t.Kind <= BoxedData }

// Resolve returns the type that an abbreviation stands for, and any other type as it is.
func (t *Type) Resolve() *Type {
	if t.Kind == Abbreviation {
		return t.Right
	}
	return t
}

// Plain is Resolve, and also sets aside &, ~ and !.
func (t *Type) Plain() *Type {
	if t = t.Resolve(); t.plain != nil {
		return t.plain
	}
	return t
}

// Types makes each type once. The zero value is an empty table.
type Types struct {
	made map[form]*Type
	all  []*Type
}

type form struct {
	kind        Kind
	left, right *Type
	words       int
}

// All returns every type in the table, each after its Left and Right.
func (ts *Types) All() []*Type { return ts.all }

// Make returns the type of a kind that has no name. Operands that the kind does not have are nil.
func (ts *Types) Make(kind Kind, left, right *Type) *Type {
	return ts.intern(form{kind, left, right, 0})
}

// Unset returns the type of so many unset words.
func (ts *Types) Unset(words int) *Type { return ts.intern(form{kind: Unset, words: words}) }

// Abbreviate returns a new abbreviation.
func (ts *Types) Abbreviate(name string, t *Type) *Type {
	return ts.add(&Type{Kind: Abbreviation, Name: name, Left: t, Right: t.Resolve()})
}

// Datatype returns a new datatype, whose Variants the caller fills in.
func (ts *Types) Datatype(kind Kind, name string) *Type { return ts.add(&Type{Kind: kind, Name: name}) }

func (ts *Types) add(t *Type) *Type {
	ts.all = append(ts.all, t)
	return t
}

func (ts *Types) intern(f form) *Type {
	if t := ts.made[f]; t != nil {
		return t
	}
	if ts.made == nil {
		ts.made = map[form]*Type{}
	}
	t := &Type{Kind: f.kind, Left: f.left, Right: f.right, Words: f.words}
	if t.Kind == Tree {
		t.Right = ts.Make(Product, t.Left, ts.Make(Kids, t.Left, nil))
	} else if Borrowed <= t.Kind && t.Kind <= Lent {
		t.plain = t.Left.Plain()
	}
	ts.made[f] = ts.add(t)
	t.Variants = ts.builtinVariants(t)
	return t
}

func (ts *Types) builtinVariants(t *Type) []Variant {
	variant := func(name string, fields ...*Type) Variant { return Variant{Name: name, Fields: fields} }
	pointer := func(to *Type) *Type { return ts.Make(Pointer, to, nil) }
	switch t.Kind {
	case InlineList:
		return []Variant{variant("nil"), variant("cons", t.Left, pointer(t))}
	case InlineTree:
		return []Variant{variant("leaf", t.Left), variant("node", t.Left, pointer(t), pointer(t))}
	case Sum:
		return []Variant{variant("inl", t.Left), variant("inr", t.Right)}
	case BoxedList:
		return []Variant{variant("nil"), variant("cons", t.Left, t)}
	case Kids:
		subtree := ts.Make(Product, t.Left, t)
		return []Variant{variant("leaf"), variant("node", subtree, pointer(subtree))}
	}
	return nil
}
