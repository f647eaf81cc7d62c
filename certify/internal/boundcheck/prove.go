package boundcheck

import (
	"slices"
	"strings"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/ratio"
)

// prove shows that something is within a claim. It replaces the sizes of results by their bounds, the newest
// first, and then no coefficient may be negative.
func (c *checker) prove(at *bound.Point, own *claim, used bound.Polynomial) {
	room := at.Expand(c.Plus(c.Substitute(own.limit, at.Own), minusOne, used))
	for call := range at.Facts() {
		if !c.isShort(room) {
			break
		}
		room = c.useFacts(at, room, call, own.UsingOther)
	}
	if !room.HasNegative() {
		return
	}
	d := c.source.Errorf(c.pos, "%s here may be more than the bound, by %s [%s]", own.subject(), deficit(at, room), own.Kind)
	if own.Terms == nil {
		panic(diag.Reject(d.With(c.source.Notef(own.Pos, "no bound on its cells stands beside this, so it is 0"))))
	}
	panic(diag.Reject(d.With(c.source.Notef(own.Pos, "the bound is here"))))
}

// isShort reports whether some coefficient is negative. That is asked at each fact, so it is paid for.
func (c *checker) isShort(room bound.Polynomial) bool {
	c.Spend(len(room)/2, 0)
	return room.HasNegative()
}

func (c *checker) useFacts(at *bound.Point, room bound.Polynomial, call *bound.Call, other bool) bound.Polynomial {
	if call.Callee == nil {
		return c.useFact(at, room, bound.Of(call.Symbol), func() bound.Polynomial { return call.Limit }, true)
	}
	callee := c.claims[call.Callee]
	view := callee.views[0]
	if other {
		view = callee.views[1]
	}
	for _, size := range slices.Backward(view) {
		for layer := len(call.Sizes[size.symbols[0]]) - 1; layer >= 0 && size.holdsOf(call) && c.isShort(room); layer-- {
			sizes, sum := call.At(callee.variableOf(size), layer), []bound.Part(nil)
			for _, s := range size.symbols {
				sum = append(sum, sizes(s)...)
			}
			room = c.useFact(at, room, c.Total(sum), func() bound.Polynomial { return c.Substitute(size.limit, sizes) }, false)
		}
		c.Spend(2, 0)
	}
	return room
}

// useFact takes a sum of sizes that is at most a limit. No size is negative, so that is also true of any part of the sum.
func (c *checker) useFact(at *bound.Point, room, sum bound.Polynomial, limit func() bound.Polynomial, keepsPositive bool) bound.Polynomial {
	sum = at.Expand(sum)
	inSum := func(s bound.Symbol) bool { return sum.At(bound.Monomial{s}) == one }
	if c.Spend(8*len(room), 0); !room.Mentions(inSum) {
		return room
	}
	return c.eliminate(room, inSum, c.Plus(at.Expand(limit()), sum.At(bound.Monomial{}).Neg(), bound.Constant(1)), keepsPositive)
}

// eliminate returns a polynomial that is at most p, given that the sum of a group of symbols is at most limit. Terms
// of the group that add may be dropped. Those that take away are no more than some c times a power of the sum,
// times their other symbols.
func (c *checker) eliminate(p bound.Polynomial, inGroup func(bound.Symbol) bool, limit bound.Polynomial, keepsPositive bool) bound.Polynomial {
	type class struct {
		power  int
		others bound.Monomial
	}
	var classes []class
	parts, needed := make([]bound.Part, 0, len(p)+len(limit)), map[class]ratio.Number{}
	for _, t := range p {
		var k class
		ways, repeats := int64(1), int64(0) // how often the term occurs in that power
		for i, s := range t.Symbols() {
			if !inGroup(s) {
				k.others = c.Times(k.others, s)
				continue
			}
			if k.power, repeats = k.power+1, repeats+1; i == 0 || t.Monomial[i-1] != s {
				repeats = 1
			}
			ways = ways * int64(k.power) / repeats
		}
		if k.power == 0 || keepsPositive && !t.Coefficient.Negative() {
			parts = append(parts, t)
		} else if share := t.Coefficient.Div(ratio.Of(ways)); c.Exact(share.Sub(needed[k])).Negative() {
			if _, has := needed[k]; !has {
				classes = append(classes, k)
			}
			needed[k] = share
		}
	}
	for _, k := range classes {
		power := limit
		for range k.power - 1 {
			power = c.Product(power, limit)
		}
		parts = c.Multiple(parts, bound.Part{Monomial: k.others, Coefficient: needed[k]}, power)
	}
	return c.Total(parts)
}

// deficit writes the terms of p that are negative, without their signs.
func deficit(at *bound.Point, p bound.Polynomial) string {
	const most = 6
	var texts []string
	for _, t := range slices.Backward(p) {
		if !t.Coefficient.Negative() {
			continue
		}
		if len(texts) == most {
			return strings.Join(texts, " + ") + " + ..."
		}
		text := t.Coefficient.Neg().String()
		for _, s := range t.Symbols() {
			text += "*" + at.Name(s)
		}
		texts = append(texts, strings.TrimPrefix(text, "1*"))
	}
	return strings.Join(texts, " + ")
}
