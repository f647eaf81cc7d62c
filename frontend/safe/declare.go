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

// declarations is what the top level of a program and of the prelude defines.
type declarations struct {
	parsing.Reporter
	datatypes    map[string]*datatype
	constructors map[string]*constructor
	own, prelude map[string]*function
	functions    []*function
}

// primitive is a function that the machine has, or that becomes a case.
type primitive struct {
	op    core.Op
	arity int
}

var primitives = map[string]*primitive{
	"+": {"+", 2}, "-": {"-", 2}, "*": {"*", 2}, "div": {"div", 2}, "mod": {"mod", 2},
	"==": {"==", 2}, "/=": {"!=", 2}, "<": {"<", 2}, "<=": {"<=", 2}, ">": {">", 2}, ">=": {">=", 2},
	"&&": {arity: 2}, "||": {arity: 2}, "not": {arity: 1}, "otherwise": {},
}

func isOperator(name string) bool { return strings.IndexByte(symbolCharacters, name[0]) >= 0 }

func declare(src *diag.Source, program, prelude *file) *declarations {
	d := &declarations{
		Reporter:  parsing.Reporter{Source: src},
		datatypes: map[string]*datatype{}, constructors: map[string]*constructor{},
		own: map[string]*function{}, prelude: map[string]*function{},
		functions: slices.Concat(program.functions, prelude.functions),
	}
	item := fresh()
	items := listOf(item)
	d.constructors[core.Nil] = &constructor{name: name{text: core.Nil}, siblings: 2, scheme: scheme{nil, items}}
	d.constructors[core.Cons] = &constructor{name: name{text: core.Cons}, index: 1, siblings: 2, scheme: scheme{[]*typ{item, items}, items}}
	d.declareTypes(program.datatypes)
	for i, f := range d.functions {
		f.index = i
	}
	for _, f := range prelude.functions {
		f.prelude, d.prelude[f.text] = true, f
	}
	for _, f := range program.functions {
		d.declareFunction(f)
	}
	for _, s := range program.signatures {
		d.declareSignature(s)
	}
	return d
}

func (d *declarations) declareFunction(f *function) {
	switch first := d.own[f.text]; {
	case first != nil:
		d.Twice(f.pos, first.pos, "%s is defined twice; the equations of a function must stand together", f.text)
		return
	case primitives[f.text] != nil && isOperator(f.text):
		d.Errorf(f.pos, "the operator %s is built in, and cannot be defined again", f.text)
		return
	case f.text == core.Main && (len(f.clauses[0].patterns) > 0 || f.regions != nil):
		d.Errorf(f.pos, "main takes no parameters and no regions; to run a function on arguments, use --entry")
	}
	d.own[f.text] = f
}

func (d *declarations) declareSignature(s *signature) {
	f := d.own[s.text]
	switch {
	case f == nil:
		d.Errorf(s.pos, "%s has a signature but no equations%s", s.text, diag.Suggest(s.text, maps.Keys(d.own)))
	case f.signature != nil:
		d.Twice(s.pos, f.signature.pos, "%s has two signatures", s.text)
	case len(s.params) != len(f.clauses[0].patterns):
		d.Report(d.Source.Errorf(f.pos, "%s has %s here, but %d in its signature; Safe has no partial application, so an equation names them all",
			f.text, diag.Count(len(f.clauses[0].patterns), "parameter"), len(s.params)).With(d.Source.Notef(s.pos, "the signature is here")))
	default:
		variables := map[string]*typ{}
		convert := func(t *typeExpr) *typ {
			return d.wholeType(t, func(v name) *typ {
				if variables[v.text] == nil {
					variables[v.text] = &typ{name: v.text, isVariable: true}
				}
				return variables[v.text]
			})
		}
		f.signature, f.general, f.scheme = s, true, scheme{mapped(s.params, convert), convert(s.result)}
		for i, t := range f.params {
			if s.marks[i] && t.isBasic() {
				d.Errorf(s.params[i].pos, "`!` marks cells to destroy, but %s has none", t.name)
			}
		}
	}
}

func (d *declarations) declareTypes(all []*datatype) {
	for _, t := range all {
		switch first := d.datatypes[t.text]; {
		case t.text == core.Int.Name || t.text == core.Bool.Name:
			d.Errorf(t.pos, "the type %s is built in, and cannot be declared again", t.text)
		case first != nil:
			d.Twice(t.pos, first.pos, "the type %s is declared twice", t.text)
		case len(t.constructors) > limit.Constructors:
			d.Fail(d.Source.Errorf(t.pos, "%s has more than %d constructors", t.text, limit.Constructors))
		case len(t.params) >= mostParts:
			d.Fail(typeTooLarge(d.Source, t.pos))
		default:
			d.datatypes[t.text] = t
		}
	}
	for _, t := range all {
		d.declareConstructors(t)
	}
	if d.Count() == 0 {
		d.requireRegular(all)
	}
}

func (d *declarations) declareConstructors(t *datatype) {
	result, params := &typ{name: t.text}, map[string]*typ{}
	for _, param := range t.params {
		if params[param.text] != nil {
			d.Errorf(param.pos, "%s has two parameters named %s", t.text, param.text)
		}
		params[param.text] = &typ{name: param.text, isVariable: true}
		result.args = append(result.args, params[param.text])
	}
	variable := func(v name) *typ {
		if params[v.text] == nil {
			d.Errorf(v.pos, "the type variable %s is not a parameter of %s", v.text, t.text)
			return fresh()
		}
		return params[v.text]
	}
	for i, c := range t.constructors {
		c.index, c.siblings = i, len(t.constructors)
		c.scheme = scheme{mapped(c.written, func(field *typeExpr) *typ { return d.wholeType(field, variable) }), result}
		if first := d.constructors[c.text]; first != nil {
			d.Twice(c.pos, first.pos, "the constructor %s is declared twice", c.text)
		} else if c.text == "True" || c.text == "False" {
			d.Errorf(c.pos, "the constructor %s is built in, and cannot be declared again", c.text)
		} else {
			d.constructors[c.text] = c
		}
	}
}

// requireRegular has the types of each recursive group mention one another at their own parameters.
// Otherwise a value could have layers without end.
func (d *declarations) requireRegular(all []*datatype) {
	index := map[string]int{}
	for i, t := range all {
		index[t.text] = i
	}
	edges, mentions := make([][]int, len(all)), make([][]*typeExpr, len(all))
	for i, t := range all {
		var visit func(e *typeExpr)
		visit = func(e *typeExpr) {
			if j, ok := index[e.text]; ok {
				edges[i], mentions[i] = append(edges[i], j), append(mentions[i], e)
			}
			for _, arg := range e.args {
				visit(arg)
			}
		}
		for _, c := range t.constructors {
			for _, field := range c.written {
				visit(field)
			}
		}
	}
	group := make([]int, len(all))
	graph.Components(edges, func(component []int, _ bool) {
		for _, i := range component {
			group[i] = component[0] + 1
		}
		for _, i := range component {
			for k, e := range mentions[i] {
				same := slices.EqualFunc(e.args, all[i].params, func(arg *typeExpr, param name) bool { return arg.text == param.text })
				if group[edges[i][k]] == group[i] && !same {
					d.Errorf(e.pos, "Safe has no nested datatypes: %s recurs here, so its arguments must be exactly the parameters of %s", e.text, all[i].text)
				}
			}
		}
	})
}

func typeTooLarge(src *diag.Source, pos diag.Pos) diag.Diagnostic {
	return src.Errorf(pos, "the type here has more than %d parts; declare a datatype for some of it", mostParts)
}

var foreignTypes = map[string]string{
	"String": noStrings, "Char": noStrings, "Double": noFloats, "Float": noFloats,
	"Integer": "Safe has no Integer; use Int, which has 64 bits",
	"IO":      "Safe has no I/O; main is a value, which is printed",
}

func (d *declarations) wholeType(e *typeExpr, variable func(name) *typ) *typ {
	t := d.typeOf(e, variable)
	if t.isTooLarge() {
		d.Fail(typeTooLarge(d.Source, e.pos))
	}
	return t
}

func (d *declarations) typeOf(e *typeExpr, variable func(name) *typ) *typ {
	if e.isVariable {
		return variable(e.name)
	}
	t := &typ{name: e.text, args: mapped(e.args, func(arg *typeExpr) *typ { return d.typeOf(arg, variable) })}
	want := 0
	switch declared := d.datatypes[e.text]; {
	case e.text == core.List || e.text[0] == '(':
		return t
	case e.text == intType.name:
		t = intType
	case e.text == boolType.name:
		t = boolType
	case declared != nil:
		want = len(declared.params)
	case foreignTypes[e.text] != "":
		d.Errorf(e.pos, "%s", foreignTypes[e.text])
		return fresh()
	default:
		d.Errorf(e.pos, "the type %s is not declared%s", e.text, diag.Suggest(e.text, maps.Keys(d.datatypes)))
		return fresh()
	}
	if len(e.args) != want {
		d.Errorf(e.pos, "the type %s takes %s, but has %d here", e.text, diag.Count(want, "argument"), len(e.args))
	}
	return t
}

// constructor finds a constructor, or reports that there is none. Those of tuples are made on demand.
func (d *declarations) constructor(n name) *constructor {
	c := d.constructors[n.text]
	switch {
	case c != nil:
	case n.text[0] == '(':
		fields := mapped(core.Builtin(n.text).Params, func(string) *typ { return fresh() })
		if len(fields) >= mostParts {
			d.Fail(typeTooLarge(d.Source, n.pos))
		}
		c = &constructor{name: name{text: n.text}, siblings: 1, scheme: scheme{fields, &typ{name: n.text, args: fields}}}
		d.constructors[n.text] = c
	default:
		d.Errorf(n.pos, "the constructor %s is not declared%s", n.text, diag.Suggest(n.text, maps.Keys(d.constructors)))
	}
	return c
}
