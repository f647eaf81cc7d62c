package scan

import (
	"strings"
	"unicode/utf8"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
)

// Paper says how a machine's paper writes its listings.
type Paper struct {
	// Comment starts one, unless a quote follows it.
	Comment byte
	// Hyphens may stand between the letters of a name.
	Hyphens bool
	// Letters are symbols here, though they could start a name.
	Letters map[rune]string
}

// typeset gives the ASCII for the symbols of the papers' listings.
var typeset = map[rune]string{
	'⟨': "<", '⟩': ">", '\u2329': "<", '\u232a': ">", '\u3008': "<", '\u3009': ">", '∃': "exists", '∀': "forall", '⊤': "top",
	'↦': "|->", '¬': "~", '·': ".", '∘': "@",
}

var subscripts = strings.NewReplacer("₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9", "′", "'")

// Parse reads a section as certc writes it or, failing that, with the notation of its paper as well. So that
// notation takes no name from a text that does without it. If both fail, the error is that of the one that read more.
func Parse[T any](section cert.Section, paper *Paper, parse func(*Scanner) T) (T, error) {
	try := func(s *Scanner) (result T, err error) {
		defer diag.Catch(&err)
		return parse(s.start()), nil
	}
	first, second := at(section, nil), at(section, paper)
	result, plain := try(first)
	if plain == nil {
		return result, nil
	}
	result, err := try(second)
	if err != nil && len(first.rest) < len(second.rest) {
		return result, plain
	}
	return result, err
}

// AsInPaper reports whether the paper's notation is understood.
func (s *Scanner) AsInPaper() bool { return s.paper != nil }

// AcceptInPaper is Accept, for a token that only the paper has here.
func (s *Scanner) AcceptInPaper(text string) bool { return s.paper != nil && s.Accept(text) }

// paperToken reads the next token, if it is one that the paper writes its own way.
func (s *Scanner) paperToken(r rune, width int) bool {
	if text := typeset[r] + s.paper.Letters[r]; text != "" {
		if s.Kind, s.Text, s.rest = Symbol, text, s.rest[width:]; IsName(text) {
			s.Kind = Name
		}
		s.next.Col++
		return true
	}
	if !startsName(r) {
		return false
	}
	end := len(s.rest)
	for i, r := range s.rest {
		hyphen := false
		if r == '-' && s.paper.Hyphens {
			next, _ := utf8.DecodeRuneInString(s.rest[i+1:])
			hyphen = startsName(next)
		}
		if !inName(r) && !hyphen && (r < '₀' || r > '₉') && r != '′' {
			end = i
			break
		}
		s.next.Col++
	}
	s.Kind, s.Text, s.rest = Name, subscripts.Replace(s.rest[:end]), s.rest[end:]
	if digits, ok := strings.CutPrefix(s.Text, "r_"); ok && digits != "" && strings.Trim(digits, "0123456789") == "" {
		s.Text = "r" + digits
	}
	return true
}

func (s *Scanner) atPaperComment() bool {
	return s.paper != nil && s.paper.Comment != 0 && s.rest[0] == s.paper.Comment && !strings.HasPrefix(s.rest[1:], "'")
}
