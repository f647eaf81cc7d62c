package svmvm

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/svm"
	"github.com/certc/certc/runtime/engine"
)

// runText runs code in which a semicolon ends a line. The call is the entry's name and its arguments.
func runText(ctx context.Context, code string, settings engine.Settings, call ...string) (string, engine.Stats, error) {
	var out strings.Builder
	var entry Entry
	for i, text := range call {
		if i == 0 {
			entry.Name = text
		} else {
			entry.Args = append(entry.Args, &diag.Source{Name: "argument", Text: text})
		}
	}
	if settings.Output = &out; settings.MaxMemory == 0 {
		settings.MaxMemory = limit.Memory
	}
	source := &diag.Source{Name: "test.svm", Text: strings.ReplaceAll(code, ";", "\n")}
	stats, err := RunUnverified(ctx, cert.Whole(source, svm.Stage), entry, settings)
	return strings.TrimSuffix(out.String(), "\n"), stats, err
}

func wantError(t *testing.T, err error, class diag.Class, text string) {
	t.Helper()
	if err == nil {
		t.Fatalf("no error, want %q", text)
	}
	got := diag.From(err).Class
	if f, ok := errors.AsType[*engine.Failure](err); ok {
		got = f.Class
	}
	if got != class || !strings.Contains(err.Error(), text) {
		t.Errorf("got %q of class %d, want %q of class %d", err, got, text, class)
	}
}

const library = `
data Tree(a)@r = Empty | Node(Tree(a)@r, a, Tree(a)@r)
fun id(x: a) : a;  DECREGION; POPCONT
fun first(x: a, y: a) : a;  SLIDE 1 1; DECREGION; POPCONT
fun copy(x: a) @ r : a;  COPY; DECREGION; POPCONT
fun list(x: [Int]@r) : [Int]@r;  DECREGION; POPCONT
fun count(n: Int) : Int;  SWITCH 0 [0 -> done] else more
  done: DECREGION; POPCONT
  more: BUILDENV [0, #1, self]; PRIMOP -; SLIDE 1 2; CALL count
fun churn(n: Int) : Int;  SWITCH 0 [0 -> done] else more
  done: DECREGION; POPCONT
  more: BUILDCLS (,) [0, #1] self : Int; MATCH! 0 [again]
  again: PRIMOP -; SLIDE 1 2; CALL churn
fun left(n: Int) @ r : Tree(Int)@r;  SWITCH 0 [0 -> done] else more
  done: BUILDCLS Empty [] 1 : Int; SLIDE 1 2; DECREGION; POPCONT
  more: PUSHCONT back : Int; BUILDENV [2, #1, 3]; PRIMOP -; CALL left
  back: BUILDCLS Empty [] 2 : Int; BUILDCLS Node [1, #0, 0] 3 : Int; SLIDE 1 4; DECREGION; POPCONT
fun leftCopy(n: Int) @ r : Tree(Int)@r;  PUSHCONT back : Int; BUILDENV [2, self]; CALL left
  back: BUILDENV [0, 2]; COPY; SLIDE 1 3; DECREGION; POPCONT
fun spin() : Int;  CALL spin
fun sink() : Int;  PUSHCONT back : Int; CALL sink
  back: POPCONT
`

func TestValuesPrintAsHaskellShowsThem(t *testing.T) {
	for _, c := range [][2]string{
		{"-3"}, {"True"}, {"()"}, {"[]"}, {"[[],[-1,2]]"}, {"(-1,[True],())"}, {"Empty"},
		{"Node Empty (-1) (Node Empty 2 Empty)"},
		{"[Node (Node Empty (1,[Empty]) Empty) (-2,[]) Empty,Empty]"},
		{" ( ( 1 ) , [ 2 .. 4 ] )", "(1,[2,3,4])"},
		{"[3..2]", "[]"},
		{"[-9223372036854775808..-9223372036854775807]", "[-9223372036854775808,-9223372036854775807]"},
		{"[" + strings.Repeat("1,", 5*limit.Nesting) + "1]"},
	} {
		if c[1] == "" {
			c[1] = c[0]
		}
		if got, _, err := runText(t.Context(), library, engine.Settings{}, "id", c[0]); err != nil || got != c[1] {
			t.Errorf("%.80s gives %.80s, %v", c[0], got, err)
		}
	}
}

func TestWrongArgumentsAreUsageErrors(t *testing.T) {
	for want, call := range map[string][]string{
		"has no main":                          nil,
		"did you mean list?":                   {"lisp"},
		"takes 1 argument, but has 0":          {"id"},
		"expected an integer, found a Boolean": {"list", "[1,True]"},
		"expected a list, found a tuple of 2":  {"list", "(1,2)"},
		"expected a Boolean, as earlier":       {"first", "[True]", "[1..2]"},
		"did you mean Node?":                   {"id", "Nod"},
		"Node has 3 fields, but is given 1":    {"id", "Node Empty"},
		"needs parentheses":                    {"id", "Node Empty -1 Empty"},
		"expected the end of the value":        {"id", "1 2"},
		"nested more than":                     {"id", strings.Repeat("[", 100*limit.Nesting)},
	} {
		_, _, err := runText(t.Context(), library, engine.Settings{}, call...)
		wantError(t, err, diag.Usage, want)
	}
}

func TestArithmeticWrapsAndRoundsDown(t *testing.T) {
	const least = "-9223372036854775808"
	for _, c := range [][4]string{
		{"-7", "div", "2", "-4"}, {"7", "div", "-2", "-4"}, {"-7", "mod", "2", "1"}, {"7", "mod", "-2", "-1"},
		{"-6", "div", "2", "-3"}, {least, "div", "-1", least}, {least, "mod", "-1", "0"},
		{least, "-", "1", "9223372036854775807"}, {least, "*", "2", "0"},
	} {
		code := fmt.Sprintf("fun main() : Int; BUILDENV [#%s, #%s]; PRIMOP %s; POPCONT", c[0], c[2], c[1])
		if got, _, err := runText(t.Context(), code, engine.Settings{}); err != nil || got != c[3] {
			t.Errorf("%v gives %s, %v", c, got, err)
		}
	}
}

func TestRunTimeErrorsNameTheFunction(t *testing.T) {
	_, _, err := runText(t.Context(), "fun main() : Int; BUILDENV [#1, #0]; PRIMOP mod; POPCONT", engine.Settings{})
	wantError(t, err, diag.Runtime, "division by zero in main")
	_, _, err = runText(t.Context(), "fun main() : Int; ERROR 'head'", engine.Settings{})
	wantError(t, err, diag.Runtime, "no equation or alternative of head matches")
}

func TestMisuseIsStuck(t *testing.T) {
	const unit, empty = "BUILDCLS () [] self : Int;", "BUILDCLS [] [] self : Int;"
	const call = "PUSHCONT a : Int; CALL f; a: "
	for _, c := range [][2]string{
		{unit + "MATCH! 0 [a]; a: " + unit + "MATCH 1 [b]; b: POPCONT", "dangling"},
		{empty + "MATCH! 0 [a, a]; a: POPCONT", "dangling"},
		{call + "POPCONT; fun f() : Int;" + empty + "DECREGION; POPCONT", "dangling"},
		{call + "BUILDCLS () [] 0 : Int; POPCONT; fun f() : Int; BUILDENV [self]; DECREGION; POPCONT", "a closed region is used as a region"},
		{call + "POPCONT; fun f() : Int;" + empty + "POPCONT", "are not closed"},
		{"BUILDENV [#0]; MATCH 0 [a]; a: POPCONT", "an integer is used as a cell"},
		{"BUILDENV [#0]; POPCONT", "an integer is used as a cell"},
		{"BUILDENV [#0, self]; COPY; POPCONT", "an integer is used as a cell"},
		{"BUILDCLS () [] #0 : Int; POPCONT", "an integer is used as a region"},
		{"BUILDCLS (,) [self, #0] self : Int; POPCONT", "a region is used as a field"},
		{"BUILDENV [#1, self]; PRIMOP +; POPCONT", "a region is used as an integer"},
		{"BUILDENV [#True, #1]; PRIMOP ==; POPCONT", "an integer is used as a Boolean"},
		{empty + "BUILDCLS (:) [0, 0] self : Int; SLIDE 1 1; POPCONT", "a cell is used as an integer"},
		{unit + "POPCONT", "() is used as a list"},
		{unit + "SWITCH 0 [] else a; a: POPCONT", "a cell is used as an integer"},
		{"SWITCH #1 [0 -> a]; a: POPCONT", "no label for 1"},
		{empty + "MATCH 0 [_, a]; a: POPCONT", "no label for []"},
		{empty + "MATCH 0 [a]; a: POPCONT", "has 1 label"},
		{"BUILDENV [0]; POPCONT", "outside the stack"},
		{"PUSHCONT a : Int; BUILDENV [1]; POPCONT; a: POPCONT", "part of a continuation"},
		{"PUSHCONT a : Int; SLIDE 0 2; POPCONT; a: POPCONT", "the block has only 0 words"},
		{"COPY; POPCONT", "too few words"},
		{"POPCONT", "must be one value"},
		{"CALL f", "no function f"},
		{"CALL main; fun main() : Int; POPCONT", "defined twice"},
		{"BUILDCLS C [] self : Int; POPCONT", "no constructor C"},
		{"BUILDCLS (:) [] self : Int; POPCONT", "has 2 fields"},
	} {
		t.Run(c[1], func(t *testing.T) {
			_, _, err := runText(t.Context(), "fun main() : [Int]@self;"+c[0], engine.Settings{})
			wantError(t, err, diag.Fault, c[1])
		})
	}
}

func TestEmptyRegionsAndFreedCellsCostNothing(t *testing.T) {
	for entry, peak := range map[string]int64{"count": 0, "churn": 1} {
		got, stats, err := runText(t.Context(), library, engine.Settings{MaxMemory: 1024}, entry, "100000")
		if err != nil || got != "0" || *stats.HeapPeak != peak || *stats.HeapDelta != 0 || *stats.StackPeak != 4 {
			t.Errorf("%s gives %s, %v, with peaks of %d cells and %d words", entry, got, err, *stats.HeapPeak, *stats.StackPeak)
		}
	}
}

func TestRecursionCopyAndPrintingGoDeep(t *testing.T) {
	const depth = 1_000_000
	got, stats, err := runText(t.Context(), library, engine.Settings{}, "leftCopy", fmt.Sprint(depth))
	want := strings.Repeat("Node (", depth-1) + "Node Empty 0 Empty" + strings.Repeat(") 0 Empty", depth-1)
	if cells := int64(2*depth + 1); err != nil || got != want || *stats.HeapDelta != cells || *stats.HeapPeak != 2*cells {
		t.Errorf("got %.80s, %v, with %d cells gained and a peak of %d", got, err, *stats.HeapDelta, *stats.HeapPeak)
	}
}

func TestLimitsEndARun(t *testing.T) {
	small := engine.Settings{MaxMemory: 1 << 16}
	_, _, err := runText(t.Context(), library, small, "sink")
	wantError(t, err, diag.Runtime, "the stack is full")
	_, _, err = runText(t.Context(), library, small, "id", "[1..9223372036854775807]")
	wantError(t, err, diag.Runtime, "the heap is full")
	_, _, err = runText(t.Context(), library, engine.Settings{MaxSteps: 100}, "spin")
	wantError(t, err, diag.Runtime, "after 100 steps")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, _, err = runText(ctx, library, small, "spin")
	wantError(t, err, diag.Runtime, "interrupted")
}
