package stalvm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/certc/certc/certify/stalcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/stal"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/native"
)

// In the tests' code a semicolon ends a line.
const (
	declarations = "result int; data exn = Empty | Failure$2(string) | Both(int, <int>); data other = Other; global g: int;"
	mainStart    = declarations + "code main: {sp: nil};"
)

func sectionOf(code string) cert.Section {
	return cert.Whole(&diag.Source{Name: "test.stal", Text: strings.ReplaceAll(code, ";", "\n")}, stal.Stage)
}

// onEachEngine verifies code, and gives a test the means to run it.
func onEachEngine(t *testing.T, code string, test func(*testing.T, func(context.Context, engine.Settings) error)) {
	t.Helper()
	verified, err := stalcheck.Check(sectionOf(code), nil)
	if err != nil {
		t.Fatalf("%s: %v", code, err)
	}
	for name, isNative := range map[string]bool{"reference": false, "native": true} {
		if isNative && !native.Supported {
			continue
		}
		t.Run(name, func(t *testing.T) {
			test(t, func(ctx context.Context, s engine.Settings) error {
				s.Native, s.MaxMemory = isNative, cmp.Or(s.MaxMemory, limit.Memory)
				_, err := Run(ctx, verified, s)
				return err
			})
		})
	}
}

// sumTo keeps a tuple in each frame.
const sumTo = `result int; type back[s: stack] = {r1: int, sp: s}
code sum: forall[s: stack] {r1: int, sp: back[s] :: s}; bgt r1, more; pop r2; jmp r2
more: malloc r2, <r1>; push r2; sub r1, r1, 1; name frame, sp; label resume: back[frame]; push resume; jmp sum[frame]
resume: pop r2; ld r2, r2(0); add r1, r1, r2; pop r2; jmp r2
code main: {sp: nil}; label done: back[nil]; mov r1, %d; push done; jmp sum[nil]; done: halt[int]`

// churn keeps its newest tuple in a static one and the first in a global. The rest are garbage.
const churn = `result int; global g: <int>; tuple box: <<int>> = <zero>; tuple zero: <int> = <0>
code loop: {r1: int}; malloc r2, <r1>; mov r3, box; st r3(0), r2; sub r1, r1, 1; bgt r1, loop
mov r2, 0; malloc r2, <>; ld r3, r3(0); ld r1, r3(0); gld r2, g; ld r2, r2(0); add r1, r1, r2; halt[int]
code main: {sp: nil}; malloc r1, <41>; gst g, r1; mov r1, 200000; jmp loop`

func TestVerifiedRuns(t *testing.T) {
	const small = 256 << 10
	for _, c := range []struct {
		name, code    string
		memory        int64
		output, fails string
	}{
		{"deep recursion", fmt.Sprintf(sumTo, 1_000_000), 0, "500000500000\n", ""},
		{"garbage", churn, small, "42\n", ""},
		{"wrapping", mainStart + "mov r1, 4611686018427387903; add r1, r1, 1; div r1, r1, -1; halt[int]", 0, "-4611686018427387904\n", ""},
		{"rounding", mainStart + "mov r1, -7; div r2, r1, 2; print r2; rem r1, r1, 2; halt[int]", 0, "-3-1\n", ""},
		{"comparisons", mainStart + `mov r1, 2; seq r2, r1, 2; print r2; sneq r2, r1, 2; print r2; slt r2, r1, 2; print r2
			slte r2, r1, 2; print r2; sgt r2, r1, 1; print r2; sgte r1, r1, 3; halt[int]`, 0, "100110\n", ""},
		{"stack pointers", mainStart + "push 1; push 2; mov r2, sp; salloc 3; sst r2(1), 7; mov sp, r2; sfree 1; pop r1; halt[int]", 0, "7\n", ""},
		{"case", mainStart + "inject r2, Failure$2('x'); case r2, Empty -> a; case r2, Failure$2 -> b; mov r1, 0; halt[int];" +
			"a: mov r1, 1; halt[int]; b: ld r1, r2(0); prints r1; mov r1, 2; halt[int]", 0, "x2\n", ""},
		{"other result", "result <>; code main: {sp: nil}; malloc r1, <>; halt[<>]", 0, "", ""},
		{"division by zero", mainStart + "prints 'so far'; mov r1, 1; rem r1, r1, 0; halt[int]", 0, "so far", "division by zero"},
		{"unset global", mainStart + "gld r1, g; halt[int]", 0, "", "the global g is read before it is set"},
		{"bare exception", mainStart + "inject r1, Empty; abort exn", 0, "", "uncaught exception Empty"},
		{"exception with text", mainStart + "inject r1, Failure$2('empty'); abort exn", 0, "", `uncaught exception Failure("empty")`},
		{"exception with fields", mainStart + "malloc r1, <1>; inject r1, Both(-2, r1); abort exn", 0, "", "uncaught exception Both(-2, _)"},
		{"full stack", `result int; code f: forall[s: stack] {sp: s}; push 1; jmp f[int :: s]; code main: {sp: nil}; jmp f[nil]`, small, "", "the stack is full"},
		{"full heap", `result int; data l = N | C(l); code f: {r1: l}; inject r1, C(r1); jmp f; code main: {sp: nil}; inject r1, N; jmp f`, small, "", "the heap is full"},
	} {
		t.Run(c.name, func(t *testing.T) {
			onEachEngine(t, c.code, func(t *testing.T, run func(context.Context, engine.Settings) error) {
				var out strings.Builder
				err := run(t.Context(), engine.Settings{MaxMemory: c.memory, Output: &out})
				if out.String() != c.output || (err == nil) != (c.fails == "") || err != nil && !strings.Contains(err.Error(), c.fails) {
					t.Errorf("got %q and %v, want %q and %q", &out, err, c.output, c.fails)
				}
			})
		})
	}
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

func TestOutputOfAnEndlessRun(t *testing.T) {
	onEachEngine(t, mainStart+"print 1; jmp spin; code spin: {}; jmp spin", func(t *testing.T, run func(context.Context, engine.Settings) error) {
		ctx, cancel := context.WithCancel(t.Context())
		watcher := writerFunc(func(p []byte) (int, error) { cancel(); return len(p), nil })
		if err := run(ctx, engine.Settings{Output: watcher}); !errors.Is(err, context.Canceled) {
			t.Errorf("interrupted on seeing the output: %v", err)
		}
		broken := writerFunc(func([]byte) (int, error) { return 0, io.ErrClosedPipe })
		if err := run(t.Context(), engine.Settings{Output: broken}); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("with a closed pipe: %v", err)
		}
	})
}

func TestStepsAndPeaks(t *testing.T) {
	code := sectionOf(mainStart + "salloc 3; name s, sp; label l: {}; malloc r1, <1, 2>; sfree 3; mov r1, 0; halt[int]; l: jmp l")
	settings := engine.Settings{MaxMemory: limit.Memory, MaxSteps: 5, Output: io.Discard}
	if s, err := RunUnverified(t.Context(), code, settings); err != nil || *s.Steps != 5 || *s.HeapPeak != 3 || *s.StackPeak != 3 {
		t.Errorf("%d steps, heap %d, stack %d, error %v", *s.Steps, *s.HeapPeak, *s.StackPeak, err)
	}
	settings.MaxSteps--
	if _, err := RunUnverified(t.Context(), code, settings); err == nil || !strings.Contains(err.Error(), "after 4 steps") {
		t.Errorf("got %v", err)
	}
}

func TestMisuseIsStuck(t *testing.T) {
	cases := map[string]string{
		"result int":                      "there is no procedure main",
		"result int; tuple main: <> = <>": "there is no procedure main",
		"result int; tuple t: <int> = <r1>; code main: {}; jmp main": "r1 is not set",
	}
	for body, want := range map[string]string{
		"mov r1, r10000":                           "r10000 is not set",
		"salloc 1; pop r1; add r1, r1, 1":          "ns is used as an integer",
		"malloc r1, <>; beq r1, main":              "a tuple is used as an integer",
		"mov r1, 0; beq r1, 3":                     "an integer is used as code",
		"mov r1, main":                             "code is used as an integer",
		"prints 1":                                 "an integer is used as a string",
		"malloc r1, <1>; ld r1, r1(1)":             "a tuple of 1 word has no word 1",
		"inject r1, Empty; ld r1, r1(0)":           "has no word 0",
		"inject r1, Both(1, 2); st r1(0), 1":       "a value of a datatype is used as a tuple",
		"mov r1, sp; ld r1, r1(0)":                 "a pointer into the stack is used as a tuple",
		"malloc r1, <1>; sld r1, r1(0)":            "a tuple is used as a pointer into the stack",
		"pop r1":                                   "needs 1 word on the stack",
		"push 1; sfree 2":                          "needs 2 words on the stack",
		"mov r1, sp; push 1; sst r1(0), 1":         "needs 1 word on the stack at r1",
		"push 1; mov r1, sp; sfree 1; mov sp, r1":  "r1 points past the top",
		"mov r1, 1; case r1":                       "an integer is used as a value of a datatype",
		"inject r1, Other; case r1, Empty -> main": "Other is not a constructor of exn",
		"case r1, Empty -> main, Other -> main":    "more than one datatype",
		"case r1, Empty -> main, Empty -> main":    "two arms",
		"case r1, Missing -> main":                 "there is no constructor Missing",
		"inject r1, Missing":                       "there is no constructor Missing",
		"inject r1, Empty(1)":                      "but is given 1",
		"gst h, 1":                                 "there is no global h",
		"inject r1, Other; abort exn; l: ":         "Other is not a constructor of exn",
		"inject r1, Failure$2(1); abort exn; l: ":  "an integer is used as a string",
	} {
		cases[mainStart+body+"; halt[int]"] = want
	}
	for code, want := range cases {
		_, err := RunUnverified(t.Context(), sectionOf(code), engine.Settings{MaxMemory: 1 << 20, MaxSteps: 100, Output: io.Discard})
		if f, ok := errors.AsType[*engine.Failure](err); !ok || f.Class != diag.Fault || !strings.Contains(f.Message, want) {
			t.Errorf("%s: got %v, want %q", code, err, want)
		}
	}
}
