package prolog

import "github.com/certc/certc/ir/lf"

// typ is a type under inference. If open is set, it stands inside the Lists in place of a sort.
type typ struct {
	lf.Type
	open *unknown
}

type unknown struct {
	solved bool
	is     typ
}

var (
	intType   = typ{Type: lf.Type{Sort: lf.Integer}}
	orderType = typ{Type: lf.Type{Sort: lf.Order}}
)

func fresh() typ { return typ{open: &unknown{}} }

// inside returns t with so many more lists around it.
func (t typ) inside(lists int32) typ {
	t.Lists += lists
	return t
}

// resolve returns t with nothing in it that has been solved.
func (t typ) resolve() typ {
	if t.open == nil || !t.open.solved {
		return t
	}
	t.open.is = t.open.is.resolve()
	return t.open.is.inside(t.Lists)
}

// unify makes two types equal, or changes nothing and says that it cannot.
func unify(a, b typ) bool {
	a, b = a.resolve(), b.resolve()
	if a.open == nil || b.open != nil && b.Lists < a.Lists {
		a, b = b, a
	}
	if a.open == nil || a.open == b.open || a.Lists > b.Lists {
		return a == b
	}
	*a.open = unknown{solved: true, is: b.inside(-a.Lists)}
	return true
}

// final returns a type once its sentence has been checked. What is still open is int. In Prolog,
// where no typ is ever set, all are term.
func (t typ) final() lf.Type {
	if t = t.resolve(); t.open != nil {
		return intType.inside(t.Lists).Type
	}
	return t.Type
}
