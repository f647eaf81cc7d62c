package bound

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/certc/certc/ir/ratio"
)

// An integer is known as a sum of symbols with whole coefficients, but only up to wrapping. It is taken to be
// that sum only where the sum is known to fit in 64 bits, and is a new symbol otherwise.
//
// A path learns from a test by solving it for one symbol: after a <= b, b is a plus a new size. So whatever
// follows from the tests in this way shows in the signs of the coefficients, and nothing is searched for.

// integer is what is known of a value that is one, or a Boolean.
type integer struct {
	sum  *Polynomial
	fits bool
	own  Symbol // the value itself, once that has been needed
	test *comparison
}

type comparison struct {
	op   string
	a, b *value
}

// NoteKind says what a path has seen of a sum.
type NoteKind uint8

const (
	NotNegative NoteKind = iota
	NotZero
	Fitting
)

// Note is something that a path has seen.
type Note struct {
	Kind    NoteKind
	Sum     Polynomial
	Earlier *Note
}

// Notes returns the latest.
func (at *Point) Notes() *Note { return at.notes }

// Value returns the result as a sum, up to wrapping, or nil if that is not known.
func (at *Point) Value() *Polynomial {
	if v := at.value; v.sum == nil && v.own != 0 {
		return new(Of(v.own))
	}
	return at.value.sum
}

// Maximum returns the sum that a symbol is the greater of, with 0, or nil if it is no such symbol.
func (at *Point) Maximum(s Symbol) *Polynomial { return at.symbols[s].maximum }

func (w *walker) note(p *path, kind NoteKind, sum Polynomial) {
	w.Spend(8, 64+partBytes*len(sum))
	p.notes = &Note{kind, sum, p.notes}
}

// recalls reports whether a recent note of a kind passes a test.
func (w *walker) recalls(p *path, kind NoteKind, test func(sum Polynomial) bool) bool {
	for n, count := p.notes, 0; n != nil && count < mostRecalled; n, count = n.Earlier, count+1 {
		if w.Spend(1, 0); n.Kind == kind && test(n.Sum) {
			return true
		}
	}
	return false
}

// A sum has so many terms at most, and its coefficients are so small that their products are exact.
const mostTerms, largest = 8, 1 << 31

// IsSmallSum reports whether a polynomial can stand for an integer.
func (p Polynomial) IsSmallSum() bool {
	return len(p) <= mostTerms && !slices.ContainsFunc(p, func(t Part) bool {
		top, bottom := t.Coefficient.Parts()
		return bottom != 1 || max(top, -top) > largest || t.Monomial[1] != 0
	})
}

func (w *walker) summed(sum Polynomial) *value {
	w.Spend(8, 128+partBytes*len(sum))
	if !sum.IsSmallSum() {
		return &value{}
	}
	return &value{integer: integer{sum: &sum}}
}

func (w *walker) number(n int64) *value {
	if n < -largest || n > largest {
		return &value{}
	}
	return w.summed(Constant(n))
}

// is reports whether two values are known to be the same.
func (v *value) is(other *value) bool {
	return v == other || v.sum != nil && other.sum != nil && slices.Equal(*v.sum, *other.sum)
}

func (w *walker) itself(v *value) Polynomial {
	if v.own == 0 {
		v.own = w.newSymbol(symbol{isInteger: true})
	}
	return Of(v.own)
}

// wrapped returns a sum that an integer is, but for wrapping.
func (w *walker) wrapped(v *value) Polynomial {
	if v.sum == nil {
		return w.itself(v)
	}
	return *v.sum
}

// exactly returns a sum that an integer is.
func (w *walker) exactly(p *path, v *value) Polynomial {
	if v.sum != nil && (v.fits || w.fits(p, *v.sum)) {
		return *v.sum
	}
	return w.itself(v)
}

// signs reports whether an expanded sum may be above and below its constant.
func (w *walker) signs(sum Polynomial) (above, below bool) {
	for _, t := range sum {
		if s := t.Monomial[0]; s != 0 {
			above, below = above || w.symbols[s].isInteger || !t.Coefficient.Negative(), below || w.symbols[s].isInteger || t.Coefficient.Negative()
		}
	}
	return above, below
}

func constantOf(sum Polynomial) int64 {
	top, _ := sum.At(Monomial{}).Parts()
	return top
}

// shows reports whether a sum is not negative, by its signs alone.
func (w *walker) shows(p *path, sum Polynomial) bool {
	sum = w.expand(p, sum)
	_, below := w.signs(sum)
	return !below && constantOf(sum) >= 0
}

func (w *walker) minus(a, b Polynomial) Polynomial { return w.Plus(a, minusOne, b) }

// fits reports whether a sum lies between two things that fit: constants, integers, and what has been noted.
func (w *walker) fits(p *path, sum Polynomial) bool {
	const mostLengths = 4
	lengths := int64(0)
	if !slices.ContainsFunc(sum, func(t Part) bool {
		top, _ := t.Coefficient.Parts()
		if t.Monomial[0] != 0 {
			lengths += min(max(top, -top), mostLengths+1) // so that the count cannot wrap
		}
		return t.Monomial[0] != 0 && (!w.symbols[t.Monomial[0]].isLength || lengths > mostLengths)
	}) && max(constantOf(sum), -constantOf(sum)) <= 1<<60 {
		return true
	}
	above, below := w.signs(w.expand(p, sum))
	between := func(other Polynomial) bool {
		above, below = above && !w.shows(p, w.minus(other, sum)), below && !w.shows(p, w.minus(sum, other))
		return !above && !below
	}
	return !above && !below || slices.ContainsFunc(sum, func(t Part) bool { return w.symbols[t.Monomial[0]].isInteger && between(Of(t.Monomial[0])) }) ||
		w.recalls(p, Fitting, between)
}

// pivot returns a symbol that an expanded sum can be solved for, and the rest of the sum, negated. If the symbol is a size,
// that has no negative coefficient.
func (w *walker) pivot(sum Polynomial) (s Symbol, coefficient ratio.Number, rest Polynomial) {
	positive := 0
	for _, t := range sum {
		x := t.Monomial[0]
		if !t.Coefficient.Negative() {
			positive++
		}
		if w.symbols[x].isInteger && (t.Coefficient == one || t.Coefficient == minusOne) || !w.symbols[s].isInteger && x != 0 && t.Coefficient == one {
			s, coefficient = x, t.Coefficient
		}
	}
	if !w.symbols[s].isInteger && (positive > 1 || sum.Mentions(func(x Symbol) bool { return w.symbols[x].isInteger })) || s == 0 {
		return 0, coefficient, nil
	}
	return s, coefficient, w.Plus(w.Plus(nil, coefficient, Of(s)), minusOne, sum)
}

// solve learns that an expanded sum is 0, and reports whether it could.
func (w *walker) solve(p *path, sum Polynomial) bool {
	for _, sum := range []Polynomial{sum, w.minus(nil, sum)} {
		if s, coefficient, rest := w.pivot(sum); s != 0 {
			w.learn(p, s, w.Plus(nil, coefficient, rest))
			return true
		}
	}
	return len(sum) == 0
}

// lowestTerms turns k*x - c into x - c/k, rounded up, since x is whole. The two are negative for the same x.
func lowestTerms(sum Polynomial) Polynomial {
	i := slices.IndexFunc(sum, func(t Part) bool { return t.Monomial[0] != 0 })
	if len(sum) != 2 || !sum.IsSmallSum() || constantOf(sum) >= 0 || sum[i].Coefficient.Negative() {
		return sum
	}
	k, _ := sum[i].Coefficient.Parts()
	lowest := slices.Clone(sum)
	lowest[i].Coefficient, lowest[1-i].Coefficient = one, ratio.Of(-((k - 1 - constantOf(sum)) / k))
	return lowest
}

// assume learns that a sum is not negative, and reports false if that is impossible.
func (w *walker) assume(p *path, sum Polynomial) bool {
	w.note(p, NotNegative, sum)
	sum = lowestTerms(w.expand(p, sum))
	switch above, below := w.signs(sum); {
	case !below && constantOf(sum) >= 0:
	case !above && constantOf(sum) < 0:
		return false
	case !above && constantOf(sum) == 0:
		for _, t := range sum {
			w.learn(p, t.Monomial[0], nil)
		}
	default:
		if s, coefficient, rest := w.pivot(sum); s != 0 {
			w.learn(p, s, w.Plus(nil, coefficient, w.Plus(rest, one, Of(w.newSymbol(symbol{name: w.symbols[s].name})))))
		}
	}
	return true
}

func (w *walker) assumeAll(p *path, conditions []Condition) bool {
	for _, c := range conditions {
		if c.Fits {
			w.note(p, Fitting, c.Sum)
		} else if !w.assume(p, c.Sum) {
			return false
		}
	}
	return true
}

func (w *walker) assumeZero(p *path, sum Polynomial) bool {
	sum = w.expand(p, sum)
	isSum := func(other Polynomial) bool {
		other = w.expand(p, other)
		return slices.Equal(other, sum) || len(w.Plus(other, one, sum)) == 0
	}
	if w.shows(p, w.minus(sum, unit)) || w.shows(p, w.minus(Constant(-1), sum)) || w.recalls(p, NotZero, isSum) {
		return false
	}
	w.solve(p, sum)
	return true
}

func (w *walker) assumeNotZero(p *path, sum Polynomial) bool {
	w.note(p, NotZero, sum)
	for _, sum := range []Polynomial{sum, w.minus(nil, sum)} {
		if w.shows(p, sum) {
			return w.assume(p, w.minus(sum, unit))
		}
	}
	return true
}

var negations = map[string]string{"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}

func (w *walker) assumeTest(p *path, test *comparison, holds bool) bool {
	op, a, b := test.op, w.exactly(p, test.a), w.exactly(p, test.b)
	if !holds {
		op = negations[op]
	}
	if op[0] == '>' {
		a, b = b, a
	}
	for _, operand := range []Polynomial{a, b} {
		if !operand.IsConstant() {
			w.note(p, Fitting, operand)
		}
	}
	switch op {
	case "==":
		return w.assumeZero(p, w.minus(a, b))
	case "!=":
		return w.assumeNotZero(p, w.minus(a, b))
	case "<", ">":
		a = w.Plus(a, one, unit)
	}
	return w.assume(p, w.minus(b, a))
}

// assumeIs is for the arm of a number, and assumeIsNone for the one after all arms.
func (w *walker) assumeIs(p *path, v *value, n int64) bool {
	if v.test != nil {
		return (n == 0 || n == 1) && w.assumeTest(p, v.test, n == 1)
	}
	return w.assumeTest(p, &comparison{"==", v, w.number(n)}, true)
}

func (w *walker) assumeIsNone(p *path, v *value, arms []arm) bool {
	var numbers []int64
	for _, a := range arms {
		if w.Spend(4, 0); a.tag == 0 {
			numbers = append(numbers, a.number)
		}
	}
	slices.SortFunc(numbers, cmp.Compare)
	for _, n := range numbers {
		if v.test != nil && (n == 0 || n == 1) && !w.assumeTest(p, v.test, n == 0) ||
			v.test == nil && !w.assumeTest(p, &comparison{"!=", v, w.number(n)}, true) {
			return false
		}
	}
	return true
}

// maximum returns the greater of a sum and 0.
func (w *walker) maximum(sum Polynomial) Polynomial { return Of(w.newSymbol(symbol{maximum: &sum})) }

// decide is maximum for an expanded sum. Where its sign is not known, each sum has one symbol.
func (w *walker) decide(sum Polynomial) Polynomial {
	switch above, below := w.signs(sum); {
	case !below && constantOf(sum) >= 0:
		return sum
	case !above && constantOf(sum) <= 0:
		return nil
	}
	var key []byte
	for _, t := range sum {
		top, _ := t.Coefficient.Parts()
		key = binary.AppendVarint(binary.AppendVarint(key, int64(t.Monomial[0])), top)
	}
	if w.Spend(8+2*len(sum), 0); w.named == nil {
		w.named = map[string]Symbol{}
	}
	if w.named[string(key)] == 0 {
		w.Spend(0, 64*len(sum))
		w.named[string(key)] = w.newSymbol(symbol{maximum: &sum})
	}
	return Of(w.named[string(key)])
}

// limit notes that a symbol is at most a sum.
func (w *walker) limit(p *path, s Symbol, most Polynomial) {
	w.Spend(16, 256+partBytes*len(most))
	p.last = &Call{Pos: p.pos, Earlier: p.last, Symbol: s, Limit: most}
}

// passIntegers gives a call the callee's maxima and its value, and finds whether it meets the conditions.
func (w *walker) passIntegers(p *path, c *Call) {
	f := c.Callee
	if !w.Tests {
		for range f.Maxima {
			c.Sizes = append(c.Sizes, []Polynomial{Of(w.newSymbol(symbol{}))})
		}
		return
	}
	at := c.At("", 0)
	for _, sum := range f.Maxima {
		size := w.maximum(w.Substitute(sum, at))
		c.Sizes = append(c.Sizes, []Polynomial{size})
		if now := w.expand(p, size); len(now) == 1 && w.symbols[now[0].Monomial[0]].maximum != nil {
			if sum := *w.symbols[now[0].Monomial[0]].maximum; !sum.Mentions(func(s Symbol) bool { return w.symbols[s].isInteger }) {
				w.limit(p, now[0].Monomial[0], slices.DeleteFunc(slices.Clone(sum), func(t Part) bool { return t.Coefficient.Negative() }))
			}
		}
	}
	c.Meets = !slices.ContainsFunc(f.Conditions, func(condition Condition) bool {
		w.Spend(4, 0)
		sum := w.Substitute(condition.Sum, at)
		if condition.Fits {
			return !w.fits(p, sum)
		}
		return !w.shows(p, sum) && !w.recalls(p, NotNegative, func(known Polynomial) bool { return w.shows(p, w.minus(sum, known)) })
	})
	if f.Value != nil { // which is meant but for wrapping, so its arguments may be too
		c.result = w.summed(w.Substitute(*f.Value, func(s Symbol) Polynomial {
			if m := f.Symbols[s]; m.Index == Itself {
				return w.wrapped(c.args[m.Param])
			}
			return at(s)
		}))
	}
}

// operate appends the path, or one for each remainder of a division by 2 or 3.
func (w *walker) operate(ends []*path, e operation, p *path) []*path {
	if p.value = w.unknown(symbol{}, shape{isInteger: true}); !w.Tests {
		return append(ends, p)
	}
	a, b := w.valueOf(p, e.a), w.valueOf(p, e.b)
	switch x, y := w.wrapped(a), w.wrapped(b); e.op {
	case "+":
		p.value = w.summed(w.Plus(x, one, y))
	case "-":
		p.value = w.summed(w.minus(x, y))
	case "*":
		if x.IsConstant() || y.IsConstant() {
			p.value = w.summed(w.Product(x, y))
		}
	case "div", "/":
		if y.IsConstant() && constantOf(y) > 0 && w.shows(p, w.exactly(p, a)) {
			return w.divide(ends, p, w.expand(p, w.exactly(p, a)), constantOf(y))
		}
	case "mod", "%": // the first has the sign of the divisor, and the second that of the dividend
		if most := w.minus(w.exactly(p, b), unit); w.shows(p, most) && (e.op == "mod" || w.shows(p, w.exactly(p, a))) {
			remainder := w.newSymbol(symbol{})
			if w.counted(p, Of(remainder)); most.IsConstant() {
				w.limit(p, remainder, most)
			} else {
				w.assume(p, w.minus(most, Of(remainder)))
			}
		}
	default:
		p.value.test = &comparison{e.op, a, b}
	}
	return append(ends, p)
}

// counted gives a path a value that is exactly a sum.
func (w *walker) counted(p *path, sum Polynomial) {
	p.value = w.summed(sum)
	p.value.fits = true
	w.note(p, Fitting, sum)
}

// divide takes an expanded sum that is not negative.
func (w *walker) divide(ends []*path, p *path, sum Polynomial, by int64) []*path {
	start := constantOf(sum)
	rest := w.minus(sum, Constant(start))
	if share := w.Plus(nil, ratio.New(1, by), rest); share.IsSmallSum() {
		w.counted(p, w.Plus(share, one, Constant(start/by)))
		return append(ends, p)
	}
	quotient := w.newSymbol(symbol{})
	if by > 3 || len(rest) > 1 || rest[0].Coefficient != one {
		w.counted(p, Of(quotient))
		w.limit(p, quotient, w.Plus(nil, ratio.New(1, by), sum))
		return append(ends, p)
	}
	for remainder := range by {
		q := w.fork(p)
		w.learn(q, rest[0].Monomial[0], w.Plus(Constant(remainder), ratio.Of(by), Of(quotient)))
		w.counted(q, w.Plus(Of(quotient), one, Constant((start+remainder)/by)))
		ends = append(ends, q)
	}
	return ends
}
