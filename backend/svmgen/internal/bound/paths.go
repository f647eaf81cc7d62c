package bound

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/core"
)

// value is known by the size of each layer. Unless it has a constructor, those are one symbol each, from first.
type value struct {
	sizes       []polynomial
	first       symbol
	constructor string
	fields      []*value
}

// call has, for each symbol of the callee, the sizes that it stands for: one, or for a type variable
// one for each layer of its instance.
type call struct {
	*core.Call
	callee  *function
	sizes   [][]polynomial
	regions map[string]string
}

// point is one at which the bounds must hold. Its sizes are in symbols that no case before it has split.
type point struct {
	params []polynomial // by symbol
	calls  []*call      // that have returned
	cells  map[string]polynomial
	peak   int

	starts *call        // if a call starts here
	result []polynomial // if the function returns here; not nil
}

// path is the state on one way through a function.
type path struct {
	point
	values  map[string]*value
	opened  map[*value]*value
	split   map[symbol]polynomial
	changes int // how many steps may have changed the heap
	value   *value
}

// walker follows the paths of one function, and merges the same ones as the verifier does.
type walker struct {
	*analysis
	f       *function
	symbols symbol
	types   map[string]*core.Type
}

func (a *analysis) findPoints(f *function) {
	w := &walker{analysis: a, f: f, types: map[string]*core.Type{}}
	start := &path{values: map[string]*value{}, opened: map[*value]*value{}, split: map[symbol]polynomial{}}
	start.params = make([]polynomial, 1)
	for _, p := range f.Params {
		start.values[p.Name], w.types[p.Name] = w.unknown(p.Type), p.Type
		start.params = append(start.params, start.values[p.Name].sizes...)
	}
	for _, p := range w.block(f.Body, f.Result, start, true) {
		w.note(p).result = append([]polynomial{}, w.sizesOf(p, p.value)...)
	}
}

// note also charges for what the verifier will do there.
func (w *walker) note(p *path) *point {
	w.spend((1 + len(p.split)) * (1 + len(p.calls)))
	w.f.points = append(w.f.points, p.point)
	return &w.f.points[len(w.f.points)-1]
}

func (w *walker) unknown(t *core.Type) *value {
	v := &value{first: w.symbols + 1}
	for range countLayers(t) {
		w.spend(4)
		w.symbols++
		v.sizes = append(v.sizes, sized(w.symbols))
	}
	return v
}

func (w *walker) expand(p *path, q polynomial) polynomial {
	for m := range q {
		if p.split[m[0]] != nil {
			return w.addSubstituted(polynomial{}, 1, q, func(s symbol) polynomial {
				if parts := p.split[s]; parts != nil {
					return w.expand(p, parts)
				}
				return sized(s)
			})
		}
	}
	return q
}

func (w *walker) expandAll(p *path, sizes []polynomial) []polynomial {
	w.spend(1 + len(sizes))
	sizes = slices.Clone(sizes)
	for i, size := range sizes {
		sizes[i] = w.expand(p, size)
	}
	return sizes
}

func (w *walker) sizesOf(p *path, v *value) []polynomial { return w.expandAll(p, v.sizes) }

func (w *walker) atom(p *path, a core.Atom) *value {
	if w.spend(1); a.Name == "" {
		return &value{}
	}
	return p.values[a.Name]
}

func (w *walker) built(name string, t *core.Type, fields []*value) *value {
	d, v := w.datatype(t.Name), &value{sizes: slices.Repeat([]polynomial{{}}, countLayers(t)), constructor: name, fields: fields}
	w.spend(8 + len(v.sizes))
	k := d.Constructors[w.constructors[name]]
	if continues(d, k) {
		v.sizes[0] = unit
	}
	for i, field := range k.Fields {
		for own, home := range homes(nil, d, t, field) {
			v.sizes[home] = w.plus(v.sizes[home], 1, fields[i].sizes[own])
		}
	}
	return v
}

func (w *walker) gain(p *path, region string, cells polynomial) {
	w.spend(len(p.cells))
	all := map[string]polynomial{}
	maps.Copy(all, p.cells)
	all[region] = w.plus(all[region], 1, cells)
	p.cells, p.changes = all, p.changes+1
}

// block returns a path for each way in which it gives its value.
func (w *walker) block(b *core.Block, t *core.Type, start *path, tail bool) (ends []*path) {
	paths := []*path{start}
	for _, let := range b.Lets {
		var next []*path
		for _, p := range paths {
			next = append(next, w.block(let.Value, let.Type, p, false)...)
		}
		for _, p := range next {
			p.values[let.Name] = p.value
		}
		paths, w.types[let.Name] = next, let.Type
	}
	for _, p := range paths {
		w.spend(2)
		p.peak = max(p.peak, w.Peak[b.Result])
		switch e := b.Result.(type) {
		case *core.Case:
			ends = append(ends, w.choose(e, t, p, tail)...)
		case *core.Fail:
			w.note(p)
		default:
			p.value, ends = w.step(e, t, p), append(ends, p)
		}
	}
	return ends
}

func (w *walker) step(expr core.Expr, t *core.Type, p *path) *value {
	switch e := expr.(type) {
	case *core.Atom:
		return w.atom(p, *e)
	case *core.Construct:
		var fields []*value
		for _, a := range e.Args {
			fields = append(fields, w.atom(p, a))
		}
		w.gain(p, e.Region, unit)
		return w.built(e.Constructor, t, fields)
	case *core.Copy:
		v := w.atom(p, e.From)
		w.gain(p, e.Region, w.plus(unit, widest(w.datatype(t.Name)), w.expand(p, v.sizes[0])))
		return v
	case *core.Call:
		return w.call(e, t, p)
	}
	return &value{}
}

func (w *walker) call(e *core.Call, t *core.Type, p *path) *value {
	callee, result := w.functions[e.Function], w.unknown(t)
	in, sizes := newInstance().learn(callee.Result, t), []polynomial(nil)
	w.spend(2*len(e.Regions) + len(e.Function)/64)
	for i, region := range e.Regions {
		in.regions[callee.Regions[i]] = region
	}
	for i, a := range e.Args {
		in.learn(callee.Params[i].Type, w.typeOf(a))
		sizes = append(sizes, w.sizesOf(p, w.atom(p, a))...)
	}
	c := &call{e, callee, make([][]polynomial, len(callee.layers)), in.regions}
	sizes = append(sizes, result.sizes...)
	for s := 1; s < len(callee.layers); s++ {
		count := 1
		if variable := callee.layers[s].variable; variable != "" {
			count = countLayers(in.types[variable])
		}
		c.sizes[s], sizes = sizes[:count], sizes[count:]
	}
	w.note(p).starts = c
	p.calls, p.changes = append(slices.Clip(p.calls), c), p.changes+len(callee.Regions)+len(callee.Destroys)
	return result
}

func (w *walker) choose(e *core.Case, t *core.Type, p *path, tail bool) (ends []*path) {
	w.note(p)
	subject, subjectType := w.atom(p, e.Subject), w.typeOf(e.Subject)
	if e.Destroys {
		w.gain(p, subjectType.Regions[len(subjectType.Regions)-1], constant(-1))
	}
	if p.opened[subject] != nil {
		subject = p.opened[subject]
	}
	otherwise := e.Default
	for _, arm := range e.Arms {
		if w.spend(1); subject.constructor != "" && arm.Constructor != subject.constructor {
			continue
		}
		w.spend(8 * len(arm.Fields))
		q, found := w.fork(p), subject
		w.declareFields(arm, subjectType)
		if subject.constructor != "" {
			otherwise = nil
		} else if arm.Constructor != "" {
			found = w.open(q, subject, subjectType, arm)
		}
		for i, name := range arm.Fields {
			q.values[name] = found.fields[i]
		}
		ends = append(ends, w.block(arm.Body, t, q, tail)...)
	}
	if otherwise != nil {
		ends = append(ends, w.block(otherwise, t, w.fork(p), tail)...)
	}
	if tail || !t.IsBasic() {
		return ends
	}
	var changed []*path
	for _, q := range ends {
		if q.changes == p.changes {
			w.note(q)
		} else {
			changed = append(changed, q)
		}
	}
	if p.value = (&value{}); len(changed) < len(ends) {
		return append(changed, p)
	}
	return changed
}

func (w *walker) fork(p *path) *path {
	w.spend(8 + len(p.values) + len(p.opened) + len(p.split) + len(p.calls))
	q := *p
	q.values, q.opened, q.split = maps.Clone(p.values), maps.Clone(p.opened), maps.Clone(p.split)
	return &q
}

func (w *walker) typeOf(a core.Atom) *core.Type {
	switch {
	case a.Name != "":
		return w.types[a.Name]
	case a.IsBool:
		return core.Bool
	}
	return core.Int
}

func (w *walker) declareFields(arm core.Arm, t *core.Type) {
	if len(arm.Fields) == 0 {
		return
	}
	d := w.datatype(t.Name)
	in := newInstance().learn(d.Type(), t)
	for i, field := range d.Constructors[w.constructors[arm.Constructor]].Fields {
		w.types[arm.Fields[i]] = in.apply(field)
	}
}

// open splits each size of a value into those of its fields, wherever the path has it.
func (w *walker) open(p *path, v *value, t *core.Type, arm core.Arm) *value {
	var fields []*value
	for _, name := range arm.Fields {
		fields = append(fields, w.unknown(w.types[name]))
	}
	p.opened[v] = w.built(arm.Constructor, t, fields)
	for i, parts := range p.opened[v].sizes {
		p.split[v.first+symbol(i)] = parts
	}
	p.params, p.cells, p.calls = w.expandAll(p, p.params), maps.Clone(p.cells), slices.Clone(p.calls)
	for region, cells := range p.cells {
		p.cells[region] = w.expand(p, cells)
	}
	for i, old := range p.calls {
		p.calls[i] = &call{old.Call, old.callee, slices.Clone(old.sizes), old.regions}
		for s, sizes := range old.sizes {
			p.calls[i].sizes[s] = w.expandAll(p, sizes)
		}
	}
	return p.opened[v]
}
