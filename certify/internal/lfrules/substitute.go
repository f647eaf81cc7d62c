package lfrules

import (
	"slices"

	"github.com/certc/certc/ir/lf"
)

// The sizes of a Node and of a Fact, without their arguments.
const nodeBytes, FactBytes = 80, 72

// Env is a substitution for the variables that a type binds. The nil Env is empty.
type Env struct {
	vars   []lf.Binder
	values []*Node
	index  map[string]int // of the variables, if they are many
	outer  *Env
}

// Extend returns outer with a term for each binder. It keeps both slices.
func (c *Context) Extend(outer *Env, vars []lf.Binder, values []*Node) *Env {
	if len(vars) == 0 {
		return outer
	}
	const few = 12
	c.Keep(16 * len(vars))
	env := &Env{vars: vars, values: values, outer: outer}
	if len(vars) > few {
		env.index = make(map[string]int, len(vars))
	}
	for i, v := range vars {
		if c.Spend(1 + len(v.Name)/64); env.index != nil {
			env.index[v.Name] = i
		}
	}
	return env
}

func (env *Env) find(name string) (i int, found bool) {
	if env.index != nil {
		i, found = env.index[name]
		return i, found
	}
	i = slices.IndexFunc(env.vars, func(v lf.Binder) bool { return v.Name == name })
	return i, i >= 0
}

// Substitute evaluates a term that has been checked, in an environment that has all its variables.
func (c *Context) Substitute(m *lf.Term, env *Env) *Node {
	for c.Spend(1); m.Kind == lf.Variable; env = env.outer {
		c.Spend(1 + len(m.Name)/64)
		if i, found := env.find(m.Name); found {
			return env.values[i]
		}
	}
	c.Spend(2)
	if c.Keep(nodeBytes); m.Kind == lf.Number {
		return Number(m.Int)
	}
	return Structure(m.Name, c.substituteAll(m.Args, env)...)
}

func (c *Context) substituteAll(terms []*lf.Term, env *Env) []*Node {
	c.Keep(8 * len(terms))
	nodes := make([]*Node, len(terms))
	for i, m := range terms {
		nodes[i] = c.Substitute(m, env)
	}
	return nodes
}

// Instance is Substitute for a proposition.
func (c *Context) Instance(p lf.Proposition, env *Env) Fact {
	c.Spend(1)
	c.Keep(FactBytes)
	return Fact{p.Predicate(), c.substituteAll(p.Args, env)}
}
