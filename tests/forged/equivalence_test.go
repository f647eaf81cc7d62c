package forged

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
)

// miscompilation is an edit of a right certificate, as pairs of old and new text, after which the code is
// still well typed. A semicolon stands for a line break. An empty message says that the code is still right.
type miscompilation struct {
	edit    []string
	message string
}

func edited(message string, pairs ...string) miscompilation { return miscompilation{pairs, message} }

func sample(t *testing.T, name string) string {
	data, err := os.ReadFile(filepath.Join("testdata", "equivalence", name))
	require.NoError(t, err)
	return string(data)
}

func verify(t *testing.T, text string) (*certc.Certificate, error) {
	return certc.Verify(t.Context(), certc.File{Name: "edited.cert", Data: []byte(text)}, certc.VerifyOptions{})
}

func tryMiscompilations(t *testing.T, name string, all map[string]miscompilation) {
	var lines []string
	for line := range strings.Lines(sample(t, name)) {
		lines = append(lines, strings.TrimSpace(line))
	}
	for name, m := range all {
		t.Run(name, func(t *testing.T) {
			text := strings.Join(lines, ";")
			for i := 0; i < len(m.edit); i += 2 {
				require.Contains(t, text, m.edit[i])
				text = strings.Replace(text, m.edit[i], m.edit[i+1], 1)
			}
			text = strings.ReplaceAll(text, ";", "\n")
			unclaimed, err := verify(t, strings.Replace(text, "claims equivalence", "", 1))
			require.NoError(t, err, "the typing rules must accept it")
			require.ErrorContains(t, unclaimed.RequireEquivalence(), "does not claim")

			c, err := verify(t, text)
			if m.message == "" {
				require.NoError(t, err)
				require.NoError(t, c.RequireEquivalence())
				return
			}
			require.Error(t, err)
			assert.Equal(t, diag.Rejected, diag.From(err).Class)
			assert.Contains(t, messages(err), m.message)
			assert.Contains(t, messages(err), "[equivalence]")
		})
	}
}

func TestMiscompiledLFPL(t *testing.T) {
	const frame = "{r1: int, sp: [[code]]}"
	tryMiscompilations(t, "lists.cert", map[string]miscompilation{
		"as it is":           edited(""),
		"operands swapped":   edited("", "r1 <- r1 + r2", "r1 <- r2 + r1"),
		"a join named":       edited("", "done: "+frame, "done: "+frame+" after 2"),
		"a test of its own":  edited("", "arith r1 <- r1 + r1;ret", "bez r1, z;move r2 <- 1;z: "+frame+";arith r1 <- r1 + r1;ret"),
		"operator":           edited("the code returns `y * sum(t)`, but the source returns `y + sum(t)`", "r1 <- r1 + r2", "r1 <- r1 * r2"),
		"field":              edited("the code returns `x + sum(t)`", "load r2 <- r1[1]", "load r2 <- r1[0]"),
		"constant":           edited("the code returns `2`, but the source returns `1`", "red:;move r1 <- 1", "red:;move r1 <- 2"),
		"comparison":         edited("the source first tests `n < 0`", "bge r1, 0, done", "bgt r1, 0, done"),
		"wrapping":           edited("the source first tests `n < 0`", "bge r1, 0, done", "arithi r2 <- r1 + 1;bge r2, 1, done"),
		"arm":                edited("the code returns `0`, but the source first matches `c`", "Red -> red", "Green -> red"),
		"truth is not 1":     edited("the code returns", "arithi r3 <- r2 != 0", "move r3 <- r2"),
		"division dropped":   edited("but the source computes `a / b`", "arith r2 <- r1 / r2;", ""),
		"division added":     edited("the code computes `n / n`, but the source returns", "arith r1 <- r1 + r1;ret", "arith r2 <- r1 / r1;arith r1 <- r1 + r1;ret"),
		"divisor":            edited("the code computes `b / a`, but the source computes `a / b`", "r2 <- r1 / r2", "r2 <- r2 / r1"),
		"argument":           edited("the code calls `share(n, 3)`, but the source calls `share(n, 2)`", "move r2 <- 2", "move r2 <- 3"),
		"callee":             edited("the code calls `twice(m)`, but the source calls `clamp(m)`", "jmp clamp", "jmp twice"),
		"call dropped":       edited("the code returns `m`, but the source calls `clamp(m)`", "jmp clamp", "ret"),
		"call added":         edited("the code calls `spin(n)`, but the source returns", "arith r1 <- r1 + r1;ret", "jmp spin"),
		"ends too soon":      edited("the code returns `n`, but the source calls `spin(n)`", "jmp spin", "ret"),
		"calls only itself":  edited("the code calls `twice(n)`, but the source returns", "arith r1 <- r1 + r1;ret", "jmp twice"),
		"empty loop":         edited("this goes back to again", "arith r1 <- r1 + r1;ret", "again: "+frame+";jmp again"),
		"unfolded for ever":  edited("the source calls `spin(n)`", "jmp spin", "unfolds 1, 3, 5;ret"),
		"evidence left out":  edited("the source calls `twice(a)`", "unfolds 6;", ""),
		"evidence not call":  edited("unfolds lists 5, but that is no call", "unfolds 6", "unfolds 5"),
		"join out of range":  edited("the function has only 8 expressions", "done: "+frame, "done: "+frame+" after 9"),
		"join past a call":   edited("the code joins other paths, but the source calls `spin(n)`", "jmp spin", "l: after 1;ret"),
		"helper called":      edited("the linear stage has no function help", "jmp spin", "jmp help;sub help(int @ r1) -> int @ r1;ret"),
		"helper alone":       edited("the linear stage has no function help", "jmp spin", "jmp spin;sub help(int @ r1) -> int @ r1;ret"),
		"forgotten field":    edited("has unset words", "case list(int * int) r1", "case list(? * int) r1", "load r1 <- r1[2]", "fold list(int * int).nil r1"),
		"erased field":       edited("has unset words", "case list(int * int) r1", "case list(int^0 * int) r1", "load r1 <- r1[2]", "fold list(int * int).nil r1"),
		"the tag as a value": edited("the code returns `1`, but the source returns `n + n`", "arith r1 <- r1 + r1;ret", "salloc 2;store sp[1] <- r1;fold (int + int).inr sp[0];case (int + int) sp[0], inl -> l;load r1 <- sp[0];sfree 2;ret;l:;sfree 2;ret"),
	})
}

func TestConditionsNeedNoEvidence(t *testing.T) {
	const jumps, join = "bge r1, r2, outside;bge r2, 9, outside;jmp done", "{r1: int, r2: int, r3: int, sp: [[code]]}"
	tryMiscompilations(t, "conditions.cert", map[string]miscompilation{
		"as it is": edited(""),
		"a value, then its test": edited("", jumps,
			"move r3 <- 0;bge r1, r2, value;bge r2, 9, value;move r3 <- 1;value: "+join+";move r4 <- r3;arithi r4 <- r4 != 0;bnz r4, done"),
		"wrong arm":        edited("the code returns", "bge r2, 9, outside", "bge r2, 9, done"),
		"only 0 is learnt": edited("the code returns", "arithi r1 <- r2 != 0", "bnz r2, known;move r1 <- 0"),
	})
}

func TestValueOpenedAtAnotherType(t *testing.T) {
	tryMiscompilations(t, "other_type.cert", map[string]miscompilation{
		"and shown": edited("the code returns `leaf(0)`, but the source returns `inr("),
	})
}

// The code makes one value at two types, which differ in a constructor that the value does not have.
func TestConstructorOfAnotherWidth(t *testing.T) {
	const start = `certc certificate 2;claims equivalence;=== linear ===;datatype wide = X | Y | Z(int, int);` +
		`def f(c: int): int = match (if c then X[wide] else Y[wide]) { | Z(a, b) -> b | _ -> 0 };=== hbal ===;diamond 1;` +
		`data wide = X | Y | Z(int, int);data narrow = X | Y | Z(int);sub f(int @ r1) -> int @ r1;salloc 5;` +
		`fold wide.X sp[0];fold narrow.X sp[3];bnz r1, made;fold wide.Y sp[0];fold narrow.Y sp[3];` +
		`made: {sp: [wide * narrow * [code]]};case narrow sp[3], Z -> z;sfree 5;move r1 <- 0;ret;z:;`
	for code, message := range map[string]string{
		"sfree 5;move r1 <- 0;ret": "at another type than the source gives it",
		"case wide sp[0], Z -> end;end: {sp: [?5 * [code]]};sfree 5;move r1 <- 0;ret": "at another type than it was made at",
	} {
		_, err := verify(t, strings.ReplaceAll(start+code+";", ";", "\n"))
		assert.ErrorContains(t, err, message)
	}
}

func verifyProlog(t *testing.T, clauses, code string) error {
	_, err := verify(t, strings.ReplaceAll("certc certificate 2;claims equivalence;=== clauses ===;"+clauses+";=== twam ===;"+code+";", ";", "\n"))
	return err
}

// tryProlog checks the code of a predicate p(X), which has one clause with this body and these premises.
func tryProlog(t *testing.T, body, premises, code string) error {
	return verifyProlog(t, "p : term -> prop.;{X} p(X) :- "+body+".",
		"p : term -> prop.;clause p$1 : {X} "+premises+"p X.;code p/1 {X} (r1: S(X), ret: p X -> ~());"+code)
}

// The code runs the first of two clauses with no alternative, though that may fail before its cut.
func TestSecondClauseDropped(t *testing.T) {
	for name, c := range map[string]struct{ body, premises, code string }{
		"false guard": {"'<'(1, 0)", "'<' 1 0 -> ", "fail"},
		"fail":        {"nl, fail", "fail -> ", "builtin nl();fail"},
		"test":        {"var(X), !", "", "builtin var(r1);jmp ret (p$1 X)"},
		"comparison":  {"'<'(X, 0), !", "'<' X 0 -> ", "eval r2, r1;compare '<'(r2, 0), D;jmp ret (p$1 X D)"},
		"call":        {"q, !", "q -> ", "get_level r2;close ret, {r2, ret}, l;jmp q/0;l: [D: q];cut r2;jmp ret (p$1 X D)"},
		"negation":    {`\+ q, !`, "", "get_level r2;push_bt {ret}, l;close ret, {r2}, m;jmp q/0;m: [D: q];cut r2;fail;l:;jmp ret (p$1 X)"},
	} {
		err := verifyProlog(t, "q : prop.;p : term -> prop.;{X} p(X) :- "+c.body+".;{X} p(X).",
			"q : prop.;p : term -> prop.;clause p$1 : {X} "+c.premises+"p X.;clause p$2 : {X} p X.;code q/0 ();fail;"+
				"code p/1 {X} (r1: S(X), ret: p X -> ~());clause 1;"+c.code)
		assert.ErrorContains(t, err, "the code does not try clause 2", name)
	}
}

func TestCallsAndLevels(t *testing.T) {
	wide := "w : " + strings.Repeat("term -> ", 10_000) + "prop.;"
	for _, c := range []struct{ clauses, code, message string }{
		{"p : term -> prop.;p(a).", "p : term -> prop.;clause p$1 : p a.;code p/1 (r1: Level);cut r1;fail", "r1 does not hold what a call"},
		{"p : prop transparent.;p :- !, ->.", "p : prop.;clause p$1 : p.;code p/0 (r1: Level, ret: p -> ~());get_level r2;cut r1;cut r2;jmp ret p$1", "an earlier cut"},
		{
			"q : prop.;q@int : prop.;p : prop.;p :- q, fail.",
			"q : prop.;q@int : prop.;p : prop.;clause p$1 : q -> fail -> p.;code q/0@int ();fail;code p/0 ();close ret, {}, l;jmp q/0@int;l:;fail", "the source calls q/0",
		},
		{wide, wide + "code w/10000 ();fail", "not enough registers"},
		{wide + "p : prop.;p.", wide + "p : prop.;clause p$1 : p.;code p/0 ();jmp w/10000;code w/10000 ();fail", "`jmp w/10000`: there are not enough registers"},
	} {
		assert.ErrorContains(t, verifyProlog(t, c.clauses, c.code), c.message)
	}
}

func TestFailingClauseHidesNoAlternative(t *testing.T) {
	const body, premises = "'='(a, b)", "'=' a b -> "
	require.NoError(t, tryProlog(t, body, premises, "fail"))
	assert.ErrorContains(t, tryProlog(t, body, premises, "try {}, l;compare '<'(1, 0);commit;fail;l:;builtin nl();fail"), "a comparison cannot stand")
}

func TestNumbersAfterSwitch(t *testing.T) {
	const body, premises = "'<'(X, 0)", "'<' X 0 -> "
	const slow, fast = "eval r2, r1;compare '<'(r2, 0), D;jmp ret (p$1 X D);", "compare '<'(r1, 0), D;jmp ret (p$1 X D);"
	assert.NoError(t, tryProlog(t, body, premises, "switch r1, a/0 -> l;"+slow+"l:;numbers {r1}, m;"+fast+"m:;"+slow))
	assert.ErrorContains(t, tryProlog(t, body, premises, "switch r1, a/0 -> l;"+slow+"l:;numbers {r1}, m;"+fast+"m:;fail"), "the code fails")
	assert.ErrorContains(t, tryProlog(t, body, premises, "switch r1, -1 -> l;"+slow+"l:;numbers {r1}, m;fail;m:;"+slow), "the code fails")
}

func TestNestedOperatorsAreShownAtOnce(t *testing.T) {
	goal := "'=='(1, " + strings.Repeat("is(1, ", 28) + "X" + strings.Repeat(")", 29)
	start := time.Now()
	assert.ErrorContains(t, tryProlog(t, goal, "", "jmp ret (p$1 X)"), "the source is at `1 == (1 is (1 is")
	assert.Less(t, time.Since(start), 3*time.Second)
}

// Each unfolding makes the types of a large tuple anew. They must be garbage when their subroutine is done.
func TestUnfoldedTuplesAreNotKept(t *testing.T) {
	source := "def big(x: int): int = let a, b = (x" + strings.Repeat(", x", 20_000) + ") in a\n"
	code := "diamond 1\nsub big(int @ r1) -> int @ r1\nret\n"
	for i := range 100 {
		source += fmt.Sprintf("def f%d(x: int): int = big(x)\n", i)
		code += fmt.Sprintf("sub f%d(int @ r1) -> int @ r1\nunfolds 1\nret\n", i)
	}
	done := make(chan struct{})
	live := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	before := live()
	go func() {
		defer close(done)
		verify(t, "certc certificate 2\nclaims equivalence\n=== linear ===\n"+source+"=== hbal ===\n"+code)
	}()
	for {
		select {
		case <-done:
			return
		case <-time.After(20 * time.Millisecond):
			assert.Less(t, live()-before, int64(80<<20))
		}
	}
}

func TestMiscompiledProlog(t *testing.T) {
	const firstColour, negated = "get_const red, r1;keep", "cut env;fail"
	tryMiscompilations(t, "clauses.cert", map[string]miscompilation{
		"as it is":              edited(""),
		"unified the other way": edited("", "get_val r2, r1", "get_val r1, r2"),
		"a try made at once":    edited("", "try {r1, r2, ret}, l1;keep", "push_bt {r1, r2, ret}, l1"),
		"cut dropped":           edited("the code succeeds, but the source is at `!`", "get_ground r3, r1;commit", "get_ground r3, r1;keep"),
		"cut too soon":          edited("the code has `max(A, B, C)` where the source has `max(A, B, A)`", "get_ground r3, r1;commit", "commit;get_ground r3, r1"),
		"cut added":             edited("the code does not try clause 2, `colour(green)`", firstColour, "get_const red, r1;commit"),
		"cut after a call":      edited("the code cuts", "get_level r2;close ret, {r1 -> env, ret}", "get_level r2;close ret, {r1 -> env, r2, ret}", "builtin atom(env)", "cut r2;builtin atom(env)"),
		"local cut":             edited("the code cuts", "clause 1;try {r1, r2, ret}, l1", "get_level r3;clause 1;try {r1, r2, ret}, l1", "{r2 -> env, ret}", "{r3 -> env, ret}"),
		"level passed":          edited("the level after the arguments", "get_level r2;close", "get_level r3;push_bt {}, none;get_level r2;close", "jmp pick$or1/1 A$1;", "jmp pick$or1/1 A$1;none:;fail;", "get_level r3;push", "clause 1;push"),
		"guards overlap":        edited("the code does not try clause 2, `sign(N, plus) :- N >= 0`", "compare '<'(env, 0), D$1;keep", "compare '<'(env, 0), D$1;commit"),
		"arm left out":          edited("the source succeeds", "green/0 -> l2, ", "", "l2:;jmp ret colour$2;", ""),
		"variables left out":    edited("the code does not try clause 1, `colour(red)`", "green/0 -> l2, var -> l3;fail", "green/0 -> l2;fail"),
		"clauses swapped":       edited("the code has `green` where the source has `red`", "get_const red, r1;keep;jmp ret colour$1", "get_const green, r1;keep;jmp ret colour$2"),
		"answer twice":          edited("no clause is left", "l2:;jmp ret colour$2", "l2:;clause 2;push_bt {ret}, again;jmp ret colour$2;again:;jmp ret colour$2"),
		"evidence left out":     edited("the code does not try clause 1", "l3:;clause 1;try {r1, ret}", "l3:;try {r1, ret}"),
		"evidence too late":     edited("the code does not try clause 1", "l3:;clause 1;try {r1, ret}", "l3:;clause 2;try {r1, ret}"),
		"binds too much":        edited("the code has `a` where the source has `X`", "get_val r2, r1", "get_val r2, r1;get_const a, r1"),
		"aliases too much":      edited("the code has `next(A, A)` where the source has `next(A, B)`", "eval env, r1;arith", "get_val r1, r2;eval env, r1;arith"),
		"fails":                 edited("the code fails, but the source succeeds", "jmp ret (same$1 A$1)", "fail"),
		"a cycle of its own":    edited("the code makes a cyclic term", "get_val r2, r1", "get_val r2, r1;put_var r3;get_str f/1, r3;unify_val r3"),
		"a cycle left out":      edited("the source's unifications cannot succeed", "{X} other(X) :- ", "{X Y} other(X) :- '='(Y, f(Y)), ", "{X} other X", "{X Y} '=' Y (f Y) -> other X", "jmp ret (other$1 A$1)", "fail"),
		"output added":          edited("the code runs `write(X)`, but the source succeeds", "get_val r2, r1", "get_val r2, r1;builtin write(r1)"),
		"output changed":        edited("the code has `yes` where the source has `X`", "builtin write(env)", "put_const yes, r1;builtin write(r1)"),
		"output dropped":        edited("the code succeeds, but the source is at `nl`", "builtin nl();", ""),
		"test dropped":          edited("the source is at `atom(X)`", "builtin atom(env);", ""),
		"test changed":          edited("the code runs `atomic(X)`", "builtin atom(env)", "builtin atomic(env)"),
		"error added":           edited("the code evaluates `X`", "get_val r2, r1", "get_val r2, r1;eval r3, r1"),
		"errors swapped":        edited("the code has `Y` where the source has `X`", "eval env, r1;eval r6, r2", "eval r6, r2;eval env, r1"),
		"comparison added":      edited("the code tests `N > 5`", "l5:;", "l5:;compare '>'(r1, 5);"),
		"negation not cut":      edited("must cut to the level before", negated, "fail"),
		"negation's level":      edited("must cut to the level before", "get_level env;push_bt {r1 -> env, ret}, l2", "push_bt {r1 -> env, ret}, l2;get_level env"),
		"negation goes on":      edited("the code must fail", negated, "cut env;builtin nl();fail"),
		"negation binds":        edited("a unification cannot stand", "close ret, env, l1", "put_var r2;get_const a, r2;close ret, env, l1"),
		"negation not called":   edited("must be followed by its call", "close ret, env, l1;jmp colour/1 A$1;l1: [D$0: colour A$1];"+negated, "fail"),
		"choice point added":    edited("the code makes a choice point", "get_val r2, r1", "get_val r2, r1;push_bt {}, l", "jmp ret (same$1 A$1)", "jmp ret (same$1 A$1);l:;fail"),
		"empty loop":            edited("another path has run", "get_val r2, r1;jmp ret (same$1 A$1)", "jmp spin;code spin ();jmp spin"),
		"calls only itself":     edited("the code calls `same(X, X)`, but the source succeeds", "jmp ret (same$1 A$1)", "jmp same/2 A$1 A$2"),
		"late switch":           edited("too late to choose", "get_val r2, r1", "get_val r2, r1;switch r1, a/0 -> l", "jmp ret (same$1 A$1)", "jmp ret (same$1 A$1);l:;fail"),
		"second switch":         edited("an earlier switch", "l2:;jmp ret colour$2", "l2:;switch r1, red/0 -> l;jmp ret colour$2;l:;fail"),
		"query bound":           edited("where the source has", "put_var r3, C", "put_const red, r3, C"),
		"register of a stranger": edited("r3 is no argument", "r2: S(A$2), ret: same A$1 A$2 -> ~());", "r2: S(A$2), r3: S(A$1), ret: same A$1 A$2 -> ~());mov r1, r3;",
			"mov r1, r2;jmp same", "mov r1, r2;mov r3, r2;jmp same"),
	})
}

// These certificates are well typed, and print what their programs do not.
func TestMiscompilationsOfFormat1(t *testing.T) {
	for _, name := range []string{"cut_dropped.cert", "operator_changed.cert", "output_added.cert"} {
		c, err := verify(t, sample(t, name))
		require.NoError(t, err, name)
		assert.ErrorContains(t, c.RequireEquivalence(), "does not claim", name)
		_, err = verify(t, strings.Replace(sample(t, name), "certc certificate 1", "certc certificate 2\nclaims equivalence", 1))
		assert.ErrorContains(t, err, "[equivalence]", name)
	}
}

func TestVersionsAreChecked(t *testing.T) {
	const start = "jmp ret (p$1 X);code p/1/2 {X} (r1: fresh S(X), ret: p X -> ~());"
	const first = "builtin nl();" + start
	assert.NoError(t, tryProlog(t, "nl", "", first+"builtin nl();jmp ret (p$1 X)"))
	assert.ErrorContains(t, tryProlog(t, "nl", "", first+"jmp ret (p$1 X)"), "the source is at `nl`")
	assert.ErrorContains(t, tryProlog(t, "nl", "", first+"jmp p/1/2 X"), "the source is at `nl`")
}

func TestBuiltinAtAnotherType(t *testing.T) {
	const end = ";jmp ret (p$1 X)"
	assert.NoError(t, tryProlog(t, "'$throw'(1)", "", "put_const 1, r1;builtin '$throw'(r1)"+end))
	assert.ErrorContains(t, tryProlog(t, "'$throw'(1)", "", "put_const 1, r1, N: int;builtin '$throw'@int(r1)"+end), "the source runs it at another type")
}

// A cut to a level from before a mark would remove that.
func TestMarkIsAChoicePoint(t *testing.T) {
	const end = ";jmp ret (p$1 X)"
	assert.NoError(t, tryProlog(t, "'$mark'(X)", "", "get_level r2;cut r2;builtin '$mark'(r1)"+end))
	assert.ErrorContains(t, tryProlog(t, "'$mark'(X)", "", "get_level r2;builtin '$mark'(r1);cut r2"+end), "the code cuts")
	assert.NoError(t, tryProlog(t, "'$mark'(X), !", "", "get_level r2;builtin '$mark'(r1);cut r2"+end))
	assert.ErrorContains(t, tryProlog(t, "'$mark'(X), !", "", "builtin '$mark'(r1)"+end), "the source is at `!`")
}

func TestBuiltinInsideANegation(t *testing.T) {
	err := tryProlog(t, `\+ p(X)`, "", "push_bt {ret}, l;builtin nl();fail;l:;jmp ret (p$1 X)")
	assert.ErrorContains(t, err, "a built-in cannot stand between the choice point of a negation and its call")
}

// The instruction is takes no step of the source, so it must not be able to raise an error.
func TestIsAddsNoError(t *testing.T) {
	const body, premises = "'<'(X, 0)", "'<' X 0 -> "
	const rest = " r3, r2;compare '<'(r2, 0), D;jmp ret (p$1 X D)"
	assert.NoError(t, tryProlog(t, body, premises, "eval r2, r1;is"+rest))
	assert.ErrorContains(t, tryProlog(t, body, premises, "eval r2, r1;is@int"+rest), "it may be a float")
}
