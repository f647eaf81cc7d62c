package lfpl

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

type variable struct {
	linear.Name
	typ      *term
	function *callable // in place of a type, if it is such a parameter
	serial   int       // counts the variables of a function in the order in which they are bound
	hides    *variable
	height   int // its index in scope.bound
	usage
	alias string // stands for it in the IR that is being written, unless it is ""
}

// scope holds the variables that can be named at the place being checked.
type scope struct {
	variables map[string]*variable
	bound     []*variable
	count     int
}

// unbindTo ends the scope of all but the first so many variables.
func (s *scope) unbindTo(height int) {
	for _, v := range slices.Backward(s.bound[height:]) {
		if v.hides == nil {
			delete(s.variables, v.Text)
		} else {
			s.variables[v.Text] = v.hides
		}
	}
	s.bound = s.bound[:height]
}

// bind brings a name into scope, and returns nil for `_`. The pattern, let or parameter list that it belongs to starts at a height.
func (b *body) bind(name linear.Name, t *term, height int) *variable {
	if name.Text == wildcard {
		return nil
	}
	b.count++
	v := &variable{Name: name, typ: broken, serial: b.count, hides: b.variables[name.Text], height: len(b.bound)}
	switch {
	case b.constructors[name.Text] != nil:
		b.Errorf(name.Pos, "%s is a constructor, so it cannot name a variable; choose another name", name.Text)
	case v.hides != nil && v.hides.height >= height:
		b.Twice(name.Pos, v.hides.Pos, "the name %s is bound twice here; choose another name, or write `_`", name.Text)
	case t != nil:
		v.typ = t
	}
	b.variables[name.Text], b.bound = v, append(b.bound, v)
	return v
}

// bindAll binds the names of a pattern that has been given its types.
func (b *body) bindAll(p *pattern) {
	height := len(b.bound)
	p.names(func(p *pattern) { p.variable = b.bind(linear.Name{Pos: p.pos, Text: p.name}, p.typ, height) })
}

var foreignNames = map[string]string{
	"true":  "; truth values are integers, so write 1",
	"false": "; truth values are integers, so write 0",
	"main":  "; is the definition before the main line finished?",
	"null":  "; the empty list is nil",
	"not":   "; write `x = 0`",
	"fst":   "; take a pair apart with `let (a, b) = p in`",
	"snd":   "; take a pair apart with `let (a, b) = p in`",
}

// unresolved reports, once in each function, a name that means nothing where it stands.
func (b *body) unresolved(e *reference) {
	if b.faults++; b.unknown[e.name] || b.doubtful[e.name] {
		return
	}
	b.ignore(e.name)
	switch {
	case e.applied && b.variables[e.name] != nil:
		b.Errorf(e.Place(), "%s is a variable, not a function; a parameter that takes one has a type such as (int -> int)", e.name)
	case !e.applied && (b.functions[e.name] != nil || b.variables[e.name] != nil):
		b.Errorf(e.Place(), "%s is a function, not a value; call it, as in %s(...)", e.name, e.name)
	case e.applied:
		b.Errorf(e.Place(), "there is no function or constructor %s%s", e.name, b.advise(e.name, slices.Collect(maps.Keys(b.functions))))
	default:
		b.Errorf(e.Place(), "there is no variable or constructor %s%s", e.name, b.advise(e.name, slices.Collect(maps.Keys(b.variables))))
	}
}

// ignore keeps a name that was reported from being reported again in this function.
func (b *body) ignore(name string) {
	if b.unknown == nil {
		b.unknown = map[string]bool{}
	}
	b.unknown[name] = true
}

// advise says what an unknown name may have meant: a constructor, or one of the others.
func (c *checker) advise(name string, others []string) string {
	if near := diag.Suggest(name, slices.Values(slices.AppendSeq(others, maps.Keys(c.constructors)))); near != "" {
		return near
	}
	return foreignNames[name]
}
