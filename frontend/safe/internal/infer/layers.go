package infer

import (
	"slices"

	"github.com/certc/certc/ir/core"
)

func countLayers(t *core.Type) int {
	if t.IsVariable {
		return 1
	}
	n := len(t.Regions)
	for _, arg := range t.Args {
		n += countLayers(arg)
	}
	return n
}

// regionLayer returns the layer of the i-th of n regions: the last one, the spine, comes first.
func regionLayer(i, n int) int { return (i + 1) % n }

// span is a run of layers.
type span struct{ start, count int }

// spans returns, for each layer of a type in a signature, the layers that it stands for in an instance.
func spans(general, actual *core.Type) (all []span) {
	next := 0
	var visit func(general, actual *core.Type)
	add := func(count int) { all, next = append(all, span{next, count}), next+count }
	visit = func(general, actual *core.Type) {
		if general.IsVariable {
			add(countLayers(actual))
		}
		for range general.Regions {
			add(1)
		}
		for i, arg := range general.Args {
			visit(arg, actual.Args[i])
		}
	}
	visit(general, actual)
	return all
}

// layout says where the parameters of a datatype lie among the layers of one instance.
type layout struct {
	*datatype
	params map[string]span
}

func (p *program) layout(t *core.Type) layout {
	l, next := layout{p.datatype(t.Name), map[string]span{}}, len(t.Regions)
	for i, param := range l.Params {
		l.params[param] = span{next, countLayers(t.Args[i])}
		next += l.params[param].count
	}
	return l
}

// within returns, for each layer of a field, the layer of the whole in which it lies.
func (l layout) within(field *core.Type) (layers []int) {
	eachPart(field, func(t *core.Type) {
		if t.IsVariable {
			for i := range l.params[t.Name].count {
				layers = append(layers, l.params[t.Name].start+i)
			}
		}
		for i := range t.Regions {
			name := t.Regions[(i+len(t.Regions)-1)%len(t.Regions)]
			layers = append(layers, regionLayer(slices.Index(l.Regions, name), len(l.Regions)))
		}
	})
	return layers
}

// kept returns the layers that a copy shares with its original.
func (l layout) kept() (layers []int) {
	for i, name := range l.Regions {
		if l.keptRegions[name] {
			layers = append(layers, regionLayer(i, len(l.Regions)))
		}
	}
	for _, param := range l.Params {
		if l.keptParams[param] {
			layers = append(layers, l.within(&core.Type{Name: param, IsVariable: true})...)
		}
	}
	return layers
}
