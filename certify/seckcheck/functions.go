package seckcheck

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/seck"
)

// checkBody checks commands that start with an empty stack, against a declared result and effect.
// It returns the actual effect.
func (c *checker) checkBody(whose string, pos diag.Pos, code []seck.Line, env *list, result *seck.Type, declared seck.Effect) map[seck.Action]*seck.Line {
	outer, rule := c.body, c.rule
	c.body = body{env: env, floor: env.len(), result: result, declared: members(declared), actual: map[seck.Action]*seck.Line{}}
	c.depth++
	c.commands(code)
	c.depth--
	if c.pos, c.rule = pos, rule; !c.ended {
		c.require(c.stack.len() == 1, "%s must leave one value, but leaves the stack %s", whose, c.stack)
		c.requireType("the result of "+whose, c.pop(), result)
		c.require(c.env.len() == c.floor, "%s must leave the environment as it found it, but leaves %s more", whose, diag.Count(c.env.len()-c.floor, "value"))
	}
	if c.excess != nil {
		actual := seck.NewEffect(slices.Collect(maps.Keys(c.actual))...)
		c.pos, c.rule = c.excess.Pos, "effect"
		d := c.diagnostic("%s declares the effect %s, but its actual effect is %s; this command is the first to go beyond", whose, clippedEffect(declared), clippedEffect(actual))
		panic(diag.Reject(d.With(c.source.Notef(pos, "the effect is declared here"))))
	}
	causes := c.actual
	c.body = outer
	return causes
}

// functions checks  fn [a; r] T {C}  and  rfn.
func (c *checker) functions(in seck.Fn) {
	c.rule = "fn"
	c.bind(c.types, in.Types)
	c.bind(c.regions, in.Regions)
	env := c.env
	for _, f := range in.Functions {
		c.pos = f.Pos
		if c.wellFormed(f.Type); in.Recursive {
			env = env.with(scheme{body: f.Type})
		}
	}
	for _, f := range in.Functions {
		c.checkBody("the function", f.Pos, f.Body, env.with(scheme{body: f.Type.Args[0]}), f.Type.Args[1], f.Type.Effect)
	}
	for _, f := range slices.Backward(in.Functions) {
		c.stack = c.stack.with(scheme{in.Types, in.Regions, f.Type})
	}
	unbind(c.types, in.Types)
	unbind(c.regions, in.Regions)
}

// apply checks  app,  and returns the type of its result.
func (c *checker) apply() *seck.Type {
	argument, f := c.pop(), c.popKind(seck.Arrow, "a function under the argument")
	c.requireType("the argument", argument, f.Args[0])
	c.perform(f.Effect...)
	return f.Args[1]
}

// instantiate checks  tapp [T; r].
func (c *checker) instantiate(in seck.TApp) {
	c.rule = "tapp"
	s, given := c.popAny(), substitution{map[string]*seck.Type{}, map[string]string{}}
	c.require(s.isPolymorphic(), "the value on the stack is not polymorphic: it has the type %s", s)
	c.require(len(in.Types) == len(s.types) && len(in.Regions) == len(s.regions), "the value has the type %s, so it takes %s and %s",
		s, diag.Count(len(s.types), "type"), diag.Count(len(s.regions), "region"))
	for i, t := range in.Types {
		c.wellFormed(t)
		c.spend(len(s.types[i]) / 16)
		given.types[s.types[i]] = t
	}
	for i, region := range in.Regions {
		c.requireRegion(region)
		c.spend(len(s.regions[i]) / 16)
		given.regions[s.regions[i]] = region
	}
	c.push(c.substitute(given, s.body))
}

// widen checks  widen T.
func (c *checker) widen(in seck.Widen) {
	c.rule = "widen"
	c.wellFormed(in.Type)
	t := c.pop()
	c.require(c.within(t, in.Type), "%s is not %s with smaller effects", shown{t}, shown{in.Type})
	c.push(in.Type)
}
