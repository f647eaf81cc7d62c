package store

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/certc/certc/ir/lf"
)

// writer turns a term into text, as SWI-Prolog 9 does. It keeps its own stack, and can stop at any token.
type writer struct {
	*Store
	line    *Output // names the variables
	style   Style
	pending []task
	text    []byte
	// last is the last character of the last token, and prefix is that token if it is a prefix operator.
	last   rune
	prefix string
}

// task is something that remains to be written.
type task struct {
	word      int64
	remaining int64 // of a structure's arguments
	priority  int16
	kind      taskKind
}

type taskKind uint8

const (
	aTerm         taskKind = iota // word, in brackets if it is above the priority
	anOperand                     // likewise, and also if it is an atom that is an operator
	moreArguments                 // from the cell at word
	moreItems                     // of the list whose tail is word
	anInfix                       // word is the functor
	aPostfix                      // likewise
	aCloser                       // word is the character
)

const (
	TopPriority      = 1200
	argumentPriority = 999
	// pieceBytes is how much text is made before it is sent, and describedBytes how much a message shows.
	pieceBytes     = 4 << 10
	describedBytes = 60
)

// Style has the options of write_term/2.
type Style int64

const (
	Quoted Style = 1 << iota
	ignoreOperators
	plainVariables // '$VAR'(N) is not a letter
	spaced         // after the comma between two arguments
	anonymous      // each variable is _
)

// writeStyled is '$write'(Term, Style, Priority). With a negative style, the term is a list of codes to write.
func writeStyled(s *Store, args []int64) (bool, error) {
	style, priority := IntValue(s.Deref(args[1])), IntValue(s.Deref(args[2]))
	if !IsInt(s.Deref(args[1])) || !IsInt(s.Deref(args[2])) {
		return true, nil
	} else if style >= 0 {
		return true, s.Write(args[0], Style(style), int16(max(0, min(priority, TopPriority))))
	}
	text, err := s.textOfList("output", args[0])
	if err != nil {
		return false, err
	}
	return true, cmp.Or(s.out.Print(text), s.reserve(0))
}

// Write writes a term to the output, in brackets if it is above a priority.
func (s *Store) Write(term int64, style Style, priority int16) error {
	w := s.startWriting(term, style, s.out)
	w.pending[0].priority = priority
	for len(w.pending) > 0 {
		w.fill(pieceBytes)
		if err := s.out.send(w.text); err != nil {
			return err
		}
		s.visited += int64(len(w.text))
		if err := s.reserve(0); err != nil {
			return err
		}
	}
	return nil
}

// Describe returns the start of a term, for a message.
func (s *Store) Describe(term int64) string { return s.describe(term, describedBytes) }

func (s *Store) describe(term int64, bytes int) string {
	w := s.startWriting(term, Quoted, &Output{})
	w.fill(bytes)
	return shorten(string(w.text), len(w.pending) > 0, bytes)
}

// indicator returns a functor as name/arity, for a message.
func (s *Store) indicator(functor int64) string {
	f := s.table.functor(functor)
	return shorten(spell(f.Name), false, describedBytes) + "/" + strconv.Itoa(f.Arity)
}

func shorten(text string, unfinished bool, bytes int) string {
	if short := fmt.Sprintf("%.*s", bytes, text); unfinished || short != text {
		return short + "..."
	}
	return text
}

func (s *Store) startWriting(term int64, style Style, line *Output) *writer {
	w := &s.writer
	*w = writer{Store: s, line: line, style: style, text: w.text, pending: append(w.pending[:0], task{word: term, priority: TopPriority})}
	return w
}

// fill replaces the text with the next piece.
func (w *writer) fill(bytes int) {
	for w.text = w.text[:0]; len(w.pending) > 0 && len(w.text) < bytes; {
		t := w.pending[len(w.pending)-1]
		w.pending = w.pending[:len(w.pending)-1]
		switch t.kind {
		case aTerm, anOperand:
			w.term(w.Deref(t.word), t.priority, t.kind == anOperand)
		case moreArguments:
			w.comma()
			w.arguments(t.word, t.remaining)
		case moreItems:
			w.tail(w.Deref(t.word))
		case anInfix:
			w.infix(w.table.name(t.word))
		case aPostfix:
			w.atom(w.table.name(t.word))
		case aCloser:
			w.token(string(rune(t.word)))
		}
	}
}

func (w *writer) later(kind taskKind, word int64, priority int16) {
	w.pending = append(w.pending, task{word: word, priority: priority, kind: kind})
}

// token writes text, after a space if it would otherwise be read with what is before it. After a prefix
// operator, a bracket would be read as the start of arguments, and after a minus a number as negative.
func (w *writer) token(text string) (parted bool) {
	prefix := w.prefix
	if w.prefix = ""; text == "" {
		return false
	}
	first, _ := utf8.DecodeRuneInString(text)
	parted = wouldJoin(w.last, first) || prefix != "" && (first == '(' || first == '{') || prefix == "-" && isDigit(first)
	if parted {
		w.text = append(w.text, ' ')
	}
	w.text = append(w.text, text...)
	w.last, _ = utf8.DecodeLastRuneInString(text)
	return parted
}

func (w *writer) comma() {
	if w.token(","); w.style&spaced != 0 {
		w.token(" ")
	}
}

func (w *writer) atom(name string) (parted bool) {
	if w.style&Quoted != 0 {
		return w.token(spell(name))
	}
	if name, _ = lf.StringOf(name); strings.Contains(name, "\n") {
		w.line.newLine()
	}
	return w.token(name)
}

// open writes an opening bracket, and has the closing one written after what is scheduled next.
func (w *writer) open(brackets string) {
	w.token(brackets[:1])
	w.later(aCloser, int64(brackets[1]), 0)
}

func (w *writer) term(t int64, priority int16, isOperand bool) {
	switch {
	case IsRef(t) && w.style&anonymous != 0:
		w.token("_")
	case IsRef(t):
		w.token(w.line.variable(t))
	case w.IsNumber(t):
		w.token(w.numeral(t))
	case IsAtom(t):
		if isOperand && w.out.operators[w.table.name(t)].any() {
			w.open("()")
		}
		w.atom(w.table.name(t))
	case isList(t):
		w.open("[]")
		w.item(t)
	default:
		w.structure(t, priority)
	}
}

func (w *writer) item(list int64) {
	w.later(moreItems, Address(list)+WordBytes, 0)
	w.later(aTerm, Address(list), argumentPriority)
}

func (w *writer) tail(t int64) {
	if isList(t) {
		w.comma()
		w.item(t)
	} else if t != Nil {
		w.token("|")
		w.later(aTerm, t, argumentPriority)
	}
}

var noRoles roles

func (w *writer) structure(t int64, priority int16) {
	functor := w.Principal(t)
	f, first := w.table.functor(functor), Address(t)+WordBytes
	roles := w.out.operators[f.Name]
	if w.style&ignoreOperators != 0 {
		roles = noRoles
	}
	enclose := func(op operator) {
		if op.priority > priority {
			w.open("()")
		}
	}
	switch n := w.Deref(first); {
	case f.Arity == 1 && f.Name == "$VAR" && IsInt(n) && n >= 0 && w.style&plainVariables == 0:
		w.token(letters(IntValue(n)))
	case f.Arity == 1 && f.Name == "{}" && w.style&ignoreOperators == 0:
		w.open("{}")
		w.later(aTerm, first, TopPriority)
	case f.Arity == 1 && roles.prefix.priority > 0:
		enclose(roles.prefix)
		w.atom(f.Name)
		w.prefix = f.Name
		w.later(anOperand, first, roles.prefix.right)
	case f.Arity == 1 && roles.postfix.priority > 0:
		enclose(roles.postfix)
		w.later(aPostfix, functor, 0)
		w.later(anOperand, first, roles.postfix.left)
	case f.Arity == 2 && roles.infix.priority > 0:
		enclose(roles.infix)
		w.later(anOperand, first+WordBytes, roles.infix.right)
		w.later(anInfix, functor, 0)
		w.later(anOperand, first, roles.infix.left)
	default:
		w.atom(f.Name)
		w.open("()")
		w.arguments(first, int64(f.Arity))
	}
}

func (w *writer) arguments(cell, count int64) {
	if count > 1 {
		w.pending = append(w.pending, task{word: cell + WordBytes, remaining: count - 1, kind: moreArguments})
	}
	w.later(aTerm, cell, argumentPriority)
}

// infix puts a space after an operator that needed one before it.
func (w *writer) infix(name string) {
	if name == "," {
		w.comma()
	} else if name == "|" {
		w.token(name)
	} else if w.atom(name) {
		w.token(" ")
	}
}
