package prolog

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

var (
	//go:embed library.tpl
	sharedLibrary string
	//go:embed library.pl
	untypedLibrary string
)

// exported lists the predicates of the library that a program may call. The others are helpers.
var exported = slices.Concat(
	functors("append select between nth0 nth1", 3),
	functors("member length reverse last sort msort keysort", 2))

func isExported(f lf.Functor) bool { return slices.Contains(exported, f) }

// library is the elaborated library of one language. Its only named type stands for that of the elements.
type library map[lf.Functor]*horn.Predicate

// The library is elaborated when a program first calls it.
var (
	forTyped   = sync.OnceValue(func() library { return elaborateLibrary(sharedLibrary, true) })
	forUntyped = sync.OnceValue(func() library { return elaborateLibrary(sharedLibrary+untypedLibrary, false) })
)

func loadLibrary(typed bool) library {
	if typed {
		return forTyped()
	}
	return forUntyped()
}

// elaborateLibrary reads declarations in either language. Prolog then ignores them.
func elaborateLibrary(text string, typed bool) library {
	src, all := &diag.Source{Name: "library", Text: text}, library{}
	for _, p := range newChecker(src, typed, nil).file(parse(src, true)).Predicates {
		all[p.Predicate().Functor] = p
	}
	return all
}

// libraryCall checks a call of the library, at a type of elements that is its own.
func (c *checker) libraryCall(g *call) {
	if g.borrowed = true; !c.typed {
		return
	}
	p := c.loadLibrary(true)[g.functor()]
	if p == nil {
		c.untypedOnly(g.term)
		return
	}
	element, types := fresh(), declared(p.Args)
	for i, t := range p.Args {
		if t.Sort == lf.Named {
			g.at, types[i] = element, element.inside(t.Lists)
		}
	}
	c.arguments(g.term, types)
}

// instance copies a predicate of the library into the program, with helpers that are its alone. So
// it depends on no name that the program could define.
type instance struct {
	*checker
	library
	root   lf.Predicate
	pos    diag.Pos // of the first call
	names  map[lf.Functor]string
	wanted []lf.Functor
}

// borrow adds an instance of a library predicate, unless it is there already.
func (c *checker) borrow(pos diag.Pos, p lf.Predicate) {
	if c.instances[p] {
		return
	}
	c.instances[p] = true
	in := &instance{checker: c, library: c.loadLibrary(c.typed), root: p, pos: pos}
	in.names, in.wanted = map[lf.Functor]string{p.Functor: p.Name}, []lf.Functor{p.Functor}
	for i := 0; i < len(in.wanted); i++ {
		c.borrowed = append(c.borrowed, in.predicate(in.library[in.wanted[i]]))
	}
}

// name returns what a predicate of the library is called in the instance, and sees that it is copied.
func (in *instance) name(f lf.Functor) string {
	if in.names[f] == "" {
		stem := in.root.Name + "$" + strings.TrimPrefix(f.Name, in.root.Name+"$")
		name := stem
		if in.taken[name] {
			name = in.newName(stem + "_")
		}
		in.names[f], in.taken[name], in.wanted = name, true, append(in.wanted, f)
	}
	return in.names[f]
}

func (in *instance) substitute(t lf.Type) lf.Type {
	if t.Sort == lf.Named {
		t = typ{Type: in.root.At}.inside(t.Lists).Type
	}
	in.spend(in.pos, binderCost)
	return in.spendOnType(in.pos, t)
}

func (in *instance) predicate(p *horn.Predicate) *horn.Predicate {
	f := p.Predicate().Functor
	made := &horn.Predicate{Family: lf.Family{Name: in.name(f), At: in.root.At}, Library: true, Transparent: p.Transparent}
	if f != in.root.Functor {
		made.PartOf = in.root.Functor.String()
	}
	for _, t := range p.Args {
		made.Args = append(made.Args, in.substitute(t))
	}
	for _, c := range p.Clauses {
		made.Clauses = append(made.Clauses, in.clause(c))
	}
	return made
}

func (in *instance) clause(c horn.Clause) horn.Clause {
	made := horn.Clause{Head: c.Head}
	for _, v := range c.Vars {
		made.Vars = append(made.Vars, lf.Binder{Name: v.Name, Type: in.substitute(v.Type)})
	}
	for _, g := range c.Body {
		if f := g.Predicate().Functor; in.library[f] != nil {
			g.Name, g.At = in.name(f), in.root.At
		} else {
			g.At = in.substitute(g.At)
		}
		g.Pos = diag.Pos{}
		made.Body = append(made.Body, g)
	}
	return made
}
