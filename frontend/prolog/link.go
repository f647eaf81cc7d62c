package prolog

import (
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// theLibrary is what the helpers of the library are part of. Each has a $ before its name, so none is a program's.
const theLibrary = "the library"

// isHelper reports whether the library may need a name that starts with $.
func isHelper(f lf.Functor) bool {
	name, _, _ := strings.Cut(f.Name[1:], "$")
	return primitives[f] || theCatalogue().entries[name] != nil || isShared(lf.Functor{Name: name, Arity: f.Arity}) ||
		slices.Contains(strings.Fields("declared initial source flags dynamic unknown static goal soft"), name)
}

func argumentName(i int) string { return "A" + strconv.Itoa(i+1) }

// linker adds to a program whatever its goals call and it does not have: predicates of the library, those that
// dispatch.go makes for this program, and a stub for each that is undefined.
type linker struct {
	*checker
	given   []*horn.Predicate // the program's own, with their parts
	present map[lf.Functor]bool
	added   []*horn.Predicate
	// undefined has the predicates that are stubs, and that nothing can assert.
	undefined map[lf.Functor]bool
	usage     *usage // nil until it is needed
}

func (c *checker) link(given []*horn.Predicate) *linker {
	k := &linker{checker: c, given: given, present: map[lf.Functor]bool{}, undefined: map[lf.Functor]bool{}}
	for _, p := range given {
		k.present[p.Predicate().Functor] = true
	}
	k.resolveAll(given)
	for i := 0; i < len(k.added); i++ {
		k.resolveAll(k.added[i : i+1])
	}
	return k
}

func (k *linker) resolveAll(predicates []*horn.Predicate) {
	eachCall(predicates, func(_ *horn.Predicate, g horn.Goal) {
		if g.At == (lf.Type{}) {
			k.resolve(g.Predicate().Functor)
		}
	})
}

func eachCall(predicates []*horn.Predicate, visit func(caller *horn.Predicate, g horn.Goal)) {
	for _, p := range predicates {
		for _, clause := range p.Clauses {
			for _, g := range clause.Body {
				if g.Kind == horn.Call || g.Kind == horn.Not {
					visit(p, g)
				}
			}
		}
	}
}

func (k *linker) add(p *horn.Predicate) {
	p.Library, k.present[p.Predicate().Functor], k.added = true, true, append(k.added, p)
}

func (k *linker) resolve(f lf.Functor) {
	if k.present[f] || roles[f] != notBuiltIn || primitives[f] || k.instances[lf.Predicate{Functor: f}] {
		return
	}
	plain := f
	plain.Name = strings.TrimPrefix(f.Name, "$")
	switch hidden := plain != f; {
	case isShared(plain):
		if k.present[f] = true; hidden {
			k.borrowAs(diag.Pos{}, lf.Predicate{Functor: plain}, f.Name)
		} else {
			k.borrow(diag.Pos{}, lf.Predicate{Functor: f})
		}
	case hidden && k.generate(f):
	case (hidden || isPublic(f)) && theCatalogue().find(plain) != nil:
		k.copy(f, theCatalogue().find(plain))
	case f.Name == "call" && f.Arity > 0:
		k.defineCall(f.Arity)
	default:
		stub := newPredicate(f, theLibrary)
		stub.Clauses, k.undefined[f] = []horn.Clause{forward(f, "$unknown", diag.Pos{})}, !k.uses().mayAssert(f)
		k.add(stub)
	}
}

// copy adds a predicate of the catalogue under a name. It calls the library's own, whatever the program has replaced.
func (k *linker) copy(f lf.Functor, p *horn.Predicate) {
	made := newPredicate(f, "")
	if made.Transparent = p.Transparent; strings.HasPrefix(f.Name, "$") {
		made.PartOf = theLibrary
	}
	for _, clause := range p.Clauses {
		clause.Pos, clause.Body = diag.Pos{}, slices.Clone(clause.Body)
		for i := range clause.Body {
			g := &clause.Body[i]
			callee := g.Predicate().Functor
			keepsName := g.Name == "" || g.Name == "call" || g.Name[0] == '$' || roles[callee] != notBuiltIn || callee == f
			if g.Pos = (diag.Pos{}); !keepsName {
				g.Name = "$" + g.Name
			}
		}
		made.Clauses = append(made.Clauses, clause)
	}
	k.add(made)
}

// reportUndefined makes an error of each undefined predicate that a query is sure to be able to reach, and a warning
// of the others. A goal under catch/3 may be meant to raise the error.
func (k *linker) reportUndefined(queries []lf.Query) {
	if len(k.unresolved) == 0 || k.flags.unknown != "error" {
		return
	}
	unreached, reached, called := map[lf.Functor]*horn.Predicate{}, []*horn.Predicate(nil), map[lf.Functor]bool{}
	for _, p := range k.given {
		if !k.catches[p.Name] && (!k.asking || p.PartOf == theQuery) {
			unreached[p.Predicate().Functor] = p
		}
	}
	reach := func(f lf.Functor) {
		if called[f] = true; unreached[f] != nil {
			reached = append(reached, unreached[f])
			delete(unreached, f)
		}
	}
	for _, q := range queries {
		reach(q.Goal.Predicate().Functor)
	}
	for i := 0; i < len(reached); i++ {
		eachCall(reached[i:i+1], func(_ *horn.Predicate, g horn.Goal) { reach(g.Predicate().Functor) })
	}
	for _, t := range k.unresolved {
		switch f := t.functor(); {
		case !k.undefined[f]:
		case called[f]:
			k.Errorf(t.pos, "%s", k.whyUndefined(t))
		case !k.warned():
			k.warn(t.pos, "%s", k.whyUndefined(t))
		}
		delete(k.undefined, t.functor())
	}
}
