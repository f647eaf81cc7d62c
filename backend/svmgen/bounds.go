package svmgen

import (
	"slices"
	"strconv"

	"github.com/certc/certc/backend/internal/boundfind"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/core"
)

func (g *generator) inferBounds(p *core.Program, explain bool) []boundfind.Result {
	numbers, functions := map[string]int{}, make([]boundfind.Function, len(p.Functions))
	for i, f := range p.Functions {
		numbers[f.Name] = i
	}
	for i, f := range p.Functions {
		functions[i] = boundfind.Function{
			Traits:  func(own *bound.Function) []boundfind.Trait { return g.traits(f, own) },
			Regions: func(own *bound.Function) []string { return changedRegions(f, own) },
		}
		for e := range f.Body.Exprs() {
			functions[i].Size++
			if call, ok := e.(*core.Call); ok {
				functions[i].Callees = append(functions[i].Callees, numbers[call.Function])
			}
		}
	}
	program := func(b bound.Budget) *bound.Program { return bound.OfCore(p, g.Costs, b) }
	return boundfind.Infer(program, functions, boundfind.Options{Heap: true, Explain: explain})
}

func changedRegions(f *core.Function, own *bound.Function) []string {
	regions := slices.Clone(f.Regions)
	for _, m := range own.Symbols[1:own.FirstResult] {
		if m.Region != "" && slices.Contains(f.Destroys, m.Layer) && !slices.Contains(regions, m.Region) {
			regions = append(regions, m.Region)
		}
	}
	return regions
}

func (g *generator) traits(f *core.Function, own *bound.Function) []boundfind.Trait {
	traits := make([]boundfind.Trait, 1)
	for _, p := range f.Params {
		if traits = g.describe(traits, p.Type, 0); p.Type.IsBasic() {
			traits = append(traits, boundfind.Trait{})
		}
	}
	for s := 1; s < len(traits); s++ {
		layer := own.Symbols[s].Layer
		traits[s].Destroyed = slices.Contains(f.Destroys, layer)
		traits[s].GivenUp = traits[s].Destroyed || slices.ContainsFunc(f.Reaches, func(flow core.Flow) bool { return flow.From == layer })
	}
	return g.describe(traits, f.Result, 0)
}

func mentions(t *core.Type, region string) bool {
	return slices.Contains(t.Regions, region) || slices.ContainsFunc(t.Args, func(arg *core.Type) bool { return mentions(arg, region) })
}

// describe appends the layers of a type that lies within so many recursive ones.
func (g *generator) describe(traits []boundfind.Trait, t *core.Type, depth int) []boundfind.Trait {
	if t.IsVariable {
		return append(traits, boundfind.Trait{Kind: "variable", Grows: true})
	} else if t.IsBasic() {
		return traits
	}
	d, spine := g.datatype(t), boundfind.Trait{Kind: t.Name + " " + strconv.Itoa(depth)}
	for _, k := range d.Constructors {
		recursive := 0
		for _, field := range k.Fields {
			if spine.Grows = spine.Grows || mentions(field, d.Regions[len(d.Regions)-1]); !field.IsVariable && field.Name == d.Name {
				recursive++
			}
		}
		spine.Cells = max(spine.Cells, recursive)
	}
	traits = append(traits, spine)
	for i := range len(t.Regions) - 1 {
		traits = append(traits, boundfind.Trait{Kind: spine.Kind + " " + strconv.Itoa(i), Grows: true, Cells: 1})
	}
	if spine.Grows {
		depth++
	}
	for _, arg := range t.Args {
		traits = g.describe(traits, arg, depth)
	}
	return traits
}
