package corecheck

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// Datatype is a declaration, with the positions of its names.
type Datatype struct {
	*core.Datatype
	params, regions map[string]int
}

type constructor struct {
	of    *Datatype
	index int
}

func (k constructor) fields() []*core.Type { return k.of.Constructors[k.index].Fields }

func (c *Checker) declare(datatypes []*core.Datatype, signatures []*core.Signature) {
	c.Rule = "data"
	for _, d := range datatypes {
		c.Pos = d.Pos
		c.Require(c.datatypes[d.Name] == nil && !d.Type().IsBasic(), "the type %s is defined already", d.Name)
		c.Require(len(d.Regions) > 0, "%s needs a region for its spine, as in %[1]s@r", d.Name)
		c.add(d)
	}
	for _, d := range datatypes {
		c.Pos = d.Pos
		c.checkFields(c.datatypes[d.Name])
	}
	c.Rule = "signature"
	for _, s := range signatures {
		c.Pos = s.Pos
		c.checkSignature(s)
	}
}

func (c *Checker) add(d *core.Datatype) {
	added := &Datatype{d, c.positions(d.Params), c.positions(d.Regions)}
	c.datatypes[d.Name] = added
	for i, k := range d.Constructors {
		c.Require(c.constructors[k.Name].of == nil, "the constructor %s is defined twice", k.Name)
		c.constructors[k.Name] = constructor{added, i}
	}
}

func (c *Checker) positions(names []string) map[string]int {
	positions := make(map[string]int, len(names))
	for i, name := range names {
		_, twice := positions[name]
		c.Require(!twice, "%s is bound twice", name)
		positions[name] = i
	}
	return positions
}

// datatype returns the declaration that has a name, or nil.
func (c *Checker) datatype(name string) *Datatype {
	if c.datatypes[name] == nil {
		if d := core.Builtin(name); d != nil {
			c.add(d)
		}
	}
	return c.datatypes[name]
}

// checkFields wants a recursive field to have the declared type, so that a spine lies in one region.
func (c *Checker) checkFields(d *Datatype) {
	own := d.Type()
	for _, k := range d.Constructors {
		for _, field := range k.Fields {
			c.WellFormed(field)
			c.walk(field, func(variable string) {
				_, bound := d.params[variable]
				c.Require(bound, "%s is not a parameter of %s", variable, d.Name)
			}, func(region string) {
				_, bound := d.regions[region]
				c.Require(bound, "%s is not a region of %s", region, d.Name)
			})
			if d.isRecursive(field) && !c.equal(field, own) {
				c.Reject("a recursive field must have the type %s, but %s has one of type %s", own, k.Name, field)
			}
		}
	}
}

func (d *Datatype) isRecursive(field *core.Type) bool {
	return !field.IsVariable && field.Name == d.Name
}

func (c *Checker) checkSignature(s *core.Signature) {
	c.Require(c.signatures[s.Name] == nil, "the function %s is defined twice", s.Name)
	c.signatures[s.Name] = s
	c.Require(s.Name != core.Main || len(s.Params)+len(s.Regions) == 0, "main is given no arguments and no regions")
	c.Require(!slices.Contains(s.Regions, core.Self), "self cannot be a parameter: it is opened by the call")
	c.positions(s.Regions)
	layers := func(t *core.Type) int {
		c.WellFormed(t)
		c.walk(t, func(string) {}, func(region string) {
			c.Require(region != core.Self || s.Name == core.Main, "the signature of %s cannot mention self, which is closed when it returns", s.Name)
		})
		return c.layers(t)
	}
	params, results := make([]int, len(s.Params)), layers(s.Result)
	for i, p := range s.Params {
		params[i] = layers(p.Type)
	}
	inParam := func(l core.Layer) {
		c.Require(l.Index < params[l.Param], "%s has %s, so there is no %[1]s.%[3]d", s.Params[l.Param].Name, diag.Count(params[l.Param], "layer"), l.Index)
	}
	inResult := func(index int) {
		c.Require(index < results, "the result has %s, so there is no layer %d", diag.Count(results, "layer"), index)
	}
	for _, l := range s.Destroys {
		inParam(l)
	}
	for _, f := range s.Reaches {
		inResult(f.To)
		inParam(f.From)
	}
	for _, pair := range s.Shares {
		inResult(pair[1])
	}
}
