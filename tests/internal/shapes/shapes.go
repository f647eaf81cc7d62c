// Package shapes writes machine code and certificates of any size, in the shapes that cost a verifier or a
// loader the most: wide, deep, or with one long name or large type that is used very often.
package shapes

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"
)

// Shape is a family of files.
type Shape struct {
	Name, Extension string
	// Text returns the member of size n, from 1 up. Its length does not fall as n grows.
	Text func(n int) string
	// Says is a pattern for the rejection of a member that is wrong on purpose. If it is empty the
	// members are well typed, and a small one must be accepted.
	Says string
	// Costly allows a large member to be refused for its cost or its depth.
	Costly bool
}

// All returns the shapes of every machine.
func All() []Shape {
	return slices.Concat(hbalShapes, twamShapes, svmShapes, stalShapes, seckShapes, equivalenceShapes)
}

func (s Shape) String() string { return s.Extension[1:] + "/" + s.Name }

// Within returns the largest member that has at most so many bytes.
func (s Shape) Within(bytes int) string {
	high := 1
	for high < bytes && len(s.Text(2*high)) <= bytes {
		high *= 2
	}
	const grains = 64
	step := max(high/grains, 1)
	more := sort.Search(high/step, func(i int) bool { return len(s.Text(high+(i+1)*step)) > bytes })
	return s.Text(high + more*step)
}

// long is a name of about n bytes.
func long(n int) string { return "n" + strings.Repeat("x", n) }

// times is each for a text without numbers.
func times(n int, text string) string { return strings.Repeat(text, n) }

// root is the side of a square of area n.
func root(n int) int { return int(math.Sqrt(float64(n))) + 1 }

// deep keeps a depth within what the readers allow.
func deep(n int) int { return min(n, 19_000) }

// each repeats a text n times with a separator. In it, # counts from 1, and #- is one less and #+ one more.
func each(n int, text, separator string) string {
	var b strings.Builder
	parts := strings.Split(text, "#")
	for i := 1; i <= n; i++ {
		if i > 1 {
			b.WriteString(separator)
		}
		b.WriteString(parts[0])
		for _, part := range parts[1:] {
			number := i
			if rest, ok := strings.CutPrefix(part, "-"); ok {
				number, part = i-1, rest
			} else if rest, ok := strings.CutPrefix(part, "+"); ok {
				number, part = i+1, rest
			}
			fmt.Fprint(&b, number, part)
		}
	}
	return b.String()
}
