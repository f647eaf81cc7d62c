package svmvm

import (
	"maps"
	"slices"
	"strings"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/internal/stop"
)

// The places of a list's constructors.
const nilIndex, consIndex = 0, 1

// check checks an argument against a shape, and binds each variable to the first type that it meets.
func (ts *types) check(source *diag.Source, v core.Input, want *shape) error {
	fail := func(format string, args ...any) error { return diag.Reject(source.Errorf(v.Pos, format, args...)) }
	var c constructor
	name, params := core.Int.Name, 0
	switch {
	case v.Kind == core.InputConstructor:
		var ok bool
		if c, ok = ts.constructor(v.Constructor); !ok {
			return fail("there is no constructor %s%s", v.Constructor, diag.Suggest(v.Constructor, maps.Keys(ts.constructors)))
		}
		name, params = c.data.Name, len(c.data.Params)
	case v.Kind != core.InputLiteral:
		name, params = core.List, 1
	case v.Literal.IsBool:
		name = core.Bool.Name
	case v.IsChar:
		name = charShape
	}
	if want.resolve().name == "" {
		args := make([]*shape, params)
		for i := range args {
			args[i] = ts.variable()
		}
		want.bound = ts.apply(name, args)
	}
	s := want.resolve()
	switch {
	case s.name != name && s != want:
		return fail("expected %s, as earlier for the same type variable, found %s", describe(s.name), describe(name))
	case s.name != name:
		return fail("expected %s, found %s", describe(s.name), describe(name))
	case len(s.args) != params:
		return fail("the code gives the type %s %s, but it takes %d", name, diag.Count(len(s.args), "argument"), params)
	case v.Kind == core.InputRange:
		return ts.check(source, core.Input{Pos: v.Pos, Literal: v.Literal}, s.args[0])
	case v.Kind == core.InputConstructor && len(v.Items) != len(c.fields()):
		return fail("%s has %s, but is given %d", v.Constructor, diag.Count(len(c.fields()), "field"), len(v.Items))
	}
	for i, item := range v.Items {
		if v.Kind == core.InputList {
			want = s.args[0]
		} else {
			want = ts.fields(s, c.index)[i]
		}
		if err := ts.check(source, item, want); err != nil {
			return err
		}
	}
	return nil
}

// describe returns a phrase for the values of the type that has a name.
func describe(name string) string {
	switch {
	case name == core.Int.Name:
		return "an integer"
	case name == core.Bool.Name:
		return "a Boolean"
	case name == charShape:
		return "a character"
	case name == textShape:
		return "output, which is no argument"
	case name == core.List:
		return "a list"
	case name == core.Tuple(0):
		return name
	case isTuple(name):
		return "a tuple of " + diag.Count(len(name)-1, "item")
	}
	return "a value of type " + name
}

func isTuple(name string) bool { return strings.HasPrefix(name, "(") }

// loadArguments builds the entry's arguments in the output region, and returns them in order.
func loadArguments[W any](j *job, h heap[W]) (args []W, err error) {
	defer stop.Catch(&err)
	return loader[W]{j, h}.values(j.args), nil
}

type loader[W any] struct {
	*job
	heap heap[W]
}

func (l loader[W]) values(inputs []core.Input) []W {
	words := make([]W, len(inputs))
	for i, v := range inputs {
		words[i] = l.value(v)
	}
	return words
}

func (l loader[W]) value(v core.Input) W {
	switch v.Kind {
	case core.InputLiteral:
		return l.heap.fromLiteral(v.Literal)
	case core.InputConstructor:
		c, _ := l.types.constructor(v.Constructor)
		return l.build(c.data, c.index, l.values(v.Items))
	}
	d := l.types.datatype(core.List)
	list, fields := l.build(d, nilIndex, nil), make([]W, 2)
	prepend := func(item W) {
		fields[0], fields[1] = item, list
		list = l.build(d, consIndex, fields)
	}
	for _, item := range slices.Backward(v.Items) {
		prepend(l.value(item))
	}
	for n, more := v.Last, v.Kind == core.InputRange && v.Last >= v.Literal.Value; more; n-- {
		prepend(l.heap.fromLiteral(core.Literal{Value: n}))
		more = n != v.Literal.Value
	}
	return list
}

func (l loader[W]) build(d *core.Datatype, constructor int, fields []W) W {
	l.spend(1)
	w, err := l.heap.build(d, constructor, fields)
	stop.If(err)
	return w
}
