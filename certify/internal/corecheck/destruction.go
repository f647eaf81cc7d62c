package corecheck

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// loss says why a variable can no longer be used.
type loss struct {
	*variable
	pos       diag.Pos
	condemned *variable // the one that was destroyed
}

func (c *Checker) requireIntact(v *variable) {
	if v.lost == nil {
		return
	}
	c.Rule = "destruction"
	d := c.diagnostic("%s is condemned: it has been destroyed", v.name)
	if v.lost.condemned != v {
		d = c.diagnostic("%s is in danger: it may share cells with %s, which has been destroyed", v.name, v.lost.condemned.name)
	}
	panic(diag.Reject(d.With(c.source.Notef(v.lost.pos, "the cells are freed here"))))
}

// destroy puts out of use every variable that may have a cell of a node.
func (c *Checker) destroy(n *node) {
	c.Rule = "destruction"
	for _, o := range append([]*node{n}, c.neighbours(n)...) {
		if layer := (core.Layer{Param: o.param, Index: layerOf(o.index)}); o.param >= 0 && !c.destroys[layer] {
			c.Reject("this may free cells of %s, but the signature lacks `destroys %[1]s.%d`", o.name, layer.Index)
		}
		c.lose([]loss{{o.variable, c.Pos, n.variable}})
	}
}

func (c *Checker) lose(losses []loss) {
	c.Spend(len(losses))
	for _, l := range losses {
		if l.lost == nil && l.lastUse > c.clock {
			l.variable.lost, c.losses = &l, append(c.losses, l.variable)
		}
	}
}

// branch checks one way through a case, and gives back what that destroyed.
func (c *Checker) branch(check func()) (losses []loss) {
	before := len(c.losses)
	check()
	for _, v := range c.losses[before:] {
		losses, v.lost = append(losses, *v.lost), nil
	}
	c.losses = c.losses[:before]
	return losses
}

// consume destroys what a callee may. The callee was checked as if nothing else in its arguments led there.
func (c *Checker) consume(s *core.Signature, operands []*variable, params [][]span) {
	c.Rule = "destruction"
	passed := make(map[*variable]int, len(operands))
	for _, v := range operands {
		passed[v]++
	}
	for _, layer := range s.Destroys {
		v, span := operands[layer.Param], params[layer.Param][layer.Index]
		c.Spend(1)
		for i := range span.count {
			c.Require(passed[v] == 1, "%s destroys %s, which is passed twice", s.Name, v.name)
			for _, index := range nodesOf(span.start + i) {
				n := v.nodes[index]
				if k := slices.IndexFunc(c.neighbours(n), func(o *node) bool { return passed[o.variable] > 0 }); k >= 0 && n.edges[k].variable == v {
					c.Reject("%s destroys %s, in which two paths may lead to one cell", s.Name, v.name)
				} else if k >= 0 {
					c.Reject("%s destroys %s, which may share cells with %s", s.Name, v.name, n.edges[k].name)
				}
				c.destroy(n)
			}
		}
	}
}
