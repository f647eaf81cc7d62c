package lfrules

import (
	"fmt"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// Context is the variables in scope and the equations known of them. Both can be undone to a mark.
type Context struct {
	// Pos and Rule say where a rejection is placed, and in whose name.
	Pos  diag.Pos
	Rule string

	signature
	source *diag.Source
	scope  map[string]variable
	names  []string // the scope, oldest first
	unions []union
	pairs  [][2]*Node // room for merge
	meter  *cert.Meter
	kept   int                 // bytes, since the context was made
	shared map[typedTerm]*Node // if not nil, each term is checked only once
}

// variable is data, or else a proof.
type variable struct {
	node  *Node
	typ   lf.Type
	proof *Fact
}

// Fact is a proposition whose terms have been evaluated.
type Fact struct {
	lf.Predicate
	Args []*Node
}

// Mark is a past state of a context.
type Mark struct{ names, unions, kept int }

// Mark returns the present state.
func (c *Context) Mark() Mark { return Mark{len(c.names), len(c.unions), c.kept} }

// Undo forgets the variables and equations that are newer than a mark.
func (c *Context) Undo(m Mark) {
	for _, name := range c.names[m.names:] {
		delete(c.scope, name)
	}
	for i := len(c.unions) - 1; i >= m.unions; i-- {
		c.unions[i].undo()
	}
	c.names, c.unions = c.names[:m.names], c.unions[:m.unions]
}

// Reject ends the check.
func (c *Context) Reject(format string, args ...any) {
	panic(diag.Reject(c.source.Errorf(c.Pos, "%s [%s]", fmt.Sprintf(format, args...), c.Rule)))
}

// Require ends the check unless a premise holds.
func (c *Context) Require(holds bool, format string, args ...any) {
	if !holds {
		c.Reject(format, args...)
	}
}

// Spend counts the terms that are visited, so that a short file cannot keep the checker busy.
func (c *Context) Spend(terms int) { c.afford(c.meter.Step(4 * terms)) }

// SpendOn counts the work of looking a type up or comparing it. Its name may be long, and written only once.
func (c *Context) SpendOn(t lf.Type) { c.Spend(len(t.Name) / 128) }

// Keep counts bytes that the size of the text does not bound.
func (c *Context) Keep(bytes int) {
	c.kept += bytes
	c.afford(c.meter.Keep(bytes))
}

func (c *Context) afford(allowed bool) {
	if !allowed {
		panic(cert.TooCostly(c.source.Errorf(c.Pos, "checking this takes too much work for a file of its size: it uses large types or clauses very often [%s]", c.Rule)))
	}
}

// Abandon is Undo for a caller that keeps nothing that was made since the mark.
func (c *Context) Abandon(m Mark) {
	c.Undo(m)
	c.meter.Keep(m.kept - c.kept)
	c.kept = m.kept
}

// Exhausted reports whether the budget has run out.
func (c *Context) Exhausted() bool { return c.meter.Spent() }

func (c *Context) declare(name string, v variable) {
	if name == "" {
		return
	}
	if _, bound := c.scope[name]; bound {
		c.Reject("%s is in scope already; a binder needs a fresh name", name)
	}
	c.scope[name], c.names = v, append(c.names, name)
}

// Define gives a term a name, unless that is empty.
func (c *Context) Define(name string, n *Node, t lf.Type) { c.declare(name, variable{node: n, typ: t}) }

// Bind returns a new variable, which is in scope unless its name is empty.
func (c *Context) Bind(name string, t lf.Type) *Node {
	c.Type(t)
	n := Unknown(name)
	c.Define(name, n, t)
	return n
}

// BindAll returns a new variable for each binder.
func (c *Context) BindAll(vars []lf.Binder) []*Node {
	nodes := make([]*Node, len(vars))
	for i, v := range vars {
		nodes[i] = c.Bind(v.Name, v.Type)
	}
	return nodes
}

// Assume brings a proof into scope, unless its name is empty.
func (c *Context) Assume(name string, f Fact) { c.declare(name, variable{proof: &f}) }

func (c *Context) lookUp(name string) variable {
	v, ok := c.scope[name]
	if !ok {
		c.Reject("%s is not in scope", name)
	}
	return v
}
