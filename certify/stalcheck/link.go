package stalcheck

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/stal"
)

// linker compares the types of fields. It knows the code's name for each datatype and parameter of the source.
type linker struct{ datatypes, params map[string]string }

// Implements checks that the code, which starts at a place, has the interface of a checked program: its
// datatypes and exceptions, and a result that is not printed.
func (v *Verified) Implements(p *lambda.Program, start diag.Pos) (err error) {
	defer diag.Catch(&err)
	c, code, l := &checker{source: v.source, pos: start, rule: "link"}, v.program, linker{datatypes: map[string]string{}}
	c.require(code.Result.Kind == stal.Tuple && len(code.Result.Args) == 0, "the result of a mini-ML program must be written <>")
	c.require(len(code.Datatypes) == len(p.Datatypes), "the code has %s, but the lambda stage has %d", diag.Count(len(code.Datatypes), "datatype"), len(p.Datatypes))
	for i, d := range p.Datatypes {
		l.datatypes[d.Name] = code.Datatypes[i].Name
	}
	for i, have := range code.Datatypes {
		want := p.Datatypes[i]
		c.pos, l.params = have.Pos, map[string]string{}
		c.require(len(have.Params) == len(want.Params), "%s has %s in the lambda stage", want.Name, diag.Count(len(want.Params), "parameter"))
		for k, param := range want.Params {
			l.params[param] = have.Params[k].Name
		}
		c.require(len(have.Constructors) == len(want.Constructors), "%s has %s in the lambda stage", want.Name, diag.Count(len(want.Constructors), "constructor"))
		for k, own := range have.Constructors {
			other := want.Constructors[k]
			c.require(own.Name == other.Name, "the lambda stage has %s in the place of %s", other.Name, own.Name)
			c.require(slices.EqualFunc(own.Fields, other.Fields, l.represents), "%s has other fields in the lambda stage", own.Name)
		}
	}
	return nil
}

// represents reports whether a type is written as the translation of another. What a closure is, the
// code says for itself, by its abbreviation fn.
func (l linker) represents(t *stal.Type, source *lambda.Type) bool {
	kind, name := stal.Named, l.datatypes[source.Name]
	switch {
	case source.IsVariable:
		name = l.params[source.Name]
	case source.Name == lambda.Int || source.Name == lambda.Bool || source.Name == lambda.Unit:
		name = "int"
	case source.Name == lambda.String:
		name = "string"
	case source.Name == lambda.Arrow:
		name = "fn"
	case source.Name == lambda.Product || source.Name == lambda.Ref:
		kind = stal.Tuple
	}
	return t.Kind == kind && t.Name == name && slices.EqualFunc(t.Args, source.Args, l.represents)
}
