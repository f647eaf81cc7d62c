// Package cert is the frame of a certificate: a line with the format's version, then one section
// for each stage, each under a heading such as "=== hbal ===".
//
// The frame holds no checksum and makes no claim. What a section says is for its verifier to check.
package cert

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
)

// Version is the format that Join writes. Split reads it and every earlier one.
const Version = 1

const (
	title = "certc certificate"
	fence = "==="
)

// Section is the text of one stage. For one read from a file, Line is where Text starts in Source.
type Section struct {
	Stage  string
	Text   string
	Source *diag.Source
	Line   int32

	budget *budget
}

// Whole returns a file that is all one stage, with no frame, as a section.
func Whole(src *diag.Source, stage string) Section {
	return Section{Stage: stage, Text: src.Text, Source: src, Line: 1}
}

// Join returns the certificate made of the sections, whose texts end with a newline.
func Join(sections ...Section) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s %d\n", title, Version)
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
	var number int32
	start, end, titled := 0, 0, false
	reject := func(format string, args ...any) error {
		return diag.Reject(src.Errorf(diag.Pos{Line: max(number, 1), Col: 1}, format, args...))
	}
	for raw := range strings.Lines(src.Text) {
		number++
		end += len(raw)
		line := strings.TrimSpace(raw)
		switch {
		case !titled && line != "":
			version, ok := strings.CutPrefix(words(line), title+" ")
			if !ok {
				return nil, reject("this is not a certificate: one starts with the line `%s %d`", title, Version)
			}
			if n, err := strconv.Atoi(version); errors.Is(err, strconv.ErrSyntax) || n < 1 {
				return nil, reject("expected a format version after `%s`, such as %d, found `%s`", title, Version, version)
			} else if n > Version {
				return nil, reject("this certificate has format version %s, but this certc reads versions up to %d; use a newer certc", version, Version)
			}
			titled = true
		case strings.HasPrefix(line, fence):
			if len(sections) == maxSections {
				return nil, reject("a certificate has at most %d sections", maxSections)
			}
			stage := strings.TrimSpace(strings.Trim(line, "="))
			sections = append(sections, Section{Stage: stage, Source: src, Line: number + 1})
			start = end
		case len(sections) > 0:
			sections[len(sections)-1].Text = src.Text[start:end]
		case line != "" && !strings.HasPrefix(line, "//"):
			return nil, reject("expected a section's heading, such as `%s hbal %s`", fence, fence)
		}
	}
	if !titled {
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
