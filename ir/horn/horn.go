// Package horn is the typed IR of Prolog and T-Prolog: predicates made of typed Horn clauses.
//
// A body is a flat list of goals. Each disjunction, if-then-else and query of the source is a
// predicate of its own, a part, whose arguments are the variables that it shares with its clause.
package horn

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// Stage is the name of this IR in a certificate.
const Stage = "clauses"

// Program has each query as one call, of a part, on the variables that its answer shows.
type Program struct {
	lf.Data
	Predicates []*Predicate
	Queries    []lf.Query
}

// Predicate is a declaration with its clauses, in the order in which they are tried.
type Predicate struct {
	lf.Family
	// Library says that it comes from the library and not from the program's own text.
	Library bool
	// Transparent says that a Cut in it is that of the clause which calls it.
	Transparent bool
	Clauses     []Clause
}

// Clause declares each of its variables once, the anonymous ones too.
type Clause struct {
	Pos  diag.Pos
	Vars []lf.Binder
	Head []*lf.Term // the arguments
	Body []Goal
}

// GoalKind is the form of a goal.
type GoalKind uint8

const (
	Call   GoalKind = iota // of a declared predicate, or else of a built-in one
	Not                    // \+ around a call of a declared predicate that is not transparent
	Cut                    // !
	Commit                 // the -> of an if-then-else: a cut of this predicate, even a transparent one
)

// Goal has a proposition if it is a Call or a Not. Pos is zero where there is no source to point to.
type Goal struct {
	Pos  diag.Pos
	Kind GoalKind
	lf.Proposition
}
