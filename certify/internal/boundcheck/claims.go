package boundcheck

import (
	"math"
	"slices"
	"strings"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// tier says which walk a claim is proved on.
type tier uint8

const (
	plain tier = iota
	tested
	conditional
)

// claims are the bounds of one function.
type claims struct {
	*bound.Function
	heap, stack, steps, value *claim
	cells                     []*claim // of single regions
	total                     *claim   // of the cells of all
	sizes                     []*claim
	views                     [2][]*claim // of the sizes, without and with `using other`
	tiers                     [conditional + 1]bool
}

type claim struct {
	*bound.Bound
	tier
	limit   bound.Polynomial
	symbols []bound.Symbol // of the result, whose sum it bounds
}

// reader checks that one function's bounds are well formed.
type reader struct {
	*checker
	symbols map[core.Layer]bound.Symbol
}

func (c *checker) readerOf(f *bound.Function) reader {
	r := reader{c, map[core.Layer]bound.Symbol{}}
	for s := len(f.Symbols) - 1; s > 0; s-- {
		c.Spend(8, 0)
		r.symbols[f.Symbols[s].Layer] = bound.Symbol(s)
	}
	return r
}

func (c *checker) read(f *bound.Function, given Function) *claims {
	cs := &claims{Function: f}
	if given.Stack > 0 {
		cs.stack = &claim{limit: bound.Constant(given.Stack)}
	}
	if given.Bounds == nil {
		return cs
	}
	c.pos = f.Pos
	r, regions, lemmas, now := c.readerOf(f.Declare()), map[string]bool{}, map[string]*claims{}, plain
	for _, m := range f.Symbols {
		regions[m.Region] = true
	}
	for _, region := range given.Regions {
		regions[region] = true
	}
	regions[""], regions[core.Self] = false, false
	for i := range given.Bounds {
		b := &given.Bounds[i]
		switch c.pos = b.Pos; {
		case b.Kind == bound.Tests:
			now = max(now, tested)
		case b.Kind == bound.Given || b.Kind == bound.Fits:
			c.require(!cs.tiers[conditional], "all conditions come before the bounds that depend on them")
			now, f.Conditions = conditional, append(f.Conditions, bound.Condition{Sum: r.unweighted(f, b.Terms, "a condition"), Fits: b.Kind == bound.Fits})
		case b.With != nil:
			c.require(now == tested && b.Maxima == nil, "a bound on several functions stands after `follow tests`, and has no condition or maximum")
			lemma := c.lemma(f, lemmas, b.With)
			c.readerOf(lemma.Function).add(lemma, &claim{Bound: b, tier: now}, nil)
		default:
			r.add(cs, &claim{Bound: b, tier: now}, regions)
		}
	}
	for _, cells := range append(slices.Clip(cs.cells), cs.total) {
		if cells != nil {
			c.pos = cells.Pos
			c.require(cs.heap != nil && cs.heap.tier == cells.tier, "a bound on cells needs one on the heap beside it")
		}
	}
	if cs.steps != nil && cs.steps.tier != conditional && cs.steps.limit.IsConstant() {
		if top, bottom := cs.steps.limit.At(bound.Monomial{}).Parts(); top > 0 && top < math.MaxInt32 {
			f.Steps = top / bottom // steps are whole
		}
	}
	c.chooseViews(cs)
	for _, lemma := range f.Lemmas {
		c.chooseViews(c.claims[lemma])
	}
	return cs
}

func (c *checker) lemma(in *bound.Function, known map[string]*claims, names []string) *claims {
	key := strings.Join(names, "\n")
	if known[key] == nil {
		var members []*bound.Function
		for _, name := range names {
			c.require(c.Function(name) != nil, "there is no function %s", diag.Name(name))
			members = append(members, c.Function(name))
		}
		together := c.Together(members)
		c.require(together != nil, "these must be two or more different functions of one type")
		known[key], in.Lemmas = &claims{Function: together}, append(in.Lemmas, together)
		c.claims[together] = known[key]
	}
	return known[key]
}

func (r reader) symbol(l core.Layer) bound.Symbol {
	if l.Index == bound.Itself {
		r.require(r.symbols[l] != 0, "this names a parameter that is no integer")
	}
	r.require(r.symbols[l] != 0, "this names layer %d of a value that has no such layer", l.Index)
	return r.symbols[l]
}

// sum reads one of integers and sizes.
func (r reader) sum(terms []bound.Term) bound.Polynomial {
	sum := r.polynomial(terms, r.symbol)
	r.require(sum.IsSmallSum(), "this must be a short sum of integers and sizes, with small whole coefficients")
	return sum
}

// unweighted reads a sum that a call works out once, though it takes the bounds at several weights of each type variable.
func (r reader) unweighted(f *bound.Function, terms []bound.Term, what string) bound.Polynomial {
	sum := r.sum(terms)
	r.require(!sum.Mentions(func(s bound.Symbol) bool { return f.Symbols[s].Variable != "" }), "%s cannot depend on a layer that is a type variable", what)
	return sum
}

func (r reader) polynomial(terms []bound.Term, symbol func(core.Layer) bound.Symbol) bound.Polynomial {
	parts := make([]bound.Part, len(terms))
	for i, t := range terms {
		for _, l := range t.Factors {
			parts[i].Monomial = r.Times(parts[i].Monomial, symbol(l))
		}
		parts[i].Coefficient = t.Coefficient
	}
	return r.Total(parts)
}

func (r reader) add(cs *claims, c *claim, regions map[string]bool) {
	f := cs.Function
	if cs.tiers[c.tier] = true; c.Kind == bound.Value {
		r.require(cs.value == nil && c.tier == tested && f.HasIntegerResult(), "a function that gives an integer may have one value, after `follow tests` and without a condition")
		c.limit = r.sum(c.Terms)
		cs.value, f.Value = c, &c.limit
		return
	}
	c.limit = r.polynomial(c.Terms, func(l core.Layer) bound.Symbol {
		r.require(l.Param != bound.Result || c.Kind == bound.Cells, "only a bound on cells may depend on the result")
		if l.Param != bound.Maximum {
			return r.symbol(l)
		}
		sum := r.unweighted(f, c.Maxima[l.Index], "a maximum")
		r.Spend(8*len(f.Maxima), 0)
		i := slices.IndexFunc(f.Maxima, func(other bound.Polynomial) bool { return slices.Equal(other, sum) })
		if i < 0 {
			i, f.Maxima = len(f.Maxima), append(f.Maxima, sum)
		}
		return bound.Symbol(len(f.Symbols) + i)
	})
	once := func(place **claim, what string) {
		r.require(*place == nil || (*place).Bound == nil, "%s has a bound on %s already", diag.Name(f.Name), what)
		*place = c
	}
	switch c.Kind {
	case bound.Heap:
		once(&cs.heap, "the heap")
	case bound.Stack:
		once(&cs.stack, "the stack")
	case bound.Steps:
		once(&cs.steps, "its steps")
	case bound.Cells:
		if c.Region == "" {
			once(&cs.total, "all its cells")
			break
		}
		r.require(regions[c.Region], "%s is not a region of the signature, or has a bound already", diag.Name(c.Region))
		regions[c.Region], cs.cells = false, append(cs.cells, c)
	case bound.Size:
		each := (len(f.Symbols) - int(f.FirstResult)) / max(len(f.Members), 1)
		for _, index := range c.Layers {
			for s := r.symbol(core.Layer{Param: bound.Result, Index: index}); int(s) < len(f.Symbols); s += bound.Symbol(each) {
				r.Spend(8, 0)
				c.symbols = append(c.symbols, s)
				r.require(f.Symbols[s].Variable == cs.variableOf(c), "a layer that is a type variable can be added only to others of that variable")
			}
		}
		cs.sizes = append(cs.sizes, c)
	}
}

func (cs *claims) variableOf(size *claim) string { return cs.Symbols[size.symbols[0]].Variable }

// chooseViews lets an other bound stand in for each that has one of its layers.
func (c *checker) chooseViews(cs *claims) {
	var bounded [2]map[bound.Symbol]bool
	for view, isOther := range []bool{false, true} {
		bounded[view] = map[bound.Symbol]bool{}
		for _, size := range cs.sizes {
			for _, s := range size.symbols {
				c.pos = size.Pos
				c.require(size.Other != isOther || !bounded[view][s], "layer %d of the result has a bound already", cs.Symbols[s].Index)
				bounded[view][s] = bounded[view][s] || size.Other == isOther
			}
		}
	}
	for _, size := range cs.sizes {
		if !size.Other {
			cs.views[0] = append(cs.views[0], size)
		}
		if size.Other || !slices.ContainsFunc(size.symbols, func(s bound.Symbol) bool { return bounded[1][s] }) {
			cs.views[1] = append(cs.views[1], size)
		}
	}
}

// in returns a claim if it is proved in a tier, and otherwise nil.
func (c *claim) in(t tier) *claim {
	if c == nil || c.Bound == nil || c.tier != t {
		return nil
	}
	return c
}

func (c *claim) holdsOf(call *bound.Call) bool {
	return c != nil && (c.tier != conditional || call.Meets)
}

func (c *claim) subject() string {
	switch c.Kind {
	case bound.Size:
		return "the size of the result"
	case bound.Steps:
		return "the number of steps"
	case bound.Cells:
		if c.Region == "" {
			return "what the heap has gained"
		}
		return "what the region " + diag.Name(c.Region) + " has gained"
	}
	return "the " + string(c.Kind) + " in use"
}
