package seckcheck

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/seck"
)

func (c *checker) push(t *seck.Type) { c.stack = c.stack.with(scheme{body: t}) }

func (c *checker) popAny() scheme {
	c.require(c.stack != nil, "this needs more values than the stack has")
	s := c.stack.scheme
	c.stack = c.stack.rest
	return s
}

func (c *checker) pop() *seck.Type {
	s := c.popAny()
	c.require(!s.isPolymorphic(), "the value on the stack has the type %s; instantiate it with tapp first", s)
	return s.body
}

func (c *checker) requireType(what string, have, want *seck.Type) {
	c.require(c.equal(have, want), "%s has the type %s, but %s is needed", what, shown{have}, shown{want})
}

func (c *checker) popKind(kind seck.TypeKind, noun string) *seck.Type {
	t := c.pop()
	c.require(t.Kind == kind, "this needs %s, but the stack has %s", noun, shown{t})
	return t
}

// perform adds to the effect so far.
func (c *checker) perform(actions ...seck.Action) {
	for _, a := range actions {
		c.spend(4 + len(a.Region)/4)
		if c.actual[a] == nil {
			c.actual[a] = c.line
		}
		if !c.declared[a] && c.excess == nil {
			c.excess = c.line
		}
	}
}

func (c *checker) command(command seck.Command) {
	switch in := command.(type) {
	case seck.Op:
		c.rule = string(in)
		c.operation(in)
	case seck.Quote:
		c.push(&seck.Type{Name: in.Type})
	case seck.Frame:
		c.rule = "frame"
		if c.env = c.env.with(c.popAny()); in.Name != "" && c.depth == 1 {
			c.named = append(c.named, binding{c.pos, in.Name, c.env.scheme})
		}
	case seck.Fetch:
		c.rule = "fetch"
		c.require(in.Index < c.env.len(), "the environment has %s, counting from 0", diag.Count(c.env.len(), "value"))
		c.stack = c.stack.with(c.env.at(in.Index))
	case seck.Ref:
		c.rule = "ref"
		c.requireRegion(in.Region)
		c.push(&seck.Type{Kind: seck.Reference, Name: in.Region, Args: []*seck.Type{c.pop()}})
		c.perform(seck.Action{Kind: seck.Init, Region: in.Region})
	case seck.Tuple:
		c.rule = "tuple"
		t := &seck.Type{Kind: seck.Product}
		for range in.Items {
			t.Args = append(t.Args, c.pop())
		}
		c.push(t)
	case seck.Field:
		c.rule = "field"
		t := c.popKind(seck.Product, "a tuple")
		c.require(in.Index < len(t.Args), "the tuple has %s, counting from 0", diag.Count(len(t.Args), "item"))
		c.push(t.Args[in.Index])
	case seck.Cond:
		c.cond(in)
	case seck.Fn:
		c.functions(in)
	case seck.TApp:
		c.instantiate(in)
	case seck.Widen:
		c.widen(in)
	}
}

func (c *checker) operation(op seck.Op) {
	switch op {
	case seck.Deframe:
		c.require(c.env.len() > c.floor, "this would remove a value that no frame of this body put there")
		c.env = c.env.rest
	case seck.Drop:
		c.popAny()
	case seck.Swap:
		upper, lower := c.popAny(), c.popAny()
		c.stack = c.stack.with(upper).with(lower)
	case seck.App:
		c.push(c.apply())
	case seck.TailApp:
		c.requireType("the result of the call", c.apply(), c.result)
		c.require(c.stack == nil, "a tail call must leave nothing on the stack, which has %s", c.stack)
		c.ended = true
	case seck.Get:
		cell := c.popKind(seck.Reference, "a reference")
		c.push(cell.Args[0])
		c.perform(seck.Action{Kind: seck.Read, Region: cell.Name})
	case seck.Set:
		value, cell := c.pop(), c.popKind(seck.Reference, "a reference under the value")
		c.requireType("the value", value, cell.Args[0])
		c.push(unit)
		c.perform(seck.Action{Kind: seck.Write, Region: cell.Name})
	case seck.PrintInt:
		c.print(integer)
	case seck.PrintString:
		c.print(text)
	case seck.Add, seck.Sub, seck.Mul, seck.Div, seck.Mod:
		c.requireType("the second operand", c.pop(), integer)
		c.requireType("the first operand", c.pop(), integer)
		c.push(integer)
	default:
		second := c.pop()
		c.require(c.equal(second, integer) || c.equal(second, boolean), "only integers and Booleans can be compared, and this is %s", shown{second})
		c.requireType("the first operand", c.pop(), second)
		c.push(boolean)
	}
}

func (c *checker) print(t *seck.Type) {
	c.requireType("the value", c.pop(), t)
	c.push(unit)
	c.perform(seck.Action{Kind: seck.Print})
}

// cond checks  cond {A} else {B}.  An arm that ends the function need agree with nothing.
func (c *checker) cond(in seck.Cond) {
	c.rule = "cond"
	c.requireType("the condition", c.pop(), boolean)
	pos, stack, env := c.pos, c.stack, c.env
	c.depth++
	c.commands(in.Then)
	then := c.body
	c.stack, c.env, c.ended = stack, env, false
	c.commands(in.Else)
	c.depth--
	if c.pos, c.rule = pos, "cond"; c.ended {
		c.stack, c.env, c.ended = then.stack, then.env, then.ended
	} else if !then.ended {
		c.require(c.agree(then.stack, c.stack), "one arm leaves the stack %s, and the other %s", then.stack, c.stack)
		c.require(c.agree(then.env, c.env), "one arm leaves the environment %s, and the other %s", then.env, c.env)
	}
}
