// Package linearcheck is the verifier of LFPL's typed IR.
//
// Every expression has one type, which follows from its parts. A variable whose type owns cells
// is used at most once on each path, but may be lent to any number of calls before that.
//
// A value is owned or borrowed as a whole. A borrowed one comes from a borrowed parameter, may be used
// freely, and can end up only in a borrowed parameter. One without cells always counts as owned.
package linearcheck

import (
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

type checker struct {
	source *diag.Source
	types
	functions map[string]*linear.Function
	scope
}

// Check parses and verifies a section. The values in the main line are left to the machine's
// verifier, which checks its own and that the two lines are the same.
func Check(section cert.Section) (verified *linear.Program, err error) {
	program, err := linear.Parse(section)
	if err != nil {
		return nil, err
	}
	defer diag.Catch(&err)
	c := &checker{source: section.Source, functions: map[string]*linear.Function{}}
	c.variables = map[string]*variable{}
	c.datatypes(program)
	for _, f := range program.Functions {
		c.require(c.functions[f.Name] == nil, f.Pos, "def", "the function %s is defined twice", f.Name)
		c.functions[f.Name] = f
		for _, p := range f.Params {
			c.require(c.ownsCells(p.Pos, p.Type) || !p.Borrowed, p.Pos, "def", "%s has no cells to borrow", p.Type)
		}
		c.ownsCells(f.Pos, f.Result)
	}
	for _, f := range program.Functions {
		outer := len(c.bound)
		for _, p := range f.Params {
			c.bind(p.Name, p.Type, p.Borrowed)
		}
		c.expect(f.Body, value{f.Result, false}, "def")
		c.unbind(outer)
	}
	if main := program.Main; main != nil {
		c.require(c.functions[main.Function] != nil, main.Pos, "main", "there is no function %s", main.Function)
	}
	return program, nil
}

// require rejects the program unless a premise of the named rule holds.
func (c *checker) require(premise bool, pos diag.Pos, rule, format string, args ...any) {
	if premise {
		return
	}
	for i, arg := range args {
		if t, ok := arg.(*linear.Type); ok {
			args[i] = t.Brief()
		}
	}
	panic(diag.Reject(c.source.Errorf(pos, format+" ["+rule+"]", args...)))
}
