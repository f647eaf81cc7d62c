package twamvm_test

import (
	"errors"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/certify/twamcheck"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/stop"
)

// Each case follows the same start. The machine must be stuck at the instruction with the star.
func TestStuck(t *testing.T) {
	const start = trivial + "code p ()\nsucceed [yes : ok]\nquery {X} any X\nput_var r1\nput_tuple r2, 1\nset_val r1\nclose r3, {}, p\nget_level r4\nput_const 1, r5\n"
	const inTry = "this cannot stand between try and its commit or keep"
	for code, want := range map[string]string{
		"*mov r1, r6; fail": "r6 is not set",
		"push_bt {r1}, l; fail; l:; mov r1, r1; *mov r1, r5; fail": "r5 is not set",
		"close r3, {r1}, l; jmp r3; l:; *mov r1, r5; fail":         "r5 is not set",
		"*push_bt {r6}, p; fail":                                   "r6 is not set",
		"*put_str f/1, r6; unify_val r6; fail":                     "r6 is not set",
		"*get_val r1, r2; fail":                                    "r2 must hold a term, but has a tuple",
		"*get_const a, r3; fail":                                   "r3 must hold a term, but has a closure",
		"*get_str f/1, r1; unify_val r4; fail":                     "r4 must hold a term, but has a level",
		"*builtin write(r2); fail":                                 "r2 must hold a term, but has a tuple",
		"*eval r1, r4; fail":                                       "r4 must hold a term, but has a level",
		"*switch r3, var -> p; fail":                               "r3 must hold a term, but has a closure",
		"*numbers {r2}, p; fail":                                   "r2 must hold a term, but has a tuple",
		"*succeed [yes : ok], r2":                                  "r2 must hold a term, but has a tuple",
		"*jmp r2":                                                  "r2 must hold a closure, but has a tuple",
		"*jmp r4":                                                  "r4 must hold a closure, but has a level",
		"*cut r5; fail":                                            "r5 must hold a level, but has a term",
		"*proj r1, r3, 1; fail":                                    "r3 must hold a tuple, but has a closure",
		"*proj r1, r2, 2; fail":                                    "r2 has a tuple of 1 item, so there is no item 2",
		"*put_const f [X], r1; fail":                               "a constant has a variable in it",
		"*get_str f/1, r1; unify_const X; fail":                    "a constant has a variable in it",
		"*builtin write(r1, r1); fail":                             "there is no built-in predicate write/2",
		"*arith r1, '/'(1, 2); fail":                               "'/'/2 is not an arithmetic functor",
		"*arith r1, abs(); fail":                                   "abs/0 is not an arithmetic functor",
		"*compare '='(1, 2); fail":                                 "'=' is not an arithmetic comparison",
		"*is r1, r1; fail":                                         "r1 must hold a value or a number, but has _A",
		"get_val r1, r5; *compare '<'(r1, 2); fail":                "r1 must hold a value or a number, but has a reference to one",
		"put_str f/1, r6; unify_val r1; *get_ground r1, r6; fail":  "r6 must hold a ground term, but has f(_A)",
		"*get_str f/1, r1; unify_ground r1; fail":                  "r1 must hold a ground term, but has _A",
		"*commit; fail":                                            "no try is open",
		"try {}, p; keep; *keep; fail":                             "no try is open",
		"try {}, l; fail; l:; *commit; fail":                       "no try is open",
		"try {r1}, p; *mov r1, r5; fail":                           "r1 is written while a try has saved it",
		"try {}, p; *cut r4; commit; fail":                         inTry,
		"try {}, p; *try {}, p; fail":                              inTry,
		"try {}, p; *get_level r4; fail":                           inTry,
		"try {}, p; *jmp p":                                        inTry,
		"try {}, p; *succeed [yes : ok], r1":                       inTry,
		"try {}, p; *builtin '$mark'(r1); fail":                    inTry,
		"try {}, p; *builtin '$leave'(r1, r1); fail":               inTry,
		"*get_const a, fresh r5; fail":                             "r5 must hold a fresh variable, but has 1",
		"*get_ground fresh r2, r5; fail":                           "r2 must hold a term, but has a tuple",
		"get_val r1, r5; *get_str a/0, fresh r1; fail":             "r1 must hold a fresh variable, but has 1",
		"*get_val fresh r1, r1; fail":                              "r1 must hold a fresh variable, but that occurs in _A",
		"*get_str f/1, fresh r1; unify_val r1; fail":               "r1 must hold a fresh variable, but that occurs in f(_A)",
		"*builtin '$copy'(r1, r3); fail":                           "r3 must hold a term, but has a closure",
		"*jmp l; l:; unify_void; fail":                             "this leads to a spine, which only a switch on a structure can read",
		"*switch r5, 1 -> l; fail; l:; unify_void; fail":           "the arm 1 -> l needs a spine of 0 instructions, but has 1",
		"*succeed [yes : ok]":                                      "the query has 1 variable, but this gives 0 registers",
		"fail; code q (); *succeed [yes : ok]; query ok; jmp q":    "only the procedure of a query can answer it",

		"put_const f 1 2, r1; *switch r1, f/2 -> l; fail; l:; unify_void; fail": "the arm f/2 -> l needs a spine of 2 instructions, but has 1",
		"put_const f 1, r1; *switch r1, f/1 -> l; fail; l:; unify_val r5; fail": "the spine of the arm f/1 -> l may have only unify_var and unify_void",
	} {
		before, after, _ := strings.Cut(start+strings.ReplaceAll(code, "; ", "\n"), "*")
		line := int32(1 + strings.Count(before, "\n"))
		assert.Equal(t, stop.Stuck(diag.Pos{Line: line, Col: 1}, "%s", want), (&trial{unverified: true}).run(t, before+after), code)
		_, err := twamcheck.Check(section(before+after), nil)
		assert.Error(t, err, code)
	}
}

func TestUnverifiedLoopThroughALocalLabelIsCollected(t *testing.T) {
	r := &trial{unverified: true, Settings: engine.Settings{MaxMemory: 1 << 10, MaxSteps: 100_000}}
	assert.Equal(t, r.OutOfSteps(), r.run(t, "query ok\njmp l\nl:\nput_var r1\njmp l"))
	assert.LessOrEqual(t, *r.stats.HeapPeak, int64(1<<10/8))
}

// Edited code may do anything but panic, and if it still verifies it is never stuck.
func TestEditedSamples(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txtar")
	require.NoError(t, err)
	register, stuck, verified := regexp.MustCompile(`\b(r\d|ret|env)\b`), 0, 0
	for _, path := range paths {
		code, _ := sample(t, path)
		for seed := range uint64(500) {
			random, lines := rand.New(rand.NewPCG(seed, 3)), strings.Split(code, "\n")
			switch i, j := random.IntN(len(lines)), random.IntN(len(lines)); random.IntN(3) {
			case 0:
				lines = slices.Delete(lines, i, i+1)
			case 1:
				lines = slices.Insert(lines, i, lines[j])
			default:
				lines[i] = register.ReplaceAllStringFunc(lines[i], func(string) string { return []string{"r1", "r2", "r3", "r4", "ret", "env"}[random.IntN(6)] })
			}
			edited, settings := strings.Join(lines, "\n"), engine.Settings{MaxMemory: 5 << 10, MaxSteps: 5000}
			isStuck := func(r *trial) bool {
				f, ok := errors.AsType[*engine.Failure](r.run(t, edited))
				return ok && f.Class == diag.Fault
			}
			if isStuck(&trial{unverified: true, Settings: settings}) {
				stuck++
			}
			if _, err := twamcheck.Check(section(edited), nil); err == nil {
				verified++
				require.False(t, isStuck(&trial{Settings: settings}), edited)
			}
		}
	}
	assert.Greater(t, min(stuck, verified), 100)
}
