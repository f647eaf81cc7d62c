// Package certify is the verifier: it checks each stage of a certificate and the links between them.
//
// It and its subpackages import only ir and the standard library, and know nothing of the compiler.
package certify

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/certc/certc/certify/hbalcheck"
	"github.com/certc/certc/certify/safecheck"
	"github.com/certc/certc/certify/seckcheck"
	"github.com/certc/certc/certify/stalcheck"
	"github.com/certc/certc/certify/twamcheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
)

// Verdict is an accepted certificate. The field for its machine is set.
type Verdict struct {
	Report
	// FirstStage is the typed IR in its canonical text, or nil for machine code on its own.
	FirstStage func() string
	// Code names the section that holds the machine's code.
	Code string
	// Signatures are the types of the code's entry points.
	Signatures func() []string

	// Unbounded returns a function that a run may start with and that lacks a bound on its heap or its stack,
	// or "". Without a name that is the main one, or if there is none any. It is nil if the machine has no bounds.
	Unbounded func(entry string) (name string, pos diag.Pos)
	// Lacking is Unbounded for any demand.
	Lacking func(Demand) (name string, pos diag.Pos)

	HBAL *hbalcheck.Verified
	TWAM *twamcheck.Verified
	SVM  *safecheck.Verified
	STAL *stalcheck.Verified
	SECK *seckcheck.Verified
	// Clauses is the first stage of a certificate from Prolog.
	Clauses *horn.Program
}

// Demand asks for the bounds on memory of an entry, or for one on its steps.
type Demand struct {
	Entry string
	Time  bool
	// LeftToRun accepts a bound that has a condition, which the run's arguments must then meet.
	LeftToRun bool
}

// Observer is told the typing context in which each instruction is checked.
type Observer = func(pos diag.Pos, instruction, context string)

// machine is how the certificates of one machine are checked. check gets a section for each of the
// stages, or for the last alone.
type machine struct {
	stages []string
	check  func(sections []cert.Section, observer Observer) (*Verdict, error)
}

func (m machine) name() string { return m.stages[len(m.stages)-1] }

var machines = []machine{hbalMachine, twamMachine, svmMachine, stalMachine, seckMachine}

// Verify checks a certificate, or machine code in a file that has the machine's extension.
// The observer may be nil.
func Verify(src *diag.Source, observer Observer) (*Verdict, error) {
	sections, err := Sections(src)
	if err != nil {
		return nil, err
	}
	stages := make([]string, len(sections))
	for i, s := range sections {
		stages[i] = s.Stage
	}
	var known []string
	for _, m := range machines {
		if slices.Equal(stages, m.stages) || slices.Equal(stages, []string{m.name()}) {
			v, err := m.check(cert.Share(sections), observer)
			if err != nil {
				return nil, err
			}
			if pos, claimed := sections[0].Claim(); claimed && len(sections) > 1 && !v.Equivalent {
				return nil, diag.Reject(src.Errorf(pos, "%s code cannot be shown equivalent to its source [equivalence]", v.Machine))
			}
			v.Code = m.name()
			v.makeVisible()
			return v, nil
		}
		known = append(known, strings.Join(m.stages, ", "))
	}
	return nil, diag.Reject(src.Errorf(diag.Pos{Line: sections[0].Line - 1, Col: 1},
		"this certificate has the stages (%s), but needs (%s), or the last of them alone",
		strings.Join(stages, ", "), strings.Join(known, ") or (")))
}

// Sections splits a file into its stages, and checks nothing in them.
func Sections(src *diag.Source) ([]cert.Section, error) {
	extension := strings.ToLower(filepath.Ext(src.Name))
	for _, m := range machines {
		if extension == "."+m.name() && !cert.Framed(src.Text) {
			return []cert.Section{cert.Whole(src, m.name())}, nil
		}
	}
	return cert.Split(src)
}
