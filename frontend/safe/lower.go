package safe

import (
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
	queue     []*function
	auxiliary map[*function]int // how many each has
	passed    int               // the arguments of all calls of auxiliary functions
}

// lowerer makes one function of the output.
type lowerer struct {
	*output
	source    *function
	names     map[string]int // how often each has been bound
	types     map[*typ]*core.Type
	variables int // the type variables named so far
}

// cursor is a block that lets are being added to, and that has no result yet.
type cursor struct {
	*core.Block
	depth int // at most the real depth, since a result may yet become the value of a let
}

func (d *declarations) lower(f *file) *output {
	o := &output{
		declarations: d, program: &Program{Program: &core.Program{}},
		written: map[*core.Function]infer.Written{}, auxiliary: map[*function]int{},
	}
	o.program.Datatypes = mapped(f.datatypes, lowerDatatype)
	for _, each := range f.functions {
		o.want(each)
	}
	for i := 0; i < len(o.queue); i++ {
		o.function(o.queue[i])
	}
	for _, made := range o.program.Functions {
		o.requireShallow(made.Body, 1)
	}
	return o
}

func lowerDatatype(t *datatype) *core.Datatype {
	var field func(e *typeExpr) *core.Type
	field = func(e *typeExpr) *core.Type {
		return &core.Type{Name: e.text, IsVariable: e.isVariable, Args: mapped(e.args, field)}
	}
	return &core.Datatype{
		Pos: t.pos, Name: t.text, Params: mapped(t.params, func(p name) string { return p.text }),
		Constructors: mapped(t.constructors, func(c *constructor) core.Constructor {
			return core.Constructor{Name: c.text, Fields: mapped(c.written, field)}
		}),
	}
}

// want has a function put in the program, and returns its name there.
func (o *output) want(f *function) string {
	if !f.wanted {
		f.wanted, o.queue = true, append(o.queue, f)
	}
	if public, private := strings.CutSuffix(f.text, "'"); private && f.prelude {
		return public + "$loop"
	}
	return f.text
}

// begin adds a function with no parameters or body yet.
func (o *output) begin(source *function, name string) (*lowerer, *core.Function) {
	l := &lowerer{output: o, source: source, types: map[*typ]*core.Type{}}
	// In a certificate these words mean something else.
	l.names = map[string]int{core.Self: 1, "div": 1, "mod": 1}
	made := &core.Function{Signature: core.Signature{Pos: l.at(source.pos).Pos, Name: name}, Body: &core.Block{}}
	o.program.Functions = append(o.program.Functions, made)
	o.written[made] = infer.Written{Prelude: source.prelude}
	return l, made
}

func (o *output) function(f *function) {
	l, made := o.begin(f, o.want(f))
	if !f.prelude {
		written := infer.Written{Explicit: f.explicit}
		if f.signature != nil {
			written.Marks, written.SignaturePos = f.signature.marks, f.signature.pos
		}
		o.written[made], o.program.own = written, append(o.program.own, made)
	}
	made.Regions = f.regions
	for _, region := range f.regions {
		l.names[region] = 1
	}
	for i, column := range f.columns {
		l.name(column)
		made.Params = append(made.Params, core.Param{Name: column.atom.Name, Type: l.typeOf(f.params[i], f.pos)})
	}
	made.Result = l.typeOf(f.result, f.pos)
	l.match(&f.match, f.pos, f.result, cursor{made.Body, 1})
}

func (l *lowerer) at(pos diag.Pos) core.At {
	if l.source.prelude {
		return core.At{}
	}
	return core.At{Pos: pos}
}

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

func (l *lowerer) typeOf(t *typ, pos diag.Pos) *core.Type {
	if t = t.resolved(); l.types[t] == nil && t.isTooLarge() {
		l.Fail(typeTooLarge(l.Source, pos))
	}
	return l.convert(t)
}

func (l *lowerer) convert(t *typ) *core.Type {
	switch t = t.resolved(); {
	case t == intType || t.compared:
		return core.Int
	case t == boolType:
		return core.Bool
	case l.types[t] != nil:
	case t.isVariable:
		l.types[t] = &core.Type{Name: variableName(l.variables), IsVariable: true}
		l.variables++
	default:
		l.types[t] = &core.Type{Name: t.name, Args: mapped(t.args, l.convert)}
	}
	return l.types[t]
}

func blocksTooDeep(src *diag.Source, pos diag.Pos) diag.Diagnostic {
	return src.Errorf(pos, "this needs cases and lets nested more than %d deep; split the function", deepestBlock)
}

// inside returns a new block within another.
func (l *lowerer) inside(b cursor, pos diag.Pos) cursor {
	if b.depth == deepestBlock {
		l.Fail(blocksTooDeep(l.Source, pos))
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
