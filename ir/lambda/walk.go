package lambda

import (
	"iter"
	"slices"
)

// Exprs yields an expression and all that are in it, each before its parts.
func Exprs(root Expr) iter.Seq[Expr] {
	return func(yield func(Expr) bool) {
		for waiting := []Expr{root}; len(waiting) > 0; {
			e := waiting[len(waiting)-1]
			if !yield(e) {
				return
			}
			inner := Parts(e)
			slices.Reverse(inner)
			waiting = append(waiting[:len(waiting)-1], inner...)
		}
	}
}

// Parts returns the expressions that are directly in one, in a new slice.
func Parts(expr Expr) (parts []Expr) {
	switch e := expr.(type) {
	case *Fun:
		return []Expr{e.Body}
	case *Apply:
		return append([]Expr{e.Fun}, e.Args...)
	case *Let:
		for _, g := range e.Groups {
			for _, b := range g.Bindings {
				parts = append(parts, b.Value)
			}
		}
		return append(parts, e.Body)
	case *Tuple:
		return slices.Clone(e.Items)
	case *Field:
		return []Expr{e.Of}
	case *Primitive:
		return slices.Clone(e.Args)
	case *If:
		return []Expr{e.Cond, e.Then, e.Else}
	case *Construct:
		return slices.Clone(e.Args)
	case *Case:
		parts = []Expr{e.Subject}
		for _, arm := range e.Arms {
			parts = append(parts, arm.Body)
		}
		if e.Default != nil {
			parts = append(parts, e.Default)
		}
	case *Raise:
		return []Expr{e.Exception}
	case *Try:
		return []Expr{e.Body, e.Handler}
	}
	return parts
}
