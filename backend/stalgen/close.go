package stalgen

import (
	"strconv"

	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/stal"
)

// closer converts closures. A function that calls a known one needs that one's environment, if it has any,
// as it would any other variable.
type closer struct {
	*types
	function *function
	lets     []let
}

func closeFunctions(ts *types, functions []*function) {
	c := &closer{types: ts}
	for _, f := range functions {
		f.body.walk(func(o *op) {
			for _, a := range o.args {
				if a.variable != nil {
					c.need(a.variable, f)
				}
			}
			if o.function == nil {
				return
			}
			g := o.function.group
			if g.users = append(g.users, f); len(g.free) > 0 {
				c.need(g.env, f)
			}
		})
	}
	for _, f := range functions[1:] {
		if f.escapes || len(f.group.free) > 0 {
			f.env = &variable{typ: c.typeOf(f.group.env), owner: f}
			f.params = append(f.params, f.env)
		}
	}
	for _, c.function = range functions {
		c.block(c.function.body)
	}
}

// need makes a variable available in a function, and so in each that lies between it and the variable's own.
func (c *closer) need(v *variable, f *function) {
	if v.top && v.owner != f && v.global == "" {
		v.global = "g" + strconv.Itoa(len(c.code.Globals)+1)
		c.code.Globals = append(c.code.Globals, stal.Global{Name: v.global, Type: c.text(v.typ)})
	}
	for ; !v.top && v.owner != f && v.envOf != f.group; f = f.group.definer {
		g := f.group
		if _, has := g.places[v]; has {
			return
		}
		if g.places == nil {
			g.places = map[*variable]int{}
		}
		if g.places[v], g.free = len(g.free), append(g.free, v); len(g.free) == 1 {
			for _, user := range g.users {
				c.need(g.env, user)
			}
		}
	}
}

func (c *closer) typeOf(v *variable) *typ {
	switch {
	case v.typ != nil:
	case len(v.envOf.free) == 0:
		v.typ = c.integer
	case len(v.envOf.free) == 1:
		v.typ = c.typeOf(v.envOf.free[0])
	default:
		v.typ = c.make(lambda.Product, each(v.envOf.free, c.typeOf)...)
	}
	return v.typ
}

func (c *closer) block(b *block) {
	outer := c.lets
	c.lets = nil
	c.add(b.lets)
	c.op(&b.result)
	b.lets, c.lets = c.lets, outer
}

func (c *closer) add(lets []let) {
	for _, l := range lets {
		switch {
		case l.kind == opSite:
			c.add(l.arms[0].body.lets)
			continue
		case l.kind == opGroup && len(l.group.free) == 0:
			continue
		case l.kind == opGroup:
			l.args, l.result = each(l.group.free, func(v *variable) atom { return atom{variable: v} }), c.typeOf(l.variable)
			if l.kind = opTuple; len(l.args) == 1 {
				l.kind = opAtom
			}
		}
		c.op(&l.op)
		if c.lets = append(c.lets, l); l.global != "" {
			c.lets = append(c.lets, let{&variable{}, op{kind: opStoreGlobal, pos: l.pos, name: l.global, args: []atom{{variable: l.variable}}}})
		}
	}
}

func (c *closer) op(o *op) {
	if f := o.function; f != nil && len(f.group.free) > 0 {
		o.args = append(o.args, atom{variable: f.group.env})
	} else if f != nil && f.escapes {
		o.args = append(o.args, atom{})
	}
	for i, a := range o.args {
		if a.variable != nil && a.owner != c.function {
			o.args[i].variable = c.fetch(a.variable, o)
		}
	}
	for _, a := range o.arms {
		c.block(a.body)
	}
}

// fetch reads a variable of another function anew for each use, which costs no more than saving it would.
func (c *closer) fetch(v *variable, user *op) *variable {
	f := c.function
	read := op{kind: opLoadGlobal, pos: user.pos, name: v.global, result: c.typeOf(v)}
	switch {
	case v.top:
	case v.envOf == f.group || len(f.group.free) == 1:
		return f.env
	default:
		read.kind, read.args, read.index = opField, []atom{{variable: f.env}}, f.group.places[v]
	}
	fetched := &variable{typ: read.result, owner: f}
	c.lets = append(c.lets, let{fetched, read})
	return fetched
}
