//go:build linux && amd64

package native

import (
	"context"
	"math"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/certc/certc/runtime/internal/lir"
)

const (
	// The generator's own registers, which random instructions leave alone.
	heapRegister    lir.Reg = 100
	counterRegister lir.Reg = 101 // and one more for each level of nesting

	// areaWords is the size of the heap, and of the frame that the program starts with.
	areaWords = 128
	// The limit is within a few calls of that frame, so CheckStack goes both ways.
	randomStackBytes = 8*areaWords + 8
	finished         = math.MaxInt32
)

var (
	anyRegister = rapid.SampledFrom([]lir.Reg{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 511})
	anyWord     = rapid.OneOf(rapid.SampledFrom(edges), rapid.Int64())
	anyOperand  = rapid.OneOf(rapid.Map(anyRegister, lir.R), rapid.Map(anyWord, lir.Const))
	anyOffset   = rapid.OneOf(rapid.Int32(), rapid.SampledFrom([]int32{0, 120, 128, -128, math.MaxInt32 - 8, math.MaxInt32, math.MinInt32}))
	anyCond     = rapid.Map(rapid.IntRange(0, int(lir.AnyBits)), func(n int) lir.Cond { return lir.Cond(n) })
)

// generator writes random programs that end, and that touch only the heap and the first frame.
type generator struct {
	lir.Program
	t     *rapid.T
	calls int // how many return addresses lie below the frame
}

func (g *generator) upTo(n int) int       { return rapid.IntRange(0, n).Draw(g.t, "n") }
func (g *generator) register() lir.Reg    { return anyRegister.Draw(g.t, "register") }
func (g *generator) operand() lir.Operand { return anyOperand.Draw(g.t, "operand") }
func (g *generator) mark(label lir.Label) { g.Emit(lir.Mark{Label: label, Align: g.upTo(5) == 5}) }

// pointer returns a base and an offset that lead to a word of the heap or the frame.
func (g *generator) pointer(word int, avoid lir.Reg) (lir.Reg, int32) {
	base, offset := g.register(), anyOffset.Draw(g.t, "offset")
	if base == avoid || g.upTo(3) == 3 {
		return lir.SP, int32(8 * (word + g.calls))
	}
	g.Emit(lir.Binary{Op: lir.Add, To: base, A: lir.R(heapRegister), B: lir.Const(8*int64(word) - int64(offset))})
	return base, offset
}

func (g *generator) block(depth int) {
	for range g.upTo(30 >> depth) {
		if depth < 3 && g.upTo(2) == 2 {
			g.control(depth + 1)
		} else {
			g.simple()
		}
	}
}

func (g *generator) simple() {
	switch g.upTo(8) {
	case 0:
		g.binary()
	case 1:
		g.Emit(lir.Move{To: g.register(), From: g.operand()})
	case 2:
		base, offset := g.pointer(g.upTo(areaWords-1), lir.SP)
		g.Emit(lir.Load{To: g.register(), Base: base, Offset: offset})
	case 3:
		base, offset := g.pointer(g.upTo(areaWords-1), lir.SP)
		g.Emit(lir.Store{Base: base, Offset: offset, From: g.operand()})
	case 4:
		const half = areaWords / 2
		words, side := g.upTo(half-1), g.upTo(1)
		to, toOffset := g.pointer(side*half+g.upTo(half-1-words), lir.SP)
		from, fromOffset := g.pointer((1-side)*half+g.upTo(half-1-words), to)
		g.Emit(lir.Copy{To: to, From: from, ToOffset: toOffset, FromOffset: fromOffset, Words: int32(words)})
	case 5:
		g.Emit(lir.Compare{Cond: anyCond.Draw(g.t, "cond"), To: g.register(), A: g.operand(), B: g.operand()})
	case 6:
		r, bytes := g.register(), int32(8*g.upTo(20))
		g.Emit(lir.Move{To: r, From: lir.R(lir.SP)}, lir.AdjustStack{Bytes: -bytes}, lir.Exit{Code: bytes}, lir.Move{To: lir.SP, From: lir.R(r)})
	case 7:
		g.Emit(lir.Poll{})
	case 8:
		g.Emit(lir.Exit{Code: int32(g.upTo(1000))})
	}
}

func (g *generator) binary() {
	in := lir.Binary{Op: lir.Op(g.upTo(int(lir.ShiftRightUnsigned))), To: g.register(), A: g.operand(), B: g.operand()}
	if in.Op != lir.Div && in.Op != lir.Rem && g.upTo(1) == 0 {
		g.Emit(in)
		return
	}
	done := g.NewLabel()
	in.Fail = g.NewLabel()
	g.Emit(in, lir.Jump{Target: done}, lir.Mark{Label: in.Fail}, lir.Move{To: in.To, From: lir.Const(404)}, lir.Mark{Label: done})
}

func (g *generator) control(depth int) {
	inner, done, r := g.NewLabel(), g.NewLabel(), g.register()
	switch g.upTo(6) {
	case 6: // several tests of two operands, and a step through a tree
		base, offset := g.pointer(g.upTo(areaWords-2), lir.SP)
		a, b := g.operand(), g.operand()
		for range g.upTo(2) {
			g.Emit(lir.Branch{Cond: anyCond.Draw(g.t, "cond"), A: a, B: b, Target: done})
		}
		g.Emit(lir.Branch{Cond: anyCond.Draw(g.t, "cond"), A: a, B: b, Target: inner}, lir.Load{To: r, Base: base, Offset: offset}, lir.Jump{Target: done})
		g.mark(inner)
		g.Emit(lir.Load{To: r, Base: base, Offset: max(offset+8, offset)}, lir.Jump{Target: done})
	case 0, 1:
		sides := []lir.Operand{g.operand(), g.operand(), lir.R(lir.SP)}
		g.Emit(lir.Branch{Cond: anyCond.Draw(g.t, "cond"), A: sides[g.upTo(2)], B: sides[2-g.upTo(2)], Target: inner})
		if g.upTo(1) == 0 {
			g.block(depth)
		}
		g.Emit(lir.Jump{Target: done})
		g.mark(inner)
		g.block(depth)
	case 2:
		counter := counterRegister + lir.Reg(depth)
		g.Emit(lir.Move{To: counter, From: lir.Const(int64(g.upTo(3)))})
		g.mark(inner)
		g.block(depth)
		g.Emit(lir.Binary{Op: lir.Sub, To: counter, A: lir.R(counter), B: lir.Const(1)},
			lir.Branch{Cond: lir.Greater, A: lir.R(counter), B: lir.Const(0), Target: inner})
	case 3:
		targets := []lir.Label{inner, g.NewLabel(), done, inner}
		g.Emit(lir.Binary{Op: lir.And, To: r, A: g.operand(), B: lir.Const(3)}, lir.Table{Index: r, Targets: targets})
		for _, target := range targets[:2] {
			g.mark(target)
			g.block(depth)
		}
	case 4:
		if g.upTo(1) == 0 {
			g.Emit(lir.Call{Target: inner})
		} else {
			g.Emit(lir.Address{To: r, Target: inner}, lir.CallTo{Target: r})
		}
		g.Emit(lir.Address{To: r, Target: done}, lir.JumpTo{Target: r})
		g.mark(inner)
		g.calls++
		g.block(depth)
		g.calls--
		g.Emit(lir.Return{})
	case 5:
		g.Emit(lir.CheckStack{Fail: done})
		g.block(depth)
	}
	g.mark(done)
}

func TestRandomProgramsAgreeWithTheModel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := &generator{t: t}
		start := g.NewLabel()
		g.Emit(lir.Mark{Label: start}, lir.AdjustStack{Bytes: -8 * areaWords})
		for _, r := range rapid.SliceOfN(anyRegister, 20, 20).Draw(t, "initialised") {
			g.Emit(lir.Move{To: r, From: lir.Const(anyWord.Draw(t, "value"))})
		}
		for range 4 {
			g.block(0)
		}
		g.Emit(lir.Exit{Code: finished})
		_, err := Listing(&g.Program)
		require.NoError(t, err)

		m, err := Load(&g.Program, randomStackBytes)
		require.NoError(t, err)
		defer func() { require.NoError(t, m.Close()) }()
		heapBase, heap, err := m.Map(areaWords, false)
		require.NoError(t, err)
		m.Set(heapRegister, heapBase)
		_, stack := m.Stack()
		frame := stack[len(stack)-areaWords:]
		for i := range heap {
			heap[i], frame[i] = int64(i+1)*0x0101_0101_0101, int64(i+1)*-0x0301_0301_0301
		}
		o := newModel(&g.Program, m, randomStackBytes, region{heapBase, heap}, region{m.Get(lir.SP) - 8*areaWords, frame})

		for code, err := m.Run(context.Background(), start); ; code, err = m.Resume(context.Background()) {
			require.NoError(t, err)
			require.Equal(t, o.run(), code)
			require.Equal(t, o.registers, m.registers)
			require.Equal(t, o.memory[0].words, heap)
			require.Equal(t, o.memory[1].words, frame)
			if code == finished {
				return
			}
		}
	})
}
