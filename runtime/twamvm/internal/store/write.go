package store

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// writer turns a term into text, as SWI-Prolog 9 does. It keeps its own stack, and can stop at any token.
type writer struct {
	*Store
	line    *Output // names the variables
	quoted  bool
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
	topPriority      = 1200
	argumentPriority = 999
	// pieceBytes is how much text is made before it is sent, and describedBytes how much a message shows.
	pieceBytes     = 4 << 10
	describedBytes = 60
)

// Write writes a term to the output, as writeq does if quoted and otherwise as write does.
func (s *Store) Write(term int64, quoted bool) error {
	w := s.startWriting(term, quoted, s.out)
	for len(w.pending) > 0 {
		w.fill(pieceBytes)
		if err := s.out.send(w.text); err != nil {
			return err
		}
		s.visited += int64(len(w.text))
		if err := s.poll(); err != nil {
			return err
		}
	}
	return nil
}

// Describe returns the start of a term, for a message.
func (s *Store) Describe(term int64) string {
	w := s.startWriting(term, true, &Output{})
	w.fill(describedBytes)
	return shorten(string(w.text), len(w.pending) > 0)
}

// indicator returns a functor as name/arity, for a message.
func (s *Store) indicator(functor int64) string {
	f := s.table.functor(functor)
	return shorten(spell(f.Name), false) + "/" + strconv.Itoa(f.Arity)
}

func shorten(text string, unfinished bool) string {
	if short := fmt.Sprintf("%.*s", describedBytes, text); unfinished || short != text {
		return short + "..."
	}
	return text
}

func (s *Store) startWriting(term int64, quoted bool, line *Output) *writer {
	w := &s.writer
	*w = writer{Store: s, line: line, quoted: quoted, text: w.text, pending: append(w.pending[:0], task{word: term, priority: topPriority})}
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
			w.token(",")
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
func (w *writer) token(text string) (spaced bool) {
	prefix := w.prefix
	if w.prefix = ""; text == "" {
		return false
	}
	first, _ := utf8.DecodeRuneInString(text)
	spaced = wouldJoin(w.last, first) || prefix != "" && (first == '(' || first == '{') || prefix == "-" && isDigit(first)
	if spaced {
		w.text = append(w.text, ' ')
	}
	w.text = append(w.text, text...)
	w.last, _ = utf8.DecodeLastRuneInString(text)
	return spaced
}

func (w *writer) atom(name string) (spaced bool) {
	if w.quoted {
		return w.token(spell(name))
	}
	if strings.Contains(name, "\n") {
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
	case IsRef(t):
		w.token(w.line.variable(t))
	case IsInt(t):
		w.token(strconv.FormatInt(IntValue(t), 10))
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
		w.token(",")
		w.item(t)
	} else if t != Nil {
		w.token("|")
		w.later(aTerm, t, argumentPriority)
	}
}

func (w *writer) structure(t int64, priority int16) {
	functor := w.Principal(t)
	f, first := w.table.functor(functor), Address(t)+WordBytes
	roles := w.out.operators[f.Name]
	enclose := func(op operator) {
		if op.priority > priority {
			w.open("()")
		}
	}
	switch n := w.Deref(first); {
	case f.Arity == 1 && f.Name == "$VAR" && IsInt(n) && n >= 0:
		w.token(letters(IntValue(n)))
	case f.Arity == 1 && f.Name == "{}":
		w.open("{}")
		w.later(aTerm, first, topPriority)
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
	if name == "," || name == "|" {
		w.token(name)
	} else if w.atom(name) {
		w.token(" ")
	}
}
