package twamvm_test

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/txtar"

	"github.com/certc/certc/certify/twamcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/native"
	"github.com/certc/certc/runtime/twamvm"
)

const enoughMemory = 256 << 20

// trivial lets code answer with no search for a proof.
const trivial = "ok : prop. clause yes : ok. any : term -> prop. clause trivial : {X} any X.\n"

func section(text string) cert.Section {
	return cert.Whole(&diag.Source{Name: "test.twam", Text: text}, twam.Stage)
}

// trial is one run. Output, unless it is set, goes to text.
type trial struct {
	engine.Settings
	twamvm.Request
	ctx        context.Context
	unverified bool

	text  strings.Builder
	stats engine.Stats
}

func (r *trial) run(t *testing.T, code string) (err error) {
	if r.Output == nil {
		r.Output = &r.text
	}
	if r.MaxMemory == 0 {
		r.MaxMemory = enoughMemory
	}
	if r.ctx == nil {
		r.ctx = t.Context()
	}
	if r.unverified {
		r.stats, err = twamvm.RunUnverified(r.ctx, section(code), r.Request, r.Settings)
		return err
	}
	verified, err := twamcheck.Check(section(code), nil)
	require.NoError(t, err)
	r.stats, err = twamvm.Run(r.ctx, verified, r.Request, r.Settings)
	return err
}

// eachWay runs a test in each way that verified code can be run.
func eachWay(t *testing.T, test func(*testing.T, *trial)) {
	t.Run("reference", func(t *testing.T) { test(t, &trial{}) })
	t.Run("unverified", func(t *testing.T) { test(t, &trial{unverified: true}) })
	if native.Supported {
		t.Run("native", func(t *testing.T) { test(t, &trial{Settings: engine.Settings{Native: true}}) })
	}
}

func sample(t *testing.T, path string) (code, output string) {
	archive, err := txtar.ParseFile(path)
	require.NoError(t, err)
	return string(archive.Files[0].Data), string(archive.Files[1].Data)
}

// With little memory the heap's limit is low, so there are thousands of collections.
func TestSamples(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txtar")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		code, output := sample(t, path)
		for _, memory := range []int64{enoughMemory, 5 << 10} {
			t.Run(fmt.Sprint(filepath.Base(path), "/", memory), func(t *testing.T) {
				eachWay(t, func(t *testing.T, r *trial) {
					r.MaxMemory = memory
					require.NoError(t, r.run(t, code))
					assert.Equal(t, output, r.text.String())
				})
			})
		}
	}
}

func TestAnswersAreLimitedForEachQuery(t *testing.T) {
	code, output := sample(t, "testdata/paper.txtar")
	eachWay(t, func(t *testing.T, r *trial) {
		r.Answers = 2
		require.NoError(t, r.run(t, code))
		assert.Equal(t, strings.Replace(output, "X = succ(succ(zero)), Y = zero.\n", "", 1), r.text.String())
	})
}

func TestDirectiveRunsOnceAndWarnsIfItFails(t *testing.T) {
	const code = trivial + `directive ok
		put_const once, r1
		push_bt {r1}, again
		builtin write(r1)
		succeed [yes : ok]
	again:
		builtin write(r1)
		fail
	directive ok
		fail
	directive ok
		builtin nl()
		succeed [yes : ok]`
	eachWay(t, func(t *testing.T, r *trial) {
		r.Warn = func(f *engine.Failure) { fmt.Fprintf(&r.text, "<%d: %s>", f.Pos.Line, f.Message) }
		require.NoError(t, r.run(t, code))
		assert.Equal(t, "once<10: this directive failed>\n", r.text.String())
	})
	assert.NoError(t, new(trial).run(t, code), "with no Warn")
}

func TestProgramWithoutAQuery(t *testing.T) {
	eachWay(t, func(t *testing.T, r *trial) {
		err := r.run(t, trivial)
		assert.ErrorContains(t, err, "--query")
		assert.Equal(t, diag.Usage, diag.From(err).Class)
	})
}

func TestErrorHasItsPlaceAndPredicate(t *testing.T) {
	const body = "\nput_var r1\nbuiltin write(r1)\nat 7:3\neval r1, r1\nfail\n"
	const signature = trivial + "part : prop in 'whole/3'. "
	const call = "query ok\nclose ret, {}, done\nput_tuple env, 1\nset_val ret\njmp p\ndone: [D: %s]\nfail"
	for owner, code := range map[string]string{
		"the query":     signature + "query ok" + body,
		"the directive": signature + "directive ok" + body,
		"ok/0":          signature + "code p (ret: ok -> ~())" + body + fmt.Sprintf(call, "ok"),
		"whole/3":       signature + "code p (env: [part -> ~()])" + body + fmt.Sprintf(call, "part"),
		"p":             signature + "code p ()" + body + fmt.Sprintf(call, "ok"),
	} {
		eachWay(t, func(t *testing.T, r *trial) {
			assert.Equal(t, &engine.Failure{
				Class: diag.Runtime, Pos: diag.Pos{Line: 6, Col: 1}, Origin: diag.Pos{Line: 7, Col: 3},
				Message: "instantiation error: arithmetic needs a number, but found an unbound variable; nothing catches error(instantiation_error,_A) (in " + owner + ")",
			}, r.run(t, code))
			assert.Equal(t, "_A", r.text.String())
		})
	}
}

// deep builds s(s(...)) on the way back from a recursion that leaves a choice point at each level.
const deep = trivial + `
code deep {N T} (r1: S(N), r2: S(T), ret: ~())
	switch r1, 0 -> end
	push_bt {}, never
	eval r1, r1
	arith r1, '-'(r1, 1)
	is r1, r1, M
	put_var r3, Inner
	close ret, {r2, r3, ret}, wrap
	mov r2, r3
	jmp deep M Inner
wrap:
	get_str s/1, r2
	  unify_val r3
	jmp ret
end:
	get_const z, r2
	jmp ret
never:
	fail
query {T} any T
	put_const 1000000, r1, N
	put_var r2, T
	close ret, {r2}, done
	jmp deep N T
done:
	succeed [trivial T : any T], r2`

func TestMillionDeep(t *testing.T) {
	eachWay(t, func(t *testing.T, r *trial) {
		require.NoError(t, r.run(t, deep))
		assert.True(t, r.text.String() == "T = "+strings.Repeat("s(", 1e6)+"z"+strings.Repeat(")", 1e6)+".\n")
	})
}

func TestOutOfMemory(t *testing.T) {
	for cause, code := range map[string]string{
		"the heap is full":                   "code p (ret: ~())\nclose ret, {ret}, back\njmp p\nback:\njmp ret",
		"the stack of choice points is full": "code p (ret: ~())\npush_bt {ret}, p\njmp p",
	} {
		eachWay(t, func(t *testing.T, r *trial) {
			r.MaxMemory = 1 << 20
			err := r.run(t, trivial+code+"\nquery ok\nclose ret, {}, done\njmp p\ndone:\nfail")
			assert.Equal(t, r.OutOfMemory(cause), err)
		})
	}
}

// The procedure does not declare r1, and there is no room for two such terms.
func TestDeadRegistersKeepNothingAlive(t *testing.T) {
	const large = "put_var %[1]s\nput_const f, r8\nput_const 70000, r9\nbuiltin functor(%[1]s, r8, r9)\n"
	r := &trial{Settings: engine.Settings{MaxMemory: 1 << 20}}
	assert.NoError(t, r.run(t, trivial+"code p ()\n"+fmt.Sprintf(large, "r2")+"fail\nquery ok\n"+fmt.Sprintf(large, "r1")+"jmp p"))
}

type writerFunc func([]byte) (int, error)

func (w writerFunc) Write(p []byte) (int, error) { return w(p) }

const writesThenLoops = trivial + "code loop ()\njmp loop\nquery ok\nbuiltin nl()\njmp loop"

func TestEndlessRunShowsItsOutputAndCanBeInterrupted(t *testing.T) {
	eachWay(t, func(t *testing.T, r *trial) {
		ctx, cancel := context.WithCancel(t.Context())
		r.ctx, r.Output = ctx, writerFunc(func(p []byte) (int, error) { cancel(); return len(p), nil })
		assert.ErrorIs(t, r.run(t, writesThenLoops), context.Canceled)
	})
}

func TestWriteErrorEndsTheRun(t *testing.T) {
	const endlessAnswers = trivial + "code more (ret: ~())\npush_bt {ret}, more\njmp ret\nquery ok\nclose ret, {}, done\njmp more\ndone:\nsucceed [yes : ok]"
	for _, code := range []string{writesThenLoops, endlessAnswers} {
		eachWay(t, func(t *testing.T, r *trial) {
			r.Output = writerFunc(func([]byte) (int, error) { return 0, io.ErrClosedPipe })
			assert.ErrorIs(t, r.run(t, code), io.ErrClosedPipe)
		})
	}
}

func TestStepsAndPeaks(t *testing.T) {
	const code = trivial + `query ok
		put_var r1
		push_bt {r1}, second
		put_str f/2, r2
		  unify_val r1
		  unify_void
		fail
	second:
		succeed [yes : ok]`
	r := &trial{Settings: engine.Settings{MaxSteps: 7}}
	require.NoError(t, r.run(t, code))
	assert.Equal(t, "reference", r.stats.Engine)
	assert.Equal(t, []int64{7, 1 + 3, 4 + 5}, []int64{*r.stats.Steps, *r.stats.HeapPeak, *r.stats.StackPeak})
	for steps := int64(1); steps < 7; steps++ {
		r := &trial{Settings: engine.Settings{MaxSteps: steps}}
		assert.Equal(t, r.OutOfSteps(), r.run(t, code))
		assert.Equal(t, steps, *r.stats.Steps)
	}
}
