package twamcheck

import (
	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

var integer = lf.Type{Sort: lf.Integer}

// numbers checks  numbers {r...}, l.
func (c *checker) numbers(in twam.Numbers) {
	c.control("numbers")
	c.reach(twam.Operand{Label: in.Else}, entrance{}, unchanged)
	for _, r := range in.Regs {
		t := c.term(r)
		c.assign(r, singleton{t.term, t.of, true, true})
	}
}

// eval checks  eval rd, r.  A term with a variable has no value, so r is ground if the machine goes on.
func (c *checker) eval(in twam.Eval) {
	c.Rule = "eval"
	t := c.term(in.From)
	if !lfrules.HasNumbers(t.of) {
		c.Reject("%s must hold a term of type int or term, but has %s", in.From, show(t))
	}
	c.assign(in.From, singleton{t.term, t.of, true, t.number})
	c.set(in.To, value{t.term, t.of == integer})
}

// valueOf returns the type of an operand. A number is the value of itself.
func (c *checker) valueOf(x twam.Number) value {
	if x.IsConst {
		return value{lfrules.Number(x.Const), true}
	}
	if v, ok := c.get(x.Reg).(value); ok {
		return v
	}
	if t, _ := c.get(x.Reg).(singleton); !t.number {
		c.Reject("%s must hold a value or a number, but has %s; eval it first", x.Reg, show(c.get(x.Reg)))
	}
	t := c.term(x.Reg)
	return value{t.term, t.of == integer}
}

// arith checks  arith rd, f(x...).
func (c *checker) arith(in twam.Arith) {
	c.Rule = "arith"
	if f := (lf.Functor{Name: in.Op, Arity: len(in.Args)}); !lfrules.IsArithmetic(f) {
		c.Reject("%s is not an arithmetic functor", f)
	}
	args, isInt := make([]*lfrules.Node, len(in.Args)), true
	for i, x := range in.Args {
		v := c.valueOf(x)
		args[i], isInt = v.expression, isInt && v.isInt
	}
	c.set(in.To, value{lfrules.Structure(in.Op, args...), isInt})
}

// is checks  is@a rd, x, N, D.  No float has the type int, and the value of any other expression may be one.
func (c *checker) is(in twam.Is) {
	c.Rule = "is"
	v, n := c.valueOf(in.From), c.Bind(in.Name, in.Type)
	c.Require(v.isInt || in.Type != integer, "%s is computed from a term that is not of type int, so it may be a float", in.From.Reg)
	c.computed(in.Proof, "is", in.Type, n, v.expression)
	c.set(in.To, singleton{n, in.Type, true, true})
}

// compare checks  compare op@a(x, y), D.
func (c *checker) compare(in twam.Compare) {
	c.Rule = "compare"
	if f := (lf.Functor{Name: in.Op, Arity: 2}); lfrules.RoleOf(f) != lfrules.Comparison {
		c.Reject("%s is not an arithmetic comparison", f)
	}
	c.computed(in.Proof, in.Op, in.Type, c.valueOf(in.A).expression, c.valueOf(in.B).expression)
}

// builtin checks  builtin p@a(r...), D.
func (c *checker) builtin(in twam.Builtin) {
	c.Rule = "builtin"
	p := lf.Predicate{Functor: lf.Functor{Name: in.Name, Arity: len(in.Args)}, At: in.At}
	role := lfrules.RoleOf(p.Functor)
	if role != lfrules.Inspection && role != lfrules.Assumption && role.IsProposition() {
		c.Reject("%s is not one of the predicates that this instruction runs", p.Functor)
	}
	if role == lfrules.Control {
		c.control("builtin")
	}
	if in.Proof != "" && !role.IsProposition() {
		c.Reject("%s gives no proof", p.Functor)
	}
	args := make([]*lfrules.Node, p.Arity)
	for i, of := range c.Parameters(p) {
		args[i] = c.operandOf(in.Args[i], of, false)
	}
	c.computed(in.Proof, in.Name, in.At, args...)
}

// computed names the proof of a fact that the machine has just established.
func (c *checker) computed(proof, name string, at lf.Type, args ...*lfrules.Node) {
	p := lf.Predicate{Functor: lf.Functor{Name: name, Arity: len(args)}, At: at}
	c.Parameters(p)
	c.Assume(proof, lfrules.Fact{Predicate: p, Args: args})
}
