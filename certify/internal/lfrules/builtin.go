package lfrules

import (
	"slices"

	"github.com/certc/certc/ir/lf"
)

// Role says how a predicate is proved, or that it never is.
type Role uint8

const (
	Declared   Role = iota // by its clauses
	Equality               // by refl
	Falsehood              // by nothing
	Evaluation             // by the instruction is
	Comparison             // by the instruction compare
	Inspection             // by the instruction builtin
	Assumption             // by the same, from the state of the run; it is true only of that moment
	Test                   // it only prunes the search
	Output                 // it never fails
	Control                // it adds a choice point, or looks at them
)

// IsProposition reports whether a goal in this role is a premise of its clause.
func (r Role) IsProposition() bool { return r < Test }

var roles = func() map[lf.Functor]Role {
	roles := map[lf.Functor]Role{}
	add := func(role Role, arity int, names ...string) {
		for _, name := range names {
			roles[lf.Functor{Name: name, Arity: arity}] = role
		}
	}
	add(Equality, 2, "=")
	add(Falsehood, 0, "fail")
	add(Evaluation, 2, "is")
	add(Comparison, 2, "<", ">", "=<", ">=", "=:=", `=\=`)
	add(Inspection, 2, "=..", "atom_codes")
	add(Inspection, 3, "functor", "arg")
	add(Test, 1, "var", "nonvar", "atom", "integer", "number", "atomic", "compound")
	add(Test, 2, `\=`, "==", `\==`, "@<", "@>", "@=<", "@>=")
	add(Test, 3, "compare")
	add(Output, 0, "nl")
	add(Output, 1, "write", "writeq")

	// These serve the library.
	add(Inspection, 2, "$float", "$string")
	add(Inspection, 4, "$character", "$decimal")
	add(Assumption, 1, "$solutions", "$caught", "$captured", "$column", "$operators", "$tables")
	add(Assumption, 2, "$copy", "$input", "$random", "$clock")
	add(Assumption, 6, "$stored")
	add(Test, 1, "$ground")
	add(Output, 0, "$collect", "$capture")
	add(Output, 1, "$keep", "$throw", "$halt", "$declare", "$erase", "$log")
	add(Output, 3, "$write", "$assert", "$op")
	add(Control, 1, "$mark")
	add(Control, 2, "$leave")
	return roles
}()

// generic has the built-ins of the library that have an instance at each type. The engines keep the types apart.
var generic = map[string]bool{"$keep": true, "$solutions": true, "$throw": true, "$caught": true, "$halt": true}

// RoleOf returns the role of the predicate that has this name and arity.
func RoleOf(f lf.Functor) Role { return roles[f] }

// IsArithmetic reports whether arithmetic evaluates a functor.
func IsArithmetic(f lf.Functor) bool {
	switch f.Name {
	case "+", "-":
		return f.Arity == 1 || f.Arity == 2
	case "*", "//", "mod", "rem", "min", "max", "<<", ">>", `/\`, `\/`:
		return f.Arity == 2
	}
	return f == lf.Functor{Name: "abs", Arity: 1}
}

// HasNumbers reports whether the integers are of this type.
func HasNumbers(t lf.Type) bool { return t == lf.Type{} || t == lf.Type{Sort: lf.Integer} }

// Parameters returns the types of a predicate's arguments.
func (c *Context) Parameters(p lf.Predicate) []lf.Type {
	c.Type(p.At)
	switch role := RoleOf(p.Functor); {
	case role == Declared:
		types, ok := c.families[p]
		if !ok {
			c.Reject("the predicate %s is not declared", p)
		}
		return types
	case role == Evaluation || role == Comparison:
		c.Require(HasNumbers(p.At), "%s works on int or term, not on %s", p.Functor, p.At)
	case role == Inspection || p.Arity == 0 || p.Name[0] == '$' && !generic[p.Name]:
		c.Require(p.At == lf.Type{}, "%s has no instance at %s", p.Functor, p.At)
	case p.Name == "$solutions" && p.At != lf.Type{}:
		return []lf.Type{p.At.List()}
	case p.Name == "compare" && p.At != lf.Type{}:
		return []lf.Type{{Sort: lf.Order}, p.At, p.At}
	}
	return repeat(p.At, p.Arity)
}

func repeat(t lf.Type, n int) []lf.Type { return slices.Repeat([]lf.Type{t}, n) }
