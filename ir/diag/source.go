package diag

import (
	"fmt"
	"slices"
	"strings"
	"sync"
)

// Pos is a place in a file. Lines and columns count from 1, columns in characters.
type Pos struct {
	Line int32 `json:"line,omitempty"`
	Col  int32 `json:"column,omitempty"`
}

// Source is a decoded file: UTF-8 with "\n" as its only line end.
type Source struct {
	Name string
	Text string

	index      sync.Once
	lineStarts []int32
	appended   []appendix
}

// appendix is a source whose lines are numbered on from those before it.
type appendix struct {
	*Source
	before int32
}

// Append gives places in s to the lines of a file that it includes: each has the result added to its own number.
// It must not be called while s is in use elsewhere.
func (s *Source) Append(other *Source) (before int32) {
	last := appendix{s, 0}
	if len(s.appended) > 0 {
		last = s.appended[len(s.appended)-1]
	}
	before = last.before + int32(strings.Count(last.Text, "\n")) + 1
	s.appended = append(s.appended, appendix{other, before})
	return before
}

// Errorf returns an error diagnostic that quotes the line at pos.
func (s *Source) Errorf(pos Pos, format string, args ...any) Diagnostic {
	return s.at(pos, SeverityError, fmt.Sprintf(format, args...))
}

// Warningf returns a warning that quotes the line at pos.
func (s *Source) Warningf(pos Pos, format string, args ...any) Diagnostic {
	return s.at(pos, SeverityWarning, fmt.Sprintf(format, args...))
}

// Notef returns a note that quotes the line at pos.
func (s *Source) Notef(pos Pos, format string, args ...any) Diagnostic {
	return s.at(pos, SeverityNote, fmt.Sprintf(format, args...))
}

func (s *Source) at(pos Pos, severity Severity, message string) Diagnostic {
	for _, a := range slices.Backward(s.appended) {
		if pos.Line > a.before {
			return a.at(Pos{pos.Line - a.before, pos.Col}, severity, message)
		}
	}
	return Diagnostic{
		File: s.Name, Pos: pos, Severity: severity,
		Message: printable(message),
		quote:   quoteLine(s.line(int(pos.Line)), int(pos.Col)),
	}
}

// line returns line n without its end, or "" if there is no such line.
func (s *Source) line(n int) string {
	s.index.Do(func() {
		start := 0
		for line := range strings.Lines(s.Text) {
			s.lineStarts = append(s.lineStarts, int32(start))
			start += len(line)
		}
	})
	if n < 1 || n > len(s.lineStarts) {
		return ""
	}
	line, _, _ := strings.Cut(s.Text[s.lineStarts[n-1]:], "\n")
	return line
}
