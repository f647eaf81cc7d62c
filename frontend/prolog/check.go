package prolog

import (
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// theQuery is what the parts of queries and of directives are part of.
const theQuery = "the query"

// checker holds what is known of the whole program.
type checker struct {
	parsing.Reporter
	typed bool
	// inLibrary says that calls are left as they are, for the linker. asking says that the text is one query.
	inLibrary, asking bool
	flags             flags
	past              Past
	source            func() *horn.Predicate // of the program that is asked, or nil
	warnings          []diag.Diagnostic
	data              lf.Data
	// own has the predicates that the program names, each followed by its parts in the result.
	own        []*horn.Predicate
	parts      map[*horn.Predicate][]*horn.Predicate
	borrowed   []*horn.Predicate // from the library
	queryParts []*horn.Predicate

	types        map[string]lf.TypeDeclaration
	constructors map[lf.Functor]*lf.Constructor
	overloads    map[overload]*lf.Constructor
	predicates   map[lf.Functor]*horn.Predicate
	instances    map[lf.Predicate]bool // of library predicates
	dynamic      map[lf.Functor]bool
	tables       map[lf.Functor]*horn.Predicate
	first        map[*horn.Predicate]*sentence // of the clauses of each
	catches      map[string]bool               // the names of the parts that stand for catch/3
	unresolved   []*term                       // the calls of what the program does not define and the library does not have

	// Once these are reported their uses are passed over, so that the error has no echoes.
	spoilt  map[string]bool     // names whose declarations are wrong
	missing map[lf.Functor]bool // predicates
	unknown map[lf.Functor]bool // constructors

	taken   map[string]bool // the names of types, constructors and predicates
	serials map[string]int  // the last number that was put after each stem
	budget  int
}

// overload tells apart constructors that have one functor, which only a certificate can declare.
type overload struct {
	lf.Functor
	result lf.Type
}

func newChecker(src *diag.Source, typed bool) *checker {
	return &checker{
		Reporter: parsing.Reporter{Source: src}, typed: typed, source: func() *horn.Predicate { return nil },
		dynamic: map[lf.Functor]bool{}, tables: map[lf.Functor]*horn.Predicate{}, first: map[*horn.Predicate]*sentence{}, catches: map[string]bool{},
		parts: map[*horn.Predicate][]*horn.Predicate{}, types: map[string]lf.TypeDeclaration{},
		constructors: map[lf.Functor]*lf.Constructor{}, overloads: map[overload]*lf.Constructor{},
		predicates: map[lf.Functor]*horn.Predicate{}, instances: map[lf.Predicate]bool{},
		spoilt: map[string]bool{}, missing: map[lf.Functor]bool{}, unknown: map[lf.Functor]bool{},
		taken: map[string]bool{}, serials: map[string]int{}, budget: baseBudget + budgetPerByte*len(src.Text),
	}
}

func (c *checker) addType(t lf.TypeDeclaration) {
	c.types[t.Name], c.taken[t.Name] = t, true
	c.data.Types = append(c.data.Types, t)
}

func (c *checker) addConstructor(k lf.Constructor) {
	f := lf.Functor{Name: k.Name, Arity: len(k.Args)}
	c.constructors[f], c.overloads[overload{f, k.Result}], c.taken[k.Name] = &k, &k, true
	c.data.Constructors = append(c.data.Constructors, k)
}

func (c *checker) addPredicate(p *horn.Predicate) {
	c.predicates[p.Predicate().Functor], c.taken[p.Name] = p, true
	c.own = append(c.own, p)
}

func (c *checker) isOwn(f lf.Functor) bool { return c.predicates[f] != nil }

// newName returns a stem with a number that makes it unlike every other name.
func (c *checker) newName(stem string) string {
	for {
		c.serials[stem]++
		if name := stem + strconv.Itoa(c.serials[stem]); !c.taken[name] {
			c.taken[name] = true
			return name
		}
	}
}

// file raises the errors of a program with panic, if it has any.
func (c *checker) file(f *file) *horn.Program {
	c.data.Operators, c.flags, c.warnings = f.operators, f.flags, f.warnings
	if c.settleQuotes(f); c.typed {
		c.declare(f.sentences)
	}
	shares := c.readDeclarations(f.sentences)
	owners := make([]*horn.Predicate, len(f.sentences))
	for i, s := range f.sentences {
		if s.kind == clauseSentence || s.kind == ruleSentence && c.rule(s) {
			owners[i] = c.owner(s.head)
			c.refuseClash(owners[i], s, shares)
		}
	}
	var queries schedule
	for i, s := range f.sentences {
		switch {
		case s.kind == clauseSentence && c.dynamic[s.head.functor()]:
			c.quote(initialTable, s)
		case s.kind == clauseSentence:
			if f.readsSource && !c.typed && !c.inLibrary && owners[i] != nil && (s.body == nil || isBody(s.body)) {
				c.quote(sourceTable, s)
			}
			c.clause(s, owners[i])
		case s.kind == querySentence:
			queries.add(c.query(s), false)
		case s.kind == directiveSentence:
			c.directive(s, &queries)
		}
	}
	c.finishTables()
	return c.program(nil, queries.inOrder())
}

// refuseClash reports a predicate that has clauses in two files, unless the program says that it may.
func (c *checker) refuseClash(p *horn.Predicate, s *sentence, shares map[lf.Functor]bool) {
	switch first := c.first[p]; {
	case p == nil:
	case first == nil:
		c.first[p] = s
	case first.unit != s.unit && !shares[s.head.functor()] && !c.dynamic[s.head.functor()]:
		shares[s.head.functor()] = true
		c.Twice(s.pos, first.pos, "%s is defined in two files, which share one name space; rename one, or declare it multifile", indicator(s.head.functor()))
	}
}

// program puts what has been checked after some predicates that were there before, and links them.
func (c *checker) program(before []*horn.Predicate, queries []lf.Query) *horn.Program {
	c.StopIfFailed()
	p := &horn.Program{Data: c.data, Predicates: before, Queries: queries}
	for _, own := range c.own {
		p.Predicates = append(append(p.Predicates, own), c.parts[own]...)
	}
	for _, f := range []lf.Functor{declaredTable, initialTable, sourceTable, flagsTable} {
		if c.tables[f] != nil {
			p.Predicates = append(p.Predicates, c.tables[f])
		}
	}
	var added []*horn.Predicate
	if !c.inLibrary {
		k := c.link(slices.Concat(p.Predicates, c.queryParts))
		k.reportUndefined(queries)
		c.StopIfFailed()
		added = k.added
	}
	p.Predicates = slices.Concat(p.Predicates, c.borrowed, added, c.queryParts)
	return p
}

func (c *checker) warned() bool { return len(c.warnings) >= parsing.MostErrors }

func (c *checker) warn(pos diag.Pos, format string, args ...any) {
	if !c.warned() {
		c.warnings = append(c.warnings, c.Source.Warningf(pos, format, args...))
	}
}

// owner returns the predicate that has a clause with this head, or nil after an error.
func (c *checker) owner(head *term) *horn.Predicate {
	f := head.functor()
	switch {
	case !head.isCallable():
		c.Errorf(head.pos, "the head of a clause must be an atom or a compound term, but this is a %s", head.kindName())
	case c.isOwn(f):
		return c.predicates[f]
	case c.spoilt[f.Name] || c.missing[f]:
	case !c.mayDefine(head.pos, f):
		c.missing[f] = true
	case c.typed:
		c.undefined(head)
	default:
		c.addPredicate(&horn.Predicate{Family: lf.Family{Pos: head.pos, Name: f.Name, Args: make([]lf.Type, f.Arity)}})
		return c.predicates[f]
	}
	return nil
}

// mayDefine reports whether a program can have a predicate of its own by this name, and if not says why.
func (c *checker) mayDefine(pos diag.Pos, f lf.Functor) bool {
	switch {
	case f == lf.Functor{Name: ",", Arity: 2}:
		c.Errorf(pos, "a clause has one head, and goals come after `:-`; does a full stop stand where a comma should, or the reverse?")
	case c.inLibrary:
		return true
	case strings.HasPrefix(f.Name, "$") && isHelper(f):
		c.Errorf(pos, "%s is a name that the library keeps for itself", indicator(f))
	case roles[f] != notBuiltIn || isSentence(f):
		c.Errorf(pos, "%s is built in, so it cannot be defined", indicator(f))
	case reserved[f]:
		c.Errorf(pos, "%s is reserved by ISO Prolog, so it cannot be defined; choose another name", indicator(f))
	case f == lf.Functor{Name: lf.Cons, Arity: 2} || f == lf.Functor{Name: lf.Nil}:
		c.Errorf(pos, "a list cannot be the head of a clause")
	case f == lf.Functor{Name: ":", Arity: 2} && !slices.ContainsFunc(c.data.Operators, func(op lf.Operator) bool { return op.Name == ":" }):
		c.Errorf(pos, ":/2 puts a module before a goal, so it cannot be defined")
	case f.Arity > mostArguments:
		c.Errorf(pos, "%s has more than %d arguments; put some of them in a list", indicator(f), mostArguments)
	default:
		return true
	}
	return false
}

func isSentence(f lf.Functor) bool {
	return f.Arity == 1 && (f.Name == ":-" || f.Name == "?-") || f.Arity == 2 && (f.Name == ":-" || f.Name == "-->")
}

// clause checks the body even if the head is wrong, in which case there is no owner.
func (c *checker) clause(s *sentence, owner *horn.Predicate) {
	if owner != nil && c.typed {
		c.arguments(s.head, declared(owner.Args))
	}
	l := c.lower(s)
	if l.check(); c.Count() == 0 {
		clause, parts := l.emit(s.head.args, owner)
		owner.Clauses = append(owner.Clauses, clause)
		if parts != nil {
			c.parts[owner] = append(c.parts[owner], parts...)
		}
	}
}

// query makes a predicate of a query or directive, and returns the call of it.
func (c *checker) query(s *sentence) (q lf.Query) {
	if len(c.dynamic) > 0 { // it fails once the database has the program's clauses
		s.body = both(apply(s.pos, `\+`, inner(s.pos, "$load")), s.body)
	}
	l := c.lower(s)
	if l.check(); c.Count() > 0 {
		return q
	}
	q.Pos, q.Directive = s.pos, s.kind == directiveSentence
	p := &horn.Predicate{Family: lf.Family{Pos: s.pos, Name: c.newName("$" + sentenceNames[s.kind]), PartOf: theQuery}}
	var shown []*term
	for _, v := range s.variables {
		if !q.Directive && !strings.HasPrefix(v.name, "_") {
			shown, p.Args = append(shown, v.at(v.pos)), append(p.Args, v.typ.final())
			q.Vars = append(q.Vars, lf.Binder{Name: v.name, Type: v.typ.final()})
		}
	}
	if len(shown) > mostArguments {
		c.Errorf(s.pos, "this query shows more than %d variables; start the names of some with `_`", mostArguments)
		return q
	}
	clause, parts := l.emit(shown, p)
	p.Clauses, c.queryParts = []horn.Clause{clause}, append(append(c.queryParts, p), parts...)
	q.Goal = lf.Proposition{Name: p.Name, Args: clause.Head}
	return q
}

// singletons warns of the variables that a clause or directive names only once.
func (c *checker) singletons(f *file) {
	for _, s := range f.sentences {
		for _, v := range s.variables {
			if s.kind != querySentence && v.written == 1 && !strings.HasPrefix(v.name, "_") {
				c.warn(v.pos, "the variable %s is a singleton: it occurs only once; if that is meant, write _%[1]s", v.name)
			}
		}
	}
}
