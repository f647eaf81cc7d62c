package twamvm

import (
	"cmp"
	"context"
	"strconv"
	"strings"

	"github.com/certc/certc/certify/lfcheck"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
	"github.com/certc/certc/runtime/engine"
	"github.com/certc/certc/runtime/internal/stop"
	"github.com/certc/certc/runtime/twamvm/internal/proof"
	"github.com/certc/certc/runtime/twamvm/internal/store"
)

// ProofFormat is a way to print the proof of each answer.
type ProofFormat string

const (
	ProofTree ProofFormat = "tree"
	ProofLF   ProofFormat = "lf"
	ProofCoq  ProofFormat = "coq"
)

// runWithProofs runs the code as it was before erasure. A Coq file is written however the run ends, once
// it has begun.
func (j *job) runWithProofs(ctx context.Context) (engine.Stats, error) {
	if j.program = j.typed; j.Proof != ProofCoq {
		return j.run(ctx, j.runReference)
	}
	file := j.Output
	j.coq = proof.NewCoq(&j.typed.Signature)
	j.Output = j.coq
	stats, err := j.run(ctx, j.runReference)
	if j.proofs != nil {
		err = cmp.Or(j.coq.Finish(file), err)
	}
	return stats, err
}

// proofPrinter checks and prints what a prover finds.
type proofPrinter struct {
	*prover
	signature *proof.Signature
	types     lfcheck.Types
}

func newProofPrinter(p *prover) *proofPrinter {
	s := &p.program.Signature
	return &proofPrinter{p, proof.NewSignature(s), lfcheck.TypesOf(s)}
}

// print follows the line of an answer.
func (p *proofPrinter) print(q *lf.Query, answer []int64) error {
	r := &reader{
		proofPrinter: p, speller: p.store.NewSpeller(),
		data: map[typedWord]datum{}, origins: map[*lf.Term]int64{}, facts: map[int64]*lf.Term{},
	}
	err := r.readAnswer(q, answer)
	if err == nil {
		err = lfcheck.CheckProof(&p.program.Signature, r.Judgement)
	}
	if err != nil && diag.From(err).Class != diag.Runtime {
		return diag.Errorf(diag.Fault, "the proof of this answer does not check: %s", diag.From(err).Diagnostics[0].Message)
	}
	var text string
	switch {
	case err != nil:
	case p.Proof == ProofCoq:
		return p.coq.Theorem(r.Judgement)
	case p.Proof == ProofLF:
		text, err = proof.LF(r.Judgement)
	default:
		text, err = p.signature.Tree(r.Judgement, r.writeq)
	}
	if err == nil {
		err = p.out.Print(text)
	}
	if err == nil {
		err = p.out.Flush()
	}
	return err
}

// reader makes a judgement of what is in the heap. It keeps to the limits of package proof, which bound
// the time and the stack of all that comes after it.
type reader struct {
	*proofPrinter
	lfcheck.Judgement
	speller *store.Speller
	data    map[typedWord]datum
	origins map[*lf.Term]int64
	facts   map[int64]*lf.Term
	symbols int
}

type typedWord struct {
	word int64
	typ  lf.Type
}

type datum struct {
	term   *lf.Term
	height int
}

// readAnswer takes first the values that the answer's line shows, so that their variables get the same names.
func (r *reader) readAnswer(q *lf.Query, answer []int64) (err error) {
	defer diag.Catch(&err)
	values := make([]*lf.Term, len(answer))
	for _, hidden := range []bool{false, true} {
		for i, v := range q.Vars {
			if strings.HasPrefix(v.Name, "_") == hidden {
				values[i] = r.datum(answer[i], v.Type, 0).term
			}
		}
	}
	r.Goal = proof.Instances(q.Vars, values, q.Goal)[0]
	r.Judgement.Proof = r.derivation(r.proved, r.Goal.Predicate(), 0)
	return nil
}

func (r *reader) spend(symbols, depth int) {
	if r.symbols += symbols; r.symbols > proof.MaxSymbols {
		panic(proof.TooLarge("it has more than %d symbols", proof.MaxSymbols))
	}
	if depth > proof.MaxDepth {
		panic(proof.TooLarge("it is nested more than %d deep", proof.MaxDepth))
	}
}

func (r *reader) argument(w int64, i int) int64 {
	first, _ := r.store.Arguments(w)
	return first + int64(i)*store.WordBytes
}

func (r *reader) datum(w int64, typ lf.Type, depth int) datum {
	if w = r.store.Deref(w); store.IsCompound(w) {
		w &^= store.GroundBit
	}
	d, ok := r.data[typedWord{w, typ}]
	if r.spend(0, depth+d.height); ok {
		return d
	}
	switch r.spend(1, depth); {
	case store.IsRef(w):
		d.term = lf.Var(r.speller.Name(w))
		r.Vars = append(r.Vars, lf.Binder{Name: d.term.Name, Type: typ})
	case store.IsInt(w):
		d.term = lf.Int(store.IntValue(w))
	default:
		f := r.store.FunctorOf(w)
		d.term = lf.Apply(f.Name)
		r.spend(f.Arity, depth)
		for i, of := range r.types.Constructor(f, typ) {
			arg := r.datum(r.argument(w, i), of, depth+1)
			d.term.Args, d.height = append(d.term.Args, arg.term), max(d.height, arg.height+1)
		}
	}
	r.data[typedWord{w, typ}], r.origins[d.term] = d, w
	return d
}

// derivation reads a proof that is used twice as two, since the checker takes it so.
func (r *reader) derivation(w int64, of lf.Predicate, depth int) *lf.Term {
	r.spend(1, depth)
	w = r.store.Deref(w)
	t := lf.Apply(r.store.FunctorOf(w).Name)
	if t.Name == factName {
		return r.fact(w, depth)
	}
	if t.Name == lf.Reflexivity {
		t.Args = []*lf.Term{r.datum(r.argument(w, 0), of.At, depth+1).term}
		return t
	}
	clause := r.signature.Clause(t.Name)
	r.spend(clause.Symbols, depth)
	for i, v := range clause.Vars {
		t.Args = append(t.Args, r.datum(r.argument(w, i), v.Type, depth+1).term)
	}
	for _, premise := range clause.Premises {
		t.Args = append(t.Args, r.derivation(r.argument(w, len(t.Args)), premise.Predicate(), depth+1))
	}
	return t
}

// fact takes its predicate from the instruction that computed it, not from the place where it is used.
func (r *reader) fact(w int64, depth int) *lf.Term {
	if t := r.facts[w]; t != nil {
		return t
	}
	var a lf.Assumption
	switch in := r.code[store.IntValue(r.store.Deref(r.argument(w, 0)))].Instr.(type) {
	case twam.Is:
		a.Proposition = lf.Proposition{Name: "is", At: in.Type}
	case twam.Compare:
		a.Proposition = lf.Proposition{Name: in.Op, At: in.Type}
	case twam.Builtin:
		a.Proposition = lf.Proposition{Name: in.Name, At: in.At}
	}
	a.Args = make([]*lf.Term, r.store.FunctorOf(w).Arity-2)
	for i, of := range r.types.Parameters(a.Predicate()) {
		a.Args[i] = r.datum(r.argument(w, 2+i), of, depth+1).term
	}
	members := r.members(r.argument(w, 1), depth+1)
	a.Name = "D" + strconv.Itoa(len(r.Assumed)+1)
	for _, m := range members {
		r.Lemmas = append(r.Lemmas, lfcheck.Lemma{Of: a.Name, Goal: m.Goal, Proof: m.Proof})
	}
	r.Assumed, r.facts[w] = append(r.Assumed, a), lf.Var(a.Name)
	return r.facts[w]
}

// members reads the proofs of a list of solutions. Each is of the goal that its clause concludes.
func (r *reader) members(list int64, depth int) (all []lfcheck.Lemma) {
	for list = r.store.Deref(list); list != store.Nil; list = r.store.Deref(r.argument(list, 1)) {
		w := r.store.Deref(r.argument(list, 0))
		if clause := r.signature.Clause(r.store.FunctorOf(w).Name); clause != nil && w != store.Nil {
			t := r.derivation(w, clause.Conclusion.Predicate(), depth)
			all = append(all, lfcheck.Lemma{Goal: proof.Instances(clause.Vars, t.Args, clause.Conclusion)[0], Proof: t})
		}
	}
	return all
}

// writeq spells a goal whose variables are among the terms that were read.
func (r *reader) writeq(goal lf.Proposition, bytes int) (string, bool, error) {
	if r.ctx.Err() != nil {
		return "", false, stop.Cancelled(r.ctx)
	}
	defer func(h int64) { r.store.H = h }(r.store.H)
	text, ok := r.speller.Text(r.word(lf.Apply(goal.Name, goal.Args...)), bytes)
	return text, ok, nil
}

func (r *reader) word(t *lf.Term) int64 {
	if w, ok := r.origins[t]; ok {
		return w
	}
	if t.Kind == lf.Number {
		return store.Int(t.Int)
	}
	return r.structure(t, r.word)
}
