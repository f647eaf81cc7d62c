package store

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/runtime/engine"
)

func (f *fixture) heapWords() int { return int(f.HeapBytes() / WordBytes) }

func (f *fixture) block(words ...int64) int64 {
	address := f.Allocate(int64(1 + len(words)))
	for i, w := range append([]int64{Int(int64(len(words)))}, words...) {
		f.Put(address+int64(i)*WordBytes, w)
	}
	return address | TagBlock
}

func TestCollectKeepsOneCellOfADeadStructure(t *testing.T) {
	f := newFixture(t)
	first, _ := f.Arguments(f.apply("f", f.list(100, Nil), 0, f.term("g a")))
	f.Put(first+WordBytes, first+WordBytes)
	roots := []int64{first + WordBytes, first + 2*WordBytes, first + WordBytes}
	require.NoError(t, f.Collect(roots))
	assert.Equal(t, 4, f.heapWords())
	assert.Equal(t, "f(_A,g(a),_A)", f.show(f.apply("f", roots...)))
}

func TestCollectLeavesAloneWhatIsNotInTheHeap(t *testing.T) {
	table := NewWorld(nil, 0).NewTable()
	constant, ok := table.Constant(parse(t, "f [1, 2] (g a)"))
	require.True(t, ok)
	_, ok = table.Constant(parse(t, "f [1, 2, X] 3"))
	require.False(t, ok)
	f := fixtureOf(t, 1<<20, table, mapped)
	constant = Relocate(constant, f.HeapBase())
	assert.Equal(t, 9, f.heapWords())
	assert.Zero(t, f.cost(func() { assert.True(t, f.isGround(constant)) }))

	f.list(100, Nil)
	lookalike := Int(f.H>>TagBits - 1)
	foreign := []int64{f.Level(), constant, lookalike, 0}
	for tag := range int64(8) {
		foreign = append(foreign, 0x7f00_0000_1000+tag)
	}
	roots := append([]int64{f.block(append(foreign, f.block(), f.term("h X"))...)}, foreign...)
	require.NoError(t, f.Collect(roots))
	assert.Equal(t, foreign, roots[1:])
	words := f.heap.slice(Address(roots[0])+WordBytes, f.H)
	assert.Equal(t, foreign, words[:len(foreign)])
	assert.Equal(t, Int(0), f.Load(Address(words[len(foreign)])))
	assert.Equal(t, "h(_A)", f.show(words[len(foreign)+1]))
	assert.Equal(t, "f([1,2],g(a))", f.show(constant))
}

func TestCollectTidiesTheTrail(t *testing.T) {
	f := newFixture(t)
	dead, kept := f.NewVariable(), f.NewVariable()
	f.push(kept)
	level, young := f.Level(), f.NewVariable()
	f.push()
	for _, v := range []int64{dead, kept, young} {
		require.True(t, f.unify(v, Nil))
	}
	f.Cut(level)
	require.Equal(t, 3, f.trailLength())
	require.NoError(t, f.Collect([]int64{young}))
	assert.Equal(t, []int{1, 2}, []int{f.trailLength(), f.heapWords()})
	assert.Equal(t, f.HeapBase()+WordBytes, f.HB)
	assert.Equal(t, "_A", f.show(f.Backtrack().Saved[0]))
}

func TestCutPopsWholeFramesAndTheBottomStays(t *testing.T) {
	f := newFixture(t)
	bottom := f.B
	f.push()
	stale := f.Level()
	f.Backtrack()
	f.push(Int(1), Int(2))
	f.Cut(stale)
	assert.Equal(t, bottom, f.B)
	f.Cut(stale)
	assert.EqualValues(t, bottomCode, f.Backtrack().Code)
	assert.Equal(t, bottom, f.B)
}

func TestVariablesKeepTheirNamesThroughACollection(t *testing.T) {
	f := newFixture(t)
	f.list(10, Nil)
	require.NoError(t, f.Write(f.term("f Dead X Y"), Quoted, TopPriority))
	roots := []int64{f.term("g Y X")}
	require.NoError(t, f.Collect(roots))
	require.NoError(t, f.Write(f.apply("h", roots[0], f.NewVariable()), Quoted, TopPriority))
	assert.Equal(t, "f(_A,_B,_C)h(g(_C,_B),_D)", f.output())
}

func TestHeapLimitGrowsWithWhatIsLive(t *testing.T) {
	f := newFixture(t)
	assert.EqualValues(t, 4<<20, f.HeapLimit-f.H)
	roots := []int64{Nil}
	const cells = 3_000_000
	assert.Less(t, f.cost(func() {
		for range cells {
			if roots[0] = f.list(1, roots[0]); f.H > f.HeapLimit {
				require.NoError(t, f.Collect(roots))
			}
		}
	}), 2*2*cells)
	require.NoError(t, f.Collect(nil))
	assert.EqualValues(t, 4<<20, f.HeapLimit-f.H)
}

func TestEveryPartCountsAgainstMemory(t *testing.T) {
	const memory = 1 << 20
	for cause, grow := range map[string]func(f *fixture, roots []int64, i int) error{
		"the heap is full": func(f *fixture, roots []int64, _ int) error {
			roots[0] = f.list(1, roots[0])
			return nil
		},
		"the stack of choice points is full": func(f *fixture, _ []int64, _ int) error {
			if f.push(Nil); f.B < f.ChoiceLimit {
				return f.GrowChoices()
			}
			return nil
		},
		"the table of atoms is full": func(f *fixture, _ []int64, i int) error {
			_, err := f.intern(lf.Functor{Name: fmt.Sprint("atom", i)})
			return err
		},
	} {
		f, roots := fixtureOf(t, memory, NewWorld(nil, 0).NewTable(), mapped), []int64{Nil}
		var err error
		collections := 0
		for i := 0; err == nil; i++ {
			f.list(3, Nil) // garbage, which must not end the run early
			if err = grow(f, roots, i); err == nil && f.H > f.HeapLimit {
				err = f.Collect(roots)
				collections++
			}
		}
		assert.EqualError(t, err, "error: out of memory: "+cause+" at the limit of 1 MiB; raise it with --max-memory")
		assert.Less(t, collections, 40, cause)
		_ = f.Collect(roots)
		assert.Less(t, f.free(), int64(memory/3), cause)
		f.Reset(bottomCode)
		assert.EqualValues(t, memory-FrameBytes-f.world.nameBytes, f.free(), cause)
	}
}

func TestConstantsMustFit(t *testing.T) {
	table := NewWorld(nil, 0).NewTable()
	table.Constant(parse(t, "["+strings.Repeat("1, ", 100)+"1]"))
	_, err := New(Config{Settings: engine.Settings{MaxMemory: 1024}, Table: table, Output: NewOutput(io.Discard, nil, nil)})
	assert.ErrorContains(t, err, "out of memory: the program does not fit")
}
