package proof

import (
	"bytes"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/certify/lfcheck"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// lemmaDepth is how deep a proof is nested before the rest becomes a lemma, since coqc's stack is small.
const lemmaDepth = 100

// Coq gathers a file. Its declarations depend on all its theorems, so nothing is written before the end.
type Coq struct {
	signature *Signature
	types     lfcheck.Types
	names     names
	// What the theorems have used so far, in the order of first use.
	predicates ordered[lf.Predicate]
	functors   map[lf.Type]*ordered[lf.Functor] // of int and of term

	axioms, body strings.Builder
	line         []byte // what has been written since the last line break
	full         bool
	open         bool // some fact of arithmetic is an axiom
	// How many of each have been named.
	theorems, lemmas, facts int
}

// NewCoq returns a file with no theorem, over a checked signature.
func NewCoq(s *lf.Signature) *Coq {
	return &Coq{
		signature: NewSignature(s), types: lfcheck.TypesOf(s),
		names:    names{given: map[entity]string{}, taken: map[string]int{}},
		functors: map[lf.Type]*ordered[lf.Functor]{{}: {}, {Sort: lf.Integer}: {}},
	}
}

// ordered is a set that remembers the order in which it got its members.
type ordered[T comparable] struct {
	members []T
	has     map[T]bool
}

func (o *ordered[T]) add(member T) {
	if o.has == nil {
		o.has = map[T]bool{}
	}
	if !o.has[member] {
		o.has[member], o.members = true, append(o.members, member)
	}
}

func (c *Coq) fits(more int) bool {
	c.full = c.full || c.axioms.Len()+c.body.Len()+len(c.line)+more > maxBytes
	return !c.full
}

// Write makes a comment of each line of text.
func (c *Coq) Write(text []byte) (int, error) {
	for piece := range bytes.Lines(text) {
		if !c.fits(len(piece)) {
			return 0, tooLong()
		}
		if c.line = append(c.line, piece...); piece[len(piece)-1] == '\n' {
			c.endLine()
		}
	}
	return len(text), nil
}

func (c *Coq) endLine() {
	c.body.WriteString(comment(strings.TrimSuffix(string(c.line), "\n")) + "\n")
	c.line = c.line[:0]
}

// comment allows for this: Coq's comments nest, and strings are read inside them.
func comment(line string) string {
	var b strings.Builder
	var last rune
	for _, r := range diag.Visible(line) {
		switch {
		case r == '"':
			b.WriteString(`""`)
		case last == '(' && r == '*' || last == '*' && r == ')':
			b.WriteString(" " + string(r))
		default:
			b.WriteRune(r)
		}
		last = r
	}
	return "(* " + b.String() + " *)"
}

// theorem is one that is being written.
type theorem struct {
	*Coq
	lfcheck.Judgement
	// proofs has that of each assumption.
	proofs         map[string]string
	beyond         map[*lf.Term]bool
	axioms, lemmas text
	waiting        int // the bytes of all that has been stated
}

// Theorem adds a checked judgement, or else leaves the text of the file as it was.
func (c *Coq) Theorem(j lfcheck.Judgement) (err error) {
	defer diag.Catch(&err)
	t := &theorem{Coq: c, Judgement: j, proofs: map[string]string{}, beyond: map[*lf.Term]bool{}}
	position := make(map[string]int, len(j.Vars))
	for i, v := range j.Vars {
		position[v.Name] = i
	}
	for _, a := range j.Assumed {
		t.assume(a, position)
	}
	c.theorems++
	for i, l := range j.Lemmas {
		t.state("Lemma answer_"+strconv.Itoa(c.theorems)+"_solution_"+strconv.Itoa(i+1), l.Proof, l.Goal)
	}
	t.state("Theorem answer_"+strconv.Itoa(c.theorems), j.Proof, j.Goal)
	if !c.fits(t.axioms.Len() + t.lemmas.Len()) {
		return tooLong()
	}
	c.axioms.WriteString(t.axioms.String())
	c.body.WriteString(t.lemmas.String() + "\n")
	return nil
}

// assume leaves the arithmetic of integers to Coq's own computation, and makes an axiom of any other fact.
func (t *theorem) assume(a lf.Assumption, position map[string]int) {
	if role := lfcheck.RoleOf(a.Predicate().Functor); role == lfcheck.Evaluation || role == lfcheck.Comparison {
		if !slices.ContainsFunc(a.Args, t.beyondIntegers) {
			t.proofs[a.Name] = "eq_refl"
			return
		}
		t.open = true
	}
	var fact text
	t.proposition(&fact, a.Proposition) // first, since it bounds the walk that follows
	var used ordered[lf.Binder]
	var walk func([]*lf.Term)
	walk = func(terms []*lf.Term) {
		for _, term := range terms {
			if walk(term.Args); term.Kind == lf.Variable {
				used.add(t.Vars[position[term.Name]])
			}
		}
	}
	walk(a.Args)
	t.facts++
	name := "fact_" + strconv.Itoa(t.facts)
	t.axioms.add("Axiom ", name, " : ", t.binders("forall", used.members, ","), fact.String(), ".\n")
	t.proofs[a.Name] = t.applied(name, used.members)
}

// beyondIntegers reports whether Coq's evaluator gives an expression no value.
func (t *theorem) beyondIntegers(e *lf.Term) bool {
	beyond, known := t.beyond[e]
	if !known && e.Kind != lf.Number {
		beyond = !lfcheck.IsArithmetic(e.Functor()) || slices.ContainsFunc(e.Args, t.beyondIntegers)
		t.beyond[e] = beyond
	}
	return beyond
}

func (t *theorem) applied(name string, vars []lf.Binder) string {
	if len(vars) == 0 {
		return name
	}
	words := []string{name}
	for _, v := range vars {
		words = append(words, t.variable(v.Name))
	}
	return "(" + strings.Join(words, " ") + ")"
}

// state writes a theorem or a lemma, after the lemmas that it needs.
func (t *theorem) state(heading string, proof *lf.Term, goal lf.Proposition) {
	var out text
	out.add(heading, " : ", t.binders("forall", t.Vars, ","))
	t.proposition(&out, goal)
	out.add(".\nProof. exact (", t.binders("fun", t.Vars, " =>"))
	var later []lemma
	t.proof(&out, proof, goal, 0, &later)
	out.add("). Qed.\n")
	// The text of all that wait counts, or a deep proof could hold the limit many times over.
	t.waiting += out.Len()
	if !t.fits(t.waiting) {
		panic(tooLong())
	}
	for _, l := range later {
		t.state("Lemma "+l.name, l.proof, l.goal)
	}
	t.lemmas.add(out.String())
}

type lemma struct {
	name  string
	proof *lf.Term
	goal  lf.Proposition
}

func (t *theorem) proof(out *text, m *lf.Term, goal lf.Proposition, depth int, later *[]lemma) {
	clause := t.signature.clauseOf(m)
	switch {
	case m.Kind == lf.Variable:
		out.add(t.proofs[m.Name])
	case clause == nil:
		out.add("eq_refl")
	case depth == lemmaDepth:
		t.Coq.lemmas++
		name := "step_" + strconv.Itoa(t.Coq.lemmas)
		*later = append(*later, lemma{name, m, goal})
		out.add(t.applied(name, t.Vars))
	case len(m.Args) == 0:
		out.add(t.clause(clause))
	default:
		out.add("(", t.clause(clause))
		for i, v := range clause.Vars {
			out.add(" ")
			t.term(out, m.Args[i], v.Type)
		}
		for i, premise := range Instances(clause.Vars, m.Args, clause.Premises...) {
			out.add(" ")
			t.proof(out, m.Args[len(clause.Vars)+i], premise, depth+1, later)
		}
		out.add(")")
	}
}

// Finish writes the file, with all that fitted in it, and then reports if something did not.
func (c *Coq) Finish(w io.Writer) (err error) {
	defer diag.Catch(&err)
	if len(c.line) > 0 {
		c.endLine()
	}
	for _, part := range []string{c.declarations(), c.body.String()} {
		if _, err := io.WriteString(w, part); err != nil {
			return diag.Errorf(diag.Usage, "cannot write the output: %w", err)
		}
	}
	if c.full {
		return tooLong()
	}
	return nil
}
