package store

import (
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
		return s.unifyAll(args, name, Int(arity))
	}
	name, arity := s.Deref(args[1]), s.Deref(args[2])
	switch {
	case IsRef(name):
		return false, unbound("functor/3", "a term or a name")
	case !IsInt(arity):
		return false, s.mistyped("functor/3", "integer", "an integer as the arity", arity)
	case IntValue(arity) < 0:
		return false, isoError("domain", "not_less_than_zero", arity, "functor/3 needs an arity that is not negative, but found %d", IntValue(arity))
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
	if !s.hasArguments(term) {
		return term, 0, nil
	}
	f := s.Principal(term)
	if name, arity = f&^ArityMask, s.table.arity(f); arity >= WideArity {
		name, err = s.intern(lf.Functor{Name: s.table.name(f)})
	}
	return name, arity, err
}

// compose is NewTerm from a name and an arity.
func (s *Store) compose(who string, name, arity int64) (term, first int64, err error) {
	switch {
	case IsRef(name) || s.hasArguments(name):
		return 0, 0, s.mistyped(who, "atomic", "an atom or a number as the name", name)
	case arity == 0:
		return name, 0, nil
	case s.rank(name) != atomRank:
		return 0, 0, s.mistyped(who, "atom", "an atom as the name", name)
	}
	if err := s.reserve(1 + arity); err != nil {
		return 0, 0, err
	}
	f := name | arity<<TagBits
	if name == Dot && arity == 2 {
		f = Cons
	} else if arity >= WideArity {
		if f, err = s.intern(lf.Functor{Name: s.table.name(name), Arity: int(arity)}); err != nil {
			return 0, 0, err
		}
	}
	term, first = s.NewTerm(f)
	return term, first, nil
}

func arg(s *Store, args []int64) (bool, error) {
	n, term := s.Deref(args[0]), s.Deref(args[1])
	switch {
	case !IsInt(n):
		return false, s.mistyped("arg/3", "integer", "an integer", n)
	case !s.hasArguments(term):
		return false, s.mistyped("arg/3", "compound", "a compound term", term)
	case IntValue(n) < 0:
		return false, isoError("domain", "not_less_than_zero", n, "arg/3 needs a place that is not negative, but found %d", IntValue(n))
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
		return 0, 0, s.mistyped(who, "list", "a list", list)
	}
	return n, tail, s.poll()
}

// split returns the head and the tail of a list cell, dereferenced.
func (s *Store) split(list int64) (head, tail int64) {
	return s.Deref(Address(list)), s.Deref(Address(list) + WordBytes)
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
		return false, isoError("domain", "non_empty_list", Nil, "%s needs a list that is not empty, but found []", who)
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
	return s.unifyList(list, int(1+arity), 0, func(i int) int64 {
		if i == 0 {
			return name
		}
		first, _ := s.Arguments(term)
		return s.Load(first + int64(i-1)*WordBytes)
	})
}
