package seckcheck

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/seck"
)

// Implements checks that the code has the top-level bindings of a checked program, at their types.
func (v *Verified) Implements(p *lambda.Program) (err error) {
	defer diag.Catch(&err)
	c, named := &checker{source: v.source, pos: v.program.Pos, rule: "link", meter: v.meter}, v.named
	c.requireType("the result of a mini-ML program", v.program.Result, unit)
	var groups []lambda.Group
	if top, ok := p.Main.(*lambda.Let); ok {
		groups = top.Groups
	}
	for _, g := range groups {
		for _, b := range g.Bindings {
			if b.Name == "" {
				continue
			}
			c.require(len(named) > 0, "the code has no frame for %s, which the lambda stage binds", b.Name)
			have, want := named[0], b.Type
			c.pos, named = have.pos, named[1:]
			if _, isFun := b.Value.(*lambda.Fun); !isFun && len(g.TypeParams) > 0 {
				want = &lambda.Type{Name: lambda.Arrow, Args: []*lambda.Type{{Name: lambda.Unit}, want}}
			}
			c.require(have.name == b.Name, "the lambda stage binds %s here", b.Name)
			c.spend(len(g.TypeParams))
			c.require(slices.Equal(have.types, g.TypeParams) && c.erases(have.body, want), "%s has the type %s, which is not that of the lambda stage", b.Name, have.scheme)
		}
	}
	if len(named) > 0 {
		c.pos = named[0].pos
		c.require(false, "the lambda stage does not bind %s at its top level", named[0].name)
	}
	return nil
}

var constructorNames = map[seck.TypeKind]string{seck.Reference: lambda.Ref, seck.Product: lambda.Product, seck.Arrow: lambda.Arrow}

// erases reports whether a type, without its regions and effects, is another.
func (c *checker) erases(t *seck.Type, to *lambda.Type) bool {
	name, ok := constructorNames[t.Kind]
	if c.spend(1 + len(t.Name)/16); !ok {
		name = t.Name
	}
	return name == to.Name && (t.Kind == seck.Variable) == to.IsVariable && slices.EqualFunc(t.Args, to.Args, c.erases)
}
