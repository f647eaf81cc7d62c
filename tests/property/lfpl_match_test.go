package property

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
)

// shape is a value of `datatype t = A | B(int) | C(t, t)`, an integer, or a pattern for one of them.
type shape struct {
	name  string // a constructor, a number, a variable or _
	parts []shape
}

func (s shape) text(diamonds bool) string {
	var parts []string
	for _, part := range s.parts {
		parts = append(parts, part.text(diamonds))
	}
	if parts == nil {
		return s.name
	} else if diamonds && s.name != "" {
		parts = slices.Insert(parts, 0, "_")
	}
	return s.name + "(" + strings.Join(parts, ", ") + ")"
}

func (s shape) isVariable() bool { return s.name == "_" || strings.HasPrefix(s.name, "v") }

// weight is what the function of that name gives in the programs below.
func (s shape) weight() int {
	switch s.name {
	case "A":
		return 1
	case "B":
		return 2 + int(s.parts[0].name[0]-'0')
	}
	return 3*s.parts[0].weight() + s.parts[1].weight()
}

func (s shape) match(v shape, bound map[string]shape) bool {
	if s.isVariable() {
		bound[s.name] = v
		return true
	}
	return s.name == v.name && slices.EqualFunc(s.parts, v.parts, func(p, v shape) bool { return p.match(v, bound) })
}

// randomShape makes a pattern if it has somewhere to put the variables, which are all of type t.
func randomShape(r *rand.Rand, depth int, variables *[]string) shape {
	if variables != nil && r.IntN(4) > depth {
		*variables = append(*variables, fmt.Sprint("v", len(*variables)))
		return shape{name: (*variables)[len(*variables)-1]}
	}
	switch r.IntN(2 + depth) {
	case 0:
		return shape{name: "A"}
	case 1:
		if variables != nil && r.IntN(2) == 0 {
			return shape{"B", []shape{{name: "_"}}}
		}
		return shape{"B", []shape{{name: fmt.Sprint(r.IntN(3))}}}
	}
	return shape{"C", []shape{randomShape(r, depth-1, variables), randomShape(r, depth-1, variables)}}
}

// The evaluator starts from the typed IR, in which matches are flat, so this checks them against trying each arm in turn.
func TestLFPLArmsAreTriedInOrder(t *testing.T) {
	forSeeds(t, func(t *testing.T, seed uint64) {
		r := rand.New(rand.NewPCG(seed, 2))
		type arm struct {
			pattern   shape
			variables []string
			guarded   string
		}
		arms, borrows := make([]arm, 2+r.IntN(6)), [2]string{"", "&"}[seed%2]
		source := func() string {
			var b strings.Builder
			fmt.Fprintf(&b, `datatype t = A | B(int) | C(t, t)
def int weight(&t v) = match v with A -> 1 | B(_, n) -> 2 + n | C(_, a, b) -> 3 * weight(a) + weight(b)
def list all(list(t * t) l) = match l with nil -> nil | cons(d, (a, b), rest) -> cons(d, f(a, b), all(rest))
def int f(%st a, t b) = match (a, b) with`, borrows)
			for i, a := range arms {
				if fmt.Fprintf(&b, "\n| %s", a.pattern.text(true)); a.guarded != "" {
					fmt.Fprintf(&b, " if weight(%s) %% 2", a.guarded)
				}
				fmt.Fprintf(&b, " -> %d", i)
				for k, v := range a.variables {
					fmt.Fprintf(&b, " + %d * weight(%s)", 10*(k+1), v)
				}
			}
			return b.String() + "\n| _ -> -1\n"
		}
		for i := range arms {
			a := &arms[i]
			a.pattern.parts = []shape{randomShape(r, 2, &a.variables), randomShape(r, 2, &a.variables)}
			if len(a.variables) > 0 && r.IntN(2) == 0 {
				a.guarded = a.variables[r.IntN(len(a.variables))]
			}
		}
		var inputs []shape
		for range 60 {
			inputs = append(inputs, shape{parts: []shape{randomShape(r, r.IntN(4), nil), randomShape(r, r.IntN(4), nil)}})
		}
		main := "main = all([" + strings.TrimSuffix(shape{parts: inputs}.text(false)[1:], ")") + "])\n"
		for {
			c, err := certc.Build(t.Context(), certc.File{Name: "arms.lfpl", Data: []byte(source() + main)}, certc.BuildOptions{Unoptimised: seed%3 == 0})
			if err != nil {
				require.ErrorContains(t, err, "never reached", source())
				arms = arms[:len(arms)-1]
				continue
			}
			var want []string
			for _, input := range inputs {
				answer := -1
				for i, a := range slices.Backward(arms) {
					if bound := map[string]shape{}; a.pattern.match(input, bound) && (a.guarded == "" || bound[a.guarded].weight()%2 == 1) {
						answer = i
						for k, v := range a.variables {
							answer += 10 * (k + 1) * bound[v].weight()
						}
					}
				}
				want = append(want, fmt.Sprint(answer))
			}
			require.Equal(t, "["+strings.Join(want, ", ")+"]\n", run(t, c, certc.RunOptions{}).output, source())
			return
		}
	})
}
