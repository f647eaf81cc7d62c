package store

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/certc/certc/ir/lf"
)

// The predicates here are premises of proofs, as those of inspect.go are.

// text returns the characters of an atom, a string or a number.
func (s *Store) text(atomic int64) string {
	if s.IsNumber(atomic) {
		return s.numeral(atomic)
	}
	name, _ := lf.StringOf(s.table.name(atomic))
	return name
}

// textOfList returns the text of a string, or of a whole list of codes or characters.
func (s *Store) textOfList(who string, list int64) (string, error) {
	if list = s.Deref(list); IsString(list) {
		return s.text(list), nil
	}
	n, tail, err := s.length(who, list)
	if err != nil {
		return "", err
	} else if tail != Nil {
		return "", unbound(who, "an atom or a whole list")
	}
	var text strings.Builder
	text.Grow(int(n))
	for list != Nil {
		var item int64
		switch item, list = s.split(list); {
		case IsAtom(item) && !IsString(item) && isCharacter(s.table.name(item)):
			text.WriteString(s.table.name(item))
		case !IsInt(item):
			return "", s.mistyped(who, "character_code", "an integer as a character code", item)
		case uint64(IntValue(item)) > utf8.MaxRune || !utf8.ValidRune(rune(IntValue(item))):
			return "", isoError("representation", "character_code", 0, "%s needs a character code, but found %d", who, IntValue(item))
		default:
			text.WriteRune(rune(IntValue(item)))
		}
	}
	return text.String(), nil
}

func isCharacter(name string) bool {
	c, size := utf8.DecodeRuneInString(name)
	return size == len(name) && (c != utf8.RuneError || size > 1)
}

// unifyCodes refuses a name that is not UTF-8, which would share its codes with another.
func (s *Store) unifyCodes(list int64, text string) (bool, error) {
	if !utf8.ValidString(text) {
		return false, isoError("representation", "character", 0, "atom_codes/2 needs an atom that is made of characters, but found %.40q", text)
	}
	return s.unifyList(list, utf8.RuneCountInString(text), 0, func(int) int64 {
		c, size := utf8.DecodeRuneInString(text)
		text = text[size:]
		return Int(int64(c))
	})
}

// spelling relates a term to its codes. If the term is unbound, read makes it, or returns 0.
func spelling(who string, read func(s *Store, text string) (int64, error)) Builtin {
	return func(s *Store, args []int64) (bool, error) {
		term := s.Deref(args[0])
		if s.hasArguments(term) {
			return false, s.mistyped(who, "atom", "an atom", term)
		} else if !IsRef(term) {
			if _, _, err := s.length(who, args[1]); err != nil && !IsString(s.Deref(args[1])) {
				return false, err
			} else if err != nil {
				return s.text(term) == s.text(s.Deref(args[1])), nil
			}
			return s.unifyCodes(args[1], s.text(term))
		}
		text, err := s.textOfList(who, args[1])
		if err != nil {
			return false, err
		}
		made, err := read(s, text)
		if made == 0 || err != nil {
			return false, err
		}
		return s.Unify(term, made)
	}
}

func readAtom(s *Store, text string) (int64, error) { return s.intern(lf.Functor{Name: text}) }

func readString(s *Store, text string) (int64, error) { return s.intern(lf.String(text).Functor()) }

// readFloat is given only what the library has found to be the digits of one.
func readFloat(s *Store, text string) (int64, error) {
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return 0, nil
	}
	return s.newFloat(x)
}

// character is '$character'(Code, Class, Lower, Upper).
func character(s *Store, args []int64) (bool, error) {
	code := s.Deref(args[0])
	if !IsInt(code) || uint64(IntValue(code)) > utf8.MaxRune {
		return false, nil
	}
	c, class := rune(IntValue(code)), "other"
	switch {
	case unicode.IsUpper(c) || unicode.IsTitle(c):
		class = "upper"
	case unicode.IsLetter(c):
		class = "lower"
	case isAlphanumeric(c):
		class = "digit"
	case unicode.IsSpace(c):
		class = "space"
	case isSymbol(c):
		class = "symbol"
	}
	return s.unifyAll(args, s.term(class), Int(int64(unicode.ToLower(c))), Int(int64(unicode.ToUpper(c))))
}

// decimal is '$decimal'(Number, Style, Digits, Codes), where Style is the code of e, f or g, as in C.
func decimal(s *Store, args []int64) (bool, error) {
	const mostDigits = 10_000
	x, style, digits := s.Deref(args[0]), s.Deref(args[1]), s.Deref(args[2])
	if !s.IsNumber(x) || style != Int('e') && style != Int('f') && style != Int('g') || !IsInt(digits) || uint64(IntValue(digits)) > mostDigits {
		return false, nil
	}
	if f := s.float(x); !math.IsInf(f, 0) && !math.IsNaN(f) {
		return s.unifyCodes(args[3], strconv.FormatFloat(f, byte(IntValue(style)), int(IntValue(digits)), 64))
	}
	return s.unifyCodes(args[3], s.numeral(x))
}
