package lfpl

import (
	"slices"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/linear"
)

// mostCopies bounds the functions and datatypes that specialising adds to those of the source.
const mostCopies = 10_000

// typeVariables are those of one definition. Within it each is a type of its own, which may hold cells.
type typeVariables struct {
	terms  []*term
	byName map[string]*term
	fixed  bool // they are all declared already
}

func (c *checker) typeVariable(in *typeVariables, name string) *term {
	if in.byName == nil {
		in.byName = map[string]*term{}
	}
	if in.byName[name] == nil {
		t := &term{kind: linear.Data, name: name, variable: len(in.terms) + 1, generic: true, heap: true, size: 1, final: c.types.Named(name)}
		in.byName[name], in.terms = t, append(in.terms, t)
	}
	return in.byName[name]
}

// substitution gives the type variables of a definition their values.
type substitution struct {
	values []*term
	known  map[*linear.Type]*term
}

func freshFor(variables []*term) *substitution {
	s := &substitution{values: make([]*term, len(variables))}
	for i := range s.values {
		s.values[i] = fresh()
	}
	return s
}

// apply takes a final term, and gives one that may have yet to be finished.
func (s *substitution) apply(t *term) *term {
	switch {
	case t == nil || !t.generic:
		return t
	case t.variable > 0:
		return s.values[t.variable-1]
	case s.known == nil:
		s.known = map[*linear.Type]*term{}
	}
	if s.known[t.final] == nil {
		s.known[t.final] = &term{kind: t.kind, datatype: t.datatype, left: s.apply(t.left), right: s.apply(t.right)}
	}
	return s.known[t.final]
}

// instanceOf returns a datatype with these arguments, which is not yet final.
func instanceOf(d *datatype, args []*term) *term {
	list := args[len(args)-1]
	for _, arg := range slices.Backward(args[:len(args)-1]) {
		list = &term{kind: linear.Product, left: arg, right: list}
	}
	return &term{kind: linear.Data, datatype: d, left: list}
}

// arguments is the reverse.
func (tt *typeTable) arguments(t *term) *substitution {
	if t.left == nil {
		return &substitution{}
	}
	return &substitution{values: tt.components(t.left, len(t.datatype.variables.terms))}
}

// nameOfCopy leaves the plain name to the copy in which each type variable is int.
func (c *checker) nameOfCopy(pos diag.Pos, name string, values []*term, isPlain bool, count *int) string {
	if isPlain && !slices.ContainsFunc(values, func(t *term) bool { return !c.find(t).is(linear.Int) }) {
		return name
	}
	if c.copies++; c.copies > mostCopies {
		c.Fail(c.Source.Errorf(pos, "%s is used at too many types: specialising may add at most %d functions and datatypes to a program; %s", name, mostCopies, everLarger))
	}
	*count++
	return name + "$copy" + strconv.Itoa(*count)
}

const everLarger = "does a definition use itself at ever larger types?"

// sealDatatype finds the copy of a generic datatype for some arguments, or makes it. The fields of a recursive
// one wait, since its size does not depend on them.
func (c *checker) sealDatatype(t *term, pos diag.Pos) bool {
	d := t.datatype
	made := d.copies[t.left.final]
	if made == nil {
		name := d.name.Text + "$'" + strconv.Itoa(len(d.copies))
		if !t.left.generic {
			name = c.nameOfCopy(pos, d.name.Text, c.arguments(t).values, true, &d.count)
		}
		made = &term{kind: linear.Data, datatype: d, left: t.left, generic: t.left.generic, final: c.types.Named(name), size: 1, heap: d.recursive}
		if !d.recursive && !c.measure(made, pos) {
			return false
		}
		if d.copies[t.left.final] = made; !made.generic {
			c.datatypes = append(c.datatypes, made)
		}
	}
	t.final, t.size, t.heap, t.generic = made.final, made.size, made.heap, made.generic
	return true
}

// fieldsOf returns the final fields of each constructor of a datatype, or nil after an error.
func (c *checker) fieldsOf(t *term, pos diag.Pos) (all [][]*term) {
	in := c.arguments(t)
	for _, declared := range t.datatype.fields {
		c.spend(1+len(declared), pos)
		fields := make([]*term, len(declared))
		for i, field := range declared {
			if fields[i] = c.finish(in.apply(field), pos, 0); fields[i] == broken && field != broken {
				return nil
			}
		}
		all = append(all, fields)
	}
	return all
}

func sizeOf(fields []*term) (size int) {
	for _, field := range fields {
		size += field.size
	}
	return size
}

// measure is for a datatype that is not recursive. It reports false if that is too large.
func (c *checker) measure(t *term, pos diag.Pos) bool {
	all := c.fieldsOf(t, pos)
	if all == nil {
		c.StopIfFailed()
	}
	for _, fields := range all {
		t.size = max(t.size, 1+sizeOf(fields))
		t.heap = t.heap || slices.ContainsFunc(fields, func(field *term) bool { return field.heap })
	}
	return t.size <= limit.TypeParts
}

// lowerDatatypes may find more of them as it goes.
func (c *checker) lowerDatatypes() (lowered []*linear.Datatype) {
	for i := 0; i < len(c.datatypes); i++ {
		t := c.datatypes[i]
		d := t.datatype
		made := &linear.Datatype{Pos: d.name.Pos, Name: t.final.Name, Recursive: d.recursive}
		for k, fields := range c.fieldsOf(t, d.name.Pos) {
			name := d.variants[k].name
			if sizeOf(fields) > limit.TypeParts {
				c.tooLarge(name.Pos, "the constructor "+name.Text)
			}
			var finals []*linear.Type
			for _, field := range fields {
				finals = append(finals, field.final)
			}
			made.Constructors = append(made.Constructors, linear.Constructor{Name: name.Text, Fields: finals})
		}
		lowered = append(lowered, made)
	}
	return lowered
}
