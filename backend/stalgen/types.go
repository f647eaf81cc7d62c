package stalgen

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/stal"
)

// typ is a type without variables. Equal types are one object.
type typ struct {
	id   int
	name string
	args []*typ
	text *stal.Type // once the code has mentioned it
}

type types struct {
	code         *stal.Program
	interned     map[string]*typ
	datatypes    map[string]*lambda.Datatype
	constructors map[string]lambda.Constructor
	// integer stands for int, bool and unit alike.
	integer, exception *typ
}

func newTypes(p *lambda.Program, code *stal.Program) *types {
	ts := &types{code: code, interned: map[string]*typ{}, datatypes: map[string]*lambda.Datatype{}, constructors: map[string]lambda.Constructor{}}
	ts.integer, ts.exception = ts.make(lambda.Int), ts.make(lambda.Exn)
	for _, d := range p.Datatypes {
		ts.datatypes[d.Name] = d
		translated := &stal.Datatype{Name: datatypeName(d.Name)}
		for i := range d.Params {
			translated.Params = append(translated.Params, stal.Param{Name: parameterName(i)})
		}
		for _, k := range d.Constructors {
			ts.constructors[k.Name] = k
			fields := each(k.Fields, func(t *lambda.Type) *stal.Type { return fieldType(d, t) })
			translated.Constructors = append(translated.Constructors, stal.Constructor{Name: k.Name, Fields: fields})
		}
		code.Datatypes = append(code.Datatypes, translated)
	}
	return ts
}

// datatypeName is unlike any that STAL or this package has.
func datatypeName(name string) string { return name + "_t" }
func parameterName(i int) string      { return "a" + strconv.Itoa(i+1) }

func fieldType(d *lambda.Datatype, t *lambda.Type) *stal.Type {
	if t.IsVariable {
		return named(parameterName(slices.Index(d.Params, t.Name)))
	}
	return translate(t.Name, each(t.Args, func(arg *lambda.Type) *stal.Type { return fieldType(d, arg) }))
}

// translate leaves the type of closures, fn, for the calling convention to define.
func translate(name string, args []*stal.Type) *stal.Type {
	switch name {
	case lambda.Int, lambda.Bool, lambda.Unit:
		return named("int")
	case lambda.String:
		return named("string")
	case lambda.Arrow:
		return named("fn", args...)
	case lambda.Product, lambda.Ref:
		return tupleType(args...)
	}
	return named(datatypeName(name), args...)
}

func key(args []*typ) string { return fmt.Sprint(each(args, func(t *typ) int { return t.id })) }

func (ts *types) make(name string, args ...*typ) *typ {
	if name == lambda.Bool || name == lambda.Unit {
		name = lambda.Int
	}
	k := name
	if len(args) > 0 {
		k += key(args)
	}
	if ts.interned[k] == nil {
		ts.interned[k] = &typ{id: len(ts.interned), name: name, args: args}
	}
	return ts.interned[k]
}

// text returns a type for the code. One with arguments is written out once, as an abbreviation.
func (ts *types) text(t *typ) *stal.Type {
	if t.text == nil {
		if t.text = translate(t.name, each(t.args, ts.text)); len(t.args) > 0 {
			t.text = ts.abbreviate("t"+strconv.Itoa(t.id), nil, t.text)
		}
	}
	return t.text
}

func (ts *types) abbreviate(name string, params []stal.Param, t *stal.Type) *stal.Type {
	ts.code.Abbreviations = append(ts.code.Abbreviations, &stal.Abbreviation{Name: name, Params: params, Type: t})
	return named(name)
}

func named(name string, args ...*stal.Type) *stal.Type { return &stal.Type{Name: name, Args: args} }
func tupleType(items ...*stal.Type) *stal.Type         { return &stal.Type{Kind: stal.Tuple, Args: items} }

func codeType(params []stal.Param, regs ...stal.RegType) *stal.Type {
	return &stal.Type{Kind: stal.Code, Params: params, Regs: regs}
}

// closureType hides e, the type of what some code is given with it.
func closureType(code *stal.Type) *stal.Type {
	return &stal.Type{Kind: stal.Exists, Params: []stal.Param{{Name: "e"}}, Args: []*stal.Type{tupleType(code, named("e"))}}
}

// arguments gives the types to r1 and up.
func arguments(types ...*stal.Type) (regs []stal.RegType) {
	for i, t := range types {
		regs = append(regs, stal.RegType{Reg: stal.Reg(i + 1), Type: t})
	}
	return regs
}
