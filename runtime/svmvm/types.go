package svmvm

import (
	"strconv"

	"github.com/certc/certc/ir/core"
)

// shape is a type without its regions. Equal shapes are made once, so that the shapes of a value
// do not grow with its depth.
type shape struct {
	id    int
	name  string         // empty for a variable
	bound *shape         // what an argument has shown a variable to be; never a variable
	data  *core.Datatype // nil for a variable, Int, Bool, and a type that unverified code does not declare
	args  []*shape
	// fields has the constructors that have been asked for.
	fields map[int][]*shape
}

// These name the shapes of integers that are shown as characters.
const charShape, textShape = "#" + string(core.AsChar), "#" + string(core.AsText)

func (s *shape) resolve() *shape {
	if s.bound != nil {
		return s.bound
	}
	return s
}

// constructor is one of a datatype's constructors.
type constructor struct {
	data  *core.Datatype
	index int
}

func (c constructor) fields() []*core.Type { return c.data.Constructors[c.index].Fields }

// types is a program's datatypes, with the lists and tuples that have been asked for.
type types struct {
	datatypes    map[string]*core.Datatype
	constructors map[string]constructor
	shapes       map[string]*shape
	count        int
}

func newTypes(declared []*core.Datatype) *types {
	ts := &types{datatypes: map[string]*core.Datatype{}, constructors: map[string]constructor{}, shapes: map[string]*shape{}}
	ts.declare(core.Builtin(core.List))
	for _, d := range declared {
		if ts.datatypes[d.Name] == nil && !d.Type().IsBasic() {
			ts.declare(d)
		}
	}
	return ts
}

func (ts *types) declare(d *core.Datatype) {
	ts.datatypes[d.Name] = d
	for i, c := range d.Constructors {
		ts.constructors[c.Name] = constructor{d, i}
	}
}

// datatype returns the declaration that has a name, or nil.
func (ts *types) datatype(name string) *core.Datatype {
	if ts.datatypes[name] == nil {
		if d := core.Builtin(name); d != nil {
			ts.declare(d)
		}
	}
	return ts.datatypes[name]
}

func (ts *types) constructor(name string) (constructor, bool) {
	ts.datatype(name) // a tuple's constructor has the name of its type
	c, ok := ts.constructors[name]
	return c, ok
}

func (ts *types) variable() *shape {
	ts.count++
	return &shape{id: ts.count}
}

func (ts *types) apply(name string, args []*shape) *shape {
	key := []byte(name)
	for _, arg := range args {
		key = strconv.AppendInt(append(key, ' '), int64(arg.id), 36)
	}
	s := ts.shapes[string(key)]
	if s == nil {
		ts.count++
		s = &shape{id: ts.count, name: name, args: args, fields: map[int][]*shape{}}
		if d := ts.datatype(name); d != nil && len(d.Params) == len(args) {
			s.data = d
		}
		ts.shapes[string(key)] = s
	}
	return s
}

// shape converts a type, adding the variables that are new to the map.
func (ts *types) shape(t *core.Type, variables map[string]*shape) *shape {
	if t.IsVariable {
		if variables[t.Name] == nil {
			variables[t.Name] = ts.variable()
		}
		return variables[t.Name]
	}
	if t.Shown != "" {
		return ts.apply("#"+string(t.Shown), nil)
	}
	args := make([]*shape, len(t.Args))
	for i, arg := range t.Args {
		args[i] = ts.shape(arg, variables)
	}
	return ts.apply(t.Name, args)
}

// fields returns the shapes in a cell of a datatype's shape.
func (ts *types) fields(s *shape, constructor int) []*shape {
	fields, known := s.fields[constructor]
	if !known {
		variables := map[string]*shape{}
		for i, param := range s.data.Params {
			variables[param] = s.args[i]
		}
		for _, field := range s.data.Constructors[constructor].Fields {
			fields = append(fields, ts.shape(field, variables))
		}
		s.fields[constructor] = fields
	}
	return fields
}
