// Package lfrules is a type checker for LF, with the first-order unification that TWAM's rules use.
//
// Terms are checked against the type that is expected of them, and evaluated to graphs of Nodes.
// Substitution is evaluation in an environment, so it cannot capture a variable. Equations are kept
// by union and find, so neither unifying nor comparing expands what a term shares.
//
// A check that fails raises a *diag.Error with panic, for the caller to collect with diag.Catch.
package lfrules

import (
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

type constructor struct {
	lf.Functor
	result lf.Type
}

// signature holds declarations that are known to be well formed.
type signature struct {
	types        map[string]bool
	constructors map[constructor][]lf.Type
	families     map[lf.Predicate][]lf.Type
	axioms       map[string]*lf.Axiom
}

// New checks a signature, and returns the empty context over it. The meter may be nil.
func New(source *diag.Source, s *lf.Signature, meter *cert.Meter) *Context {
	c := &Context{source: source, meter: meter, scope: map[string]variable{}, signature: signature{
		types: map[string]bool{}, constructors: map[constructor][]lf.Type{},
		families: map[lf.Predicate][]lf.Type{}, axioms: map[string]*lf.Axiom{},
	}}
	c.Rule = "signature"
	for _, t := range s.Types {
		c.Pos = t.Pos
		c.Require(!c.types[t.Name], "the type %s is declared twice", lf.Constant(t.Name))
		c.types[t.Name] = true
	}
	for _, k := range s.Constructors {
		c.declareConstructor(k)
	}
	for _, f := range s.Families {
		c.declareFamily(f)
	}
	for i := range s.Axioms {
		c.declareAxiom(&s.Axioms[i])
	}
	return c
}

func (c *Context) declareConstructor(k lf.Constructor) {
	c.Pos = k.Pos
	key := constructor{lf.Functor{Name: k.Name, Arity: len(k.Args)}, k.Result}
	_, twice := c.constructors[key]
	c.Type(k.Args...)
	c.Type(k.Result)
	c.Require(k.Result.Sort == lf.Named && k.Result.Lists == 0, "%s is built in, so it cannot get a constructor", k.Result)
	c.Require(!twice, "the constructor %s of %s is declared twice", key.Functor, k.Result)
	c.constructors[key] = k.Args
}

func (c *Context) declareFamily(f lf.Family) {
	c.Pos = f.Pos
	_, twice := c.families[f.Predicate()]
	c.Type(f.Args...)
	c.Type(f.At)
	c.Require(RoleOf(f.Predicate().Functor) == Declared, "%s is built in, so it cannot be declared", f.Predicate().Functor)
	c.Require(!twice, "the predicate %s is declared twice", f.Predicate())
	c.families[f.Predicate()] = f.Args
}

func (c *Context) declareAxiom(a *lf.Axiom) {
	c.Pos = a.Pos
	c.Require(c.axioms[a.Name] == nil && a.Name != lf.Reflexivity, "the clause %s is declared twice", lf.Constant(a.Name))
	c.Require(RoleOf(a.Conclusion.Predicate().Functor) == Declared, "%s is built in, so no clause can conclude it", a.Conclusion.Predicate().Functor)
	defer c.Undo(c.Mark())
	c.BindAll(a.Vars)
	for _, p := range a.Premises {
		c.Proposition(p)
	}
	c.Proposition(a.Conclusion)
	c.axioms[a.Name] = a
}

// Type checks types of data.
func (c *Context) Type(types ...lf.Type) {
	for _, t := range types {
		if c.SpendOn(t); t.Sort == lf.Named && !c.types[t.Name] {
			c.Reject("%s is not a declared type of data", lf.Constant(t.Name))
		}
	}
}

// Constructor returns the types of the arguments of a constructor of t.
func (c *Context) Constructor(f lf.Functor, t lf.Type) []lf.Type {
	c.SpendOn(t)
	args, ok := c.constructors[constructor{f, t}]
	switch {
	case t.Lists > 0 && f == lf.Functor{Name: lf.Cons, Arity: 2}:
		return []lf.Type{t.Element(), t}
	case t.Lists > 0:
		ok = f == lf.Functor{Name: lf.Nil}
	case t.Sort == lf.Open || t.Sort == lf.Integer && IsArithmetic(f):
		return repeat(t, f.Arity)
	case t.Sort == lf.Order:
		ok = f.Arity == 0 && (f.Name == "<" || f.Name == "=" || f.Name == ">")
	}
	if !ok {
		c.Reject("%s is not a constructor of %s", f, t)
	}
	return args
}
