// Package proof prints a judgement that lfcheck has accepted: as a tree of goals, in LF, or as Coq source.
//
// Terms of data may share their parts, so their text can be exponentially long. Each printer therefore
// writes into a buffer that has a bound, and gives all of a proof or nothing. The printers recurse, as
// the checker does; whoever makes a judgement keeps it within MaxDepth and MaxSymbols.
package proof

import (
	"fmt"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

const (
	// MaxDepth bounds the nesting of proofs and terms together.
	MaxDepth = 400_000
	// MaxSymbols bounds the symbols of distinct terms, together with those of a clause for each use of it.
	MaxSymbols = 8_000_000
	// maxBytes bounds the text of one proof, or of a whole Coq file.
	maxBytes = 64 << 20
)

// Library is what the helpers of the library are part of.
const Library = "the library"

// TooLarge returns the error of a proof that is beyond a limit.
func TooLarge(format string, args ...any) *diag.Error {
	return diag.Errorf(diag.Runtime, "the proof is too large to print: %s", fmt.Sprintf(format, args...))
}

func tooLong() *diag.Error { return TooLarge("its text is longer than %d MiB", maxBytes>>20) }

// text raises tooLong with panic, for diag.Catch.
type text struct{ strings.Builder }

func (t *text) add(pieces ...string) {
	for _, piece := range pieces {
		if t.Len()+len(piece) > maxBytes {
			panic(tooLong())
		}
		t.WriteString(piece)
	}
}

// Signature is a checked signature, with its names looked up.
type Signature struct {
	*lf.Signature
	clauses  map[string]*Clause
	families map[lf.Predicate]*family
}

// Clause is an axiom with its number among those of its predicate, and its size.
type Clause struct {
	*lf.Axiom
	Symbols int
	number  int
}

type family struct {
	lf.Family
	clauses []*Clause
}

// NewSignature indexes a signature.
func NewSignature(s *lf.Signature) *Signature {
	indexed := &Signature{s, map[string]*Clause{}, map[lf.Predicate]*family{}}
	for _, f := range s.Families {
		indexed.families[f.Predicate()] = &family{Family: f}
	}
	for i := range s.Axioms {
		a := &s.Axioms[i]
		f := indexed.families[a.Conclusion.Predicate()]
		c := &Clause{a, len(a.Vars) + symbols(a.Conclusion.Args), len(f.clauses) + 1}
		for _, premise := range a.Premises {
			c.Symbols += symbols(premise.Args)
		}
		indexed.clauses[a.Name], f.clauses = c, append(f.clauses, c)
	}
	return indexed
}

func symbols(terms []*lf.Term) int {
	n := len(terms)
	for _, t := range terms {
		n += symbols(t.Args)
	}
	return n
}

// Clause returns the one that has a name, or nil.
func (s *Signature) Clause(name string) *Clause { return s.clauses[name] }

// clauseOf returns nil for refl and for an assumption.
func (s *Signature) clauseOf(proof *lf.Term) *Clause {
	if proof.Kind != lf.Structure {
		return nil
	}
	return s.clauses[proof.Name]
}

// Instances returns propositions with a term for each variable. The terms are shared, not copied.
func Instances(vars []lf.Binder, terms []*lf.Term, propositions ...lf.Proposition) []lf.Proposition {
	values := make(map[string]*lf.Term, len(vars))
	for i, v := range vars {
		values[v.Name] = terms[i]
	}
	instances := make([]lf.Proposition, len(propositions))
	for i, p := range propositions {
		instances[i] = lf.Proposition{Name: p.Name, At: p.At, Args: substitute(p.Args, values)}
	}
	return instances
}

func substitute(terms []*lf.Term, values map[string]*lf.Term) []*lf.Term {
	result := make([]*lf.Term, len(terms))
	for i, t := range terms {
		if result[i] = t; t.Kind == lf.Variable {
			result[i] = values[t.Name]
		} else if len(t.Args) > 0 {
			result[i] = lf.Apply(t.Name, substitute(t.Args, values)...)
		}
	}
	return result
}
