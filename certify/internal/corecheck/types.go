package corecheck

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// WellFormed checks that each type in t exists, and has its arguments and regions.
func (c *Checker) WellFormed(t *core.Type) {
	if t.IsVariable {
		return
	}
	params, regions := 0, 0
	if d := c.datatype(t.Name); d != nil {
		params, regions = len(d.Params), len(d.Regions)
	} else if !t.IsBasic() {
		c.Reject("there is no type %s", t.Name)
	}
	if len(t.Args) != params || len(t.Regions) != regions {
		c.Reject("%s needs %s and %s", t, diag.Count(params, "argument"), diag.Count(regions, "region"))
	}
	for _, arg := range t.Args {
		c.WellFormed(arg)
	}
}

// walk visits the layers of a type in order.
func (c *Checker) walk(t *core.Type, variable, region func(name string)) {
	if c.charge(t); t.IsVariable {
		variable(t.Name)
	}
	for i := range t.Regions {
		region(t.Regions[(i+len(t.Regions)-1)%len(t.Regions)])
	}
	for _, arg := range t.Args {
		c.walk(arg, variable, region)
	}
}

// charge counts the work of reading the names at the top of a type.
func (c *Checker) charge(t *core.Type) {
	c.Spend(2 + len(t.Name)/32)
	for _, region := range t.Regions {
		c.Spend(2 + len(region)/32)
	}
}

func (c *Checker) layers(t *core.Type) (count int) {
	c.walk(t, func(string) { count++ }, func(string) { count++ })
	return count
}

func spine(t *core.Type) string { return t.Regions[len(t.Regions)-1] }

func (c *Checker) equal(a, b *core.Type) bool {
	c.charge(a)
	return a.Name == b.Name && a.IsVariable == b.IsVariable && slices.Equal(a.Regions, b.Regions) && slices.EqualFunc(a.Args, b.Args, c.equal)
}

// instance gives types and regions for the variables of a declaration or signature.
type instance struct {
	types   map[string]*core.Type
	regions map[string]string
}

func newInstance() instance { return instance{map[string]*core.Type{}, map[string]string{}} }

// match extends an instance so that it turns the pattern into t, if it can.
func (c *Checker) match(in instance, pattern, t *core.Type) bool {
	if c.charge(pattern); pattern.IsVariable {
		if in.types[pattern.Name] == nil {
			in.types[pattern.Name] = t
		}
		return c.equal(in.types[pattern.Name], t)
	}
	return !t.IsVariable && pattern.Name == t.Name && slices.EqualFunc(pattern.Regions, t.Regions, in.matchRegion) &&
		slices.EqualFunc(pattern.Args, t.Args, func(p, t *core.Type) bool { return c.match(in, p, t) })
}

func (in instance) matchRegion(pattern, region string) bool {
	if in.regions[pattern] == "" {
		in.regions[pattern] = region
	}
	return in.regions[pattern] == region
}

// apply leaves alone what the instance has nothing for.
func (c *Checker) apply(in instance, pattern *core.Type) *core.Type {
	if c.charge(pattern); pattern.IsVariable && in.types[pattern.Name] != nil {
		return in.types[pattern.Name]
	} else if pattern.IsBasic() {
		return pattern
	}
	c.Spend(8)
	c.Keep(80 + 8*len(pattern.Args) + 16*len(pattern.Regions))
	t := &core.Type{Name: pattern.Name, IsVariable: pattern.IsVariable, Regions: slices.Clone(pattern.Regions)}
	for i, region := range t.Regions {
		if in.regions[region] != "" {
			t.Regions[i] = in.regions[region]
		}
	}
	for _, arg := range pattern.Args {
		t.Args = append(t.Args, c.apply(in, arg))
	}
	return t
}

// DeclarationOf returns the datatype of an operand, which must have one.
func (c *Checker) DeclarationOf(a core.Atom, t *core.Type) *Datatype {
	if t.IsVariable || t.IsBasic() {
		c.Reject("%s must be a cell, but has the type %s", a, t)
	}
	return c.datatype(t.Name)
}

// FieldTypes returns those of a constructor, by its place, of a type that has passed DeclarationOf.
func (c *Checker) FieldTypes(t *core.Type, index int) []*core.Type {
	return c.fieldTypes(constructor{c.datatype(t.Name), index}, t)
}

// fieldTypes returns those of a constructor of t.
func (c *Checker) fieldTypes(k constructor, t *core.Type) []*core.Type {
	in, types := newInstance(), make([]*core.Type, len(k.fields()))
	c.match(in, k.of.Type(), t)
	for i, field := range k.fields() {
		if types[i] = c.apply(in, field); c.parts(types[i]) > core.MaxTypeParts {
			c.Reject("the type of field %d has more than %d parts", i+1, core.MaxTypeParts)
		}
	}
	return types
}

func (c *Checker) parts(t *core.Type) int {
	c.Spend(1)
	count := 1 + len(t.Regions)
	for _, arg := range t.Args {
		count += c.parts(arg)
	}
	return count
}

// placement returns a function that gives, for each layer of a field, the layer of t in which it lies.
func (c *Checker) placement(d *Datatype, t *core.Type) func(field *core.Type) []int {
	starts := []int{len(t.Regions)} // of the layers of each argument
	for i, arg := range t.Args {
		starts = append(starts, starts[i]+c.layers(arg))
	}
	return func(field *core.Type) (layers []int) {
		c.walk(field, func(variable string) {
			for i := starts[d.params[variable]]; i < starts[d.params[variable]+1]; i++ {
				c.Spend(1)
				layers = append(layers, i)
			}
		}, func(region string) { layers = append(layers, (d.regions[region]+1)%len(t.Regions)) })
		return layers
	}
}

// span is the layers of an instance that one layer of a signature stands for.
type span struct {
	start, count int
	variable     string // if the layer is a type variable
}

func (c *Checker) spans(in instance, pattern *core.Type) (spans []span) {
	next := 0
	add := func(count int, variable string) {
		spans, next = append(spans, span{next, count, variable}), next+count
	}
	c.walk(pattern, func(variable string) { add(c.layers(in.types[variable]), variable) }, func(string) { add(1, "") })
	return spans
}

// pairs relates two spans. A function cannot look into a type variable, so it keeps each of its layers in place.
func (c *Checker) pairs(a, b span, relate func(i, j int)) {
	for i := range a.count {
		for j := range b.count {
			if c.Spend(1); i == j || a.variable != b.variable {
				c.Spend(16) // for what the pair adds
				c.Borrow(16)
				relate(a.start+i, b.start+j)
			}
		}
	}
}
