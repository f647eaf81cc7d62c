package safecheck

import (
	"math"
	"math/big"
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
)

// claims are the bounds of one function. Their symbols count the layers of its parameters, and then those
// of its result.
type claims struct {
	heap, stack *claim
	sizes       []*claim
	cells       []*claim // of single regions
	total       *claim   // of the cells of all
	variables   []string // for each symbol from 1, the type variable that its layer is, if any
	firstResult symbol
}

type claim struct {
	*svm.Bound
	limit polynomial
}

// readClaims checks that a function's bounds are well formed.
func (b *bounder) readClaims(f *svm.Function) *claims {
	cs, regions := &claims{variables: []string{""}}, map[string]bool{}
	if f.Bounds == nil {
		return cs
	}
	starts := []symbol{1}
	for _, p := range append(slices.Clip(f.Params), core.Param{Type: f.Result}) {
		cs.firstResult = symbol(len(cs.variables))
		b.walk(p.Type, func(name string) { cs.variables = append(cs.variables, name) }, func(name string) {
			cs.variables, regions[name] = append(cs.variables, ""), name != core.Self
		})
		starts = append(starts, symbol(len(cs.variables)))
	}
	for _, region := range f.Regions {
		regions[region] = true
	}
	symbolOf := func(l core.Layer) symbol {
		if l.Param == svm.Result {
			l.Param = len(f.Params)
		}
		b.require(l.Index < int(starts[l.Param+1]-starts[l.Param]), "this names layer %d of a value that has no such layer", l.Index)
		return starts[l.Param] + symbol(l.Index)
	}
	bounded, hasHeap := map[symbol]bool{}, f.Bound(svm.HeapBound) != nil
	for i := range f.Bounds {
		c := &claim{&f.Bounds[i], nil}
		b.pos, b.rule = c.Pos, "bound"
		terms := make([]term, len(c.Terms))
		for k, t := range c.Terms {
			var m monomial
			for _, l := range t.Factors {
				b.require(l.Param != svm.Result || c.Kind == svm.CellsBound, "only a bound on cells may depend on the result")
				m = b.times(m, symbolOf(l))
			}
			terms[k] = term{m, t.Coefficient}
		}
		switch c.limit = b.total(terms); c.Kind {
		case svm.HeapBound:
			b.require(cs.heap == nil, "%s has a bound on the heap already", f.Name)
			cs.heap = c
		case svm.StackBound:
			b.require(cs.stack == nil, "%s has a bound on the stack already", f.Name)
			cs.stack = c
		case svm.CellsBound:
			b.require(hasHeap, "a bound on cells needs one on the heap beside it")
			if c.Region == "" {
				b.require(cs.total == nil, "%s has a bound on all its cells already", f.Name)
				cs.total = c
				break
			}
			b.require(regions[c.Region], "%s is not a region of the signature, or has a bound already", c.Region)
			regions[c.Region], cs.cells = false, append(cs.cells, c)
		case svm.SizeBound:
			for _, index := range c.Layers {
				s := symbolOf(core.Layer{Param: svm.Result, Index: index})
				b.require(!bounded[s], "layer %d of the result has a bound already", index)
				b.require(cs.variables[s] == cs.variableOf(c), "a layer that is a type variable can be added only to others of that variable")
				bounded[s] = true
			}
			cs.sizes = append(cs.sizes, c)
		}
	}
	return cs
}

func (cs *claims) variableOf(size *claim) string {
	return cs.variables[int(cs.firstResult)+size.Layers[0]]
}

// Evaluate returns a function's bound of a kind for some arguments, which must have its parameters' types.
// It is nil if none is certified, if that is beyond 64 bits, or if a part of an argument has too large a type.
func (v *Verified) Evaluate(f *svm.Function, kind svm.BoundKind, args []core.Input) *int64 {
	bound := f.Bound(kind)
	if bound == nil {
		return nil
	}
	defer diag.Catch(new(error))
	c := &checker{source: v.source, datatypes: v.datatypes, constructors: v.constructors}
	sizes, total := make([][]int64, len(args)), new(big.Rat)
	for _, t := range bound.Terms {
		term := t.Coefficient.Big()
		for _, l := range t.Factors {
			if sizes[l.Param] == nil {
				sizes[l.Param] = c.measure(args[l.Param], f.Params[l.Param].Type)
			}
			term.Mul(term, big.NewRat(sizes[l.Param][l.Index], 1))
		}
		total.Add(total, term)
	}
	if whole := new(big.Int).Div(total.Num(), total.Denom()); whole.IsInt64() {
		return new(whole.Int64())
	}
	return nil
}

// measure returns the size of each layer of an argument. That of a type variable may be anything, so it is 0.
func (c *checker) measure(v core.Input, t *core.Type) []int64 {
	sizes := make([]int64, c.layers(t))
	if t.IsVariable || t.IsBasic() {
		return sizes
	}
	add := func(layer int, n uint64) {
		sizes[layer] = int64(min(uint64(sizes[layer])+min(n, math.MaxInt64), math.MaxInt64))
	}
	if v.Kind == core.InputRange && v.Last >= v.Literal.Value {
		add(0, uint64(v.Last-v.Literal.Value))
		add(0, 1)
	}
	if v.Kind != core.InputConstructor {
		for _, item := range v.Items {
			add(0, 1)
			for i, n := range c.measure(item, t.Args[0]) {
				add(1+i, uint64(n))
			}
		}
		return sizes
	}
	k := c.constructors[v.Constructor]
	layersOf := c.placement(k.of, t)
	for i, fieldType := range c.fieldTypes(k, t) {
		layers := layersOf(k.fields()[i])
		for own, n := range c.measure(v.Items[i], fieldType) {
			add(layers[own], uint64(n))
		}
	}
	if counts(k, layersOf) {
		add(0, 1)
	}
	return sizes
}

// counts reports whether a constructor's cell adds to the size of its spine: it does if the spine may go on.
func counts(k constructor, layersOf func(*core.Type) []int) bool {
	return slices.ContainsFunc(k.fields(), func(field *core.Type) bool { return slices.Contains(layersOf(field), 0) })
}
