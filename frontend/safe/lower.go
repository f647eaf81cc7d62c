package safe

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/frontend/safe/internal/infer"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// output is the program being made, still without regions.
type output struct {
	*declarations
	program   *Program
	written   map[*core.Function]infer.Written
	queue     []*instance
	instances map[string]*instance // by their keys
	numbers   map[*function]int    // in those keys
	suffixes  map[string]int       // how many functions have been named after each
	copies    int
	work      int
	passed    int // the arguments of all calls of auxiliary functions
}

// instance is a function of the output. It is one of the source with all its arguments, but for their atoms.
type instance struct {
	*closure
	name   string
	result *typ
	origin diag.Pos // of the first call that leads to it
	isCopy bool
}

// lowerer makes one function of the output.
type lowerer struct {
	*output
	*frame
	base      string // of its name
	origin    diag.Pos
	explicit  bool
	names     map[string]int // how often each has been bound
	types     map[*typ]*core.Type
	variables int // the type variables named so far
	inLets    int // how many the code at hand is the value of
	inlined   int // the size of the code that it has taken in
}

// frame is a function of the source whose code is being made, as an instance or in the place of a call.
type frame struct {
	source *function
	substitution
	values map[*variable]value
	place  diag.Pos // that the prelude's code has here
	depth  int      // of calls that it stands in for
}

// cursor is a block that lets are being added to, and that has no result yet.
type cursor struct {
	*core.Block
	depth int // at most the real depth, since a result may yet become the value of a let
}

func (d *declarations) lower(f *file) *output {
	o := &output{
		declarations: d, program: &Program{Program: &core.Program{}}, written: map[*core.Function]infer.Written{},
		instances: map[string]*instance{}, numbers: map[*function]int{}, suffixes: map[string]int{},
	}
	for _, t := range f.datatypes {
		t.wanted = true
	}
	o.program.Datatypes = make([]*core.Datatype, len(f.datatypes))
	for i, t := range f.datatypes {
		made := o.datatype(t)
		o.program.Datatypes[i] = made
	}
	for _, each := range f.functions {
		o.printDirectly(each)
		if !slices.ContainsFunc(each.saturated().params, (*typ).isFunction) {
			o.instanceOf(generic(each, mapped(each.variables, func(*typ) *typ { return intType })), nil, each.pos)
		}
	}
	own := map[*function]*core.Function{}
	for i := 0; i < len(o.queue); i++ {
		if made := o.function(o.queue[i]); !o.queue[i].isCopy {
			own[o.queue[i].function] = made
		}
	}
	o.program.own = mapped(f.functions, func(f *function) ownFunction { return ownFunction{f.text, f.scheme, f.signature != nil, own[f]} })
	for _, made := range o.program.Functions {
		o.requireShallow(made.Body, 1)
	}
	o.program.Warnings = d.warnings
	return o
}

// printDirectly turns main = print e into main = e, which prints the same without making the text.
func (o *output) printDirectly(f *function) {
	if only := &f.clauses[0].bodies[0]; f.text == core.Main && len(f.clauses[0].bodies) == 1 && !o.renamed {
		if e, ok := only.body.(*apply); ok && e.function != nil && e.function.prelude && e.name == "print" && len(e.args) == 1 {
			only.body, f.result = e.args[0], e.args[0].base().typ
		}
	}
}

func (o *output) datatype(t *datatype) *core.Datatype {
	l := &lowerer{output: o, types: map[*typ]*core.Type{}}
	for _, param := range t.typ.args {
		l.types[param] = &core.Type{Name: param.name, IsVariable: true}
	}
	pos := t.pos
	if t.prelude {
		pos = diag.Pos{}
	}
	return &core.Datatype{
		Pos: pos, Name: t.text, Params: mapped(t.params, func(p name) string { return p.text }),
		Constructors: mapped(t.constructors, func(c *constructor) core.Constructor {
			return core.Constructor{Name: c.text, Fields: mapped(c.params, func(field *typ) *core.Type { return l.convert(field, t.pos) })}
		}),
	}
}

// generic returns a call of a first-order function that keeps only the types of its variables that have classes.
func generic(f *function, types []*typ) *closure {
	c := &closure{function: f, types: slices.Clone(f.variables)}
	for i, v := range f.variables {
		if v.classes != 0 {
			c.types[i] = types[i]
		}
	}
	at := substituting(f.variables, c.types)
	c.args = mapped(f.saturated().params, func(t *typ) value { return value{typ: at.of(t, defaulted)} })
	return c
}

func (c *closure) isFirstOrder() bool {
	return c.function.parent == nil && !slices.ContainsFunc(c.types, (*typ).isFunction) &&
		!slices.ContainsFunc(c.args, func(v value) bool { return v.closure != nil })
}

// A program may have mostCopies, and one more for so many bytes of its text.
const mostCopies, bytesPerCopy = 10_000, 16

// instanceOf has the code for a call put in the program. Without a result the call is generic.
func (o *output) instanceOf(c *closure, result *typ, origin diag.Pos) *instance {
	k := &key{output: o, variables: map[*typ]int{}}
	k.closure(c, origin)
	if known := o.instances[string(k.text)]; known != nil {
		return known
	}
	f := c.function
	in := &instance{closure: c, name: f.text, result: result, origin: origin, isCopy: result != nil || f.derivedFor != nil}
	if result == nil {
		in.result = substituting(f.variables, c.types).of(f.saturated().result, defaulted)
	}
	if in.isCopy = in.isCopy || slices.ContainsFunc(c.types, func(t *typ) bool { return !t.isVariable && t != intType }); f.prelude && isPrivate(f.text) {
		in.name = strings.ReplaceAll(f.text, "_", "$")
	}
	if in.isCopy || f.prelude && o.own.functions[f.text] != nil {
		if in.name = o.nameAfter(f.text); o.copies > mostCopies+len(o.Source.Text)/bytesPerCopy {
			o.Fail(o.Source.Errorf(origin, "%s is used with too many different functions or types: Safe copies code for each, and this program has %d copies",
				baseOf(f.text), o.copies))
		}
		o.copies++
	}
	o.spend(origin, len(k.text)/8)
	o.instances[string(k.text)], o.queue = in, append(o.queue, in)
	return in
}

// nameAfter returns a new name for a function that the source does not have.
func (o *output) nameAfter(name string) string {
	if name = baseOf(name); name == "" || isOperator(name) {
		name = "operator"
	}
	o.suffixes[name]++
	return name + "$" + strconv.Itoa(o.suffixes[name])
}

// spend counts the work that copies add.
func (o *output) spend(pos diag.Pos, work int) {
	if o.work += work; o.work > 1<<20+16*len(o.Source.Text) {
		o.Fail(o.Source.Errorf(pos, "the program grows too large here, as its functions are copied for each function and type that they are given; "+
			"a recursion cannot build ever larger ones"))
	}
}

// begin adds a function with no parameters or body yet.
func (o *output) begin(f *frame, name string, origin diag.Pos, explicit bool) (*lowerer, *core.Function) {
	l := &lowerer{output: o, frame: f, base: name, origin: origin, explicit: explicit, types: map[*typ]*core.Type{}}
	// In a certificate these words mean something else.
	l.names = map[string]int{core.Self: 1, "div": 1, "mod": 1}
	made := &core.Function{Signature: core.Signature{Pos: l.at(f.source.pos).Pos, Name: name}, Body: &core.Block{}}
	o.program.Functions = append(o.program.Functions, made)
	return l, made
}

func (o *output) frameOf(c *closure) *frame {
	o.prepare(c.function)
	return &frame{source: c.function, substitution: substituting(c.function.typeScope(), c.types), values: map[*variable]value{}}
}

// function gives an instance its arguments that are data, in order, and then all that it and its other arguments have captured.
func (o *output) function(in *instance) *core.Function {
	f := in.function
	l, made := o.begin(o.frameOf(in.closure), in.name, in.origin, f.explicit)
	if in.isCopy {
		o.spend(in.origin, f.size)
		made.Pos = cmp.Or(made.Pos, in.origin)
	}
	made.Regions = f.regions
	for _, region := range f.regions {
		l.names[region] = 1
	}
	parameter := func(base string, t *typ) core.Atom {
		made.Params = append(made.Params, core.Param{Name: l.fresh(base), Type: l.coreType(t, f.pos)})
		return core.Atom{Name: made.Params[len(made.Params)-1].Name}
	}
	written, c := infer.Written{Explicit: f.explicit, Prelude: f.prelude, Numbers: []int{}}, *in.closure
	c.args = slices.Clone(c.args)
	for i, arg := range c.args {
		if arg.closure != nil {
			continue
		}
		base := invented
		if i < len(f.columns) {
			base = f.columns[i].base()
		}
		c.args[i].atom, written.Numbers = parameter(base, arg.typ), append(written.Numbers, i+1)
		if s := f.signature; s != nil && !f.prelude {
			written.Marks, written.SignaturePos = append(written.Marks, i < len(s.marks) && s.marks[i]), s.pos
		}
	}
	c.replaceCaptured(l.replacing(in.origin, func(v value) core.Atom { return parameter(cmp.Or(baseOf(v.atom.Name), invented), v.typ) }))
	o.written[made], made.Result = written, l.coreType(in.result, f.pos)
	l.enter(&c, in.result, cursor{made.Body, 1})
	return made
}

// replaceCaptured takes a closure whose arguments are its own to change.
func (c *closure) replaceCaptured(r *replacing) {
	c.captured = r.values(c.captured)
	for i, arg := range c.args {
		if arg.closure != nil {
			c.args[i] = r.values(c.args[i : i+1])[0]
		}
	}
}

// enter finishes a block with the body of a function that has all its arguments, in its own frame.
func (l *lowerer) enter(c *closure, result *typ, b cursor) {
	f := c.function
	for i, v := range l.free(f) {
		l.values[v] = c.captured[i]
	}
	l.match(&f.match, c.args[:f.arity()], c.args[f.arity():], f.pos, result, b)
}

func (l *lowerer) at(pos diag.Pos) core.At {
	if l.source.prelude {
		return core.At{Pos: l.place}
	}
	return core.At{Pos: pos}
}

// blame returns the nearest place in the source, for an error.
func (l *lowerer) blame(pos diag.Pos) diag.Pos { return cmp.Or(l.at(pos).Pos, l.origin) }

// invented is the name, up to its `$`, of a variable that the source does not have.
const invented = "_"

func (l *lowerer) fresh(base string) string {
	if l.names[base]++; l.names[base] == 1 && base != invented {
		return base
	}
	return base + "$" + strconv.Itoa(l.names[base])
}

func baseOf(name string) string {
	base, _, _ := strings.Cut(name, "$")
	return base
}

// defaulted takes a variable that nothing has settled.
func defaulted(v *typ) *typ {
	if v.classes != 0 {
		return intType
	}
	return v
}

// typeOf returns what a type of the source is in this frame.
func (f *frame) typeOf(t *typ) *typ { return f.of(t, defaulted) }

// coreType takes a type that typeOf has given.
func (l *lowerer) coreType(t *typ, pos diag.Pos) *core.Type {
	if l.types[t] == nil && t.isTooLarge() {
		l.Fail(typeTooLarge(l.Source, l.blame(pos)))
	}
	return l.convert(t, l.blame(pos))
}

func (l *lowerer) convert(t *typ, pos diag.Pos) *core.Type {
	switch t = t.resolved(); {
	case t == intType:
		return core.Int
	case t == boolType:
		return core.Bool
	case l.types[t] != nil:
	case t == charType:
		l.types[t] = &core.Type{Name: core.Int.Name, Shown: core.AsChar}
	case t.name == outputName:
		l.types[t] = &core.Type{Name: core.List, Args: []*core.Type{{Name: core.Int.Name, Shown: core.AsText}}}
	case t.isFunction():
		l.Fail(l.Source.Errorf(pos, noStoredFunctions))
	case t.isVariable:
		l.types[t] = &core.Type{Name: variableName(l.variables), IsVariable: true}
		l.variables++
	default:
		l.types[t] = &core.Type{Name: t.name, Args: mapped(t.args, func(arg *typ) *core.Type { return l.convert(arg, pos) })}
		if t.data != nil && !t.data.wanted {
			t.data.wanted = true
			l.program.Datatypes = append(l.program.Datatypes, l.datatype(t.data))
		}
	}
	return l.types[t]
}

func blocksTooDeep(src *diag.Source, pos diag.Pos) diag.Diagnostic {
	return src.Errorf(pos, "this needs cases and lets nested more than %d deep; split the function", deepestBlock)
}

// inside returns a new block within another.
func (l *lowerer) inside(b cursor, pos diag.Pos) cursor {
	if b.depth == deepestBlock {
		l.Fail(blocksTooDeep(l.Source, l.blame(pos)))
	}
	return cursor{&core.Block{}, b.depth + 1}
}

func (o *output) requireShallow(b *core.Block, depth int) {
	if depth > deepestBlock {
		o.Fail(blocksTooDeep(o.Source, b.Result.Place()))
	}
	for _, let := range b.Lets {
		o.requireShallow(let.Value, depth+1)
	}
	if c, ok := b.Result.(*core.Case); ok {
		for _, arm := range c.Arms {
			o.requireShallow(arm.Body, depth+1)
		}
		if c.Default != nil {
			o.requireShallow(c.Default, depth+1)
		}
	}
}
