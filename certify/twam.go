package certify

import (
	"fmt"
	"slices"
	"strings"

	"github.com/certc/certc/certify/horncheck"
	"github.com/certc/certc/certify/internal/twamequiv"
	"github.com/certc/certc/certify/twamcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/twam"
)

var twamMachine = machine{[]string{horn.Stage, twam.Stage}, checkTWAM}

func checkTWAM(sections []cert.Section, observer Observer) (v *Verdict, err error) {
	v = &Verdict{Report: Report{
		Machine: "TWAM",
		Guaranteed: []string{
			"every answer that is printed has a proof in the LF signature",
			"memory safety, and finite terms: no unification makes a cycle",
		},
		Assumed:       []string{"the engine is correct, with its unification, arithmetic, built-in predicates and collector"},
		NotGuaranteed: []string{"that `false.` is right, or that every answer is found", "what write prints", "that a query ends, or has no run-time error"},
	}}
	if v.Clauses, v.TWAM, err = checkStages(sections, observer, horncheck.Check, twamcheck.Check); err != nil {
		return nil, err
	}
	code := v.TWAM.Program()
	v.noteAssumptions(code)
	v.Signatures = func() (signatures []string) {
		for _, f := range code.Families {
			if f.PartOf == "" {
				signatures = append(signatures, f.String())
			}
		}
		return signatures
	}
	v.noteMeaning(&code.Data, v.TWAM.Dropped())
	if v.Clauses == nil {
		for _, a := range code.Axioms {
			v.Assumed = append(v.Assumed, "this is true: "+a.String())
		}
		for _, p := range code.Procedures {
			if p.Query != nil {
				v.Assumed = append(v.Assumed, "this is what is asked: "+p.Query.String())
			}
		}
		return v, nil
	}
	for _, q := range horncheck.Asked(v.Clauses) {
		v.Assumed = append(v.Assumed, "this is what is asked: "+q)
	}
	if err := horncheck.Link(v.Clauses, code, sections[1].Source, diag.Pos{Line: sections[1].Line, Col: 1}); err != nil {
		return nil, err
	}
	v.FirstStage = v.Clauses.String
	v.Guaranteed = append(v.Guaranteed, "the clauses are well typed, and the signature and the queries are exactly theirs")
	if _, v.Equivalent = sections[1].Claim(); v.Equivalent {
		v.Guaranteed = append(v.Guaranteed, "equivalence: the code runs the clauses as Prolog does, so the answers, their order, `false.` and what is written are the program's, memory limits aside")
		v.NotGuaranteed = append(v.NotGuaranteed[2:], "which of two unbound variables is the older, where terms are compared or sorted, and the names that they are written with")
		return v, twamequiv.Check(sections[1], v.Clauses, code)
	}
	if pruned := horncheck.Pruned(v.Clauses); pruned != nil {
		v.NotGuaranteed = append(v.NotGuaranteed, "the effect of cuts, negations and tests, which the signature leaves out of "+strings.Join(pruned, ", "))
	}
	return v, nil
}

// assumptions says what a proof takes on trust, for each built-in that brings in something from outside the clauses.
var assumptions = []struct{ builtins, text string }{
	{"$input", "what is read from standard input"},
	{"$random", "what is drawn at random"},
	{"$clock", "what the clock says"},
	{"$stored $tables", "what is found in the dynamic database"},
	{"$solutions", "that a list of solutions has them all, in order; each comes with its own proof"},
	{"$caught", "what a catch receives"},
	{"$copy", "that a copy of a term is one"},
	{"$captured $column $operators", "what has been written, and with which operators"},
}

func (r *Report) noteAssumptions(code *twam.Program) {
	used := map[string]bool{}
	for _, p := range code.Procedures {
		for _, b := range p.Blocks {
			for _, line := range b.Body {
				if in, ok := line.Instr.(twam.Builtin); ok {
					used[in.Name] = true
				}
			}
		}
	}
	for _, a := range assumptions {
		if slices.ContainsFunc(strings.Fields(a.builtins), func(name string) bool { return used[name] }) {
			r.Assumed = append(r.Assumed, "in a proof: "+a.text)
		}
	}
}

// noteMeaning lists what changes how an answer reads or what it says, and the code that no rule has seen.
func (r *Report) noteMeaning(data *lf.Data, dropped []diag.Pos) {
	for _, op := range data.Operators {
		r.Assumed = append(r.Assumed, fmt.Sprintf("answers and proofs are read with this operator: op %d %s %s", op.Priority, op.Specifier, lf.Constant(op.Name)))
	}
	for _, t := range data.EmptyTypes() {
		r.Assumed = append(r.Assumed, "this type has a value, though no constructor can make one: "+lf.Constant(t.Name))
	}
	if dropped != nil {
		r.NotGuaranteed = append(r.NotGuaranteed, fmt.Sprintf("that all the code is well typed: what can never run was dropped unchecked (%s, from line %d)",
			diag.Count(len(dropped), "instruction"), dropped[0].Line))
	}
}
