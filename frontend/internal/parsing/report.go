package parsing

import "github.com/certc/certc/ir/diag"

// Reporter collects the errors of one source. At the last that is worth showing it raises them all
// with panic, for diag.Catch.
type Reporter struct {
	Source *diag.Source
	errors []diag.Diagnostic
}

// Report adds an error.
func (r *Reporter) Report(d diag.Diagnostic) {
	if r.errors = append(r.errors, d); len(r.errors) == MostErrors {
		r.StopIfFailed()
	}
}

// Errorf adds an error that has no notes.
func (r *Reporter) Errorf(pos diag.Pos, format string, args ...any) {
	r.Report(r.Source.Errorf(pos, format, args...))
}

// Twice reports the second of two things that may exist only once.
func (r *Reporter) Twice(pos, first diag.Pos, format string, args ...any) {
	r.Report(r.Source.Errorf(pos, format, args...).With(r.Source.Notef(first, "the first is here")))
}

// Fail adds an error after which there is no going on, and raises them all.
func (r *Reporter) Fail(d diag.Diagnostic) {
	r.Report(d)
	r.StopIfFailed()
}

// Count returns how many errors there are so far.
func (r *Reporter) Count() int { return len(r.errors) }

// StopIfFailed raises the errors, if there are any.
func (r *Reporter) StopIfFailed() {
	if r.errors != nil {
		panic(diag.Reject(r.errors...))
	}
}
