package linearcheck

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/linear"
)

type types struct {
	table            *linear.Types
	integer, diamond *linear.Type
	declared         map[*linear.Type]*datatype // not by name, which costs its length at each use
	facts            map[*linear.Type]*facts
	unfinished       []*facts // visited, and perhaps on a cycle that is still being followed
	depth            int
}

type datatype struct {
	*linear.Datatype
	arguments map[string][]*linear.Type // of each constructor, the diamond included
}

// facts is what the search for cycles learns about a type.
type facts struct {
	index     int // its place in unfinished, or -1
	recursive bool
	ownsCells bool
}

// maxDepth bounds the recursion of the search.
const maxDepth = 1 << 20

func (c *checker) datatypes(p *linear.Program) {
	c.types = types{
		table: p.Types, integer: p.Types.Make(linear.Int, nil, nil), diamond: p.Types.Make(linear.Diamond, nil, nil),
		declared: map[*linear.Type]*datatype{}, facts: map[*linear.Type]*facts{},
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
		recursive := c.visit(d.Pos, c.table.Named(d.Name)).recursive
		c.require(d.Recursive == recursive, d.Pos, "datatype", "%s must be marked recursive exactly if it can reach itself", d.Name)
	}
}

// visit checks that a type names only declared datatypes, and returns its facts.
func (c *checker) visit(pos diag.Pos, t *linear.Type) *facts {
	c.search(pos, t)
	return c.facts[t]
}

// search is Tarjan's algorithm for the cycles among types. It returns the lowest index that t reaches.
func (c *checker) search(pos diag.Pos, t *linear.Type) (lowest int) {
	const none = int(^uint(0) >> 1)
	if f := c.facts[t]; f != nil {
		if f.index < 0 {
			return none
		}
		return f.index
	}
	c.depth++
	c.require(c.depth <= maxDepth, pos, "type", "types refer to one another more than %d deep", maxDepth)
	f := &facts{index: len(c.unfinished), ownsCells: t.Kind == linear.Diamond || t.Kind == linear.List || t.Kind == linear.Tree}
	c.facts[t], c.unfinished = f, append(c.unfinished, f)
	lowest = none
	for _, part := range c.parts(pos, t) {
		if part != nil {
			lowest = min(lowest, c.search(pos, part))
			f.ownsCells = f.ownsCells || c.facts[part].ownsCells
		}
	}
	c.depth--
	f.recursive = lowest <= f.index
	f.ownsCells = f.ownsCells || f.recursive
	if lowest < f.index {
		return lowest
	}
	first := f.index
	for _, member := range c.unfinished[first:] {
		member.index = -1
	}
	c.unfinished = c.unfinished[:first]
	return none
}

func (c *checker) parts(pos diag.Pos, t *linear.Type) []*linear.Type {
	if t.Kind != linear.Data {
		return []*linear.Type{t.Left, t.Right}
	}
	d := c.declared[t]
	c.require(d != nil, pos, "type", "there is no type %s", t.Name)
	var parts []*linear.Type
	for _, k := range d.Constructors {
		parts = append(parts, k.Fields...)
	}
	return parts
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
