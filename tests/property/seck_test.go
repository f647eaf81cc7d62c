package property

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/seck"
	"github.com/certc/certc/tests/internal/mlgen"
)

func seckBuild(seed uint64) certc.BuildOptions {
	return certc.BuildOptions{Target: seck.Stage, Unoptimised: seed%2 == 0}
}

func randomCore(seed uint64) string { return mlgen.Program(seed, mlgen.Options{Core: true}) }

func TestSECKAgreesWithItsEvaluator(t *testing.T) {
	forSomeSeeds(t, 6, func(t *testing.T, seed uint64) { requireAgreement(t, randomCore(seed), seckBuild(seed)) })
}

func TestEffectsAreWithinTheCertifiedOnes(t *testing.T) {
	forSomeSeeds(t, 7, func(t *testing.T, seed uint64) {
		c, _, code := buildML(t, randomCore(seed), seckBuild(seed))
		program, err := seck.Parse(code)
		require.NoError(t, err)
		var certified []string
		for _, a := range program.Effect {
			certified = append(certified, a.String())
		}
		stats, err := certc.Run(t.Context(), c, certc.RunOptions{MaxSteps: mlSteps})
		if err != nil {
			require.Equal(t, diag.Runtime, diag.From(err).Class, err)
		} else {
			require.Contains(t, *stats.Effects, "print")
		}
		require.Subset(t, certified, *stats.Effects)
	})
}

func TestSECKPrintsAsItParses(t *testing.T) {
	forSomeSeeds(t, 19, func(t *testing.T, seed uint64) {
		c, _, code := buildML(t, randomCore(seed), seckBuild(seed))
		program, err := seck.Parse(code)
		require.NoError(t, err)
		require.Equal(t, code.Text, program.String())
		again, _, _ := buildML(t, randomCore(seed), seckBuild(seed))
		require.Equal(t, c.Text(), again.Text(), "a build must give the same bytes each time")
	})
}

// smallCore has polymorphism in types and regions, a group and a stored function in little code.
const smallCore = `let swap a b = let x = !a in a := !b; b := x
let rec even n = n = 0 || odd (n - 1) and odd n = n > 0 && even (n - 1)
let hook = ref (fun n -> n + 1)
let pair = (ref 1, ref 20)
let () = swap (fst pair) (snd pair); swap hook (ref (fun n -> print_int n; !(fst pair) / n))
let () = print_int (!hook (if even 4 then !(snd pair) else 3) + (if odd 2 then 5 else 6))
`

// The reference engine is stuck at an effect that is not declared, so this covers effects too.
func TestEditedSECKIsRejectedOrSafe(t *testing.T) {
	forSomeSeeds(t, 7, func(t *testing.T, seed uint64) {
		_, _, section := buildML(t, smallCore, seckBuild(seed))
		code, r := section.Text, rand.New(rand.NewPCG(seed, 1))
		for range 100 {
			edited := edit(r, code)
			if file := (certc.File{Name: "edited.seck", Data: []byte(edited)}); requireSafe(t, file) {
				code = edited
			} else {
				requireNoCrash(t, file)
			}
		}
	})
}

func FuzzSECK(f *testing.F) {
	for level := range uint64(2) {
		_, _, code := buildML(f, smallCore, seckBuild(level))
		f.Add(code.Text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		requireStable(t, text, seck.Parse)
		if file := (certc.File{Name: "fuzz.seck", Data: []byte(text)}); !requireSafe(t, file) {
			requireNoCrash(t, file)
		}
	})
}
