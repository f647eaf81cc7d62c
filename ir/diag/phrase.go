package diag

import (
	"iter"
	"strconv"
	"strings"
)

// Count returns "1 word" or "2 words".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

// Suggest returns "; did you mean X?" for the known name nearest to a misspelt one, or "" if none
// is near. The order of the known names does not matter.
func Suggest(name string, known iter.Seq[string]) string {
	if best := Nearest(name, known); best != "" {
		return "; did you mean " + best + "?"
	}
	return ""
}

// Nearest returns the name that Suggest would offer, or "".
func Nearest(name string, known iter.Seq[string]) string {
	const longest = 64
	if len(name) > longest {
		return ""
	}
	wanted := []rune(strings.ToLower(name))
	best, bestDistance := "", (len(wanted)+1)/3
	for candidate := range known {
		if candidate == name || len(candidate) > len(name)+4*bestDistance {
			continue
		}
		d := distance(wanted, []rune(strings.ToLower(candidate)))
		if d < bestDistance || d == bestDistance && (best == "" || candidate < best) {
			best, bestDistance = candidate, d
		}
	}
	return best
}

// distance counts the insertions, deletions, replacements and swaps of neighbours from a to b.
func distance(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, old, row = old, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			replace := old[j-1]
			if a[i-1] != b[j-1] {
				replace++
			}
			row[j] = min(replace, old[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
