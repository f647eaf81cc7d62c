package seckgen

import (
	"strconv"

	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/seck"
)

// typ is a type with a region if it is a reference, and an effect if it is an arrow.
type typ struct {
	kind   seck.TypeKind
	name   string
	args   []*typ
	region *region
	effect *effect
}

func basic(name string) *typ { return &typ{name: name} }

func (g *generator) newRegion() *region {
	g.regions++
	return &region{id: g.regions, level: g.level}
}

func (g *generator) newEffect() *effect {
	e := &effect{level: g.level}
	g.effects = append(g.effects, e)
	return e
}

// spread gives each reference and arrow of a type a region or an effect of its own.
func (g *generator) spread(t *lambda.Type) *typ {
	spread := &typ{args: each(t.Args, g.spread)}
	switch {
	case t.IsVariable:
		spread.kind, spread.name = seck.Variable, t.Name
	case t.Name == lambda.Arrow:
		spread.kind, spread.effect = seck.Arrow, g.newEffect()
	case t.Name == lambda.Ref:
		spread.kind, spread.region = seck.Reference, g.newRegion()
	case t.Name == lambda.Product:
		spread.kind = seck.Product
	default:
		spread.name = t.Name
	}
	return spread
}

// unify is for types that differ only in regions and effects.
func unify(a, b *typ) {
	if a == b {
		return
	}
	if a.region != nil {
		unifyRegions(a.region, b.region)
	}
	if a.effect != nil {
		unifyEffects(a.effect, b.effect)
	}
	for i, arg := range a.args {
		unify(arg, b.args[i])
	}
}

// scheme is what a group of functions is polymorphic in. Its own effects are those that each use may
// enlarge for itself, with what they are known to have.
type scheme struct {
	types   []string
	regions []*region
	own     map[*effect]*effect
}

// walk visits the parts of a type, and says of each whether widen can reach it.
func (t *typ) walk(widens bool, visit func(t *typ, widens bool)) {
	visit(t, widens)
	for i, arg := range t.args {
		arg.walk(widens && (t.kind == seck.Product || t.kind == seck.Arrow && i == 1), visit)
	}
}

// generalise comes on leaving a level. An effect that widen cannot reach is one for all uses, so it and its
// regions stay outside.
func (g *generator) generalise(s *scheme, types []*typ) {
	all := &typ{kind: seck.Product, args: types}
	all.walk(true, func(t *typ, widens bool) {
		if t.effect != nil && !widens {
			t.effect.lower(g.level)
		}
	})
	all.walk(true, func(t *typ, _ bool) {
		if t.region == nil || t.region.root().level <= g.level || t.region.root().generic {
			return
		}
		if r := t.region.root(); len(s.regions) < mostRegions {
			r.generic, s.regions = true, append(s.regions, r)
		} else {
			r.level = 0
		}
	})
	solver := newSolver(g.level)
	all.walk(true, func(t *typ, _ bool) {
		if t.effect == nil || t.effect.root().level <= g.level {
			return
		}
		own := solver.solve(t.effect)
		for _, a := range own.actions {
			if a.region != nil && a.region.root().level > g.level && !a.region.root().generic {
				a.region.root().level = 0
			}
		}
		s.own[t.effect.root()] = own
	})
}

// instance is one use of a polymorphic function.
type instance struct {
	*scheme
	types   map[string]*typ
	regions map[*region]*region
	effects map[*effect]*effect
}

func (in instance) region(r *region) *region {
	if r != nil && in.regions[r.root()] != nil {
		return in.regions[r.root()]
	}
	return r
}

func (g *generator) instantiate(in instance, t *typ) *typ {
	if t.kind == seck.Variable && in.types[t.name] != nil {
		return in.types[t.name]
	}
	copied := &typ{t.kind, t.name, each(t.args, func(arg *typ) *typ { return g.instantiate(in, arg) }), in.region(t.region), t.effect}
	if t.effect == nil || in.own[t.effect.root()] == nil {
		return copied
	}
	if copied.effect = in.effects[t.effect.root()]; copied.effect == nil {
		own := in.own[t.effect.root()]
		copied.effect = g.newEffect()
		copied.effect.add(each(own.actions, func(a action) action { return action{a.kind, in.region(a.region)} })...)
		for _, other := range own.includes {
			copied.effect.include(other)
		}
		in.effects[t.effect.root()] = copied.effect
	}
	return copied
}

// regionName numbers regions in the order of the code, which declares those that no function binds.
func (g *generator) regionName(r *region) string {
	if r = r.root(); r.name == "" {
		g.named++
		if r.name = "r" + strconv.Itoa(g.named); !r.generic {
			g.program.Regions = append(g.program.Regions, r.name)
		}
	}
	return r.name
}

func (g *generator) finalEffect(e *effect) seck.Effect {
	return seck.NewEffect(each(g.solver.solve(e).actions, func(a action) seck.Action {
		if a.region == nil {
			return seck.Action{Kind: a.kind}
		}
		return seck.Action{Kind: a.kind, Region: g.regionName(a.region)}
	})...)
}

// final returns a type once all effects are solved, with its variables renamed by a table that may be nil.
func (g *generator) final(t *typ, names map[string]string) *seck.Type {
	final := &seck.Type{Kind: t.kind, Name: t.name}
	if t.region != nil {
		final.Name = g.regionName(t.region)
	} else if t.kind == seck.Variable && names[t.name] != "" {
		final.Name = names[t.name]
	}
	if t.effect != nil {
		final.Effect = g.finalEffect(t.effect)
	}
	final.Args = each(t.args, func(arg *typ) *seck.Type { return g.final(arg, names) })
	return final
}
