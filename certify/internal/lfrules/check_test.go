package lfrules

import (
	"runtime/debug"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/lf"
)

var (
	nat  = lf.Type{Name: "nat", Sort: lf.Named}
	zero = lf.Apply("zero")
	n    = lf.Var("N")
)

func succ(m *lf.Term) *lf.Term { return lf.Apply("succ", m) }

func even(m *lf.Term) lf.Proposition { return lf.Proposition{Name: "even", Args: []*lf.Term{m}} }

func equal(at lf.Type, a, b *lf.Term) lf.Proposition {
	return lf.Proposition{Name: "=", At: at, Args: []*lf.Term{a, b}}
}

func evens() *lf.Signature {
	return &lf.Signature{
		Data: lf.Data{
			Types:        []lf.TypeDeclaration{{Name: "nat"}},
			Constructors: []lf.Constructor{{Name: "zero", Result: nat}, {Name: "succ", Args: []lf.Type{nat}, Result: nat}},
		},
		Families: []lf.Family{{Name: "even", Args: []lf.Type{nat}}},
		Axioms: []lf.Axiom{
			{Name: "base", Conclusion: even(zero)},
			{Name: "step", Vars: []lf.Binder{{Name: "N", Type: nat}}, Premises: []lf.Proposition{even(n)}, Conclusion: even(succ(succ(n)))},
		},
	}
}

func TestCheckProof(t *testing.T) {
	base, two := lf.Apply("base"), succ(succ(zero))
	vars, assumed := []lf.Binder{{Name: "N", Type: nat}}, []lf.Assumption{{Name: "D", Proposition: even(n)}}
	for name, c := range map[string]struct {
		Judgement
		want string
	}{
		"closed":           {Judgement{Proof: lf.Apply("step", zero, base), Goal: even(two)}, ""},
		"open":             {Judgement{vars, assumed, lf.Apply("step", n, lf.Var("D")), even(succ(succ(n))), nil}, ""},
		"reflexivity":      {Judgement{vars, nil, lf.Apply("refl", n), equal(nat, n, n), nil}, ""},
		"wrong conclusion": {Judgement{Proof: base, Goal: even(two)}, "base proves even zero, but a proof of even (succ (succ zero)) is needed"},
		"wrong premise":    {Judgement{Proof: lf.Apply("step", two, base), Goal: even(succ(succ(two)))}, "base proves even zero"},
		"rigid variable":   {Judgement{vars, nil, base, even(n), nil}, "a proof of even N is needed"},
		"not assumed":      {Judgement{vars, nil, lf.Var("D"), even(n), nil}, "D is not in scope"},
		"unbound variable": {Judgement{nil, assumed, lf.Var("D"), even(n), nil}, "N is not in scope"},
		"ill-typed goal":   {Judgement{Proof: base, Goal: even(lf.Int(0))}, "0 is not a constructor of nat"},
		"shared at two types": {
			Judgement{nil, []lf.Assumption{{Proposition: equal(lf.Type{}, two, two)}}, lf.Apply("refl", two), equal(nat.List(), two, two), nil},
			"succ/1 is not a constructor of list(nat)",
		},
	} {
		t.Run(name, func(t *testing.T) {
			if err := CheckProof(evens(), c.Judgement); c.want == "" {
				require.NoError(t, err)
			} else {
				require.ErrorContains(t, err, c.want)
			}
		})
	}
}

func TestCheckProofChecksTheSignature(t *testing.T) {
	s := evens()
	s.Axioms = append(s.Axioms, lf.Axiom{Name: "absurd", Conclusion: lf.Proposition{Name: "fail"}})
	err := CheckProof(s, Judgement{Proof: lf.Apply("base"), Goal: even(zero)})
	require.ErrorContains(t, err, "no clause can conclude it")
}

func TestCheckProofDoesNotExpandSharing(t *testing.T) {
	tree := func(leaf string) *lf.Term {
		m := lf.Apply(leaf)
		for range 200 {
			m = lf.Apply("pair", m, m)
		}
		return m
	}
	proof := lf.Apply("refl", tree("a"))
	require.NoError(t, CheckProof(evens(), Judgement{Proof: proof, Goal: equal(lf.Type{}, tree("a"), tree("a"))}))
	require.ErrorContains(t, CheckProof(evens(), Judgement{Proof: proof, Goal: equal(lf.Type{}, tree("a"), tree("b"))}), "refl proves")
}

func TestCheckProofNeedsNoDeepStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	number, proof := zero, lf.Apply("base")
	for range 20_000 {
		number, proof = succ(succ(number)), lf.Apply("step", number, proof)
	}
	require.NoError(t, CheckProof(evens(), Judgement{Proof: proof, Goal: even(number)}))
}
