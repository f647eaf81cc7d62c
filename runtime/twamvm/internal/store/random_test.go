package store

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// picture is what must survive a collection, and come back on backtracking.
type picture struct {
	terms []uint64
	ages  []int // the rank of each variable, in order of appearance
}

// picture also fails the test if a ground bit is wrong.
func (f *fixture) picture(roots []int64) (p picture) {
	type summary struct {
		hash   uint64
		ground bool
	}
	var variables []int64
	known := map[int64]summary{}
	var visit func(w int64) summary
	visit = func(w int64) summary {
		if w = f.Deref(w); isAtomic(w) {
			return summary{uint64(w), true}
		}
		s, ok := known[w&^GroundBit]
		if !ok && IsRef(w) {
			variables = append(variables, w)
			s = summary{uint64(len(variables)) << TagBits, false}
		} else if !ok {
			s = summary{uint64(f.Principal(w)), true}
			for cell, end := f.Arguments(w); cell < end; cell += WordBytes {
				arg := visit(cell)
				s = summary{(s.hash^s.hash>>29)*0x9e3779b97f4a7c15 + arg.hash, s.ground && arg.ground}
			}
		}
		if known[w&^GroundBit] = s; knownGround(w) && !s.ground {
			f.t.Fatalf("%s has the ground bit", f.Describe(w))
		}
		return s
	}
	for _, root := range roots {
		p.terms = append(p.terms, visit(root).hash)
	}
	byAge := slices.Sorted(slices.Values(variables))
	for _, v := range variables {
		p.ages = append(p.ages, slices.Index(byAge, v))
	}
	return p
}

// someVariable returns the first in a term, or 0. It leaves no marks.
func (f *fixture) someVariable(term int64) int64 {
	seen := map[int64]bool{}
	for pending := []int64{term}; len(pending) > 0; {
		w := f.Deref(pending[len(pending)-1])
		if pending = pending[:len(pending)-1]; IsRef(w) {
			return w
		}
		if IsCompound(w) && !seen[w] {
			seen[w] = true
			for first, end := f.Arguments(w); end > first; end -= WordBytes {
				pending = append(pending, end-WordBytes)
			}
		}
	}
	return 0
}

func TestRandomRunsKeepTheInvariants(t *testing.T) {
	sunk := 0
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 2))
		f := fixtureOf(t, 1<<21, NewWorld(nil, 0).NewTable(), []func(Config) (*Store, error){New, mapped}[seed%2])
		regs := slices.Repeat([]int64{Nil}, 8)
		pick := func() int64 { return regs[random.IntN(len(regs))] }
		var pictures []picture
		for step := range 150 {
			where, to := fmt.Sprint("seed ", seed, ", step ", step), &regs[random.IntN(len(regs))]
			switch op := random.IntN(20); {
			case op < 1:
				*to = f.NewVariable()
			case op < 2:
				*to = f.apply("f", pick(), pick())
			case op < 3:
				*to = f.list(longCheck/2, pick())
			case op < 5:
				*to = f.apply("f", f.list(longCheck/4, f.NewVariable()), f.list(longCheck/4, f.NewVariable()))
			case op < 9:
				f.push(regs...)
				pictures = append(pictures, f.picture(regs))
			case op < 13:
				if v := f.someVariable(pick()); v != 0 {
					f.unify(v, []int64{Nil, Nil, Nil, f.NewVariable(), f.someVariable(f.apply("f", pick(), v)), pick()}[random.IntN(6)])
				}
			case op < 14:
				f.unify(pick(), pick())
			case op < 16:
				before := *f.field(f.B, FrameTR)
				if _, *to = f.Ground(pick()); *f.field(f.B, FrameTR) > before {
					sunk++
				}
			case op < 17:
				before := f.picture(regs)
				require.NoError(t, f.Collect(regs))
				require.Equal(t, before, f.picture(regs), where)
			case len(pictures) == 0:
			case op < 18:
				f.Pop()
				pictures = pictures[:len(pictures)-1]
			default:
				copy(regs, f.Backtrack().Saved)
				require.Equal(t, pictures[len(pictures)-1], f.picture(regs), where)
				pictures = pictures[:len(pictures)-1]
			}
			entries := slices.Sorted(slices.Values(f.trail.slice(f.trail.Base, f.TR)))
			require.True(t, len(entries) == 0 || entries[len(entries)-1] < f.H, where)
			require.Len(t, slices.Compact(entries), f.trailLength(), where)
		}
	}
	assert.Greater(t, sunk, 20, "times that marks moved below a choice point and stayed on the trail")
}
