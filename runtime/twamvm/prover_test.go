package twamvm_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/twamvm"
)

func proving(format twamvm.ProofFormat, memory int64) *trial {
	return &trial{Request: twamvm.Request{Proof: format}, Settings: engine.Settings{MaxMemory: memory}}
}

func TestProofsLeaveTheAnswersAsTheyAre(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txtar")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		code, output := sample(t, path)
		r := proving(twamvm.ProofTree, 0)
		require.NoError(t, r.run(t, code), path)
		assert.Equal(t, output, regexp.MustCompile(`(?m)^  .*  % (clause \d+|built in)\n`).ReplaceAllString(r.text.String(), ""), path)
	}
}

// countdown wraps its continuation in a lambda at each step, and takes each step by backtracking.
const countdown = `down : term -> prop.
clause stop : down 0.
clause step : {N M} '>' N 0 -> is M ('-' N 1) -> down M -> down N.
code down {N} (r1: S(N), ret: down N -> ~())
    try {r1, ret}, more
    get_const 0, r1
    commit
    jmp ret stop
more:
    eval r2, r1
    compare '>'(r2, 0), P
    arith r2, '-'(r2, 1)
    push_bt {r2, ret}, next
    fail
next:
    is r1, r2, M, Q
    mov ret, \[D: down M]. ret (step N M P Q D)
    jmp down M
query down %[1]d
    put_const %[1]d, r1
    close ret, {}, done
    jmp down %[1]d
done: [D: down %[1]d]
    succeed [D : down %[1]d]
`

func TestCollectionKeepsProofs(t *testing.T) {
	code, roomy, passed := fmt.Sprintf(countdown, 200), proving(twamvm.ProofLF, 0), 0
	require.NoError(t, roomy.run(t, code))
	for memory := int64(16 << 10); memory < 128<<10; memory += 2 << 10 {
		r := proving(twamvm.ProofLF, memory)
		if err := r.run(t, code); err != nil {
			require.Equal(t, r.OutOfMemory("the heap is full"), err)
			continue
		}
		passed++
		require.Equal(t, roomy.text.String(), r.text.String())
	}
	assert.Greater(t, passed, 10)
	assert.Less(t, passed, 56, "the proofs must count against the limit")
}

func TestDeepDerivation(t *testing.T) {
	r := proving(twamvm.ProofTree, 0)
	require.NoError(t, r.run(t, fmt.Sprintf(countdown, 100_000)))
	assert.True(t, strings.HasSuffix(r.text.String(), " <100001> down(0)  % clause 1\n"))
}

func TestExponentialProofIsALimit(t *testing.T) {
	code := "ok : prop. clause any : {X} ok.\nquery ok\nput_var r1, X0\n"
	for i := 1; i <= 60; i++ {
		code += fmt.Sprintf("put_str f/2, r1, X%d\nunify_val r1\nunify_val r1\n", i)
	}
	for _, format := range []twamvm.ProofFormat{twamvm.ProofLF, twamvm.ProofCoq} {
		err := proving(format, 0).run(t, code+"succeed [any X60 : ok]")
		require.ErrorContains(t, err, "too large to print")
		assert.Equal(t, diag.Runtime, diag.From(err).Class)
	}
}
