package bound

import (
	"math/big"
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/ir/literal"
)

// Subroutine is what the HBAL code for a function of LFPL costs.
type Subroutine struct {
	Frame int // the largest
	Steps int // on its longest path
	Calls Sites
}

// Sites says what the code does for each call in a function's text. No run comes to one that is missing.
type Sites map[*linear.Call]*Site

// Site is a call that is made with so many words under it, or whose Body stands in its place.
type Site struct {
	Under int
	Body  Sites
}

// linearTypes finds the layers of LFPL's types. A list, a tree or a recursive datatype has one for each such type that it
// can reach, its own first, which counts the constructors that take a diamond. Any other type has those of its parts in a row.
type linearTypes struct {
	Budget
	datatypes map[string]*linear.Datatype
	known     map[*linear.Type][]*linear.Type
	table     *linear.Types // for tuples, whose layers do not depend on which table made them
	depth     int
}

func newLinearTypes(p *linear.Program, budget Budget) *linearTypes {
	l := &linearTypes{Budget: budget, datatypes: map[string]*linear.Datatype{}, known: map[*linear.Type][]*linear.Type{}, table: &linear.Types{}}
	for _, d := range p.Datatypes {
		l.datatypes[d.Name] = d
	}
	return l
}

func (l *linearTypes) datatype(t *linear.Type) *linear.Datatype {
	l.Spend(2+len(t.Name)/16, 0)
	return l.datatypes[t.Name]
}

func (l *linearTypes) isRecursive(t *linear.Type) bool {
	return t.Kind == linear.List || t.Kind == linear.Tree || t.Kind == linear.Data && l.datatype(t).Recursive
}

// constructors lists fields without the diamonds. A pair has one.
func (l *linearTypes) constructors(t *linear.Type) []linear.Constructor {
	with := func(name string, fields ...*linear.Type) linear.Constructor {
		return linear.Constructor{Name: name, Fields: fields}
	}
	switch t.Kind {
	case linear.List:
		return []linear.Constructor{with("nil"), with("cons", t.Left, t)}
	case linear.Tree:
		return []linear.Constructor{with("leaf", t.Left), with("node", t.Left, t, t)}
	case linear.Sum:
		return []linear.Constructor{with("inl", t.Left), with("inr", t.Right)}
	case linear.Product:
		return []linear.Constructor{with("", t.Left, t.Right)}
	case linear.Data:
		return l.datatype(t).Constructors
	}
	return nil
}

func (l *linearTypes) parts(t *linear.Type) (parts []*linear.Type) {
	for _, k := range l.constructors(t) {
		l.Spend(4+len(k.Fields), 0)
		parts = append(parts, k.Fields...)
	}
	return parts
}

// layers returns the type that each counts.
func (l *linearTypes) layers(t *linear.Type) []*linear.Type {
	layers, known := l.known[t]
	if l.Spend(4, 0); known {
		return layers
	}
	if l.depth++; l.depth > core.MaxTypeParts {
		l.depth = 0
		l.Beyond("types that are nested too deep")
	}
	if l.isRecursive(t) {
		for reached, seen := []*linear.Type{t}, map[*linear.Type]bool{t: true}; len(reached) > 0; reached = reached[1:] {
			if l.isRecursive(reached[0]) {
				layers = append(layers, reached[0])
			}
			for _, part := range l.parts(reached[0]) {
				if l.Spend(4, 0); !seen[part] {
					seen[part], reached = true, append(reached, part)
				}
			}
		}
	} else {
		for _, part := range l.parts(t) {
			if layers = append(layers, l.layers(part)...); len(layers) > core.MaxTypeParts {
				break
			}
		}
	}
	if l.depth--; len(layers) > core.MaxTypeParts {
		l.depth = 0
		l.Beyond("a type with too many layers")
	}
	l.Spend(16*len(layers), 64+8*len(layers))
	l.known[t] = layers
	return layers
}

// shape takes every size for small, since no two paths lead to one cell.
func (l *linearTypes) shape(t *linear.Type) shape {
	return shape{len(l.layers(t)), t.Kind == linear.Int, l.isRecursive(t)}
}

func (l *linearTypes) layout(t *linear.Type, constructor string) (made layout, fields []*linear.Type) {
	own, next := l.layers(t), 0
	for i, k := range l.constructors(t) {
		if l.Spend(2+len(k.Name)/32, 0); k.Name == constructor {
			made.tag, fields = i+1, k.Fields
			break
		}
		for _, field := range k.Fields {
			next += len(l.layers(field))
		}
	}
	made.layers, made.counts = len(own), l.isRecursive(t) && len(fields) > 0 && (t.Kind != linear.Tree || constructor == "node")
	for _, field := range fields {
		var homes []int
		for _, counted := range l.layers(field) {
			if l.Spend(2+len(own)/4, 8); l.isRecursive(t) {
				next = slices.Index(own, counted)
			}
			homes, next = append(homes, next), next+1
		}
		l.Spend(4, 24)
		made.homes = append(made.homes, homes)
	}
	return made, fields
}

// OfLinear takes a well-typed program, and the code of each function that is walked.
func OfLinear(source *linear.Program, code map[string]*Subroutine, budget Budget) *Program {
	p, types := &Program{Algebra: Algebra{budget}, byName: map[string]*Function{}}, newLinearTypes(source, budget)
	definitions := make(map[string]*linear.Function, len(source.Functions))
	for _, s := range source.Functions {
		f := &Function{Name: s.Name, Pos: s.Pos}
		describe := func(param int, t *linear.Type) shape {
			for i, counted := range types.layers(t) {
				budget.Spend(200, 0)
				f.Symbols = append(f.Symbols, Meaning{Layer: core.Layer{Param: param, Index: i}, Family: counted.Brief()})
			}
			return types.shape(t)
		}
		f.declare = func() {
			for i, param := range s.Params {
				if f.params = append(f.params, describe(i, param.Type)); param.Type.Kind == linear.Int {
					f.Symbols = append(f.Symbols, Meaning{Layer: core.Layer{Param: i, Index: Itself}})
				}
			}
			f.FirstResult = Symbol(len(f.Symbols))
			f.result = describe(Result, s.Result)
		}
		f.translate = func() *block {
			t := &linearTranslation{linearTypes: types, program: p, definitions: definitions, function: f, frame: code[s.Name].Frame, depth: len(s.Params)}
			args := make([]typed, len(s.Params))
			for i, param := range s.Params {
				args[i] = typed{atom{variable: i}, param.Type}
			}
			b, _ := t.block(s.Body.Place(), func() (expr, *linear.Type) { return t.body(s, args, code[s.Name].Calls) })
			b.steps = code[s.Name].Steps
			return b
		}
		p.Functions, p.byName[f.Name], definitions[f.Name] = append(p.Functions, f), f, s
	}
	return p
}

type typed struct {
	atom
	typ *linear.Type
}

// linearTranslation names each value with a let. A pair or a tuple that is taken apart is a choice with one arm, in which the
// rest of its block goes on.
type linearTranslation struct {
	*linearTypes
	program     *Program
	definitions map[string]*linear.Function
	function    *Function
	frame       int
	scope       map[string][]typed
	sites       Sites
	current     *block
	depth       int
	nesting     int
}

const deepest = 50_000

// block makes one of what a function adds and of the expression that it returns.
func (t *linearTranslation) block(pos diag.Pos, fill func() (expr, *linear.Type)) (*block, *linear.Type) {
	defer func(outer *block, depth, nesting int) { t.current, t.depth, t.nesting = outer, depth, nesting }(t.current, t.depth, t.nesting)
	made := t.start(pos)
	end, typ := fill()
	t.current.end = end
	return made, typ
}

func (t *linearTranslation) start(pos diag.Pos) *block {
	if t.Spend(32, 192); t.nesting > deepest {
		t.Beyond("expressions that are nested too deep")
	}
	t.current, t.nesting = &block{pos: pos, peak: t.frame}, t.nesting+1
	return t.current
}

// name adds a let.
func (t *linearTranslation) name(pos diag.Pos, fill func() (expr, *linear.Type)) typed {
	calls := t.function.calls
	value, typ := t.block(pos, fill)
	if a, isAtom := value.end.(atom); isAtom && value.lets == nil {
		return typed{a, typ}
	}
	t.current.lets, t.depth = append(t.current.lets, let{value, t.shape(typ)}), t.depth+1
	t.function.noteLet(t.current.lets[len(t.current.lets)-1], calls)
	return typed{atom{variable: t.depth - 1}, typ}
}

func (t *linearTranslation) value(e linear.Expr) typed {
	return t.name(e.Place(), func() (expr, *linear.Type) { return t.expr(e) })
}

func (t *linearTranslation) values(exprs []linear.Expr) []typed {
	values := make([]typed, len(exprs))
	for i, e := range exprs {
		values[i] = t.value(e)
	}
	return values
}

func atomsOf(values []typed) []atom {
	atoms := make([]atom, len(values))
	for i, v := range values {
		atoms[i] = v.atom
	}
	return atoms
}

func (t *linearTranslation) bind(name linear.Name, v typed) (unbind func()) {
	t.Spend(12+len(name.Text)/16, 64)
	scope := t.scope
	scope[name.Text] = append(scope[name.Text], v)
	return func() { scope[name.Text] = scope[name.Text][:len(scope[name.Text])-1] }
}

func (t *linearTranslation) body(f *linear.Function, args []typed, sites Sites) (expr, *linear.Type) {
	defer func(scope map[string][]typed, sites Sites) { t.scope, t.sites = scope, sites }(t.scope, t.sites)
	t.scope, t.sites = map[string][]typed{}, sites
	for i, p := range f.Params {
		t.bind(p.Name, args[i])
	}
	end, _ := t.expr(f.Body)
	return end, f.Result
}

func (t *linearTranslation) integer() *linear.Type { return t.table.Make(linear.Int, nil, nil) }

// expr adds lets to the block at hand, and returns what ends it.
func (t *linearTranslation) expr(e linear.Expr) (expr, *linear.Type) {
	t.Spend(8, 0)
	switch e := e.(type) {
	case *linear.Number:
		return constant(e.Value), t.integer()
	case *linear.Var:
		t.Spend(len(e.Name)/16, 0)
		v := t.scope[e.Name][len(t.scope[e.Name])-1]
		return v.atom, v.typ
	case *linear.Negate:
		return operation{"-", constant(0), t.value(e.Operand).atom}, t.integer()
	case *linear.Chain:
		return t.chain(e), t.integer()
	case *linear.Tuple:
		items := t.values(e.Items)
		rest := items[len(items)-1]
		for _, item := range slices.Backward(items[:len(items)-1]) {
			rest = t.name(e.Place(), func() (expr, *linear.Type) {
				return t.build(t.table.Make(linear.Product, item.typ, rest.typ), "", item, rest)
			})
		}
		return rest.atom, rest.typ
	case *linear.Construct:
		return t.build(e.Type, e.Constructor, t.values(e.Args)...)
	case *linear.Call:
		return t.call(e)
	case *linear.If:
		return t.branch(t.value(e.Cond).atom, t.branchTo(e.Then), t.branchTo(e.Else))
	case *linear.Let:
		for _, b := range e.Bindings {
			rest, last := t.value(b.Value), len(b.Names)-1
			for _, name := range b.Names[:last] {
				a, parts := t.open(rest.typ, "", nil)
				outer := t.current
				a.body = t.start(name.Pos)
				outer.end, rest = choice{subject: rest.atom, arms: []arm{a}}, parts[1]
				defer t.bind(name, parts[0])()
			}
			defer t.bind(b.Names[last], rest)()
		}
		return t.expr(e.Body)
	}
	return t.match(e.(*linear.Match))
}

// build leaves out the diamonds.
func (t *linearTranslation) build(typ *linear.Type, constructor string, args ...typed) (expr, *linear.Type) {
	l, fields := t.layout(typ, constructor)
	return build{layout: l, args: atomsOf(args[len(args)-len(fields):])}, typ
}

func (t *linearTranslation) branchTo(e linear.Expr) func() (expr, *linear.Type) {
	return func() (expr, *linear.Type) {
		t.current.pos = e.Place()
		return t.expr(e)
	}
}

func (t *linearTranslation) branch(cond atom, then, otherwise func() (expr, *linear.Type)) (expr, *linear.Type) {
	yes, typ := t.block(t.current.pos, then)
	no, _ := t.block(t.current.pos, otherwise)
	return choice{subject: cond, arms: []arm{{body: no}}, otherwise: yes}, typ
}

func (t *linearTranslation) chain(e *linear.Chain) expr {
	is := func(end expr) func() (expr, *linear.Type) {
		return func() (expr, *linear.Type) { return end, t.integer() }
	}
	a := t.value(e.First)
	for i, s := range e.Steps {
		step := func() (expr, *linear.Type) {
			rest := func() (expr, *linear.Type) {
				return t.branch(t.value(s.Operand).atom, is(constant(1)), is(constant(0)))
			}
			switch s.Op {
			case linear.And:
				return t.branch(a.atom, rest, is(constant(0)))
			case linear.Or:
				return t.branch(a.atom, is(constant(1)), rest)
			}
			return operation{string(s.Op), a.atom, t.value(s.Operand).atom}, t.integer()
		}
		if i == len(e.Steps)-1 {
			end, _ := step()
			return end
		}
		a = t.name(s.Pos, step)
	}
	return nil
}

func (t *linearTranslation) call(e *linear.Call) (expr, *linear.Type) {
	args, source, site := t.values(e.Args), t.definitions[e.Function], t.sites[e]
	if t.Spend(16+len(e.Function)/8, 0); site == nil {
		return failure{}, source.Result
	} else if site.Body != nil {
		return t.body(source, args, site.Body)
	}
	f := t.program.byName[e.Function].Declare()
	t.Spend(len(f.Symbols), 128+16*len(f.Symbols))
	t.function.calls, t.current.pos = t.function.calls+1, e.Place()
	made := invoke{callee: f, args: atomsOf(args), result: f.result, spans: make([]span, len(f.Symbols)), under: site.Under}
	for s, m := range f.Symbols {
		made.spans[s] = span{m.Index, 1}
	}
	return made, source.Result
}

// open makes room for the fields of a constructor.
func (t *linearTranslation) open(typ *linear.Type, constructor string, names []linear.Name) (a arm, parts []typed) {
	var fields []*linear.Type
	a.layout, fields = t.layout(typ, constructor)
	for i, typ := range fields {
		own := field{"a field", t.shape(typ)}
		if names != nil {
			own.name = names[len(names)-len(fields)+i].Text
		}
		a.fields, parts, t.depth = append(a.fields, own), append(parts, typed{atom{variable: t.depth}, typ}), t.depth+1
	}
	return a, parts
}

func (t *linearTranslation) match(e *linear.Match) (_ expr, result *linear.Type) {
	subject := t.value(e.Subject)
	made, named := choice{subject: subject.atom}, map[int]bool{}
	for _, source := range e.Arms {
		var a arm
		body, typ := t.block(source.Body.Place(), func() (expr, *linear.Type) {
			var parts []typed
			a, parts = t.open(subject.typ, source.Constructor, source.Names)
			for i, name := range source.Names {
				v := typed{constant(0), t.table.Make(linear.Diamond, nil, nil)}
				if first := len(source.Names) - len(parts); i >= first {
					v = parts[i-first]
				}
				defer t.bind(name, v)()
			}
			return t.expr(source.Body)
		})
		a.body, result, named[a.tag] = body, typ, true
		made.arms = append(made.arms, a)
	}
	if e.Default == nil {
		return made, result
	}
	made.otherwise, _ = t.block(e.Place(), t.branchTo(e.Default))
	if all := t.constructors(subject.typ); len(all) == len(e.Arms)+1 {
		missing, depth := 0, t.depth
		for named[missing+1] {
			missing++
		}
		a, _ := t.open(subject.typ, all[missing].Name, nil)
		made.leftover, t.depth = &a, depth
	}
	return made, result
}

// LinearArguments takes literals that suit the parameters of a function.
func LinearArguments(p *linear.Program, f *linear.Function, args []literal.Value) Arguments {
	types, sizes := newLinearTypes(p, unlimited{}), make([]tally, len(args))
	return func(l core.Layer) *big.Int {
		defer diag.Catch(new(error))
		if l.Index == Itself {
			return big.NewInt(args[l.Param].Int)
		} else if sizes[l.Param] == nil {
			sizes[l.Param] = types.measure(args[l.Param], f.Params[l.Param].Type)
		}
		return &sizes[l.Param][l.Index]
	}
}

func (l *linearTypes) measure(v literal.Value, t *linear.Type) tally {
	sizes := make(tally, len(l.layers(t)))
	add := func(homes []int, item literal.Value, of *linear.Type, times *big.Int) {
		own := l.measure(item, of)
		for k := range own {
			sizes.add(homes[k], own[k].Mul(&own[k], times))
		}
	}
	switch once := big.NewInt(1); {
	case len(sizes) == 0:
	case v.Kind == literal.Range:
		sizes.add(0, count(v.Int, v.Last))
	case t.Kind == linear.List:
		cons, _ := l.layout(t, "cons")
		if v.Kind == literal.Repeat {
			once.SetInt64(v.Int)
		}
		for _, item := range v.Items {
			sizes.add(0, once)
			add(cons.homes[0], item, t.Left, once)
		}
	default:
		if v.Kind == literal.Tuple && len(v.Items) > 2 {
			v.Items = []literal.Value{v.Items[0], {Kind: literal.Tuple, Items: v.Items[1:]}}
		}
		made, fields := l.layout(t, v.Name)
		for i, field := range fields {
			add(made.homes[i], v.Items[i], field, once)
		}
		if made.counts {
			sizes.add(0, once)
		}
	}
	return sizes
}
