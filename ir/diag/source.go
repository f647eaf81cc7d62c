package diag

import (
	"fmt"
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
