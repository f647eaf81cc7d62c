package seckgen

import (
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/seck"
)

// group leaves the values of some bindings on the stack, the first on top.
func (g *generator) group(group lambda.Group) []*variable {
	first := group.Bindings[0]
	_, isFun := first.Value.(*lambda.Fun)
	if !isFun && len(group.TypeParams) == 0 {
		t, _ := g.expr(first.Value, false)
		return []*variable{{typ: t}}
	}
	funs := each(group.Bindings, func(b lambda.Binding) *lambda.Fun {
		if isFun {
			return b.Value.(*lambda.Fun)
		}
		delayed := &lambda.Type{Name: lambda.Arrow, Args: []*lambda.Type{{Name: lambda.Unit}, b.Type}}
		return &lambda.Fun{At: lambda.At{Pos: b.Pos}, Type: delayed, Body: b.Value}
	})
	g.level++
	s, depth := &scheme{types: group.TypeParams, own: map[*effect]*effect{}}, g.depth
	types := each(funs, func(f *lambda.Fun) *typ { return g.spread(f.Type) })
	for i, b := range group.Bindings {
		if group.Recursive {
			g.depth++
			g.variables[b.Name] = &variable{typ: types[i], depth: g.depth}
		}
	}
	g.functions(group.Recursive, s, funs, types)
	g.level, g.depth = g.level-1, depth
	g.generalise(s, types)
	return each(types, func(t *typ) *variable { return &variable{typ: t, scheme: s, delayed: !isFun} })
}

func (g *generator) functions(recursive bool, s *scheme, funs []*lambda.Fun, types []*typ) {
	outer, bodies := g.effect, make([][]command, len(funs))
	g.depth++
	for i, f := range funs {
		g.effect, g.variables[f.Param] = types[i].effect, &variable{typ: types[i].args[0], depth: g.depth}
		bodies[i] = g.apart(func() {
			result, _ := g.expr(f.Body, true)
			unify(types[i].args[1], result)
		})
	}
	g.effect, g.depth, g.pos = outer, g.depth-1, funs[0].Pos
	g.later(func() seck.Command {
		made := seck.Fn{Recursive: recursive, Types: s.types, Regions: each(s.regions, g.regionName)}
		for i, t := range types {
			made.Functions = append(made.Functions, seck.Function{Type: g.final(t, nil), Body: finish(bodies[i])})
		}
		return made
	})
}

// use fetches a variable. A polymorphic one is instantiated, and widened if what it meets does more.
func (g *generator) use(e *lambda.Var) *typ {
	v := g.variables[e.Name]
	if g.emit(seck.Fetch{Index: g.depth - v.depth}); v.scheme == nil {
		return v.typ
	}
	args, regions := each(e.TypeArgs, g.spread), each(v.scheme.regions, func(*region) *region { return g.newRegion() })
	in := instance{v.scheme, map[string]*typ{}, map[*region]*region{}, map[*effect]*effect{}}
	for i, arg := range args {
		in.types[v.scheme.types[i]] = arg
	}
	for i, r := range regions {
		in.regions[v.scheme.regions[i]] = r
	}
	exact := g.instantiate(in, v.typ) // which nothing will enlarge
	in.effects = map[*effect]*effect{}
	t := g.instantiate(in, v.typ)
	if len(args)+len(regions) > 0 {
		g.later(func() seck.Command {
			return seck.TApp{Types: each(args, func(t *typ) *seck.Type { return g.final(t, nil) }), Regions: each(regions, g.regionName)}
		})
	}
	g.later(func() seck.Command {
		if wide := g.final(t, nil); wide.String() != g.final(exact, nil).String() {
			return seck.Widen{Type: wide}
		}
		return nil
	})
	if !v.delayed {
		return t
	}
	g.emit(seck.Quote{Type: lambda.Unit}, seck.App)
	g.effect.include(t.effect)
	return t.args[1]
}
