package certc

import (
	"context"
	"path/filepath"
	"strings"
	"sync"

	"github.com/certc/certc/certify"
	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
)

// Certificate is a certificate that the verifier has accepted.
type Certificate struct {
	text    *diag.Source
	verdict *certify.Verdict

	// What it was built from and how, if that is at hand.
	source  *diag.Source
	program *elaborated
	options BuildOptions
}

// Warnings returns those of the build that made the certificate, if Build did.
func (c *Certificate) Warnings() []diag.Diagnostic {
	if c.program == nil {
		return nil
	}
	return c.program.warnings
}

// Text returns the certificate as a file holds it.
func (c *Certificate) Text() string { return c.text.Text }

// Report says what the certificate guarantees.
func (c *Certificate) Report() certify.Report { return c.verdict.Report }

func (c *Certificate) pipeline() *pipeline { return pipelineOf(c.verdict.Code) }

// VerifyOptions ask more of Verify.
type VerifyOptions struct {
	// Source, if set, must elaborate to the certificate's first stage.
	Source *File
	// Explain, if set, is told the typing context at each instruction.
	Explain certify.Observer
}

// Verify checks a certificate, or machine code in a file with the machine's extension.
func Verify(ctx context.Context, file File, options VerifyOptions) (_ *Certificate, err error) {
	defer guard.Recover(&err)
	if file.IsSource() {
		return nil, diag.Errorf(diag.Usage, "%s is source code, not a certificate; make one with `certc build %[1]s`", file.Name)
	}
	c := &Certificate{}
	if c.text, err = file.decode(); err != nil {
		return nil, err
	}
	if c.verdict, err = verify(ctx, c.text, options.Explain); err != nil {
		return nil, noteExtensions(err, c.text)
	}
	if options.Source != nil {
		if err := c.tieTo(ctx, *options.Source); err != nil {
			return nil, err
		}
	}
	return c, nil
}

// verify does not call the observer once it has returned.
func verify(ctx context.Context, text *diag.Source, observer certify.Observer) (*certify.Verdict, error) {
	var guarded certify.Observer
	if observer != nil {
		var calling sync.Mutex
		defer func() { calling.Lock(); observer = nil; calling.Unlock() }()
		guarded = func(pos diag.Pos, instruction, context string) {
			calling.Lock()
			defer calling.Unlock()
			if observer != nil {
				observer(pos, diag.Visible(instruction), diag.Visible(context))
			}
		}
	}
	return stage(ctx, func() (*certify.Verdict, error) { return certify.Verify(text, guarded) })
}

// noteExtensions helps with a file that was taken for a certificate only because its name says nothing else.
func noteExtensions(err error, text *diag.Source) error {
	if diag.From(err).Class != diag.Rejected || cert.Framed(text.Text) || pipelineOf(strings.TrimPrefix(filepath.Ext(text.Name), ".")) != nil {
		return err
	}
	sources, machines := extensions()
	e := diag.From(err)
	e.Diagnostics[0] = e.Diagnostics[0].With(diag.Diagnostic{
		Severity: diag.SeverityNote,
		Message:  "the name of a source file ends in " + sources + ", and that of machine code in " + machines,
	})
	return e
}

// Load builds a source file, and verifies any other.
func Load(ctx context.Context, file File, options BuildOptions) (*Certificate, error) {
	if file.IsSource() {
		return Build(ctx, file, options)
	}
	if options != (BuildOptions{}) {
		return nil, diag.Errorf(diag.Usage, "%s is compiled already, so -O0 and --target do not apply", file.Name)
	}
	return Verify(ctx, file, VerifyOptions{})
}

func (c *Certificate) tieTo(ctx context.Context, source File) error {
	start := diag.Pos{Line: 1, Col: 1}
	if c.verdict.FirstStage == nil {
		return diag.Reject(c.text.Errorf(start, "this is machine code alone, so it has no stage to compare with %s", source.Name))
	}
	built, err := elaborate(ctx, source, BuildOptions{})
	if err != nil {
		return err
	}
	if have, want := c.verdict.FirstStage(), built.firstStage(); have != want {
		have, want := firstDifference(have, want)
		return diag.Reject(c.text.Errorf(start, "this certificate is not of %s: its first stage has `%s` where the source gives `%s`", source.Name, have, want))
	}
	c.verdict.Guaranteed = append(c.verdict.Guaranteed, "the first stage is what "+diag.Visible(source.Name)+" elaborates to")
	return nil
}

// firstDifference returns the first lines that differ, cut to the part around the difference.
func firstDifference(a, b string) (string, string) {
	same := 0
	for same < len(a) && same < len(b) && a[same] == b[same] {
		same++
	}
	const context = 60
	start := max(strings.LastIndexByte(a[:same], '\n')+1, same-context)
	line := func(text string) string {
		line, _, _ := strings.Cut(strings.TrimLeft(text[start:], "\n "), "\n")
		return strings.ToValidUTF8(line[:min(len(line), 2*context)], "")
	}
	return line(a), line(b)
}
