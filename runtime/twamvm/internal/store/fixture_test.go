package store

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/engine"
)

// fixture is a store with the means to build terms and look at them.
type fixture struct {
	*Store
	t         testing.TB
	text      strings.Builder
	cancel    func()
	variables map[string]int64
}

const bottomCode = 7

func newFixture(t testing.TB, operators ...lf.Operator) *fixture {
	return fixtureOf(t, limit.Memory, NewWorld(nil, 0).NewTable(), New, operators...)
}

func fixtureOf(t testing.TB, memory int64, table *Table, create func(Config) (*Store, error), operators ...lf.Operator) *fixture {
	ctx, cancel := context.WithCancel(t.Context())
	f := &fixture{t: t, cancel: cancel, variables: map[string]int64{}}
	var err error
	f.Store, err = create(Config{ctx, engine.Settings{MaxMemory: memory}, table, NewOutput(&f.text, operators, cancel)})
	require.NoError(t, err)
	f.Reset(bottomCode)
	return f
}

// mapped makes a store as the native engine does.
func mapped(c Config) (*Store, error) {
	const slack = 1 << 10
	heap, trail := Capacity(c.Settings.MaxMemory, slack)
	return NewMapped(c, Area{1 << 40, make([]int64, heap)}, Area{1 << 36, make([]int64, trail)}, Area{1 << 44, make([]int64, heap)}, slack)
}

// parse reads a term in the notation of certificates.
func parse(t testing.TB, text string) *lf.Term {
	program, err := twam.Parse(cert.Whole(&diag.Source{Text: "query p\nput_const " + text + ", r1\nfail\n"}, twam.Stage))
	require.NoError(t, err)
	return program.Procedures[0].Blocks[0].Body[0].Instr.(twam.PutConst).Term
}

// term builds a term with no ground bits. A name stands for one variable throughout the fixture.
func (f *fixture) term(text string) int64 { return f.build(parse(f.t, text)) }

func (f *fixture) build(t *lf.Term) int64 {
	switch t.Kind {
	case lf.Number:
		return Int(t.Int)
	case lf.Variable:
		if f.variables[t.Name] == 0 {
			f.variables[t.Name] = f.NewVariable()
		}
		return f.variables[t.Name]
	}
	args := make([]int64, len(t.Args))
	for i, arg := range t.Args {
		args[i] = f.build(arg)
	}
	return f.apply(t.Name, args...)
}

func (f *fixture) apply(name string, args ...int64) int64 {
	functor, err := f.intern(lf.Functor{Name: name, Arity: len(args)})
	if err != nil {
		f.t.Fatal(err)
	}
	w, first := f.NewTerm(functor)
	for i, arg := range args {
		f.Put(first+int64(i)*WordBytes, arg)
	}
	return w
}

// list returns n integers before a tail.
func (f *fixture) list(n int, tail int64) int64 {
	for i := range n {
		tail = f.apply(lf.Cons, Int(int64(n-i)), tail)
	}
	return tail
}

// nest returns a term that is deep in its first argument.
func (f *fixture) nest(name string, depth int, leaf int64) int64 {
	for range depth {
		leaf = f.apply(name, leaf, Int(1))
	}
	return leaf
}

// shared returns a term with 2^depth leaves.
func (f *fixture) shared(name string, depth int, leaf int64) int64 {
	for range depth {
		leaf = f.apply(name, leaf, leaf)
	}
	return leaf
}

func (f *fixture) push(saved ...int64) { f.Push(Frame{H: f.H, TR: f.TR, Saved: saved}) }

func (f *fixture) unify(a, b int64) bool {
	ok, err := f.Unify(a, b)
	if err != nil {
		f.t.Fatal(err)
	}
	return ok
}

func (f *fixture) order(a, b int64) int {
	order, err := f.Compare(a, b)
	require.NoError(f.t, err)
	return order
}

// output returns what has been written since the last call.
func (f *fixture) output() string {
	require.NoError(f.t, f.out.Flush())
	defer f.text.Reset()
	return f.text.String()
}

// show returns a term as writeq prints it on a line of its own.
func (f *fixture) show(w int64) string {
	require.NoError(f.t, f.Write(w, Quoted, TopPriority))
	require.NoError(f.t, f.out.Print("\n"))
	return strings.TrimSuffix(f.output(), "\n")
}

// cost returns how many cells an action visits.
func (f *fixture) cost(action func()) int {
	before := f.visited
	action()
	return int(f.visited - before)
}

func (f *fixture) trailLength() int { return int(f.trail.index(f.TR)) }
