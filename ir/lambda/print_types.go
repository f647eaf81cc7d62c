package lambda

import (
	"fmt"
	"strings"
)

// longestType is the most bytes of a type that are written in place.
const longestType = 40

// spelling is a type's text, with the operator that is outermost in it, if any.
type spelling struct{ text, operator string }

// speller gives each long type a number. Equal types have equal spellings, however they are shared.
type speller struct {
	known       map[*Type]spelling
	numbers     map[string]int
	definitions strings.Builder
}

func (s *speller) typ(t *Type) string { return s.spell(t).text }

func (s *speller) spell(t *Type) spelling {
	result, ok := s.known[t]
	if ok {
		return result
	}
	if result = join(t, s.spell); len(result.text) > longestType {
		if s.numbers[result.text] == 0 {
			s.numbers[result.text] = len(s.numbers) + 1
			fmt.Fprintf(&s.definitions, "type @%d = %s\n", len(s.numbers), result.text)
		}
		result = spelling{text: fmt.Sprint("@", s.numbers[result.text])}
	}
	s.known[t] = result
	return result
}

// join spells a type, given a way to spell its arguments.
func join(t *Type, spell func(*Type) spelling) spelling {
	if t.IsVariable {
		return spelling{text: "?" + t.Name}
	}
	args := make([]string, len(t.Args))
	for i, arg := range t.Args {
		s := spell(arg)
		if t.Name == Product && s.operator != "" || t.Name == Arrow && i == 0 && s.operator == Arrow {
			s.text = "(" + s.text + ")"
		}
		args[i] = s.text
	}
	if t.Name == Arrow || t.Name == Product {
		return spelling{strings.Join(args, " "+t.Name+" "), t.Name}
	}
	return spelling{text: t.Name + enclosed("[", args, "]", func(arg string) string { return arg })}
}

// Brief returns the type for a message, which leaves out most of a large one.
func (t *Type) Brief() string {
	const mostShown, longestName = 24, 60
	shown := 0
	var spell func(*Type) spelling
	spell = func(t *Type) spelling {
		if shown++; shown > mostShown {
			return spelling{text: "..."}
		}
		args := t.Args[:min(len(t.Args), mostShown)]
		return join(&Type{fmt.Sprintf("%.*s", longestName, t.Name), t.IsVariable, args}, spell)
	}
	return spell(t).text
}

// enclosed lists items between brackets, or is empty if there are none.
func enclosed[T any](left string, items []T, right string, text func(T) string) string {
	if len(items) == 0 {
		return ""
	}
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return left + strings.Join(texts, ", ") + right
}
