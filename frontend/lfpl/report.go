package lfpl

import (
	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
)

// reporter collects errors. At the last that is worth showing it raises them all with panic, for
// diag.Catch.
type reporter struct {
	src    *diag.Source
	errors []diag.Diagnostic
}

func (r *reporter) report(d diag.Diagnostic) {
	if r.errors = append(r.errors, d); len(r.errors) == parsing.MostErrors {
		r.stop()
	}
}

func (r *reporter) errorf(pos diag.Pos, format string, args ...any) {
	r.report(r.src.Errorf(pos, format, args...))
}

// twice reports the second of two things that may exist only once.
func (r *reporter) twice(pos, first diag.Pos, format string, args ...any) {
	r.report(r.src.Errorf(pos, format, args...).With(r.src.Notef(first, "the first is here")))
}

func (r *reporter) stop() { panic(diag.Reject(r.errors...)) }
