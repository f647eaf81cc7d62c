package linearcheck

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/linear"
)

type types struct {
	table    *linear.Types
	integer  value
	diamond  *linear.Type
	declared map[*linear.Type]*datatype // not by name, which costs its length at each use
	owns     map[*linear.Type]bool
	visiting map[*linear.Type]bool
	depth    int
}

type datatype struct {
	*linear.Datatype
	arguments map[string][]*linear.Type // of each constructor, the diamond included
}

// maxDepth bounds the recursion of the search.
const maxDepth = 1 << 20

func (c *checker) datatypes(p *linear.Program) {
	c.types = types{
		table: p.Types, integer: value{typ: p.Types.Make(linear.Int, nil, nil)}, diamond: p.Types.Make(linear.Diamond, nil, nil),
		declared: map[*linear.Type]*datatype{}, owns: map[*linear.Type]bool{}, visiting: map[*linear.Type]bool{},
	}
	for _, d := range p.Datatypes {
		t := c.table.Named(d.Name)
		c.require(c.declared[t] == nil, d.Pos, "datatype", "the datatype %s is defined twice", d.Name)
		arguments := map[string][]*linear.Type{}
		for _, k := range d.Constructors {
			_, repeated := arguments[k.Name]
			c.require(!repeated, d.Pos, "datatype", "%s has two constructors called %s", d.Name, k.Name)
			if arguments[k.Name] = k.Fields; d.Recursive && len(k.Fields) > 0 {
				arguments[k.Name] = append([]*linear.Type{c.diamond}, k.Fields...)
			}
		}
		c.declared[t] = &datatype{d, arguments}
	}
	for _, d := range p.Datatypes {
		for _, k := range d.Constructors {
			for _, field := range k.Fields {
				c.ownsCells(d.Pos, field)
			}
		}
	}
}

// ownsCells also checks that a type names only declared datatypes, and that it does not contain itself.
func (c *checker) ownsCells(pos diag.Pos, t *linear.Type) bool {
	if owns, known := c.owns[t]; known || t == nil {
		return owns
	}
	c.require(c.depth < maxDepth, pos, "type", "types refer to one another more than %d deep", maxDepth)
	c.require(!c.visiting[t], pos, "datatype", "%s can reach itself, so a datatype on the way must be marked recursive", t)
	owns, parts := t.Kind == linear.Diamond || t.Kind == linear.List || t.Kind == linear.Tree, []*linear.Type{t.Left, t.Right}
	if t.Kind == linear.Data {
		d := c.declared[t]
		c.require(d != nil, pos, "type", "there is no type %s", t.Name)
		for i := 0; !d.Recursive && i < len(d.Constructors); i++ {
			parts = append(parts, d.Constructors[i].Fields...)
		}
		owns = d.Recursive
	}
	c.depth, c.visiting[t] = c.depth+1, true
	for _, part := range parts {
		owns = c.ownsCells(pos, part) || owns
	}
	c.depth, c.owns[t] = c.depth-1, owns
	return owns
}

// constructors returns the argument types of each constructor of t.
func (c *checker) constructors(t *linear.Type) map[string][]*linear.Type {
	switch t.Kind {
	case linear.List:
		return map[string][]*linear.Type{"nil": nil, "cons": {c.diamond, t.Left, t}}
	case linear.Tree:
		return map[string][]*linear.Type{"leaf": {t.Left}, "node": {c.diamond, c.diamond, t.Left, t, t}}
	case linear.Sum:
		return map[string][]*linear.Type{"inl": {t.Left}, "inr": {t.Right}}
	case linear.Data:
		return c.declared[t].arguments
	}
	return nil
}

func (c *checker) product(pos diag.Pos, left, right *linear.Type) *linear.Type {
	t := c.table.Make(linear.Product, left, right)
	c.require(t.Parts() <= limit.TypeParts, pos, "tuple", "this tuple's type has more than %d parts when written out", limit.TypeParts)
	return t
}
