package lfpl

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

type variable struct {
	linear.Name
	typ    *term
	hides  *variable
	height int // its index in scope.bound
	usage
}

// scope holds the variables that can be named at the place being checked.
type scope struct {
	variables map[string]*variable
	bound     []*variable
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

const oneLevelDeep = "patterns are one level deep; give this part a name, and match on that name in turn"

// bind brings the names of one pattern, let or parameter list into scope. Without types they are
// all broken.
func (b *body) bind(names []linear.Name, types []*term, inPattern bool) {
	height := len(b.bound)
	for i, name := range names {
		if name.Text == wildcard {
			continue
		}
		v := &variable{Name: name, typ: broken, hides: b.variables[name.Text], height: len(b.bound)}
		switch isConstructor := b.constructors[name.Text] != nil; {
		case isConstructor && inPattern:
			b.Errorf(name.Pos, "%s is a constructor, and %s", name.Text, oneLevelDeep)
			b.faults++
			continue
		case isConstructor:
			b.Errorf(name.Pos, "%s is a constructor, so it cannot name a variable; choose another name", name.Text)
		case v.hides != nil && v.hides.height >= height:
			b.Twice(name.Pos, v.hides.Pos, "the name %s is bound twice here; choose another name, or write `_`", name.Text)
		case types != nil:
			v.typ = types[i]
		}
		b.variables[name.Text], b.bound = v, append(b.bound, v)
	}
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
		b.Errorf(e.Place(), "%s is a variable, not a function; LFPL calls only functions defined with `def`", e.name)
	case !e.applied && b.functions[e.name] != nil:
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
