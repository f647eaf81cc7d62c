package safe

import (
	"maps"
	"slices"
	"strings"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/graph"
	"github.com/certc/certc/ir/limit"
)

// definitions is what the top level of a program, or of the prelude, defines.
type definitions struct {
	datatypes    map[string]*datatype
	synonyms     map[string]*synonym
	constructors map[string]*constructor
	functions    map[string]*function
}

func newDefinitions() definitions {
	return definitions{map[string]*datatype{}, map[string]*synonym{}, map[string]*constructor{}, map[string]*function{}}
}

type declarations struct {
	parsing.Reporter
	warnings        []diag.Diagnostic
	own, prelude    definitions
	structures      map[string]*datatype // lists and tuples
	renamed         bool                 // a name of the prelude's datatypes has made way for the program's
	warnedOfInteger bool
}

func isOperator(name string) bool {
	return strings.IndexByte(symbolCharacters, name[0]) >= 0 || name[0] == '\\'
}

func declare(src *diag.Source, program *file) *declarations {
	d := &declarations{Reporter: parsing.Reporter{Source: src}, own: newDefinitions(), prelude: newDefinitions(), structures: map[string]*datatype{}}
	d.nameTypes(program, d.own)
	d.declarePrelude()
	for _, t := range program.datatypes {
		d.declareConstructors(t)
	}
	for _, s := range program.synonyms {
		d.synonymAtItsParameters(s)
	}
	if d.Count() == 0 {
		d.requireRegular(program.datatypes)
	}
	for i, f := range program.functions {
		f.index = i
		d.declareFunction(f)
	}
	for _, s := range program.signatures {
		switch f := d.own.functions[s.text]; {
		case f == nil:
			d.Errorf(s.pos, "%s has a signature but no equations%s", s.text, diag.Suggest(s.text, maps.Keys(d.own.functions)))
		case f.signature != nil:
			d.Twice(s.pos, f.signature.pos, "%s has two signatures", s.text)
		default:
			d.declareSignature(f, s, 1)
		}
	}
	return d
}

func (d *declarations) declareFunction(f *function) {
	switch first := d.own.functions[f.text]; {
	case first != nil:
		d.Twice(f.pos, first.pos, "%s is defined twice; the equations of a function must stand together", f.text)
		return
	case isBuiltIn(f.text):
		d.Errorf(f.pos, "the operator %s is built in, and cannot be defined again", f.text)
		return
	case f.text == core.Main && (f.arity() > 0 || f.regions != nil):
		d.Errorf(f.pos, "main takes no parameters and no regions; to run a function on arguments, use --entry")
	}
	d.own.functions[f.text] = f
}

// nameTypes makes the types of a file known, but not yet their constructors' fields.
func (d *declarations) nameTypes(f *file, in definitions) {
	first := map[string]diag.Pos{}
	isNew := func(t name, params []name) bool {
		seen := map[string]bool{}
		for _, param := range params {
			if seen[param.text] {
				d.Errorf(param.pos, "%s has two parameters named %s", t.text, param.text)
			}
			seen[param.text] = true
		}
		switch before, twice := first[t.text]; {
		case t.text == core.Int.Name || t.text == core.Bool.Name:
			d.Errorf(t.pos, "the type %s is built in, and cannot be declared again", t.text)
		case twice:
			d.Twice(t.pos, before, "the type %s is declared twice", t.text)
		case len(params) >= mostParts:
			d.Fail(typeTooLarge(d.Source, t.pos))
		default:
			first[t.text] = t.pos
			return true
		}
		return false
	}
	for _, t := range f.datatypes {
		if len(t.constructors) > limit.Constructors {
			d.Fail(d.Source.Errorf(t.pos, "%s has more than %d constructors", t.text, limit.Constructors))
		} else if isNew(t.name, t.params) {
			in.datatypes[t.text] = t
		}
		for _, c := range t.constructors {
			if other := in.constructors[c.text]; other != nil {
				d.Twice(c.pos, other.pos, "the constructor %s is declared twice", c.text)
			} else if c.text == "True" || c.text == "False" {
				d.Errorf(c.pos, "the constructor %s is built in, and cannot be declared again", c.text)
			} else {
				in.constructors[c.text] = c
			}
			t.fields += len(c.written)
		}
	}
	for _, s := range f.synonyms {
		if isNew(s.name, s.params) {
			in.synonyms[s.text] = s
		}
	}
}

func (d *declarations) declareConstructors(t *datatype) {
	reader := d.readerOfParameters(t.name, t.params, t.prelude)
	t.typ = &typ{name: t.text, data: t, args: reader.variables}
	for i, c := range t.constructors {
		c.index, c.siblings = i, len(t.constructors)
		c.scheme = scheme{mapped(c.written, reader.whole), t.typ, t.typ.args}
		for k, field := range c.params {
			if field.holdsFunction() {
				d.Errorf(c.written[k].pos, noStoredFunctions)
			}
		}
	}
}

func (t *typ) holdsFunction() bool {
	return t.isFunction() || slices.ContainsFunc(t.resolved().args, (*typ).holdsFunction)
}

// requireRegular has the types of each recursive group mention one another at their own parameters.
// Otherwise a value could have layers without end.
func (d *declarations) requireRegular(all []*datatype) {
	type mention struct {
		pos diag.Pos
		typ *typ
	}
	index := map[*datatype]int{}
	for i, t := range all {
		index[t] = i
	}
	edges, mentions := make([][]int, len(all)), make([][]mention, len(all))
	for i, t := range all {
		var visit func(pos diag.Pos, t *typ)
		visit = func(pos diag.Pos, t *typ) {
			if j, ok := index[t.data]; ok {
				edges[i], mentions[i] = append(edges[i], j), append(mentions[i], mention{pos, t})
			}
			for _, arg := range t.args {
				visit(pos, arg)
			}
		}
		for _, c := range t.constructors {
			for k, field := range c.params {
				visit(c.written[k].pos, field)
			}
		}
	}
	group := make([]int, len(all))
	graph.Components(edges, func(component []int, _ bool) {
		for _, i := range component {
			group[i] = component[0] + 1
		}
		for _, i := range component {
			for k, m := range mentions[i] {
				if group[edges[i][k]] == group[i] && !slices.Equal(m.typ.args, all[i].typ.args) {
					d.Errorf(m.pos, "Safe has no nested datatypes: %s recurs here, so its arguments must be exactly the parameters of %s", m.typ.name, all[i].text)
				}
			}
		}
	})
}

func typeTooLarge(src *diag.Source, pos diag.Pos) diag.Diagnostic {
	return src.Errorf(pos, "the type here has more than %d parts; declare a datatype for some of it", mostParts)
}

// structure returns the declaration of the list or tuple type that has a name.
func (d *declarations) structure(n name) *datatype {
	if t := d.structures[n.text]; t != nil {
		return t
	}
	t := &datatype{name: name{text: n.text}, typ: &typ{name: n.text}}
	if t.typ.args = mapped(core.Builtin(n.text).Params, func(string) *typ { return &typ{isVariable: true} }); len(t.typ.args) >= mostParts {
		d.Fail(typeTooLarge(d.Source, n.pos))
	}
	add := func(text string, siblings int, fields ...*typ) {
		t.constructors = append(t.constructors, &constructor{name: name{text: text}, index: len(t.constructors), siblings: siblings, scheme: scheme{fields, t.typ, t.typ.args}})
	}
	if n.text == core.List {
		add(core.Nil, 2)
		add(core.Cons, 2, t.typ.args[0], t.typ)
	} else {
		add(n.text, 1, t.typ.args...)
	}
	d.structures[n.text] = t
	return t
}

// constructor finds a constructor, or reports that there is none.
func (d *declarations) constructor(n name, inPrelude bool) *constructor {
	switch {
	case n.text == core.Cons:
		return d.structure(name{text: core.List}).constructors[1]
	case n.text == core.Nil || n.text[0] == '(':
		return d.structure(n).constructors[0]
	case !inPrelude && d.own.constructors[n.text] != nil:
		return d.own.constructors[n.text]
	case d.prelude.constructors[n.text] == nil:
		known := slices.AppendSeq(slices.Collect(maps.Keys(d.own.constructors)), maps.Keys(d.prelude.constructors))
		d.Errorf(n.pos, "the constructor %s is not declared%s", n.text, diag.Suggest(n.text, slices.Values(known)))
	}
	return d.prelude.constructors[n.text]
}
