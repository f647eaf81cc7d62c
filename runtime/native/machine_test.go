//go:build linux && amd64

package native

import (
	"context"
	"io"
	"os"
	"runtime"
	"runtime/pprof"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"

	"github.com/certc/certc/runtime/internal/lir"
)

func load(t testing.TB, p *lir.Program, stackBytes int64) *Machine {
	m, err := Load(p, stackBytes)
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, m.Close()) })
	return m
}

func run(t testing.TB, m *Machine, at lir.Label) int32 {
	code, err := m.Run(t.Context(), at)
	require.NoError(t, err)
	return code
}

func increase(r lir.Reg, n int64) lir.Instr {
	return lir.Binary{Op: lir.Add, To: r, A: lir.R(r), B: lir.Const(n)}
}

// fibonacci starts at label 1, takes n in register 0 and gives the result in register 1.
var fibonacci = &lir.Program{Labels: 4, Code: []lir.Instr{
	lir.Mark{Label: 1}, lir.Call{Target: 2}, lir.Exit{},
	lir.Mark{Label: 2, Align: true},
	lir.Branch{Cond: lir.Less, A: lir.R(0), B: lir.Const(2), Target: 3},
	lir.AdjustStack{Bytes: -8}, lir.CheckStack{Fail: 4}, lir.Poll{},
	lir.Store{Base: lir.SP, From: lir.R(0)}, increase(0, -1), lir.Call{Target: 2},
	lir.Load{To: 0, Base: lir.SP}, lir.Store{Base: lir.SP, From: lir.R(1)}, increase(0, -2), lir.Call{Target: 2},
	lir.Load{To: 0, Base: lir.SP}, lir.Binary{Op: lir.Add, To: 1, A: lir.R(1), B: lir.R(0)},
	lir.AdjustStack{Bytes: 8}, lir.Return{},
	lir.Mark{Label: 3}, lir.Move{To: 1, From: lir.R(0)}, lir.Return{},
	lir.Mark{Label: 4}, lir.Exit{Code: 1},
}}

func TestStackEndsExactlyAtItsLimit(t *testing.T) {
	p := &lir.Program{Labels: 2, Code: []lir.Instr{
		lir.Mark{Label: 1}, lir.CheckStack{Fail: 2}, lir.Poll{}, increase(0, 1), lir.Call{Target: 1},
		lir.Mark{Label: 2}, lir.Exit{Code: 3},
	}}
	for _, stackBytes := range []int64{0, 7, 8, 4096 - lir.StackSlack, 4096, 256 << 10, 16<<20 + 8} {
		m := load(t, p, stackBytes)
		base, stack := m.Stack()
		top := m.Get(lir.SP)
		require.Equal(t, base+8*int64(len(stack)), top)
		require.LessOrEqual(t, base, top-stackBytes-lir.StackSlack)
		stack[0] = 1
		require.EqualValues(t, 3, run(t, m, 1))
		assert.Equal(t, stackBytes/8+1, m.Get(0))
		assert.Equal(t, top-8*m.Get(0), m.Get(lir.SP))
	}
}

// countdown is a context that ends when it has been asked often enough.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestLongCopyBurnsFuel(t *testing.T) {
	const words = 80_000
	m := load(t, &lir.Program{Labels: 1, Code: []lir.Instr{
		lir.Mark{Label: 1}, lir.Copy{ToOffset: 8 * words, Words: words}, increase(1, 1), lir.Poll{}, lir.Jump{Target: 1},
	}}, 0)
	base, _, err := m.Map(2*words, false)
	require.NoError(t, err)
	m.Set(0, base)
	_, err = m.Run(&countdown{t.Context(), 1}, 1)
	require.ErrorIs(t, err, context.Canceled)
	assert.EqualValues(t, 10, m.Get(1))
}

func TestResumeAfterTheContextEnded(t *testing.T) {
	m := load(t, fibonacci, 4096)
	m.Set(0, 30)
	_, err := m.Run(&countdown{t.Context(), 3}, 1)
	require.ErrorIs(t, err, context.Canceled)
	_, err = m.Resume(t.Context())
	require.NoError(t, err)
	assert.EqualValues(t, 832040, m.Get(1))
}

// With one processor, the test goes on only if the machine lets the scheduler and the collector in.
func TestEndlessLoopSurvivesGoAndIsCancelled(t *testing.T) {
	for _, processors := range []int{1, 2} {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(processors))
		p := &lir.Program{Labels: 2}
		p.Emit(lir.Mark{Label: 1}, lir.Call{Target: 2}, lir.Jump{Target: 1}, lir.Mark{Label: 2})
		const counters = 16
		for r := range lir.Reg(counters) {
			p.Emit(increase(r, int64(r)+1))
		}
		p.Emit(lir.Store{Base: counters, From: lir.R(0)}, lir.Poll{}, lir.Return{})
		m := load(t, p, 8)
		base, progress, err := m.Map(1, false)
		require.NoError(t, err)
		m.Set(counters, base)

		if pprof.StartCPUProfile(io.Discard) == nil { // it fails if the tests are being profiled already
			defer pprof.StopCPUProfile()
		}
		ctx, cancel := context.WithCancel(t.Context())
		thread, result := make(chan int), make(chan error)
		go func() {
			runtime.LockOSThread()
			defer runtime.UnlockOSThread()
			thread <- unix.Gettid()
			_, err := m.Run(ctx, 1)
			result <- err
		}()
		tid := <-thread
		for range 3 {
			for seen := atomic.LoadInt64(&progress[0]); atomic.LoadInt64(&progress[0]) < seen+5*fuelPerSlice; {
				assert.NoError(t, unix.Tgkill(os.Getpid(), tid, unix.SIGURG))
				assert.NoError(t, unix.Tgkill(os.Getpid(), tid, unix.SIGPROF))
				runtime.Gosched()
			}
			runtime.GC()
			runtime.Stack(make([]byte, 1<<16), true)
		}
		cancel()
		require.ErrorIs(t, <-result, context.Canceled)
		for r := range lir.Reg(counters) {
			assert.Equal(t, (int64(r)+1)*progress[0], m.Get(r))
		}
	}
}

func TestMachinesAreIndependent(t *testing.T) {
	var all sync.WaitGroup
	for i, want := range []int64{46368, 75025, 121393, 196418, 317811, 514229} {
		m := load(t, fibonacci, 4096)
		all.Go(func() {
			m.Set(0, 24+int64(i))
			_, err := m.Run(t.Context(), 1)
			assert.NoError(t, err)
			assert.Equal(t, want, m.Get(1))
		})
	}
	all.Wait()
}

// The program conses 1 to 100 onto a list whose root is on the stack, with a dead cell after each live
// one. When the heap is full, Go copies the list to a new one.
func TestCollectorChangesRegistersAndMemory(t *testing.T) {
	const (
		count, cell, free, end, root, sum lir.Reg   = 0, 1, 2, 20, 3, 21
		start, loop, walk, allocate, room lir.Label = 1, 2, 3, 4, 5
		done, full                                  = 0, 1
	)
	m := load(t, &lir.Program{Labels: 5, Code: []lir.Instr{
		lir.Mark{Label: start}, lir.AdjustStack{Bytes: -8}, lir.Store{Base: lir.SP, From: lir.Const(0)},
		lir.Mark{Label: loop}, increase(count, 1), lir.Call{Target: allocate},
		lir.Load{To: root, Base: lir.SP},
		lir.Store{Base: cell, From: lir.R(count)}, lir.Store{Base: cell, Offset: 8, From: lir.R(root)},
		lir.Store{Base: lir.SP, From: lir.R(cell)}, lir.Call{Target: allocate},
		lir.Branch{Cond: lir.Less, A: lir.R(count), B: lir.Const(100), Target: loop},
		lir.Load{To: root, Base: lir.SP},
		lir.Mark{Label: walk}, lir.Load{To: count, Base: root}, lir.Load{To: root, Base: root, Offset: 8},
		lir.Binary{Op: lir.Add, To: sum, A: lir.R(sum), B: lir.R(count)},
		lir.Branch{Cond: lir.NotEqual, A: lir.R(root), B: lir.Const(0), Target: walk},
		lir.Exit{Code: done},
		lir.Mark{Label: allocate}, lir.Branch{Cond: lir.Below, A: lir.R(free), B: lir.R(end), Target: room},
		lir.Exit{Code: full},
		lir.Mark{Label: room}, lir.Move{To: cell, From: lir.R(free)}, increase(free, 16), lir.Return{},
	}}, 64)

	stackBase, stack := m.Stack()
	var old region
	collections := 0
	for code := run(t, m, start); code != done; collections++ {
		base, heap, err := m.Map(2*m.Get(count)+20, false)
		require.NoError(t, err)
		used := int64(0)
		for link := &stack[(m.Get(lir.SP)-stackBase)/8+1]; *link != 0; used += 2 {
			copy(heap[used:used+2], old.words[(*link-old.base)/8:])
			*link, link = base+8*used, &heap[used+1]
		}
		clear(old.words)
		old = region{base, heap}
		m.Set(free, base+8*used)
		m.Set(end, base+8*int64(len(heap)))
		code, err = m.Resume(t.Context())
		require.NoError(t, err)
	}
	assert.EqualValues(t, 5050, m.Get(sum))
	assert.Greater(t, collections, 10)
}

func TestMisuseIsAnError(t *testing.T) {
	p := &lir.Program{Labels: 2, Code: []lir.Instr{lir.Mark{Label: 1}, lir.Exit{}}}
	for _, stackBytes := range []int64{-1, maxBytes, 1<<63 - 1} {
		_, err := Load(p, stackBytes)
		assert.ErrorContains(t, err, "cannot map")
	}
	_, err := Load(&lir.Program{Code: []lir.Instr{lir.Poll{}}}, 0)
	assert.ErrorContains(t, err, "runs off the end")

	m := load(t, p, 0)
	_, err = m.Resume(t.Context())
	assert.ErrorContains(t, err, "cannot resume")
	for _, at := range []lir.Label{-1, 0, 2, 3} {
		_, err = m.Run(t.Context(), at)
		assert.ErrorContains(t, err, "not defined")
	}
	run(t, m, 1)
	_, err = m.Resume(t.Context())
	assert.ErrorContains(t, err, "cannot resume")

	require.NoError(t, m.Close())
	_, err = m.Run(t.Context(), 1)
	assert.ErrorIs(t, err, errClosed)
	_, err = m.Resume(t.Context())
	assert.ErrorIs(t, err, errClosed)
	_, _, err = m.Map(1, false)
	assert.ErrorIs(t, err, errClosed)
}

func BenchmarkFibonacci(b *testing.B) {
	m := load(b, fibonacci, 4096)
	for b.Loop() {
		m.Set(0, 32)
		run(b, m, 1)
	}
}

func BenchmarkExitAndResume(b *testing.B) {
	m := load(b, &lir.Program{Labels: 1, Code: []lir.Instr{lir.Mark{Label: 1}, lir.Exit{}, lir.Jump{Target: 1}}}, 0)
	run(b, m, 1)
	for ctx := b.Context(); b.Loop(); {
		if _, err := m.Resume(ctx); err != nil {
			b.Fatal(err)
		}
	}
}
