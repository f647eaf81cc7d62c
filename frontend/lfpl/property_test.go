package lfpl

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

// uses is an expression of type int, with how often its worst path uses each of three lists.
type uses struct {
	text   string
	counts [3]int
}

func drawUses(t *rapid.T, depth int) (u uses) {
	form := rapid.IntRange(0, min(4, 1+3*depth)).Draw(t, "form")
	list := rapid.IntRange(0, len(u.counts)-1).Draw(t, "list")
	switch form {
	case 0:
		return uses{text: "0"}
	case 1:
		u.text, u.counts[list] = fmt.Sprintf("n(l%d)", list), 1
		return u
	}
	first, left, right := drawUses(t, depth-1), drawUses(t, depth-1), uses{}
	switch form {
	case 2:
		u.text = fmt.Sprintf("(%s + %s)", first.text, left.text)
	case 3:
		right = drawUses(t, depth-1)
		u.text = fmt.Sprintf("(if %s then %s else %s)", first.text, left.text, right.text)
	case 4:
		right, first = first, uses{}
		first.counts[list] = 1
		u.text = fmt.Sprintf("(match l%d with nil -> %s | _ -> %s)", list, left.text, right.text)
	}
	for i := range u.counts {
		u.counts[i] = first.counts[i] + max(left.counts[i], right.counts[i])
	}
	return u
}

func TestLinearityAgreesWithCountingUses(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		u := drawUses(t, 4)
		text := "def int n(list l) = 0\ndef int f(list l0, list l1, list l2) = " + u.text
		reused := 0
		for _, count := range u.counts {
			if count > 1 {
				reused++
			}
		}
		if reused == 0 {
			accept(t, text)
		} else {
			require.Len(t, reject(t, text), reused)
		}
	})
}

func TestRecursiveAgreesWithReachability(t *testing.T) {
	const n = 6
	rapid.Check(t, func(t *rapid.T) {
		var reaches [n][n]bool
		text := ""
		for from := range n {
			text += fmt.Sprintf("datatype t%d = C%[1]d(int", from)
			for _, to := range rapid.SliceOfN(rapid.IntRange(0, n-1), 0, 2).Draw(t, "fields") {
				reaches[from][to] = true
				text += fmt.Sprintf(", list(t%d)", to)
			}
			text += ")\n"
		}
		for via := range n {
			for from := range n {
				for to := range n {
					reaches[from][to] = reaches[from][to] || reaches[from][via] && reaches[via][to]
				}
			}
		}
		for i, d := range accept(t, text).Datatypes {
			require.Equal(t, reaches[i][i], d.Recursive, d.Name)
		}
	})
}
