// Package simplex solves small linear programs exactly: it minimises a cost that is nowhere negative, over
// variables that are not negative either. All zeros is then the cheapest point, so the dual simplex method
// can start there. Only the costs are floating-point, and they choose among solutions but make none.
package simplex

import (
	"slices"

	"github.com/certc/certc/ir/ratio"
)

// Form is a constant plus multiples of variables. It is never changed, and its zero value is 0.
type Form struct {
	Constant ratio.Number
	terms    []term // by variable
}

type term struct {
	variable    int
	coefficient ratio.Number
}

var zero ratio.Number

// Len is the number of variables in a form.
func (f Form) Len() int { return len(f.terms) }

// IsZero reports whether the form is 0 whatever its variables are.
func (f Form) IsZero() bool { return f.terms == nil && f.Constant == zero }

// NeverNegative reports whether that can be seen from the signs alone.
func (f Form) NeverNegative() bool {
	return !f.Constant.Negative() && !slices.ContainsFunc(f.terms, func(t term) bool { return t.coefficient.Negative() })
}

// IsValid reports whether no arithmetic has overflowed.
func (f Form) IsValid() bool {
	return f.Constant != ratio.Invalid && !slices.ContainsFunc(f.terms, func(t term) bool { return t.coefficient == ratio.Invalid })
}

// Plus returns f + c*g.
func (f Form) Plus(c ratio.Number, g Form) Form {
	sum := Form{f.Constant.Add(c.Mul(g.Constant)), f.terms}
	if g.terms == nil || c == zero {
		return sum
	}
	a, terms := f.terms, make([]term, 0, len(f.terms)+len(g.terms))
	for _, t := range g.terms {
		for len(a) > 0 && a[0].variable < t.variable {
			terms, a = append(terms, a[0]), a[1:]
		}
		if t.coefficient = c.Mul(t.coefficient); len(a) > 0 && a[0].variable == t.variable {
			t.coefficient, a = t.coefficient.Add(a[0].coefficient), a[1:]
		}
		if t.coefficient != zero {
			terms = append(terms, t)
		}
	}
	if sum.terms = append(terms, a...); len(sum.terms) == 0 {
		sum.terms = nil
	}
	return sum
}

// At returns the form's value at a solution.
func (f Form) At(values []ratio.Number) ratio.Number {
	value := f.Constant
	for _, t := range f.terms {
		value = value.Add(t.coefficient.Mul(values[t.variable]))
	}
	return value
}

// Problem is variables with their costs, and forms that must not be negative.
type Problem struct {
	costs []float64
	rows  []Form
}

func single(variable int) Form { return Form{terms: []term{{variable, ratio.Of(1)}}} }

// Variable adds one, with a cost that is not negative.
func (p *Problem) Variable(cost float64) Form {
	p.costs = append(p.costs, cost)
	return single(len(p.costs) - 1)
}

// Require adds the constraint that a form is not negative.
func (p *Problem) Require(f Form) {
	if !f.NeverNegative() {
		p.rows = append(p.rows, f)
	}
}

// Solve returns the value of each variable, unless there is no solution or the arithmetic overflows. It tells
// spend of its work, and uses the problem up.
//
// Each row gives a basic variable in terms of the others, which are 0; at first that is the row's own slack.
// Among equals it takes the lowest variable, which keeps it from going round in a circle.
func (p *Problem) Solve(spend func(steps int)) (values []ratio.Number, ok bool) {
	count, basic := len(p.costs), make([]int, len(p.rows))
	costs := append(p.costs, make([]float64, len(p.rows))...)
	for i := range basic {
		basic[i] = count + i
	}
	for {
		spend(1 + len(p.rows)/4)
		leaving := -1
		for i, row := range p.rows {
			if row.Constant.Negative() && (leaving < 0 || basic[i] < basic[leaving]) {
				leaving = i
			}
		}
		if leaving < 0 {
			break
		}
		row := p.rows[leaving]
		entering, price := cheapest(row, costs)
		if entering.variable < 0 {
			return nil, false
		}
		for _, t := range row.terms {
			costs[t.variable] = max(costs[t.variable]-price*approximate(t.coefficient), 0)
		}
		costs[basic[leaving]] = price
		// This is 0, and has the entering variable with the coefficient -1.
		equation := Form{}.Plus(ratio.Of(-1).Div(entering.coefficient), row.Plus(ratio.Of(-1), single(basic[leaving])))
		p.rows[leaving], basic[leaving] = single(entering.variable), entering.variable
		for i, other := range p.rows {
			if at, has := slices.BinarySearchFunc(other.terms, entering.variable, func(t term, v int) int { return t.variable - v }); has {
				spend(1 + (other.Len()+equation.Len())/4)
				if p.rows[i] = other.Plus(other.terms[at].coefficient, equation); !p.rows[i].IsValid() {
					return nil, false
				}
			}
		}
	}
	values = make([]ratio.Number, count)
	for i, variable := range basic {
		if variable < count {
			values[variable] = p.rows[i].Constant
		}
	}
	return values, true
}

// cheapest returns the term that raises a row at the least price. Its variable is -1 if there is none.
func cheapest(row Form, costs []float64) (best term, price float64) {
	best.variable = -1
	for _, t := range row.terms {
		if own := costs[t.variable] / approximate(t.coefficient); !t.coefficient.Negative() && (best.variable < 0 || own < price) {
			best, price = t, own
		}
	}
	return best, price
}

func approximate(x ratio.Number) float64 {
	top, bottom := x.Parts()
	return float64(top) / float64(bottom)
}
