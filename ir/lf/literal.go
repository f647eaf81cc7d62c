package lf

import (
	"math"
	"strconv"
	"strings"
)

// To the logic, a float or a string is a constant like an atom. Its name starts with a byte that is no
// character, which no program or certificate can spell, and each value has one name.
const (
	floatMark  = "\xffF"
	stringMark = "\xffS"
)

// Float returns the constant for a float.
func Float(x float64) *Term { return Apply(floatMark + FormatFloat(x)) }

// String returns the constant for a string.
func String(text string) *Term { return Apply(stringMark + text) }

// FloatOf returns the float that has this name, if one has.
func FloatOf(name string) (x float64, ok bool) {
	text, ok := strings.CutPrefix(name, floatMark)
	if ok {
		x, _ = strconv.ParseFloat(text, 64)
	}
	return x, ok
}

// StringOf returns the string that has this name, if one has.
func StringOf(name string) (text string, ok bool) { return strings.CutPrefix(name, stringMark) }

// IsLiteral reports whether a name is that of a float or a string.
func IsLiteral(name string) bool {
	return strings.HasPrefix(name, floatMark) || strings.HasPrefix(name, stringMark)
}

// FormatFloat returns the shortest text that reads back as the same float, and that does not read as an integer.
func FormatFloat(x float64) string {
	if math.IsInf(x, 0) || math.IsNaN(x) {
		return strings.ToLower(strings.TrimPrefix(strconv.FormatFloat(x, 'g', -1, 64), "+"))
	}
	format := byte('f')
	if size := math.Abs(x); size >= 1e15 || size != 0 && size < 1e-4 {
		format = 'e'
	}
	digits, exponent, scaled := strings.Cut(strconv.FormatFloat(x, format, -1, 64), "e")
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	if scaled {
		return digits + "e" + exponent[:1] + strings.TrimPrefix(exponent[1:], "0")
	}
	return digits
}
