package amd64

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/runtime/internal/lir"
)

var offsetColumn = regexp.MustCompile(`(?m)^  [0-9a-f]{6}  `)

// listed returns the listing on one line, without offsets.
func listed(t *testing.T, labels int32, code ...lir.Instr) string {
	text, err := Listing(&lir.Program{Code: code, Labels: labels})
	require.NoError(t, err)
	return strings.ReplaceAll(offsetColumn.ReplaceAllString(text, ""), "\n", "; ")
}

func TestSelection(t *testing.T) {
	r, c := lir.R, lir.Const
	for want, in := range map[string]lir.Instr{
		"xor ebx, ebx":                                    lir.Move{From: c(0)},
		"mov rsi, qword ptr [native.reg12]":               lir.Move{To: 1, From: r(12)},
		"mov qword ptr [rsp+0x8], 0x7":                    lir.Store{Base: lir.SP, Offset: 8, From: c(7)},
		"mov rbx, qword ptr [rsi-0x1000]":                 lir.Load{Base: 1, Offset: -4096},
		"lea rbx, ptr [rsi+rdi]":                          lir.Binary{Op: lir.Add, A: r(1), B: r(2)},
		"lea rbx, ptr [rsi-0x1]":                          lir.Binary{Op: lir.Sub, A: r(1), B: c(1)},
		"add rbx, rsi; jo top":                            lir.Binary{Op: lir.Add, A: r(1), B: r(0), Fail: 1},
		"add qword ptr [native.reg20], 0x1":               lir.Binary{Op: lir.Add, To: 20, A: c(1), B: r(20)},
		"lea rbx, ptr [rsi+4*rsi]":                        lir.Binary{Op: lir.Mul, A: r(1), B: c(5)},
		"shl rbx, 0x3":                                    lir.Binary{Op: lir.Mul, A: c(8), B: r(0)},
		"imul rbx, rsi, 0x8; jo top":                      lir.Binary{Op: lir.Mul, A: r(1), B: c(8), Fail: 1},
		"test rbx, rbx; jl top":                           lir.Branch{Cond: lir.Greater, A: c(0), B: r(0), Target: 1},
		"test sil, 0x7; jnz top":                          lir.Branch{Cond: lir.AnyBits, A: r(1), B: c(7), Target: 1},
		"xor ebx, ebx; cmp rsi, rdi; setl bl":             lir.Compare{Cond: lir.Less, A: r(1), B: r(2)},
		"cmp rsp, qword ptr [native.stack_limit]; jb top": lir.CheckStack{Fail: 1},
		"dec r15; jl .poll1; .L6:":                        lir.Poll{},

		"mov rdx, rbx; shr rdx, 0x3f; add rbx, rdx; sar rbx, 0x1":                                                      lir.Binary{Op: lir.Div, A: r(0), B: c(2), Fail: 1},
		"mov rax, 0x6666666666666667; imul rsi; sar rdx, 0x2; mov rax, rsi; sar rax, 0x3f; sub rdx, rax; mov rbx, rdx": lir.Binary{Op: lir.Div, A: r(1), B: c(10), Fail: 1},
	} {
		got, _, _ := strings.Cut(listed(t, 1, lir.Mark{Label: 1, Name: "top"}, in, lir.Return{}), "; ret; ")
		assert.Equal(t, "top:; "+want, got)
	}
}

func TestNeedlessJumpsAreLeftOut(t *testing.T) {
	got := listed(t, 4,
		lir.Mark{Label: 1}, lir.Jump{Target: 3}, lir.Mark{Label: 2}, lir.Mark{Label: 3},
		lir.Branch{Cond: lir.Less, A: lir.R(0), B: lir.R(1), Target: 4}, lir.Jump{Target: 1},
		lir.Mark{Label: 4}, lir.Return{})
	assert.Contains(t, got, ".L1:; .L2:; .L3:; cmp rbx, rsi; jnl .L1; .L4:; ret; ")
}

func TestListingTellsLabelsApart(t *testing.T) {
	got := listed(t, 2,
		lir.Mark{Label: 1, Name: "case"}, lir.Call{Target: 2},
		lir.Mark{Label: 2, Name: "case"}, lir.Table{Targets: []lir.Label{2, 1}})
	assert.Contains(t, got, "case:; call case.2; case.2:; lea rax, ptr [.table1]; ")
	assert.Contains(t, got, ".table1:; dd case.2 - .table1; dd case - .table1; ")
}

func TestMalformedProgramIsAnError(t *testing.T) {
	p := &lir.Program{Code: []lir.Instr{lir.Jump{Target: 1}}}
	_, err := Translate(p)
	assert.ErrorContains(t, err, "label 1 is not defined")
	_, err = Listing(p)
	assert.ErrorContains(t, err, "label 1 is not defined")
}

func TestCodeOverTheLimitIsAnError(t *testing.T) {
	p := &lir.Program{}
	top := p.NewLabel()
	p.Emit(lir.Mark{Label: top}, lir.Table{Targets: []lir.Label{top, top, top}}, lir.Poll{}, lir.Exit{})
	image, err := Translate(p)
	require.NoError(t, err)
	_, err = translate(p, int64(len(image.Code))-1)
	assert.ErrorContains(t, err, "would take more than")
}

func BenchmarkTranslate(b *testing.B) {
	p := &lir.Program{}
	for len(p.Code) < 1_000_000 {
		l := p.NewLabel()
		p.Emit(lir.Mark{Label: l}, lir.Poll{}, lir.Load{To: 1, Base: 2, Offset: 8},
			lir.Binary{Op: lir.Add, To: 3, A: lir.R(1), B: lir.R(20), Fail: 1},
			lir.Store{Base: lir.SP, From: lir.R(3)}, lir.Call{Target: l},
			lir.Branch{A: lir.R(3), B: lir.Const(0), Target: l}, lir.Return{})
	}
	for b.Loop() {
		if _, err := Translate(p); err != nil {
			b.Fatal(err)
		}
	}
}
