package lfcheck

import "github.com/certc/certc/ir/lf"

// Env is a substitution for the variables that a type binds. The nil Env is empty.
type Env struct {
	values map[string]*Node
	outer  *Env
}

// Extend returns outer with a term for each binder.
func (c *Context) Extend(outer *Env, vars []lf.Binder, values []*Node) *Env {
	if len(vars) == 0 {
		return outer
	}
	env := &Env{make(map[string]*Node, len(vars)), outer}
	for i, v := range vars {
		c.Spend(1 + len(v.Name)/64)
		env.values[v.Name] = values[i]
	}
	return env
}

// Substitute evaluates a term that has been checked, in an environment that has all its variables.
func (c *Context) Substitute(m *lf.Term, env *Env) *Node {
	for c.Spend(1); m.Kind == lf.Variable; env = env.outer {
		if c.Spend(1 + len(m.Name)/64); env.values[m.Name] != nil {
			return env.values[m.Name]
		}
	}
	if m.Kind == lf.Number {
		return Number(m.Int)
	}
	return Structure(m.Name, c.substituteAll(m.Args, env)...)
}

func (c *Context) substituteAll(terms []*lf.Term, env *Env) []*Node {
	nodes := make([]*Node, len(terms))
	for i, m := range terms {
		nodes[i] = c.Substitute(m, env)
	}
	return nodes
}

// Instance is Substitute for a proposition.
func (c *Context) Instance(p lf.Proposition, env *Env) Fact {
	c.Spend(1)
	return Fact{p.Predicate(), c.substituteAll(p.Args, env)}
}
