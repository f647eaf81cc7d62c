package prolog

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// usage is what a program's text says of the goals that it may make at run time.
type usage struct {
	// named has the least arity at which each name stands in data, and calls the names of the goals.
	named map[string]int
	calls map[string]bool
	// asserts says that the database may get clauses, and rules that some may have bodies.
	asserts, rules bool
	// open says that it calls goals which it has read, so they may name anything.
	open bool
	// spells says that it can make atoms that are not in its text.
	spells bool
}

func (k *linker) uses() *usage {
	if k.usage != nil {
		return k.usage
	}
	u := &usage{named: map[string]int{"=": 2}, calls: map[string]bool{}, asserts: len(k.past.Dynamic) > 0, rules: len(k.past.Named) > 0}
	for _, f := range slices.Concat(k.past.Named, k.past.Dynamic) {
		u.name(f)
	}
	for _, p := range k.given {
		for _, clause := range p.Clauses {
			u.note(clause.Head)
			u.rules = u.rules || p.Predicate().Functor == initialTable && !isTrue(clause.Head[1])
		}
	}
	eachCall(k.given, func(_ *horn.Predicate, g horn.Goal) {
		u.note(g.Args)
		u.calls[g.Name], u.rules = true, u.rules || g.Name == "$assert" && len(g.Args) == 3 && !isTrue(g.Args[1])
	})
	u.open = u.calls["call"] && u.has("read read_term term_to_atom term_string atom_to_term read_term_from_atom")
	for _, name := range slices.AppendSeq(slices.Collect(maps.Keys(u.named)), maps.Keys(u.calls)) {
		u.spells = u.spells || slices.ContainsFunc(spellers, func(part string) bool { return strings.Contains(name, part) })
	}
	if u.has("compare") {
		u.name(lf.Functor{Name: "<"})
		u.name(lf.Functor{Name: ">"})
	}
	u.rules = u.rules || u.open || u.has("assert asserta assertz")
	u.asserts = u.asserts || u.rules || u.has("$assert dynamic retractall")
	if u.has("phrase $any_phrase") {
		u.name(lf.Functor{Name: "phrase", Arity: 3})
	}
	k.usage = u
	return u
}

// spellers has a part of the name of each predicate that can give an atom which it has not been given.
var spellers = strings.Fields("atom char name read term_string concat gensym current_ predicate_property listing")

func isTrue(t *lf.Term) bool { return t.Kind == lf.Structure && t.Name == "true" && len(t.Args) == 0 }

func (u *usage) name(f lf.Functor) {
	if least, known := u.named[f.Name]; !known || f.Arity < least {
		u.named[f.Name] = f.Arity
	}
}

func (u *usage) note(terms []*lf.Term) {
	for todo := slices.Clone(terms); len(todo) > 0; {
		t := todo[len(todo)-1]
		if todo = append(todo[:len(todo)-1], t.Args...); t.Kind == lf.Structure {
			u.name(t.Functor())
		}
	}
}

// has reports whether any of some names is called or named.
func (u *usage) has(names string) bool {
	return slices.ContainsFunc(strings.Fields(names), func(name string) bool {
		_, named := u.named[name]
		return named || u.calls[name]
	})
}

// mayAssert reports whether a predicate could get clauses at run time.
func (u *usage) mayAssert(f lf.Functor) bool {
	least, named := u.named[f.Name]
	return u.asserts && named && least <= f.Arity
}

// generate makes a helper that depends on the program, and reports false if f is not one of those.
func (k *linker) generate(f lf.Functor) bool {
	p := newPredicate(f, theLibrary)
	either := func(condition bool, then, otherwise string) {
		if p.Clauses = []horn.Clause{forward(f, otherwise, diag.Pos{})}; condition {
			p.Clauses[0].Body[0].Name = then
		}
		p.Clauses[0].Body[0].Args = p.Clauses[0].Head
	}
	switch {
	case f == flagsTable:
		p.Clauses = k.flags.facts()
	case f == sourceTable:
		if source := k.source(); source != nil {
			p.Clauses = source.Clauses
		} else {
			either(true, "$private_source", "")
		}
	case f == declaredTable || f == initialTable:
	case f.Name == "$dynamic" && f.Arity == 1:
		either(k.uses().rules, "$stored_rule", "$stored_fact")
	case f.Name == "$unknown" && f.Arity == 1:
		either(k.uses().asserts, "$perhaps_stored", "$undefined")
	case f.Name == "$soft" && f.Arity == 4: // it needs the database
		either(k.uses().open || k.uses().has("*->"), "$soft_choice", "$no_soft_choice")
	case f.Name == "$static" && f.Arity == 2:
		p.Clauses = k.staticFacts()
	case f.Name == "$goal" && f.Arity > 0:
		k.add(p)
		k.dispatch(p)
		return true
	default:
		return false
	}
	k.add(p)
	return true
}

// staticFacts say of each predicate that cannot be changed whether it is the program's or built in.
func (k *linker) staticFacts() (facts []horn.Clause) {
	for _, f := range k.targets() {
		head, vars := mostGeneral(f)
		if k.isOwn(f) && !k.dynamic[f] {
			facts = append(facts, horn.Clause{Vars: vars, Head: []*lf.Term{head, lf.Apply("program")}})
		} else if isReserved(f) {
			facts = append(facts, horn.Clause{Vars: vars, Head: []*lf.Term{head, lf.Apply("system")}})
		}
	}
	return facts
}

// targets returns what a goal that is made at run time can be: the predicates whose names are in the program's data, and all
// of its own if it can spell their names.
func (k *linker) targets() []lf.Functor {
	u := k.uses()
	all := slices.DeleteFunc(slices.Collect(maps.Keys(k.predicates)), func(f lf.Functor) bool {
		_, named := u.named[f.Name]
		return !named && !u.spells
	})
	for f := range systemPredicates() {
		if least, named := u.named[f.Name]; (u.open || named && least <= f.Arity) && !k.isOwn(f) {
			all = append(all, f)
		}
	}
	slices.SortFunc(all, func(a, b lf.Functor) int { return cmp.Or(strings.Compare(a.Name, b.Name), a.Arity-b.Arity) })
	return slices.Compact(all)
}

// defineCall adds call/N, for N above 1, which is  call(G, A...) :- '$callable'(G), '$goal'(G, A...).
func (k *linker) defineCall(arity int) {
	f := lf.Functor{Name: "call", Arity: arity}
	p, s := newPredicate(f, ""), &sentence{}
	args := s.fresh(arity)
	s.head, s.body = apply(s.pos, f.Name, args...), inner(s.pos, "$goal", args...)
	k.add(p)
	k.define(p, s, both(inner(s.pos, "nonvar", args[0]), both(apply(s.pos, "!"), s.body)))
	s = &sentence{}
	s.head = apply(s.pos, f.Name, s.fresh(arity)...)
	k.define(p, s, inner(s.pos, "$unbound"))
}

// define adds a clause, which has no place, to a predicate that the linker has made.
func (k *linker) define(p *horn.Predicate, s *sentence, body *term) {
	s.body = body
	l := k.lower(s)
	l.check()
	clause, parts := l.emit(s.head.args, p)
	for p.Clauses = append(p.Clauses, clause); len(parts) > 0; parts = parts[1:] {
		parts[0].PartOf = theLibrary
		k.add(parts[0])
	}
}

// dispatch gives '$goal'(Closure, A...) a clause for each target that has enough arguments.
func (k *linker) dispatch(p *horn.Predicate) {
	more := len(p.Args) - 1
	for _, f := range k.targets() {
		given := f.Arity - more
		if given < 0 || !k.isOwn(f) && (more == 0 && roles[f] == control || !k.uses().open && given < k.uses().named[f.Name]) {
			continue
		}
		s := &sentence{}
		args := s.fresh(f.Arity)
		s.head = apply(s.pos, p.Name, append([]*term{apply(s.pos, f.Name, args[:given]...)}, args[given:]...)...)
		goal := apply(s.pos, f.Name, args...)
		if role := roles[f]; role == control {
			goal = inner(s.pos, "call", goal)
		} else if (role == evaluation || role == comparison) && k.uses().has("random random_float cputime realtime") {
			pure := s.fresh(2)
			goal = all(inner(s.pos, "$purified", args[0], pure[0]), inner(s.pos, "$purified", args[1], pure[1]), apply(s.pos, f.Name, pure...))
		}
		k.define(p, s, both(apply(s.pos, "!"), goal))
	}
	s := &sentence{}
	args := s.fresh(1 + more)
	s.head = apply(s.pos, p.Name, args...)
	if more == 0 {
		k.define(p, s, inner(s.pos, "$other_goal", args[0]))
		return
	}
	// A closure with a module before it goes round again.
	bare, list := s.fresh(1)[0], apply(s.pos, lf.Nil)
	for _, arg := range slices.Backward(args[1:]) {
		list = apply(s.pos, lf.Cons, arg, list)
	}
	k.define(p, s, both(inner(s.pos, "$other_closure", args[0], list, bare), apply(s.pos, ";",
		apply(s.pos, "->", inner(s.pos, "var", bare), apply(s.pos, "true")),
		inner(s.pos, p.Name, append([]*term{bare}, args[1:]...)...))))
}
