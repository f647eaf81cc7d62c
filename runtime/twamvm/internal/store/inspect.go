package store

import (
	"strings"
	"unicode/utf8"

	"github.com/certc/certc/ir/lf"
)

// The predicates here are premises of proofs. Each works out its relation from the part of its arguments
// that is bound, and unifies the rest with the result, so no later binding can make it false.

func functor(s *Store, args []int64) (bool, error) {
	if term := s.Deref(args[0]); !IsRef(term) {
		name, arity, err := s.nameAndArity(term)
		if err != nil {
			return false, err
		}
		if ok, err := s.Unify(args[1], name); !ok {
			return false, err
		}
		return s.Unify(args[2], Int(arity))
	}
	name, arity := s.Deref(args[1]), s.Deref(args[2])
	switch {
	case IsRef(name):
		return false, unbound("functor/3", "a term or a name")
	case !IsInt(arity):
		return false, s.mistyped("functor/3", "an integer as the arity", arity)
	case IntValue(arity) < 0:
		return false, errorf("domain", "functor/3 needs an arity that is not negative, but found %d", IntValue(arity))
	}
	term, first, err := s.compose("functor/3", name, IntValue(arity))
	if err != nil {
		return false, err
	}
	for i := range IntValue(arity) {
		s.Put(first+i*WordBytes, first+i*WordBytes)
	}
	return s.Unify(args[0], term)
}

// nameAndArity takes apart a term that is not a variable. An atomic one is its own name.
func (s *Store) nameAndArity(term int64) (name, arity int64, err error) {
	if !IsCompound(term) {
		return term, 0, nil
	}
	f := s.table.functor(s.Principal(term))
	name, err = s.intern(lf.Functor{Name: f.Name})
	return name, int64(f.Arity), err
}

// compose is NewTerm from a name and an arity.
func (s *Store) compose(who string, name, arity int64) (term, first int64, err error) {
	switch {
	case arity == 0 && isAtomic(name):
		return name, 0, nil
	case arity == 0:
		return 0, 0, s.mistyped(who, "an atom or an integer as the name", name)
	case !IsAtom(name):
		return 0, 0, s.mistyped(who, "an atom as the name", name)
	}
	if err := s.reserve(1 + arity); err != nil {
		return 0, 0, err
	}
	f, err := s.intern(lf.Functor{Name: s.table.name(name), Arity: int(arity)})
	if err != nil {
		return 0, 0, err
	}
	term, first = s.NewTerm(f)
	return term, first, nil
}

func arg(s *Store, args []int64) (bool, error) {
	n, term := s.Deref(args[0]), s.Deref(args[1])
	switch {
	case !IsInt(n):
		return false, s.mistyped("arg/3", "an integer", n)
	case !IsCompound(term):
		return false, s.mistyped("arg/3", "a compound term", term)
	}
	first, end := s.Arguments(term)
	if i := IntValue(n) - 1; 0 <= i && i < (end-first)/WordBytes {
		return s.Unify(args[2], first+i*WordBytes)
	}
	return false, nil
}

// length follows the tails of a list, and returns the last, which is Nil or an unbound variable.
func (s *Store) length(who string, list int64) (n, tail int64, err error) {
	for tail = s.Deref(list); isList(tail); n++ {
		_, tail = s.split(tail)
	}
	if s.visited += n; tail != Nil && !IsRef(tail) {
		return 0, 0, s.mistyped(who, "a list", list)
	}
	return n, tail, s.poll()
}

// split returns the head and the tail of a list cell, dereferenced.
func (s *Store) split(list int64) (head, tail int64) {
	return s.Deref(Address(list)), s.Deref(Address(list) + WordBytes)
}

// newList makes a list of n items, which it asks for in order.
func (s *Store) newList(n int64, item func(i int64) int64) (int64, error) {
	if err := s.reserve(2 * n); err != nil || n == 0 {
		return Nil, err
	}
	first := s.Allocate(2 * n)
	for i := range n {
		cell := first + 2*i*WordBytes
		s.Put(cell, item(i))
		s.Put(cell+WordBytes, (cell+2*WordBytes)|TagList)
	}
	s.Put(s.H-WordBytes, Nil)
	return first | TagList, nil
}

func univ(s *Store, args []int64) (bool, error) {
	const who = "=../2"
	n, tail, err := s.length(who, args[1])
	switch term := s.Deref(args[0]); {
	case err != nil:
		return false, err
	case !IsRef(term):
		return s.unifyParts(term, args[1])
	case tail != Nil:
		return false, unbound(who, "a term or a whole list")
	case n == 0:
		return false, errorf("domain", "%s needs a list that is not empty, but found []", who)
	}
	name, rest := s.split(s.Deref(args[1]))
	term, cell, err := s.compose(who, name, n-1)
	if err != nil {
		return false, err
	}
	for ; rest != Nil; cell += WordBytes {
		var item int64
		item, rest = s.split(rest)
		s.Put(cell, item)
	}
	return s.Unify(args[0], term)
}

// unifyParts unifies a list with the name and the arguments of a term.
func (s *Store) unifyParts(term, list int64) (bool, error) {
	name, arity, err := s.nameAndArity(term)
	if err != nil {
		return false, err
	}
	parts, err := s.newList(1+arity, func(i int64) int64 {
		if i == 0 {
			return name
		}
		first, _ := s.Arguments(term)
		return s.Load(first + (i-1)*WordBytes)
	})
	if err != nil {
		return false, err
	}
	return s.Unify(list, parts)
}

func atomCodes(s *Store, args []int64) (bool, error) {
	const who = "atom_codes/2"
	atom := s.Deref(args[0])
	n, tail, err := s.length(who, args[1])
	switch {
	case !IsRef(atom) && !IsAtom(atom):
		return false, s.mistyped(who, "an atom", atom)
	case err != nil:
		return false, err
	case IsAtom(atom):
		return s.unifyCodes(s.table.name(atom), args[1])
	case tail != Nil:
		return false, unbound(who, "an atom or a whole list")
	}
	var name strings.Builder
	name.Grow(int(n))
	for rest := s.Deref(args[1]); rest != Nil; {
		var code int64
		if code, rest = s.split(rest); !IsInt(code) {
			return false, s.mistyped(who, "an integer as a character code", code)
		}
		if c := IntValue(code); c < 0 || c > utf8.MaxRune || !utf8.ValidRune(rune(c)) {
			return false, errorf("representation", "%s needs a character code, but found %d", who, c)
		}
		name.WriteRune(rune(IntValue(code)))
	}
	made, err := s.intern(lf.Functor{Name: name.String()})
	if err != nil {
		return false, err
	}
	return s.Unify(atom, made)
}

// unifyCodes refuses a name that is not UTF-8, which would share its codes with another.
func (s *Store) unifyCodes(name string, list int64) (bool, error) {
	if !utf8.ValidString(name) {
		return false, errorf("representation", "atom_codes/2 needs an atom that is made of characters, but found %.40q", name)
	}
	runes := []rune(name)
	codes, err := s.newList(int64(len(runes)), func(i int64) int64 { return Int(int64(runes[i])) })
	if err != nil {
		return false, err
	}
	return s.Unify(list, codes)
}
