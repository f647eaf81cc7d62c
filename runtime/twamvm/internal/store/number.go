package store

import (
	"cmp"
	"math"
	"strconv"

	"github.com/certc/certc/ir/lf"
)

// floatWords returns the cells of a float.
func floatWords(x float64) [3]int64 {
	if math.IsNaN(x) {
		x = math.NaN()
	}
	bits := math.Float64bits(x)
	return [3]int64{FloatFunctor, Int(int64(bits >> 32)), Int(int64(uint32(bits)))}
}

func (s *Store) newFloat(x float64) (int64, error) {
	if err := s.reserve(3); err != nil {
		return 0, err
	}
	return s.allocateFloat(x), nil
}

func (s *Store) allocateFloat(x float64) int64 {
	address, words := s.Allocate(3), floatWords(x)
	copy(s.heap.slice(address, s.H), words[:])
	return address | TagStructure | GroundBit
}

// IsFloat reports whether a word is a float itself, and not a reference to one.
func (s *Store) IsFloat(w int64) bool {
	return w&TagMask&^GroundBit == TagStructure && s.Load(Address(w)) == FloatFunctor
}

// IsNumber reports whether a word is an integer or a float.
func (s *Store) IsNumber(w int64) bool { return IsInt(w) || s.IsFloat(w) }

// hasArguments is compound/1.
func (s *Store) hasArguments(w int64) bool { return IsCompound(w) && !s.IsFloat(w) }

// float returns a number as a float.
func (s *Store) float(number int64) float64 {
	if IsInt(number) {
		return float64(IntValue(number))
	}
	high, low := s.Load(Address(number)+WordBytes), s.Load(Address(number)+2*WordBytes)
	return math.Float64frombits(uint64(IntValue(high)<<32 | IntValue(low)))
}

var unbounded = map[string]string{"inf": "1.0Inf", "-inf": "-1.0Inf", "nan": "1.5NaN"}

func (s *Store) numeral(number int64) string {
	if IsInt(number) {
		return strconv.FormatInt(IntValue(number), 10)
	}
	text := lf.FormatFloat(s.float(number))
	return cmp.Or(unbounded[text], text)
}

// Relation says which of less, equal, greater and unordered a comparison accepts.
type Relation [4]bool

// Relations has the arithmetic comparisons.
var Relations = map[string]Relation{
	"<": {0: true}, "=:=": {1: true}, ">": {2: true},
	"=<": {0: true, 1: true}, ">=": {1: true, 2: true}, `=\=`: {0: true, 2: true, 3: true},
}

// Holds compares two numbers. An integer beside a float is made one.
func (s *Store) Holds(r Relation, a, b int64) bool {
	if IsInt(a) && IsInt(b) {
		return r[1+cmp.Compare(a, b)]
	}
	x, y := s.float(a), s.float(b)
	if math.IsNaN(x) || math.IsNaN(y) {
		return r[3]
	}
	return r[1+cmp.Compare(x, y)]
}

// orderNumbers is the standard order, which is exact. A float comes before the integer that equals it.
func (s *Store) orderNumbers(a, b int64) int {
	if IsInt(a) && IsInt(b) {
		return cmp.Compare(a, b)
	}
	switch x, y := s.float(a), s.float(b); {
	case cmp.Compare(x, y) != 0:
		return cmp.Compare(x, y)
	case IsInt(a):
		return cmp.Or(cmp.Compare(IntValue(a), int64(y)), 1)
	case IsInt(b):
		return cmp.Or(cmp.Compare(int64(x), IntValue(b)), -1)
	default:
		return cmp.Compare(int64(math.Float64bits(x)), int64(math.Float64bits(y))) // -0.0 is before 0.0
	}
}
