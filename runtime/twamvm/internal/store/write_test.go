package store

import (
	"errors"
	"io"
	"os"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

func TestWriteAsSWIProlog(t *testing.T) {
	cases, err := os.ReadFile("testdata/write.txt")
	require.NoError(t, err)
	f := newFixture(t, []lf.Operator{
		{Priority: 200, Specifier: "xf", Name: "##"}, {Priority: 300, Specifier: "yf", Name: "post"},
		{Priority: 700, Specifier: "fx", Name: "pre"}, {Priority: 700, Specifier: "xfx", Name: "A b"},
		{Priority: 200, Specifier: "fy", Name: "P q"}, {Priority: 1100, Specifier: "xfy", Name: "|"},
	}...)
	_, body, _ := strings.Cut(string(cases), "\n\n")
	for line := range strings.Lines(body) {
		columns := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		term := f.term(columns[0])
		assert.Equal(t, columns[1], f.show(term), columns[0])
		if len(columns) > 2 {
			require.NoError(t, f.Write(term, 0, TopPriority))
			assert.Equal(t, columns[2], f.output(), columns[0])
		}
	}
}

func TestOperatorsChangeInOrder(t *testing.T) {
	f := newFixture(t, []lf.Operator{
		{Priority: 0, Specifier: "yfx", Name: "-"},
		{Priority: 100, Specifier: "xfx", Name: "+"}, {Priority: 300, Specifier: "xfy", Name: "+"},
		{Priority: 1, Specifier: "xfy", Name: ","},
	}...)
	assert.Equal(t, "f(-(1,2),-a,(1+2)+(3*4)+5,(a,b))", f.show(f.term("f ('-' 1 2) ('-' a) ('+' ('+' 1 2) ('+' ('*' 3 4) 5)) (',' a b)")))
}

func TestVariablesAreNamedByLine(t *testing.T) {
	f := newFixture(t)
	for _, goal := range []string{"write (f Y X)", "writeq ('-' X Z)", "nl", "write Z", `write (g 'a\nb' X Z)`, "nl"} {
		term := parse(t, goal)
		var args []int64
		for _, arg := range term.Args {
			args = append(args, f.build(arg))
		}
		_, err := BuiltinOf(lf.Predicate{Functor: term.Functor()})(f.Store, args)
		require.NoError(t, err)
	}
	assert.Equal(t, "f(_A,_B)_B-_C\n_Ag(a\nb,_A,_B)\n", f.output())
	assert.Contains(t, f.call("functor T f 28"), "_Y,_Z,_A1,_B1)")
}

func TestExponentialTermIsInterrupted(t *testing.T) {
	f := newFixture(t)
	f.cancel()
	assert.ErrorContains(t, f.Write(f.shared("f", 100, Nil), Quoted, TopPriority), "interrupted")
	assert.True(t, strings.HasPrefix(f.output(), "f(f(f("))
}

type writerFunc func([]byte) (int, error)

func (w writerFunc) Write(p []byte) (int, error) { return w(p) }

func TestOutputIsFlushedWhileTheRunIsBusy(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		writes := make(chan string, 10)
		o := NewOutput(writerFunc(func(p []byte) (int, error) { writes <- string(p); return len(p), nil }), nil, t.Fail)
		for _, text := range []string{"a", "b"} {
			require.NoError(t, errors.Join(o.Print(text), o.FreshLine(), o.FreshLine()))
			assert.Empty(t, writes)
			time.Sleep(time.Second)
			require.Len(t, writes, 1)
			assert.Equal(t, text+"\n", <-writes)
		}
	})
}

func TestWriteErrorIsReported(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		broken := make(chan bool, 2)
		o := NewOutput(writerFunc(func([]byte) (int, error) { return 0, io.ErrClosedPipe }), nil, func() { broken <- true })
		require.NoError(t, o.Print("a"))
		<-broken
		for _, err := range []error{o.Print("b"), o.Flush()} {
			assert.ErrorIs(t, err, io.ErrClosedPipe)
			assert.Equal(t, diag.Usage, diag.From(err).Class)
		}
	})
}
