package core

import "iter"

// Exprs yields a block's expressions in the order of the text, a case before its arms.
func (b *Block) Exprs() iter.Seq[Expr] { return func(yield func(Expr) bool) { b.walk(yield) } }

func (b *Block) walk(yield func(Expr) bool) bool {
	for _, let := range b.Lets {
		if !let.Value.walk(yield) {
			return false
		}
	}
	if !yield(b.Result) {
		return false
	}
	c, ok := b.Result.(*Case)
	if !ok {
		return true
	}
	for _, arm := range c.Arms {
		if !arm.Body.walk(yield) {
			return false
		}
	}
	return c.Default == nil || c.Default.walk(yield)
}

// Operands returns the atoms that an expression itself uses, not those in its arms.
func Operands(e Expr) []Atom {
	switch e := e.(type) {
	case *Atom:
		return []Atom{*e}
	case *Copy:
		return []Atom{e.From}
	case *Operation:
		return []Atom{e.A, e.B}
	case *Construct:
		return e.Args
	case *Call:
		return e.Args
	case *Case:
		return []Atom{e.Subject}
	}
	return nil
}

// IsSimple reports whether a block is one operation, constructor or copy.
func (b *Block) IsSimple() bool {
	switch b.Result.(type) {
	case *Operation, *Construct, *Copy:
		return len(b.Lets) == 0
	}
	return false
}
