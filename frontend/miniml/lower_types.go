package miniml

import (
	"fmt"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

var (
	intType  = &lambda.Type{Name: lambda.Int}
	unitType = &lambda.Type{Name: lambda.Unit}
	exnType  = &lambda.Type{Name: lambda.Exn}
)

// namespace counts the uses of each name, to keep them apart.
type namespace map[string]int

func (n namespace) unique(name string) string {
	if n[name]++; n[name] == 1 {
		return name
	}
	return fmt.Sprint(name, "$", n[name])
}

// typeTable turns final types into the IR's, and collects the datatypes that they mention.
type typeTable struct {
	*checker
	converted        map[*typ]*lambda.Type
	extraParts       map[*lambda.Type]int // the parts of a type, less one
	datatypeNames    map[*typeName]string
	constructorNames map[*constructor]string
	used             []*typeName
	usedNames        namespace // of types and constructors
	paramCount       int
}

func newTypeTable(c *checker) *typeTable {
	t := &typeTable{
		checker: c, converted: map[*typ]*lambda.Type{}, extraParts: map[*lambda.Type]int{}, usedNames: namespace{},
		datatypeNames: map[*typeName]string{}, constructorNames: map[*constructor]string{},
	}
	for name := range c.basics {
		t.usedNames[name] = 1
	}
	for name := range c.predeclared {
		t.usedNames[name] = 1
	}
	t.datatypeName(c.basics[lambda.Exn])
	t.constructorName(c.predeclared[lambda.DivisionByZero])
	return t
}

func (tt *typeTable) datatypeName(d *typeName) string {
	if d.constructors == nil {
		return d.name
	}
	if tt.datatypeNames[d] == "" {
		tt.used, tt.datatypeNames[d] = append(tt.used, d), d.name
		if tt.basics[d.name] != d {
			tt.datatypeNames[d] = tt.usedNames.unique(d.name)
		}
	}
	return tt.datatypeNames[d]
}

func (tt *typeTable) constructorName(k *constructor) string {
	if tt.constructorNames[k] == "" {
		name := k.name
		switch {
		case name == nilName:
			name = tt.usedNames.unique("Nil")
		case name == consName:
			name = tt.usedNames.unique("Cons")
		case tt.predeclared[name] != k:
			name = tt.usedNames.unique(name)
		}
		tt.constructorNames[k] = name
	}
	return tt.constructorNames[k]
}

func (tt *typeTable) lowerType(pos diag.Pos, t *typ) *lambda.Type { return tt.convert(pos, t, 0) }

func (tt *typeTable) lowerTypes(pos diag.Pos, types []*typ) []*lambda.Type {
	return each(types, func(t *typ) *lambda.Type { return tt.lowerType(pos, t) })
}

func (tt *typeTable) convert(pos diag.Pos, t *typ, depth int) *lambda.Type {
	t = t.resolved()
	result := tt.converted[t]
	switch {
	case result != nil:
		return result
	case depth > mostTypeParts:
		tt.tooLarge(pos)
	case t.is(lambda.Int) || t.head == nil && t.compared:
		return intType
	case t.is(lambda.Unit) || t.head == nil && t.level != generic:
		return unitType
	case t.head == nil:
		result = &lambda.Type{Name: fmt.Sprint("_$", letter(tt.paramCount)), IsVariable: true}
		tt.paramCount++
	default:
		args := each(t.args, func(arg *typ) *lambda.Type { return tt.convert(pos, arg, depth+1) })
		result = tt.compose(pos, tt.datatypeName(t.head), args...)
	}
	tt.converted[t] = result
	return result
}

func (tt *typeTable) compose(pos diag.Pos, name string, args ...*lambda.Type) *lambda.Type {
	t, extra := &lambda.Type{Name: name, Args: args}, 0
	for _, arg := range args {
		extra += 1 + tt.extraParts[arg]
	}
	if extra >= mostTypeParts {
		tt.tooLarge(pos)
	}
	if extra > 0 {
		tt.extraParts[t] = extra
	}
	return t
}

func (tt *typeTable) arrow(pos diag.Pos, param, result *lambda.Type) *lambda.Type {
	return tt.compose(pos, lambda.Arrow, param, result)
}

func (tt *typeTable) paramNames(params []*typ) []string {
	return each(params, func(t *typ) string { return tt.lowerType(diag.Pos{}, t).Name })
}

// datatypes returns those in use, exn first. Their fields may bring in more.
func (tt *typeTable) datatypes() (result []*lambda.Datatype) {
	for i := 0; i < len(tt.used); i++ {
		d := tt.used[i]
		lowered := &lambda.Datatype{Pos: d.pos, Name: tt.datatypeNames[d], Params: tt.paramNames(d.params)}
		if d.pos == (diag.Pos{}) {
			lowered.Pos = startOfFile
		}
		for _, k := range d.constructors {
			if k.isException() && tt.predeclared[k.name] == k && tt.constructorNames[k] == "" {
				continue
			}
			fields := tt.lowerTypes(k.pos, k.fields)
			lowered.Constructors = append(lowered.Constructors, lambda.Constructor{Name: tt.constructorName(k), Fields: fields})
		}
		result = append(result, lowered)
	}
	return result
}
