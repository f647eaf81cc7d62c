package store

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/lf"
)

const (
	bigLength = 5000
	bigCheck  = 3 * bigLength // what one check of such a list visits
)

func (f *fixture) bindNew(term int64) { require.True(f.t, f.unify(f.NewVariable(), term)) }

func (f *fixture) isGround(term int64) bool {
	ground, _ := f.Ground(term)
	return ground
}

func TestOccursMarksWhatIsGround(t *testing.T) {
	f := newFixture(t)
	term := f.term("f (g a) [X, h 1] Y")
	require.True(t, f.unify(f.term("Y"), f.term("k Z")) && f.unify(f.term("Z"), Nil))
	occurs, w := f.Occurs(f.term("V"), term)
	assert.False(t, occurs)
	assert.Equal(t, term, w)
	first, _ := f.Arguments(term)
	assert.True(t, knownGround(f.Load(first)))
	assert.False(t, knownGround(f.Load(first+WordBytes)))
	assert.True(t, knownGround(f.Load(Address(f.Load(first+WordBytes))+WordBytes)), "the tail after X")
	assert.Equal(t, f.term("Y"), f.Load(first+2*WordBytes), "a reference stays one")
	assert.True(t, knownGround(f.Load(f.term("Y"))))

	occurs, _ = f.Occurs(f.term("X"), term)
	assert.True(t, occurs)
	require.True(t, f.unify(f.term("X"), Int(0)))
	_, w = f.Occurs(f.term("V"), term)
	assert.Equal(t, term|GroundBit, w)
}

func TestGroundTermIsCheckedOnce(t *testing.T) {
	f := newFixture(t)
	big := f.list(bigLength, Nil)
	assert.Less(t, f.cost(func() {
		for range 1000 {
			f.bindNew(big)
			f.bindNew(f.apply("f", f.NewVariable(), big))
		}
	}), bigCheck+1000*10)
}

func TestBacktrackingUndoesMarksThatReliedOnABinding(t *testing.T) {
	for _, length := range []int{3, bigLength} {
		f := newFixture(t)
		tail := f.term("Tail")
		list := f.list(length, tail)
		f.push()
		require.True(t, f.unify(tail, Nil))
		for range 5 {
			f.push()
		}
		assert.True(t, f.isGround(list))
		for range 5 {
			f.Backtrack()
			assert.True(t, f.isGround(list))
		}
		f.Backtrack()
		assert.Zero(t, f.trailLength())
		assert.False(t, f.unify(tail, list), "a stale mark would let this make a cycle")
	}
}

func TestFailureDrivenLoopPaysOnce(t *testing.T) {
	const rounds = 200
	for name, c := range map[string]struct {
		prepare func(f *fixture) int64
		trailed bool // whether the marks must stay on the trail
	}{
		"older than every choice point": {prepare: func(f *fixture) int64 { return f.list(bigLength, Nil) }},
		"made after a choice point": {prepare: func(f *fixture) int64 {
			f.push()
			return f.list(bigLength, Nil)
		}},
		"closed after a choice point": {trailed: true, prepare: func(f *fixture) int64 {
			list := f.list(bigLength, f.term("Tail"))
			f.push()
			f.unify(f.term("Tail"), Nil)
			f.push()
			return list
		}},
		"beside the loop's variable": {prepare: func(f *fixture) int64 {
			return f.apply("f", f.term("g I"), f.list(bigLength, Nil), f.term("g I"))
		}},
	} {
		f := newFixture(t)
		counter := f.term("I")
		big := c.prepare(f)
		cost := f.cost(func() {
			for i := range int64(rounds) {
				f.push()
				f.unify(counter, Int(i))
				f.push()
				f.bindNew(big)
				f.Backtrack()
				f.Backtrack()
				require.Equal(t, counter, f.Load(counter), name)
			}
		})
		assert.Less(t, cost, bigCheck+rounds*20, name)
		assert.Equal(t, c.trailed, f.trailLength() > 0, name)
	}
}

// The cost of paying again is then covered by that of undoing so many choice points.
func TestMarksSinkNoFurtherThanTheCheckPaysFor(t *testing.T) {
	const frames, length = 100_000, 1000
	f := newFixture(t)
	list := f.list(length, Nil)
	for range frames {
		f.push()
	}
	f.bindNew(list)
	assert.Equal(t, length-1, f.trailLength())
	assert.Less(t, f.cost(func() {
		for range frames {
			f.Backtrack()
			f.bindNew(list)
		}
	}), 5*frames)
	assert.Zero(t, f.trailLength())
}

// Native code pushes the frame of a try only when it calls the store, with the H and TR of the try.
func TestFramePushedLateHasItsTRRaised(t *testing.T) {
	f := newFixture(t)
	tail, x := f.term("Tail"), f.term("X")
	list := f.list(bigLength, tail)
	f.push()
	require.True(t, f.unify(tail, Nil))
	late := Frame{H: f.H, TR: f.TR}
	f.HB = f.H
	f.bind(x, Int(1))

	f.Push(late)
	f.bindNew(list)
	assert.Equal(t, late.TR+(bigLength-1)*WordBytes, f.Backtrack().TR)
	assert.Equal(t, x, f.Load(x))
	assert.Less(t, f.cost(func() { f.bindNew(list) }), 5)
}

func TestMarkStaysAboveTheBindingOfItsCell(t *testing.T) {
	f := newFixture(t)
	x, list := f.term("X"), f.list(bigLength, Nil)
	f.push()
	f.bind(x, list)
	f.push()
	require.True(t, f.isGround(x))
	assert.Equal(t, []int64{x, x + MarkEntry}, f.trail.slice(f.trail.Base, f.Pop().TR))
	assert.Equal(t, 2, f.trailLength())
}

// Looking into the wide term again for each cell that holds it would cost more than the check did.
func TestMarksThatAreTooDearToFollowStayAtTheTop(t *testing.T) {
	f := newFixture(t)
	x, list := f.term("X"), int64(Nil)
	wide := f.apply("f", slices.Repeat([]int64{x}, 1000)...)
	for range 1000 {
		list = f.apply(lf.Cons, wide, list)
	}
	f.push()
	require.True(t, f.unify(x, Nil) && f.isGround(list))
	f.Backtrack()
	f.picture([]int64{list})
	assert.False(t, f.isGround(list))
}
