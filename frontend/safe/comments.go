package safe

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/certc/certc/ir/diag"
)

const symbolCharacters = "-!#$%&*+./<=>?^|~:"

// quoted matches a character, or a string as far as it goes on its line.
var quoted = regexp.MustCompile(`^(?:'(?:[^'\\\n]|\\.[a-zA-Z0-9]{0,8})'|"(?:[^"\\\n]|\\.)*"?)`)

// withoutComments returns the text with a space for each character of a comment, so that all else
// keeps its place. Comments nest, which a lexer's automaton cannot follow.
func withoutComments(src *diag.Source) (string, error) {
	var (
		out         strings.Builder
		text        = src.Text
		depth       int
		inName      bool
		pos, opened = diag.Pos{Line: 1, Col: 1}, diag.Pos{}
	)
	out.Grow(len(text))
	for text != "" {
		_, width := utf8.DecodeRuneInString(text)
		blank := depth > 0
		switch {
		case strings.HasPrefix(text, "{-"):
			if depth == 0 {
				opened = pos
			}
			depth, width, blank = depth+1, 2, true
		case depth > 0 && strings.HasPrefix(text, "-}"):
			depth, width = depth-1, 2
		case depth == 0 && (text[0] == '"' || text[0] == '\'' && !inName):
			width = max(len(quoted.FindString(text)), 1)
		case depth == 0 && strings.IndexByte(symbolCharacters, text[0]) >= 0:
			width = len(text) - len(strings.TrimLeft(text, symbolCharacters))
			if width > 1 && strings.Trim(text[:width], "-") == "" {
				line, _, _ := strings.Cut(text, "\n")
				width, blank = len(line), true
			}
		}
		for _, r := range text[:width] {
			inName = r == '_' || r == '\'' && inName || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
			if pos.Col++; r == '\n' {
				pos = diag.Pos{Line: pos.Line + 1, Col: 1}
			} else if blank && r != '\t' {
				r = ' '
			}
			out.WriteRune(r)
		}
		text = text[width:]
	}
	if depth > 0 {
		return "", diag.Reject(src.Errorf(opened, "this comment is never closed; end it with `-}`"))
	}
	return out.String(), nil
}
