package twamcheck

import (
	"slices"

	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

// regType is the type of a register, with its terms evaluated.
type regType interface{ describe(budget *int) string }

type (
	// singleton is S(term: of). In a declared type of SWAM it has no term.
	singleton struct {
		term *lfrules.Node
		of   lf.Type
		// ground says that the term has no variable, and number that the register is an integer or a float.
		ground, number bool
	}
	// value is the number that the expression evaluates to. That is an integer if the expression has the type int.
	value struct {
		expression *lfrules.Node
		isInt      bool
	}
	tuple []regType
	level struct{}
	// code takes proofs, and needs registers.
	code struct {
		proofs []lfrules.Fact
		regs   []holding
	}
	// generic is code that first takes terms.
	generic struct {
		*twam.Code
		env *lfrules.Env
	}
)

type holding struct {
	reg twam.Reg
	typ regType
}

// wellFormed checks a declared type.
func (c *checker) wellFormed(t twam.Type) {
	switch t := t.(type) {
	case twam.Singleton:
		if c.Type(t.Of); !c.erased {
			c.Term(t.Term, t.Of)
		}
	case twam.Tuple:
		for _, item := range t {
			c.wellFormedValue(item)
		}
	case *twam.Code:
		defer c.Undo(c.Mark())
		c.BindAll(t.Vars)
		for _, proof := range t.Proofs {
			c.Proposition(proof.Proposition)
		}
		listed := map[twam.Reg]bool{}
		for _, r := range t.Regs {
			c.Require(!listed[r.Reg], "%s has two types", r.Reg)
			listed[r.Reg] = true
			c.wellFormedValue(r.Type)
		}
	}
}

// wellFormedValue is for the type of what a register holds, so that code is a closure.
func (c *checker) wellFormedValue(t twam.Type) {
	if closure, ok := t.(*twam.Code); ok {
		c.requireNoRegisters(len(closure.Regs))
	}
	c.wellFormed(t)
}

// evaluate substitutes in a well-formed type.
func (c *checker) evaluate(t twam.Type, env *lfrules.Env) regType {
	c.Spend(3)
	c.Keep(64)
	switch t := t.(type) {
	case twam.Singleton:
		if c.erased {
			return singleton{of: t.Of}
		}
		return singleton{term: c.Substitute(t.Term, env), of: t.Of}
	case twam.Tuple:
		items := make(tuple, len(t))
		for i, item := range t {
			items[i] = c.evaluate(item, env)
		}
		return items
	case *twam.Code:
		if len(t.Vars) > 0 {
			return generic{t, env}
		}
		return c.open(t, env)
	}
	return level{}
}

// open evaluates a code type in an environment that has its variables. Its registers come in order.
func (c *checker) open(t *twam.Code, env *lfrules.Env) code {
	opened := code{make([]lfrules.Fact, len(t.Proofs)), make([]holding, len(t.Regs))}
	for i, proof := range t.Proofs {
		opened.proofs[i] = c.Instance(proof.Proposition, env)
	}
	for i, r := range t.Regs {
		opened.regs[i] = holding{r.Reg, c.evaluate(r.Type, env)}
		if r.Fresh {
			opened.regs[i].typ = fresh{opened.regs[i].typ.(singleton)}
		}
	}
	slices.SortFunc(opened.regs, func(a, b holding) int { return int(a.reg - b.reg) })
	return opened
}

// fits reports whether a register's type is a declared one, once ground and number are forgotten.
func (c *checker) fits(have, want regType) bool {
	c.Spend(1)
	if t, isFresh := have.(fresh); isFresh {
		if wanted, ok := want.(fresh); ok {
			want = wanted.singleton
		}
		have = t.singleton
	}
	switch want := want.(type) {
	case fresh:
		return false
	case singleton:
		have, ok := have.(singleton)
		c.SpendOn(want.of)
		return ok && have.of == want.of && (c.erased || c.Equal(have.term, want.term))
	case tuple:
		have, ok := have.(tuple)
		return ok && slices.EqualFunc(have, want, c.fits)
	case code:
		have, ok := have.(code)
		return ok && slices.EqualFunc(have.proofs, want.proofs, c.Same) &&
			slices.EqualFunc(have.regs, want.regs, func(h, w holding) bool { return h.reg == w.reg && c.fits(h.typ, w.typ) })
	case generic:
		have, ok := have.(generic)
		if !ok || !slices.EqualFunc(have.Vars, want.Vars, c.sameType) {
			return false
		}
		c.Spend(2 * len(want.Vars))
		c.Keep(80 * len(want.Vars))
		unknowns := make([]*lfrules.Node, len(want.Vars))
		for i, v := range want.Vars {
			unknowns[i] = lfrules.Unknown(v.Name)
		}
		return c.fits(c.instantiate(have, unknowns), c.instantiate(want, unknowns))
	}
	_, ok := have.(level)
	return ok
}

func (c *checker) sameType(a, b lf.Binder) bool {
	c.SpendOn(a.Type)
	return a.Type == b.Type
}

func (c *checker) instantiate(g generic, terms []*lfrules.Node) code {
	return c.open(g.Code, c.Extend(g.env, g.Vars, terms))
}
