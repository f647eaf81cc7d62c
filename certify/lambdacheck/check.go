// Package lambdacheck is the verifier of mini-ML's typed IR.
//
// Every expression has one type, which follows from its parts. Equal types are one object, and no type
// parameter is bound twice, so comparing types takes one step and substitution captures nothing. Only
// values have type parameters, so no reference is ever used at two types.
package lambdacheck

import (
	"fmt"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

type checker struct {
	source *diag.Source
	pos    diag.Pos // the place and the rule of the next rejection
	rule   string
	meter  *cert.Meter
	types
	datatypes    map[string]*datatype
	constructors map[string]*constructor
	variables    map[string]*variable // every one so far, in scope or not
	effects      int                  // the expressions so far that are not values, outside finished Funs
}

type datatype struct {
	*lambda.Datatype
	params *binder
}

type constructor struct {
	of     *datatype
	fields []*typ
}

// Check parses and verifies a section.
func Check(section cert.Section) (verified *lambda.Program, err error) {
	program, err := lambda.Parse(section)
	if err != nil {
		return nil, err
	}
	defer diag.Catch(&err)
	c := &checker{
		source: section.Source, meter: section.Meter(), types: newTypes(),
		datatypes: map[string]*datatype{}, constructors: map[string]*constructor{}, variables: map[string]*variable{},
	}
	c.declare(program)
	c.at(program.Main.Place(), "main")
	c.expect(program.Main, c.make(lambda.Unit))
	return program, nil
}

func (c *checker) declare(program *lambda.Program) {
	for _, d := range program.Datatypes {
		c.at(d.Pos, "data")
		_, builtIn := builtInArity[d.Name]
		c.require(!builtIn && c.datatypes[d.Name] == nil, "there is already a type %s", d.Name)
		c.datatypes[d.Name] = &datatype{Datatype: d}
	}
	for _, d := range program.Datatypes {
		c.at(d.Pos, "data")
		own := c.datatypes[d.Name]
		own.params = c.open(d.Params)
		for _, k := range d.Constructors {
			c.require(c.constructors[k.Name] == nil, "there is already a constructor %s", k.Name)
			c.constructors[k.Name] = &constructor{own, each(k.Fields, c.written)}
		}
		c.close(own.params)
		// A datatype's parameters are seen nowhere else, so their names are free again.
		c.params, c.converted = map[string]*typ{}, map[*lambda.Type]*typ{}
	}
	c.at(program.Main.Place(), "data")
	exn := c.datatypes[lambda.Exn]
	c.require(exn != nil, "the program has no datatype %s", lambda.Exn)
	c.at(exn.Pos, "data")
	c.require(len(exn.Params) == 0, "%s cannot have parameters", lambda.Exn)
	c.require(len(exn.Constructors) > 0 && exn.Constructors[0].Name == lambda.DivisionByZero && len(exn.Constructors[0].Fields) == 0,
		"the first constructor of %s must be %s, with no fields", lambda.Exn, lambda.DivisionByZero)
}

func (c *checker) at(pos diag.Pos, rule string) { c.pos, c.rule = pos, rule }

// require rejects the program unless a premise of the current rule holds.
func (c *checker) require(premise bool, format string, args ...any) {
	if premise {
		return
	}
	for i, arg := range args {
		switch arg := arg.(type) {
		case *typ:
			args[i] = arg.shown.Brief()
		case string:
			args[i] = fmt.Sprintf("%.80s", arg)
		}
	}
	panic(diag.Reject(c.source.Errorf(c.pos, format+" ["+c.rule+"]", args...)))
}

// spend counts work and the bytes that it leaves. Substitution is the only work that the text does not bound by itself.
func (c *checker) spend(steps, bytes int) {
	if !c.meter.Step(steps) || !c.meter.Keep(bytes) {
		panic(cert.TooCostly(c.source.Errorf(c.pos, "checking the types takes too many steps for a program of this size [%s]", c.rule)))
	}
}

func each[A, B any](items []A, f func(A) B) []B {
	results := make([]B, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}
