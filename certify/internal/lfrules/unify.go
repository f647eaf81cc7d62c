package lfrules

import "github.com/certc/certc/ir/lf"

// Node is a term. Nodes that are known to be equal form a class, with one of them as its root.
type Node struct {
	head // of a variable, only its name, for messages
	args []*Node

	parent *Node
	// Of a root: a member that is no variable, if there is one, and a bound on the depth of the class.
	shape *Node
	rank  uint8
}

// head is an integer, which has the arity -1, or a functor.
type head struct {
	lf.Functor
	number int64
}

func shaped(h head, args []*Node) *Node {
	n := &Node{head: h, args: args}
	n.shape = n
	return n
}

// Unknown returns a term of which nothing is known.
func Unknown(name string) *Node { return &Node{head: head{Functor: lf.Functor{Name: name}}} }

// Number returns an integer.
func Number(n int64) *Node { return shaped(head{lf.Functor{Arity: -1}, n}, nil) }

// Structure returns a constructor applied to terms.
func Structure(name string, args ...*Node) *Node {
	return shaped(head{Functor: lf.Functor{Name: name, Arity: len(args)}}, args)
}

func (n *Node) root() *Node {
	for n.parent != nil {
		n = n.parent
	}
	return n
}

// union records how two classes were before they became one.
type union struct {
	child, shape *Node
	rank         uint8
}

func (u union) undo() {
	root := u.child.parent
	u.child.parent, root.shape, root.rank = nil, u.shape, u.rank
}

func (c *Context) join(root, child *Node) {
	if root.rank < child.rank {
		root, child = child, root
	}
	c.unions = append(c.unions, union{child, root.shape, root.rank})
	child.parent, root.rank = root, max(root.rank, child.rank+1)
	if root.shape == nil {
		root.shape = child.shape
	}
}

// merge joins the classes of a and b, and so on for their arguments. Each step removes a class, so it
// ends even on the cyclic terms that an equation such as X = f(X) makes. A merge that fails has no effect.
func (c *Context) merge(a, b *Node, bindVariables bool) bool {
	before := c.Mark()
	pairs := append(c.pairs[:0], [2]*Node{a, b})
	for ; len(pairs) > 0; c.pairs = pairs {
		last := len(pairs) - 1
		a, b, pairs = pairs[last][0].root(), pairs[last][1].root(), pairs[:last]
		c.Spend(1)
		switch {
		case a == b:
			continue
		case a.shape != nil && b.shape != nil && a.shape.head == b.shape.head:
			c.Spend(len(a.shape.Name)/128 + len(a.shape.args)/4)
			for i, arg := range a.shape.args {
				pairs = append(pairs, [2]*Node{arg, b.shape.args[i]})
			}
		case a.shape != nil && b.shape != nil || !bindVariables:
			if a.shape != nil {
				c.Spend(len(a.shape.Name) / 128)
			}
			c.Undo(before)
			return false
		}
		c.join(a, b)
	}
	return true
}

// Unify takes a = b as known, and reports false if two different constructors would have to be equal.
func (c *Context) Unify(a, b *Node) bool { return c.merge(a, b, true) }

// Equal reports whether a = b follows from what is known.
func (c *Context) Equal(a, b *Node) bool { return c.merge(a, b, false) }

// Same reports whether two facts are known to be the same.
func (c *Context) Same(f, g Fact) bool {
	c.Spend(1 + (len(f.Name)+len(f.At.Name))/64)
	return f.Predicate == g.Predicate && c.Equal(Structure("", f.Args...), Structure("", g.Args...))
}
