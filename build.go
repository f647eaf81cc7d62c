package certc

import (
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

// BuildOptions say how to compile. The zero value optimises for the language's usual machine.
type BuildOptions struct {
	// Unoptimised asks for the translation scheme of the machine's paper.
	Unoptimised bool
	Target      string
}

// compilation is a source file on its way through a pipeline.
type compilation struct {
	*pipeline
	*elaborated
	source *diag.Source
}

func open(source File, options BuildOptions) (c compilation, err error) {
	if c.pipeline, err = choosePipeline(source.Name, options.Target); err == nil {
		c.source, err = source.decode()
	}
	return c, err
}

func elaborate(ctx context.Context, source File, options BuildOptions) (c compilation, err error) {
	if c, err = open(source, options); err == nil {
		language, text := c.pipeline, c.source
		c.elaborated, err = stage(ctx, func() (*elaborated, error) {
			if language.load != nil {
				return language.load(text, source.opener())
			}
			return language.elaborate(text)
		})
	}
	return c, err
}

func (c compilation) sections(ctx context.Context, options BuildOptions) ([]cert.Section, error) {
	return stage(ctx, func() ([]cert.Section, error) { return c.compile(!options.Unoptimised) })
}

// Build compiles a source file, and verifies the certificate as it would anyone's.
func Build(ctx context.Context, source File, options BuildOptions) (_ *Certificate, err error) {
	defer guard.Recover(&err)
	c, err := elaborate(ctx, source, options)
	if err != nil {
		return nil, err
	}
	return c.certify(ctx, options)
}

// boundLines are those of generated code that claim a bound.
const boundLines = `(?m)^  (size|other|with|cells|heap|stack|steps|value|follow|given) .*\n`

func (c compilation) certify(ctx context.Context, options BuildOptions) (*Certificate, error) {
	sections, err := c.sections(ctx, options)
	if err != nil {
		return nil, err
	}
	join := cert.Join
	if c.claimsEquivalence {
		join = cert.JoinEquivalent
	}
	text := &diag.Source{Name: "certificate of " + c.source.Name, Text: join(sections...)}
	if len(text.Text) > limit.CertificateBytes {
		return nil, textfile.TooLarge(c.source.Name, limit.CertificateBytes, "a program's certificate")
	}
	verdict, err := verify(ctx, text, nil)
	if errors.Is(err, bound.ErrUnproved) {
		c.warnings = append(c.warnings, c.source.Warningf(diag.Pos{Line: 1, Col: 1},
			"the verifier does not accept the bounds that were found for this program, so the certificate has none: %s", diag.From(err).Diagnostics[0].Message))
		code := &sections[len(sections)-1]
		code.Text = regexp.MustCompile(boundLines).ReplaceAllString(code.Text, "")
		text = &diag.Source{Name: text.Name, Text: join(sections...)}
		verdict, err = verify(ctx, text, nil)
	}
	if errors.Is(err, cert.ErrCostly) && c.claimsEquivalence {
		c.warnings = append(c.warnings, c.source.Warningf(diag.Pos{Line: 1, Col: 1},
			"comparing this program with its code would take too much work, so the certificate does not claim that they are equivalent"))
		text = &diag.Source{Name: text.Name, Text: cert.Join(sections...)}
		verdict, err = verify(ctx, text, nil)
	}
	if err != nil && ctx.Err() != nil {
		return nil, err
	} else if errors.Is(err, cert.ErrCostly) {
		refusal := diag.Errorf(diag.Rejected, "%s compiles, but its certificate would take too much work to check", c.source.Name)
		refusal.Diagnostics = append(refusal.Diagnostics, diag.From(err).Diagnostics...)
		return nil, refusal
	} else if err != nil {
		fault := diag.Errorf(diag.Fault, "a fault in certc itself: the verifier rejects what the compiler made; please report it, with the input")
		fault.Diagnostics = append(fault.Diagnostics, diag.From(err).Diagnostics...)
		return nil, fault
	}
	return &Certificate{text: text, source: c.source, program: c.elaborated, options: options, verdict: verdict}, nil
}

// Summary is what Check finds of a file that passes.
type Summary struct {
	// Signatures give the type of each thing that it defines.
	Signatures []string
	// Bounds give the memory that each function needs, or say why that is not known, for Safe and LFPL.
	Bounds []string
	// Time does the same for the steps.
	Time     []string
	Warnings []diag.Diagnostic
}

// Check type-checks a file.
func Check(ctx context.Context, file File, options BuildOptions) (summary Summary, err error) {
	defer guard.Recover(&err)
	if !file.IsSource() {
		certificate, err := Load(ctx, file, options)
		if err != nil {
			return summary, err
		}
		return Summary{Signatures: visible(certificate.verdict.Signatures()), Bounds: certificate.verdict.Bounds, Time: certificate.verdict.Time}, nil
	}
	c, err := elaborate(ctx, file, options)
	if err != nil {
		return summary, err
	}
	summary = Summary{Signatures: visible(c.signatures()), Warnings: c.warnings}
	if c.bounds != nil {
		var lines [2][]string
		lines, err = stage(ctx, func() ([2][]string, error) {
			memory, time, err := c.bounds(!options.Unoptimised)
			return [2][]string{visible(memory), visible(time)}, err
		})
		summary.Bounds, summary.Time = lines[0], lines[1]
	}
	return summary, err
}

func visible(lines []string) []string {
	for i, line := range lines {
		lines[i] = diag.Visible(line)
	}
	return lines
}

const (
	syntaxStage  = "syntax"
	listingStage = "x86"
)

// Stages returns the names of the stages that Emit knows, for any language.
func Stages() []string {
	stages := []string{syntaxStage}
	for _, p := range pipelines {
		for _, stage := range p.stages {
			if !slices.Contains(stages, stage) {
				stages = append(stages, stage)
			}
		}
	}
	return append(stages, listingStage)
}

// Emit returns one stage of a source file's compilation as text. Those after the verifier, such as
// "x86", can also be had of a certificate or of machine code.
func Emit(ctx context.Context, file File, stage string, options BuildOptions) (text string, err error) {
	defer guard.Recover(&err)
	if slices.ContainsFunc(pipelines, func(p *pipeline) bool { return p.listings[stage] != nil }) {
		certificate, err := Load(ctx, file, options)
		if err != nil {
			return "", err
		}
		if listing := certificate.pipeline().listings[stage]; listing != nil {
			return listing(certificate.verdict)
		}
		return "", certificate.pipeline().noStage(file, stage)
	}
	c, err := open(file, options)
	switch {
	case err != nil:
		return "", err
	case stage == syntaxStage:
		return c.syntax(c.source)
	case !slices.Contains(c.stages, stage):
		return "", c.noStage(file, stage)
	}
	if c, err = elaborate(ctx, file, options); err != nil {
		return "", err
	}
	if view := c.views[stage]; view != nil {
		return view(!options.Unoptimised), nil
	}
	sections, err := c.sections(ctx, options)
	if err != nil {
		return "", err
	}
	return sections[slices.IndexFunc(sections, func(s cert.Section) bool { return s.Stage == stage })].Text, nil
}

func (p *pipeline) noStage(file File, stage string) error {
	return diag.Errorf(diag.Usage, "%s has no stage %s; its stages are %s, %s and %s",
		file.Name, stage, syntaxStage, strings.Join(p.stages, ", "), listingStage)
}
