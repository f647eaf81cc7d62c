package lfpl

import (
	"slices"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// checker holds what is known of the whole program.
type checker struct {
	parsing.Reporter
	typeTable
	namedTypes     map[string]*namedType
	constructors   map[string]*constructor
	functions      map[string]*signature
	unknownTypes   map[string]bool // those already reported
	doubtful       map[string]bool // constructors and functions defined twice: their uses are not judged
	datatypes      []*term         // those that the IR declares
	copies         int
	tooLargeAdvice string
	work           int // that is left
}

// callable is the type of a function.
type callable struct {
	params []parameter
	result *term
}

// parameter has a type, or else takes a function.
type parameter struct {
	typ      *term
	borrowed bool
	function *callable
}

type signature struct {
	*functionDef
	callable
	variables typeVariables
	bound     []*variable // the parameters, or nil for each `_`
	instances map[string]*instance
	count     int // of those that have a number
}

func check(src *diag.Source, f *file) (_ *linear.Program, types func() []string, err error) {
	defer diag.Catch(&err)
	c := &checker{
		Reporter:     parsing.Reporter{Source: src},
		typeTable:    newTypeTable(),
		namedTypes:   map[string]*namedType{},
		constructors: map[string]*constructor{},
		functions:    make(map[string]*signature, len(f.functions)),
		unknownTypes: map[string]bool{},
		doubtful:     map[string]bool{},
		work:         baseWork + workPerByte*len(src.Text),
	}
	for _, family := range builtinConstructors {
		for _, k := range family {
			c.constructors[k.name] = k
		}
	}
	c.declareTypes(f.types)
	signatures := make([]*signature, len(f.functions))
	for i, d := range f.functions {
		signatures[i] = c.declareFunction(d)
	}
	for _, s := range signatures {
		c.function(s)
	}
	var main *reference
	for i, call := range f.mains {
		if i > 0 {
			c.Twice(call.Pos, f.mains[0].Pos, "a program has at most one main line")
		} else {
			main = c.mainLine(call)
		}
	}
	c.StopIfFailed()
	program := c.specialise(signatures, main, f.mains)
	c.StopIfFailed()
	return program, func() (lines []string) {
		for _, s := range signatures {
			lines = append(lines, c.signature(s))
		}
		return lines
	}, nil
}

// The steps that specialising and deciding matches may take. A step makes about one expression.
const baseWork, workPerByte = 1_000_000, 4

func (c *checker) spend(steps int, pos diag.Pos) {
	if c.work -= steps; c.work < 0 {
		c.Fail(c.Source.Errorf(pos, "the program grows too large here, as its generic definitions are copied for each use and its matches are written out; "+
			"use fewer types, or split the match"))
	}
}

func (c *checker) declareFunction(d *functionDef) *signature {
	s := &signature{functionDef: d}
	s.result = c.resolve(d.returns, &s.variables)
	for _, p := range d.formals {
		s.params = append(s.params, c.parameter(p.typ, &s.variables))
	}
	switch name := d.name; {
	case c.constructors[name.Text] != nil:
		c.Errorf(name.Pos, "%s is a constructor, so it cannot name a function; choose another name", name.Text)
		c.doubtful[name.Text] = true
	case c.functions[name.Text] != nil:
		c.Twice(name.Pos, c.functions[name.Text].name.Pos, "the function %s is defined twice", name.Text)
		c.doubtful[name.Text] = true
	default:
		c.functions[name.Text] = s
	}
	return s
}

func (c *checker) parameter(t *typeExpr, in *typeVariables) parameter {
	if t.head != "->" {
		return parameter{typ: c.resolve(t, in), borrowed: t.borrowed}
	}
	if t.borrowed {
		c.Errorf(t.pos, "a function has no cells to borrow; leave the `&` out")
	}
	last := len(t.operands) - 1
	f := &callable{result: c.resolve(t.operands[last], in)}
	for _, operand := range t.operands[:last] {
		f.params = append(f.params, parameter{typ: c.resolve(operand, in), borrowed: operand.borrowed})
	}
	return parameter{function: f}
}

// at returns the type of a function with values for its type variables.
func (f *callable) at(in *substitution) *callable {
	if f == nil || len(in.values) == 0 {
		return f
	}
	made := &callable{make([]parameter, len(f.params)), in.apply(f.result)}
	for i, p := range f.params {
		made.params[i] = parameter{in.apply(p.typ), p.borrowed, p.function.at(in)}
	}
	return made
}

func (f *callable) takesFunctions() bool {
	return slices.ContainsFunc(f.params, func(p parameter) bool { return p.function != nil })
}

// body holds what is known inside one function.
type body struct {
	*checker
	scope
	inferred   []inferred
	unknown    map[string]bool // the names already reported
	faults     int             // how many things were wrong, whether or not they were reported
	misfits    int             // how many patterns were wrong for their match
	mismatched bool
}

// inferred is a type that must be made final when the function has been walked.
type inferred struct {
	pos diag.Pos
	typ *term
}

func (c *checker) newBody() *body {
	return &body{checker: c, scope: scope{variables: map[string]*variable{}}}
}

func (c *checker) function(s *signature) {
	b, reported := c.newBody(), c.Count()
	for i, p := range s.formals {
		v := b.bind(p.name, s.params[i].typ, 0)
		if s.bound = append(s.bound, v); v != nil {
			v.function = s.params[i].function
		}
	}
	b.expr(s.body, need{s.result, role{what: "the result", of: s.name.Text}})
	if b.faults == 0 && c.Count() == reported && b.finishTypes() {
		c.checkOwnership(s)
	}
}

// finishTypes reports whether all the function's types could be made final.
func (b *body) finishTypes() bool {
	return !slices.ContainsFunc(b.inferred, func(e inferred) bool { return b.finish(e.typ, e.pos, 0) == broken })
}

// miscall says that a function has the wrong number of arguments.
func (c *checker) miscall(pos diag.Pos, name linear.Name, f *callable, count int) {
	diamonds := 0
	for _, p := range f.params {
		if p.typ != nil && p.typ.is(linear.Diamond) {
			diamonds++
		}
	}
	advice := ""
	if missing := len(f.params) - count; 0 < missing && missing <= diamonds {
		advice = "; is a diamond missing?"
	}
	c.Report(c.Source.Errorf(pos, "%s takes %s, but %s%s", name.Text, diag.Count(len(f.params), "argument"), given(count), advice).
		With(c.Source.Notef(name.Pos, "%s is defined here", name.Text)))
}
