package bound

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// Costs are those of the SVM code for a program of Core-Safe, within one function's part of the stack.
type Costs struct {
	// Peak is the highest that the stack has been in a block and those around it, and Steps are the instructions of the
	// block itself, by the expression that ends it.
	Peak, Steps map[core.Expr]int
	// Base is the height under the arguments of a call.
	Base map[core.Expr]int
}

// NewCosts returns empty tables.
func NewCosts() Costs { return Costs{map[core.Expr]int{}, map[core.Expr]int{}, map[core.Expr]int{}} }

// coreTypes finds the layers of Core-Safe's types.
type coreTypes struct {
	Budget
	datatypes map[string]*core.Datatype
	tags      map[string]int
}

func newCoreTypes(datatypes []*core.Datatype, budget Budget) coreTypes {
	t := coreTypes{budget, map[string]*core.Datatype{}, map[string]int{core.Cons: 1}}
	for _, d := range datatypes {
		t.datatypes[d.Name] = d
		for i, k := range d.Constructors {
			t.tags[k.Name] = i
		}
	}
	return t
}

func (c coreTypes) datatype(name string) *core.Datatype {
	if c.Spend(2+len(name)/16, 0); c.datatypes[name] == nil {
		c.datatypes[name] = core.Builtin(name)
	}
	return c.datatypes[name]
}

func (c coreTypes) layers(t *core.Type) int {
	if c.Spend(2, 0); t.IsVariable {
		return 1
	}
	count := len(t.Regions)
	for _, arg := range t.Args {
		count += c.layers(arg)
	}
	return count
}

func (c coreTypes) shape(t *core.Type) shape {
	return shape{c.layers(t), t.IsBasic(), !t.IsVariable && t.Name == core.List}
}

func (c coreTypes) index(names []string, name string) int {
	c.Spend(len(names)*(1+len(name)/32), 0)
	return slices.Index(names, name)
}

// layout puts a region's layer where the spine comes first. A cell counts if its spine may go on.
func (c coreTypes) layout(t *core.Type, constructor string) (l layout, fields []*core.Type) {
	d, starts := c.datatype(t.Name), []int{len(t.Regions)}
	for i, arg := range t.Args {
		starts = append(starts, starts[i]+c.layers(arg))
	}
	var homes func(layers []int, field *core.Type) []int
	homes = func(layers []int, field *core.Type) []int {
		if field.IsVariable {
			param := c.index(d.Params, field.Name)
			for i := starts[param]; i < starts[param+1]; i++ {
				layers = append(layers, i)
			}
		}
		for i := range field.Regions {
			layers = append(layers, (c.index(d.Regions, field.Regions[(i+len(field.Regions)-1)%len(field.Regions)])+1)%len(d.Regions))
		}
		for _, arg := range field.Args {
			layers = homes(layers, arg)
		}
		c.Spend(4+len(layers)/4, 0)
		return layers
	}
	c.Spend(16+len(constructor)/16, 96)
	l = layout{tag: c.tags[constructor] + 1, layers: starts[len(t.Args)]}
	fields = d.Constructors[l.tag-1].Fields
	for i, field := range fields {
		l.homes = append(l.homes, homes(nil, field))
		l.counts = l.counts || slices.Contains(l.homes[i], 0)
		c.Spend(len(l.homes[i]), 24+8*len(l.homes[i]))
	}
	return l, fields
}

// instance returns a field of a datatype as it is in t, but for the names of its regions.
func (c coreTypes) instance(field, t *core.Type) *core.Type {
	if field.IsVariable {
		return t.Args[c.index(c.datatype(t.Name).Params, field.Name)]
	} else if field.IsBasic() {
		return field
	}
	c.Spend(16, 96+8*len(field.Args)+16*len(field.Regions))
	made := &core.Type{Name: field.Name}
	for _, region := range field.Regions {
		made.Regions = append(made.Regions, t.Regions[c.index(c.datatype(t.Name).Regions, region)])
	}
	for _, arg := range field.Args {
		made.Args = append(made.Args, c.instance(arg, t))
	}
	return made
}

// OfCore takes a well-typed program. Costs are needed only of the functions that are walked.
func OfCore(source *core.Program, costs Costs, budget Budget) *Program {
	p, types := &Program{Algebra: Algebra{budget}, byName: map[string]*Function{}}, newCoreTypes(source.Datatypes, budget)
	signatures := make(map[*Function]*core.Signature, len(source.Functions))
	for _, s := range source.Functions {
		f := &Function{Name: s.Name, Pos: s.Pos}
		f.declare = func() {
			for i, param := range s.Params {
				if f.params = append(f.params, types.shape(param.Type)); param.Type.IsBasic() {
					f.Symbols = append(f.Symbols, Meaning{Layer: core.Layer{Param: i, Index: Itself}, Family: param.Type.Name})
				}
				types.describe(f, i, len(f.Symbols), param.Type)
			}
			f.FirstResult, f.result = Symbol(len(f.Symbols)), types.shape(s.Result)
			types.describe(f, Result, len(f.Symbols), s.Result)
		}
		f.translate = func() *block {
			t := &coreTranslation{coreTypes: types, Costs: costs, program: p, signatures: signatures, function: f, variables: map[string]coreVariable{}}
			for _, param := range s.Params {
				t.bind(param.Name, param.Type)
			}
			return t.block(s.Body, s.Result)
		}
		p.Functions, p.byName[f.Name], signatures[f] = append(p.Functions, f), f, &s.Signature
	}
	return p
}

func (c coreTypes) describe(f *Function, param, first int, t *core.Type) {
	add := func(m Meaning) {
		c.Spend(8+len(m.Family)/16, 0)
		m.Layer = core.Layer{Param: param, Index: len(f.Symbols) - first}
		f.Symbols = append(f.Symbols, m)
	}
	c.Spend(4+len(t.Name)/16, 0)
	if f.form = append(f.form, t.Name); t.IsVariable {
		add(Meaning{Variable: t.Name})
	}
	for i := range t.Regions {
		family := t.Name
		if i > 0 {
			family += " " + strconv.Itoa(i-1)
		}
		add(Meaning{Region: t.Regions[(i+len(t.Regions)-1)%len(t.Regions)], Family: family})
	}
	for _, arg := range t.Args {
		c.describe(f, param, first, arg)
	}
}

type coreTranslation struct {
	coreTypes
	Costs
	program    *Program
	signatures map[*Function]*core.Signature
	function   *Function
	variables  map[string]coreVariable
	depth      int
}

type coreVariable struct {
	place int
	typ   *core.Type
}

func (t *coreTranslation) bind(name string, typ *core.Type) {
	t.Spend(8+len(name)/16, 64)
	t.variables[name], t.depth = coreVariable{t.depth, typ}, t.depth+1
}

func (t *coreTranslation) atom(a core.Atom) (atom, *core.Type) {
	if t.Spend(4+len(a.Name)/16, 16); a.Name == "" {
		return constant(a.Value), core.Int
	}
	v := t.variables[a.Name]
	return atom{variable: v.place}, v.typ
}

func (t *coreTranslation) atoms(atoms []core.Atom) []atom {
	made := make([]atom, len(atoms))
	for i, a := range atoms {
		made[i], _ = t.atom(a)
	}
	return made
}

func (t *coreTranslation) block(b *core.Block, typ *core.Type) *block {
	defer func(outer int) { t.depth = outer }(t.depth)
	t.Spend(32, 192)
	made := &block{pos: b.Result.Place(), steps: t.Steps[b.Result], peak: t.Peak[b.Result]}
	for _, l := range b.Lets {
		calls := t.function.calls
		made.lets = append(made.lets, let{t.block(l.Value, l.Type), t.shape(l.Type)})
		t.function.noteLet(made.lets[len(made.lets)-1], calls)
		t.bind(l.Name, l.Type)
	}
	switch e := b.Result.(type) {
	case *core.Atom:
		made.end, _ = t.atom(*e)
	case *core.Operation:
		operands := t.atoms(core.Operands(e))
		made.end = operation{string(e.Op), operands[0], operands[1]}
	case *core.Construct:
		l, _ := t.layout(typ, e.Constructor)
		made.end = build{l, t.atoms(e.Args), e.Region}
	case *core.Copy:
		made.end = t.duplicate(e, t.datatype(typ.Name))
	case *core.Call:
		made.end = t.invoke(e, typ)
	case *core.Case:
		made.end = t.choice(e, typ)
	default:
		made.end = failure{}
	}
	return made
}

func (t *coreTranslation) duplicate(e *core.Copy, d *core.Datatype) duplicate {
	made := duplicate{region: e.Region}
	made.from, _ = t.atom(e.From)
	for _, k := range d.Constructors {
		t.Spend(1+len(k.Fields)*(2+len(d.Name)/32), 0)
		others := slices.DeleteFunc(slices.Clone(k.Fields), func(field *core.Type) bool { return !field.IsVariable && field.Name == d.Name })
		made.widest = max(made.widest, len(k.Fields)-len(others))
	}
	return made
}

func (t *coreTranslation) invoke(e *core.Call, typ *core.Type) invoke {
	f := t.program.byName[e.Function].Declare()
	s := t.signatures[f]
	t.Spend(32+len(e.Function)/16, 128+16*len(f.Symbols))
	t.function.calls++
	made := invoke{callee: f, result: t.shape(typ), spans: make([]span, 1, len(f.Symbols)), regions: map[string]string{}, changes: len(s.Regions) + len(s.Destroys), under: t.Base[e]}
	pass := func(own, given []string) {
		for i, region := range own {
			t.Spend(8+len(region)/16, 48)
			made.regions[region] = given[i]
		}
	}
	var start int
	var match func(pattern, actual *core.Type)
	match = func(pattern, actual *core.Type) {
		if pattern.IsVariable {
			made.spans = append(made.spans, span{start, t.layers(actual)})
			start += made.spans[len(made.spans)-1].count
			return
		}
		pass(pattern.Regions, actual.Regions)
		for range pattern.Regions {
			made.spans, start = append(made.spans, span{start, 1}), start+1
		}
		for i, arg := range pattern.Args {
			match(arg, actual.Args[i])
		}
	}
	for i, a := range e.Args {
		arg, actual := t.atom(a)
		if made.args, start = append(made.args, arg), 0; s.Params[i].Type.IsBasic() {
			made.spans = append(made.spans, span{})
		}
		match(s.Params[i].Type, actual)
	}
	start = 0
	match(s.Result, typ)
	pass(s.Regions, e.Regions)
	return made
}

func (t *coreTranslation) choice(e *core.Case, typ *core.Type) (made choice) {
	subject, of := t.atom(e.Subject)
	if made.subject = subject; e.Destroys {
		made.frees = of.Regions[len(of.Regions)-1]
	}
	opened := func(constructor string, names []string) (a arm) {
		var fields []*core.Type
		a.layout, fields = t.layout(of, constructor)
		for i, declared := range fields {
			typ, name := t.instance(declared, of), "a field"
			if names != nil {
				name = names[i]
				t.bind(name, typ)
			}
			a.fields = append(a.fields, field{name, t.shape(typ)})
		}
		return a
	}
	depth, missing := t.depth, 0
	for _, a := range e.Arms {
		own := arm{number: a.Value}
		if a.Constructor != "" {
			if own = opened(a.Constructor, a.Fields); own.tag == missing+1 {
				missing++
			}
		}
		own.body, t.depth = t.block(a.Body, typ), depth
		made.arms = append(made.arms, own)
	}
	if e.Default != nil {
		if made.otherwise = t.block(e.Default, typ); !of.IsBasic() && len(e.Arms)+1 == len(t.datatype(of.Name).Constructors) {
			made.leftover = new(opened(t.datatype(of.Name).Constructors[missing].Name, nil))
		}
	}
	return made
}

// unlimited is the budget of what a run has been given.
type unlimited struct{}

func (unlimited) Spend(int, int) {}
func (unlimited) Beyond(string)  { panic(diag.Reject()) }

// CoreArguments takes values of the types of a function's parameters. The size of a type variable's layer may be taken
// to be anything, so it is 0. An argument in which some part has too large a type has no sizes.
func CoreArguments(datatypes []*core.Datatype, f *core.Signature, args []core.Input) Arguments {
	types, sizes := newCoreTypes(datatypes, unlimited{}), make([]tally, len(args))
	return func(l core.Layer) *big.Int {
		defer diag.Catch(new(error))
		if l.Index == Itself {
			return big.NewInt(args[l.Param].Literal.Value)
		} else if sizes[l.Param] == nil {
			sizes[l.Param] = types.measure(args[l.Param], f.Params[l.Param].Type)
		}
		return &sizes[l.Param][l.Index]
	}
}

func (c coreTypes) measure(v core.Input, t *core.Type) tally {
	layers := c.layers(t)
	if layers > core.MaxTypeParts {
		c.Beyond("")
	}
	sizes := make(tally, layers)
	switch {
	case t.IsVariable || t.IsBasic():
	case v.Kind == core.InputRange:
		sizes.add(0, count(v.Literal.Value, v.Last))
	case v.Kind != core.InputConstructor:
		sizes.add(0, big.NewInt(int64(len(v.Items))))
		for _, item := range v.Items {
			own := c.measure(item, t.Args[0])
			for i := range own {
				sizes.add(1+i, &own[i])
			}
		}
	default:
		l, fields := c.layout(t, v.Constructor)
		for i, field := range fields {
			own := c.measure(v.Items[i], c.instance(field, t))
			for k := range own {
				sizes.add(l.homes[i][k], &own[k])
			}
		}
		if l.counts {
			sizes.add(0, big.NewInt(1))
		}
	}
	return sizes
}
