package bound

import (
	"slices"
	"strconv"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/svm"
)

// layer is one layer of a type. It has a region, or else is a type variable.
type layer struct {
	core.Layer
	region, variable string
	// kind is the same for layers whose sizes it may make sense to add.
	kind string
	// family is the same for the same layer of the same datatype, wherever that lies.
	family string
	// grows is false if its size is always 0.
	grows bool
	// cells is the most that it has for each unit of its size.
	cells int
}

func (a *analysis) datatype(name string) *core.Datatype {
	if a.datatypes[name] == nil {
		a.datatypes[name] = core.Builtin(name)
	}
	return a.datatypes[name]
}

// widest returns the most recursive fields that a constructor has.
func widest(d *core.Datatype) (most int) {
	for _, k := range d.Constructors {
		most = max(most, len(slices.DeleteFunc(slices.Clone(k.Fields), func(t *core.Type) bool { return t.IsVariable || t.Name != d.Name })))
	}
	return most
}

func mentions(t *core.Type, region string) bool {
	return slices.Contains(t.Regions, region) || slices.ContainsFunc(t.Args, func(arg *core.Type) bool { return mentions(arg, region) })
}

// continues reports whether a constructor has a field in its own spine, and so adds 1 to its size.
func continues(d *core.Datatype, k core.Constructor) bool {
	return slices.ContainsFunc(k.Fields, func(t *core.Type) bool { return mentions(t, d.Regions[len(d.Regions)-1]) })
}

// describe appends the layers of a type that lies within so many recursive ones.
func (a *analysis) describe(layers []layer, t *core.Type, depth int) []layer {
	if t.IsVariable {
		return append(layers, layer{variable: t.Name, kind: "variable", grows: true})
	}
	if t.IsBasic() {
		return layers
	}
	d, last, kind := a.datatype(t.Name), len(t.Regions)-1, t.Name+" "+strconv.Itoa(depth)
	grows := slices.ContainsFunc(d.Constructors, func(k core.Constructor) bool { return continues(d, k) })
	layers = append(layers, layer{region: t.Regions[last], kind: kind, family: t.Name, grows: grows, cells: widest(d)})
	for i, region := range t.Regions[:last] {
		layers = append(layers, layer{region: region, kind: kind + " " + strconv.Itoa(i), family: t.Name + " " + strconv.Itoa(i), grows: true, cells: 1})
	}
	if grows {
		depth++
	}
	for _, arg := range t.Args {
		layers = a.describe(layers, arg, depth)
	}
	return layers
}

func (a *analysis) declare(source *core.Function) *function {
	f := &function{Function: source, layers: make([]layer, 1), obstacles: map[svm.BoundKind]string{}}
	add := func(param int, t *core.Type) {
		for i, l := range a.describe(nil, t, 0) {
			l.Layer = core.Layer{Param: param, Index: i}
			f.layers = append(f.layers, l)
		}
	}
	for i, p := range f.Params {
		add(i, p.Type)
	}
	f.firstResult = symbol(len(f.layers))
	add(svm.Result, f.Result)
	return f
}

// countLayers is len(describe(...)), for less work.
func countLayers(t *core.Type) int {
	if t.IsVariable {
		return 1
	}
	count := len(t.Regions)
	for _, arg := range t.Args {
		count += countLayers(arg)
	}
	return count
}

// instance gives the types and regions that a declaration or a signature is used at.
type instance struct {
	types   map[string]*core.Type
	regions map[string]string
}

func newInstance() instance { return instance{map[string]*core.Type{}, map[string]string{}} }

// learn takes a type that is an instance of the pattern.
func (in instance) learn(pattern, t *core.Type) instance {
	if pattern.IsVariable {
		in.types[pattern.Name] = t
	}
	for i, region := range pattern.Regions {
		in.regions[region] = t.Regions[i]
	}
	for i, arg := range pattern.Args {
		in.learn(arg, t.Args[i])
	}
	return in
}

func (in instance) apply(pattern *core.Type) *core.Type {
	if pattern.IsVariable {
		return in.types[pattern.Name]
	}
	t := &core.Type{Name: pattern.Name}
	for _, region := range pattern.Regions {
		t.Regions = append(t.Regions, in.regions[region])
	}
	for _, arg := range pattern.Args {
		t.Args = append(t.Args, in.apply(arg))
	}
	return t
}

// homes appends, for each layer of a field of t, the layer of t in which it lies.
func homes(layers []int, d *core.Datatype, t, field *core.Type) []int {
	if field.IsVariable {
		start, param := len(t.Regions), slices.Index(d.Params, field.Name)
		for _, arg := range t.Args[:param] {
			start += countLayers(arg)
		}
		for i := range countLayers(t.Args[param]) {
			layers = append(layers, start+i)
		}
	}
	for i := range field.Regions {
		region := field.Regions[(i+len(field.Regions)-1)%len(field.Regions)]
		layers = append(layers, (slices.Index(d.Regions, region)+1)%len(d.Regions))
	}
	for _, arg := range field.Args {
		layers = homes(layers, d, t, arg)
	}
	return layers
}
