// Package cert is the frame of a certificate: a line with the format's version, then one section
// for each stage, each under a heading such as "=== hbal ===".
//
// The frame holds no checksum. It may claim that the code is equivalent to the first stage. That, and what
// a section says, is for the verifier to check.
package cert

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
)

const (
	// Version is the format that Join writes.
	Version = 1
	// Latest is the format that JoinEquivalent writes. Split reads it and every earlier one.
	Latest = 2
)

const (
	title = "certc certificate"
	claim = "claims equivalence"
	fence = "==="
)

// Section is the text of one stage. For one read from a file, Line is where Text starts in Source.
type Section struct {
	Stage  string
	Text   string
	Source *diag.Source
	Line   int32

	budget *budget
	claim  int32
}

// Claim returns the place where the section's certificate claims equivalence, if it does.
func (s Section) Claim() (pos diag.Pos, claimed bool) {
	return diag.Pos{Line: s.claim, Col: 1}, s.claim > 0
}

// Whole returns a file that is all one stage, with no frame, as a section.
func Whole(src *diag.Source, stage string) Section {
	return Section{Stage: stage, Text: src.Text, Source: src, Line: 1}
}

// Join returns the certificate made of the sections, whose texts end with a newline.
func Join(sections ...Section) string { return join(fmt.Sprintf("%s %d\n", title, Version), sections) }

// JoinEquivalent is Join for a certificate that claims that its code does what its first stage says.
func JoinEquivalent(sections ...Section) string {
	return join(fmt.Sprintf("%s %d\n%s\n", title, Latest, claim), sections)
}

func join(head string, sections []Section) string {
	var b strings.Builder
	b.WriteString(head)
	for _, s := range sections {
		fmt.Fprintf(&b, "\n%s %s %s\n", fence, s.Stage, fence)
		b.WriteString(s.Text)
	}
	return b.String()
}

// Framed reports whether a text starts as a certificate does.
func Framed(text string) bool {
	start := strings.TrimSpace(text)
	return strings.HasPrefix(words(start[:min(len(start), 64)]), title)
}

// Split returns the sections of a certificate, of which there is at least one.
func Split(src *diag.Source) ([]Section, error) {
	var sections []Section
	var number, claimed int32
	start, end, format := 0, 0, 0
	reject := func(message string, args ...any) error {
		return diag.Reject(src.Errorf(diag.Pos{Line: max(number, 1), Col: 1}, message, args...))
	}
	for raw := range strings.Lines(src.Text) {
		number++
		end += len(raw)
		line := strings.TrimSpace(raw)
		switch {
		case format == 0 && line != "":
			version, ok := strings.CutPrefix(words(line), title+" ")
			if !ok {
				return nil, reject("this is not a certificate: one starts with the line `%s %d`", title, Version)
			}
			var err error
			if format, err = strconv.Atoi(version); errors.Is(err, strconv.ErrSyntax) || format < 1 {
				return nil, reject("expected a format version after `%s`, such as %d, found `%s`", title, Version, version)
			} else if format > Latest {
				return nil, reject("this certificate has format version %s, but this certc reads versions up to %d; use a newer certc", version, Latest)
			}
		case strings.HasPrefix(line, fence):
			if len(sections) == maxSections {
				return nil, reject("a certificate has at most %d sections", maxSections)
			}
			stage := strings.TrimSpace(strings.Trim(line, "="))
			sections = append(sections, Section{Stage: stage, Source: src, Line: number + 1, claim: claimed})
			start = end
		case len(sections) > 0:
			sections[len(sections)-1].Text = src.Text[start:end]
		case words(line) == claim:
			if claimed = number; format < 2 {
				return nil, reject("a certificate that %s starts with `%s %d`", claim, title, Latest)
			}
		case line != "" && !strings.HasPrefix(line, "//"):
			return nil, reject("expected a section's heading, such as `%s hbal %s`", fence, fence)
		}
	}
	if format == 0 {
		return nil, reject("this file is empty, so it is not a certificate")
	}
	if len(sections) == 0 {
		return nil, reject("this certificate ends before its first section")
	}
	return sections, nil
}

const maxSections = 16

// words puts one plain space between the words of a text, whatever blanks a mailer left there.
func words(text string) string { return strings.Join(strings.Fields(text), " ") }
