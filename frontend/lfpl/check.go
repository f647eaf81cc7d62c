package lfpl

import (
	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// checker holds what is known of the whole program.
type checker struct {
	parsing.Reporter
	typeTable
	namedTypes   map[string]*namedType
	constructors map[string]*constructor
	functions    map[string]*signature
	unknownTypes map[string]bool // those already reported
	doubtful     map[string]bool // constructors and functions defined twice: their uses are not judged
}

type signature struct {
	*functionDef
	paramTypes []*term
	resultType *term
}

func check(src *diag.Source, f *file) (_ *linear.Program, err error) {
	defer diag.Catch(&err)
	c := &checker{
		Reporter:     parsing.Reporter{Source: src},
		typeTable:    newTypeTable(),
		namedTypes:   map[string]*namedType{},
		constructors: map[string]*constructor{},
		functions:    make(map[string]*signature, len(f.functions)),
		unknownTypes: map[string]bool{},
		doubtful:     map[string]bool{},
	}
	for _, family := range builtinConstructors {
		for _, k := range family {
			c.constructors[k.name] = k
		}
	}
	program := &linear.Program{Types: c.types, Datatypes: c.declareTypes(f.types)}
	signatures := make([]*signature, len(f.functions))
	for i, d := range f.functions {
		signatures[i] = c.declareFunction(d)
	}
	for _, s := range signatures {
		program.Functions = append(program.Functions, c.function(s))
	}
	for i, call := range f.mains {
		if i > 0 {
			c.Twice(call.Pos, program.Main.Pos, "a program has at most one main line")
			continue
		}
		c.mainLine(call)
		program.Main = call
	}
	c.StopIfFailed()
	return program, nil
}

func (c *checker) declareFunction(d *functionDef) *signature {
	s := &signature{functionDef: d, resultType: c.resolve(d.result), paramTypes: make([]*term, len(d.params))}
	for i, p := range d.params {
		s.paramTypes[i] = c.resolve(p.typ)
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

// body holds what is known inside one function.
type body struct {
	*checker
	scope
	paths
	inferred   []inferred
	unknown    map[string]bool // the names already reported
	faults     int             // how many things were wrong, whether or not they were reported
	misfits    int             // how many patterns were wrong for their match
	mismatched bool
}

// inferred is an expression whose type must be made final when the function has been walked.
type inferred struct {
	pos       diag.Pos
	typ       *term
	construct *linear.Construct // nil for a tuple
}

func (c *checker) function(s *signature) *linear.Function {
	b := &body{checker: c, scope: scope{variables: map[string]*variable{}}}
	reported := c.Count()
	f := &linear.Function{Pos: s.name.Pos, Name: s.name.Text, Result: s.resultType.final}
	names := make([]linear.Name, len(s.params))
	for i, p := range s.params {
		names[i] = p.name
		f.Params = append(f.Params, linear.Param{Name: p.name, Type: s.paramTypes[i].final})
	}
	b.bind(names, s.paramTypes, false)
	f.Body = b.expr(s.body, need{s.resultType, role{what: "the result", of: f.Name}})
	if b.faults == 0 && c.Count() == reported && b.finishTypes() {
		b.reportReuses()
	}
	return f
}

// finishTypes reports whether all the function's types could be made final.
func (b *body) finishTypes() bool {
	for _, e := range b.inferred {
		t := b.finish(e.typ, e.pos, 0)
		if t == broken {
			return false
		}
		if e.construct != nil {
			e.construct.Type = t.final
		}
	}
	return true
}

// miscall says that a function has the wrong number of arguments.
func (c *checker) miscall(pos diag.Pos, s *signature, count int) {
	diamonds := 0
	for _, t := range s.paramTypes {
		if t.is(linear.Diamond) {
			diamonds++
		}
	}
	advice := ""
	if missing := len(s.params) - count; 0 < missing && missing <= diamonds {
		advice = "; is a diamond missing?"
	}
	name := s.name.Text
	c.Report(c.Source.Errorf(pos, "%s takes %s, but %s%s", name, diag.Count(len(s.params), "argument"), given(count), advice).
		With(c.Source.Notef(s.name.Pos, "%s is defined here", name)))
}
