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

// shared lists the predicates of library/shared.* that a program may call. The others there are helpers. T-Prolog has
// those that are declared, at each type that it needs. The rest of Prolog's library is in the catalogue.
var shared = slices.Concat(
	functors("repeat", 0),
	functors("is_list", 1),
	functors("member length reverse last sort msort keysort memberchk append sum_list sumlist max_list min_list max_member min_member "+
		"permutation list_to_set same_length succ", 2),
	functors("append select between nth0 nth1 selectchk nextto delete subtract union intersection numlist", 3),
	functors("select", 4),
	functors("subset", 2))

func isShared(f lf.Functor) bool { return slices.Contains(shared, f) }

// library is the elaborated library of one language. Its only named type stands for that of the elements.
type library map[lf.Functor]*horn.Predicate

// The shared library is elaborated when a program first calls it.
var forTyped, forUntyped func() library

func init() {
	elaborate := func(typed bool, text string) func() library {
		return sync.OnceValue(func() library { return elaborateLibrary(&diag.Source{Name: "library", Text: text}, true, typed) })
	}
	forTyped, forUntyped = elaborate(true, libraryText("shared.tpl")), elaborate(false, libraryText("shared.tpl")+libraryText("shared.pl"))
}

func loadLibrary(typed bool) library {
	if typed {
		return forTyped()
	}
	return forUntyped()
}

// elaborateLibrary may read declarations in either language. Prolog then ignores them.
func elaborateLibrary(src *diag.Source, declarations, typed bool) library {
	c, all := newChecker(src, typed), library{}
	c.inLibrary = true
	for _, p := range c.file(parse(src, declarations, nil)).Predicates {
		all[p.Predicate().Functor] = p
	}
	return all
}

// libraryCall checks a call of the library, at a type of elements that is its own.
func (c *checker) libraryCall(g *call) {
	if g.borrowed = true; !c.typed {
		return
	}
	p := loadLibrary(true)[g.functor()]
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
	hidden bool
}

// borrow adds an instance of a library predicate, unless it is there already.
func (c *checker) borrow(pos diag.Pos, p lf.Predicate) {
	if !c.instances[p] {
		c.instances[p] = true
		c.borrowAs(pos, p, p.Name)
	}
}

// borrowAs is told another name if the instance is for the rest of the library, which has no types.
func (c *checker) borrowAs(pos diag.Pos, p lf.Predicate, name string) {
	in := &instance{checker: c, library: loadLibrary(c.typed && name == p.Name), root: p, pos: pos, hidden: name != p.Name}
	in.names, in.wanted = map[lf.Functor]string{p.Functor: name}, []lf.Functor{p.Functor}
	for i := 0; i < len(in.wanted); i++ {
		c.borrowed = append(c.borrowed, in.predicate(in.library[in.wanted[i]]))
	}
}

// name returns what a predicate of the library is called in the instance, and sees that it is copied.
func (in *instance) name(f lf.Functor) string {
	if in.names[f] == "" {
		stem := in.names[in.root.Functor] + "$" + strings.TrimPrefix(f.Name, in.root.Name+"$")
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
	if in.hidden {
		made.PartOf = theLibrary
	} else if f != in.root.Functor {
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
