// Package property checks each pipeline on random programs and on randomly edited certificates.
//
// Every case follows from a seed, so a failure can be run again with -first SEED -seeds 1.
package property

import (
	"cmp"
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/native"
)

var (
	firstSeed = flag.Uint64("first", 1, "the first seed")
	seeds     = flag.Uint64("seeds", 300, "how many seeds the cheapest properties try; the others try a part of them")
	programs  = flag.Uint64("programs", 0, "if set, how many seeds every property tries")
)

func forSeeds(t *testing.T, property func(t *testing.T, seed uint64)) { forSomeSeeds(t, 1, property) }

// forSomeSeeds runs a costly property on the first of the seeds, as many as one in oneIn.
func forSomeSeeds(t *testing.T, oneIn uint64, property func(t *testing.T, seed uint64)) {
	t.Parallel()
	for i := range cmp.Or(*programs, (*seeds+oneIn-1)/oneIn) {
		if seed := *firstSeed + i; !t.Run(fmt.Sprint(seed), func(t *testing.T) { property(t, seed) }) {
			return
		}
	}
}

func engines() []certc.Engine {
	if native.Supported {
		return []certc.Engine{certc.Reference, certc.Native}
	}
	return []certc.Engine{certc.Reference}
}

// result is how a run ended. The class is 0 if it did not fail.
type result struct {
	output  string
	class   diag.Class
	message string
	place   diag.Pos
}

func run(t testing.TB, c *certc.Certificate, options certc.RunOptions) result {
	var output strings.Builder
	options.Output = &output
	if _, err := certc.Run(t.Context(), c, options); err != nil {
		e := diag.From(err)
		return result{output.String(), e.Class, e.Diagnostics[0].Message, e.Diagnostics[0].Pos}
	}
	return result{output: output.String()}
}

// requireSafe is the promise of the verifier: whatever it accepts does not get stuck, and does
// natively what it does on the reference engine. It reports whether the file was accepted.
func requireSafe(t *testing.T, file certc.File) bool {
	c, err := certc.Verify(t.Context(), file, certc.VerifyOptions{})
	if err != nil {
		require.Equal(t, diag.Rejected, diag.From(err).Class, "%v\n%s", err, file.Data)
		return false
	}
	reference := run(t, c, certc.RunOptions{MaxSteps: 200_000, MaxMemory: 8 << 20})
	require.NotEqual(t, diag.Fault, reference.class, "%s\n%s", reference.message, file.Data)
	if native.Supported && !strings.Contains(reference.message, "--max-") {
		require.Equal(t, reference, run(t, c, certc.RunOptions{Engine: certc.Native, MaxMemory: 8 << 20}), "%s", file.Data)
	}
	return true
}

var token = regexp.MustCompile(`[\pL_][\pL\pN_$']*|\d+|\S`)

// edit makes one small change to a text: to its lines, or to a token, which becomes one of the same
// sort from nearby. Most such edits still parse.
func edit(r *rand.Rand, text string) string {
	lines := strings.Split(text, "\n")
	i := r.IntN(len(lines))
	near := min(max(i+r.IntN(13)-6, 0), len(lines)-1)
	switch places := token.FindAllStringIndex(lines[i], -1); {
	case r.IntN(8) == 0 || places == nil:
		lines = slices.Delete(lines, i, i+1)
	case r.IntN(8) == 0:
		lines = slices.Insert(lines, i, lines[near])
	case r.IntN(8) == 0:
		lines[i], lines[near] = lines[near], lines[i]
	default:
		place := places[r.IntN(len(places))]
		old := lines[i][place[0]:place[1]]
		others := token.FindAllString(strings.Join(lines[max(i-8, 0):min(i+8, len(lines))], " "), -1)
		others = slices.DeleteFunc(others, func(other string) bool { return other == old || sort(other) != sort(old) })
		if n, err := strconv.Atoi(old); err == nil {
			others = append(others, strconv.Itoa(n+1), strconv.Itoa(max(n-1, 0)))
		}
		if len(others) > 0 {
			lines[i] = lines[i][:place[0]] + others[r.IntN(len(others))] + lines[i][place[1]:]
		}
	}
	return strings.Join(lines, "\n")
}

var sorts = []*regexp.Regexp{
	regexp.MustCompile(`^(r\d+|sp|env)$`), regexp.MustCompile(`^\d`), regexp.MustCompile(`\$`),
	regexp.MustCompile(`^\p{Lu}`), regexp.MustCompile(`^\pL`),
}

func sort(token string) int {
	return slices.IndexFunc(sorts, func(sort *regexp.Regexp) bool { return sort.MatchString(token) })
}
