package store

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/lf"
)

func TestCopiesKeepSharing(t *testing.T) {
	f := newFixture(t)
	before := f.HeapBytes()
	term := f.shared("f", 200, f.NewVariable())
	record, err := f.record(term)
	require.NoError(t, err)
	assert.LessOrEqual(t, int64(len(record))*WordBytes, 2*(f.HeapBytes()-before))
	root, err := f.load(record)
	require.NoError(t, err)
	order, err := f.Compare(term, root)
	require.NoError(t, err)
	assert.NotZero(t, order, "the copy has its own variable")
	assert.True(t, f.unify(term, root))
}

func TestCopyOfAnAtomNeedsRoom(t *testing.T) {
	f := fixtureOf(t, 4<<10, NewWorld(nil, 0).NewTable(), mapped)
	var err error
	for i := 0; i < 1<<14 && err == nil; i++ {
		_, err = copyTerm(f.Store, []int64{Nil, Nil})
	}
	assert.ErrorContains(t, err, "out of memory")
}

func TestBagsAreChargedForWhatTheyHold(t *testing.T) {
	f := newFixture(t)
	for range 3 {
		collect(f.Store, nil)
		for range 5000 {
			keep(lf.Type{})(f.Store, []int64{Nil})
		}
		f.closeBag()
		collect(f.Store, nil)
	}
	held := 0
	for _, b := range f.bags {
		held += cap(b.words) * WordBytes
	}
	assert.GreaterOrEqual(t, f.bagBytes, int64(held))
	for len(f.bags) > 0 {
		f.closeBag()
	}
	assert.Zero(t, f.bagBytes)
}

func TestErasedClausesGiveBackTheirRoom(t *testing.T) {
	f, n := newFixture(t), int64(1000)
	for i := range n {
		assertClause(f.Store, []int64{f.apply("p", Int(i)), Nil, Int(1)})
	}
	for i := range n {
		erase(f.Store, []int64{Int(i + 1)})
	}
	assert.EqualValues(t, clauseOverhead, f.world.database.bytes)
	assert.Less(t, len(f.world.database.tables[f.Principal(f.apply("p", Nil))].buckets), 64)
}
