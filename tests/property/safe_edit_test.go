package property

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
)

// Each accepted edit is kept, so the code drifts away from anything that the compiler would write.
func TestEditedSVMIsRejectedOrSafe(t *testing.T) {
	forSomeSeeds(t, 5, func(t *testing.T, seed uint64) {
		c := buildSafe(t, safeFile(seed), seed%3 == 0)
		if c == nil {
			t.Skip("the program is rejected")
		}
		_, program := safeStages(t, c)
		code, r := program.String(), rand.New(rand.NewPCG(seed, 1))
		for range min(40, 200_000/len(code)) {
			edited := edit(r, code)
			if r.IntN(3) > 0 {
				edited = editOwnership(t, r, code)
			}
			if file := (certc.File{Name: "edited.svm", Data: []byte(edited)}); requireSafe(t, file) {
				code = edited
			} else {
				requireNoCrash(t, file)
			}
		}
	})
}

// editOwnership changes what a function destroys, shares or declares, in ways that mostly keep its types.
func editOwnership(t *testing.T, r *rand.Rand, code string) string {
	program, err := svm.Parse(cert.Whole(&diag.Source{Text: code}, svm.Stage))
	require.NoError(t, err)
	f := program.Functions[r.IntN(len(program.Functions))]
	if r.IntN(2) == 0 { // main may destroy anything, and all its types have one region
		f = program.Functions[slices.IndexFunc(program.Functions, func(f *svm.Function) bool { return f.Name == core.Main })]
	}
	switch r.IntN(12) {
	case 0:
		f.Destroys = dropOne(r, f.Destroys)
	case 1:
		f.Reaches = dropOne(r, f.Reaches)
	case 2:
		f.Shares = dropOne(r, f.Shares)
	case 3:
		if len(f.Params) > 0 {
			f.Destroys = append(f.Destroys, core.Layer{Param: r.IntN(len(f.Params)), Index: r.IntN(2)})
		}
	}
	if text := program.String(); text != code {
		return text
	}
	for range 50 {
		body := f.Sequences[r.IntN(len(f.Sequences))].Body
		if editInstruction(r, &body[r.IntN(len(body))]) {
			break
		}
	}
	return program.String()
}

func editInstruction(r *rand.Rand, line *svm.Line) bool {
	var keys []svm.Key
	switch in := line.Instr.(type) {
	case svm.Match:
		in.Destroys = !in.Destroys
		line.Instr = in
		return true
	case svm.Copy:
		line.Instr = svm.Slide{Keep: 1, Drop: 1}
		return true
	case svm.BuildEnv:
		keys = in.Keys
	case svm.BuildCls:
		keys = in.Fields
	}
	if len(keys) < 2 || r.IntN(4) > 0 {
		return false
	}
	keys[r.IntN(len(keys))] = keys[r.IntN(len(keys))]
	return true
}

func dropOne[T any](r *rand.Rand, items []T) []T {
	if len(items) == 0 {
		return nil
	}
	i := r.IntN(len(items))
	return slices.Delete(items, i, i+1)
}

// requireNoCrash runs code that may be wrong. It may be stuck, but certc itself may not fail.
func requireNoCrash(t *testing.T, file certc.File) {
	_, err := certc.RunUnverified(t.Context(), file, certc.RunOptions{MaxSteps: 20_000, MaxMemory: 1 << 20})
	if err != nil && diag.From(err).Class == diag.Fault {
		require.Regexp(t, "^the machine is stuck: ", diag.From(err).Diagnostics[0].Message, "%s", file.Data)
	}
}
