package infer

import (
	"slices"
	"strconv"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// maxRegions bounds the regions of a datatype, which could otherwise double with each declaration.
const maxRegions = 12

type datatype struct {
	*core.Datatype
	fields map[string][]*core.Type // of each constructor
	// The regions and the parameters that occur in fields that are not recursive: a copy shares those layers.
	keptRegions, keptParams map[string]bool
}

func newDatatype(d *core.Datatype) *datatype {
	t := &datatype{d, map[string][]*core.Type{}, map[string]bool{}, map[string]bool{}}
	for _, c := range d.Constructors {
		t.fields[c.Name] = c.Fields
		for _, field := range c.Fields {
			if field.Name == d.Name {
				continue
			}
			eachPart(field, func(part *core.Type) {
				if part.IsVariable {
					t.keptParams[part.Name] = true
				}
				for _, r := range part.Regions {
					t.keptRegions[r] = true
				}
			})
		}
	}
	return t
}

func (p *program) datatype(name string) *datatype {
	if p.datatypes[name] == nil {
		p.datatypes[name] = newDatatype(core.Builtin(name))
	}
	return p.datatypes[name]
}

func eachPart(t *core.Type, visit func(*core.Type)) {
	visit(t)
	for _, arg := range t.Args {
		eachPart(arg, visit)
	}
}

func eachField(d *core.Datatype, visit func(*core.Type)) {
	for _, c := range d.Constructors {
		for _, field := range c.Fields {
			visit(field)
		}
	}
}

func hasCells(t *core.Type) bool { return !t.IsVariable && !t.IsBasic() }

func regionName(n int) string { return "r" + strconv.Itoa(n) }

// declare gives regions to the datatypes, each after those that its fields mention.
func (p *program) declare(all []*core.Datatype) {
	byName := map[string]*core.Datatype{}
	for _, d := range all {
		byName[d.Name] = d
	}
	mentions := func(d *core.Datatype) (others []*core.Datatype) {
		eachField(d, func(field *core.Type) {
			eachPart(field, func(t *core.Type) {
				if other := byName[t.Name]; other != nil {
					others = append(others, other)
				}
			})
		})
		return others
	}
	for _, group := range components(all, mentions) {
		p.declareGroup(group)
	}
}

// declareGroup gives one set of regions to datatypes that mention each other. Each lists them with its
// own spine last, and has that very list wherever it occurs in the group.
func (p *program) declareGroup(group []*core.Datatype) {
	members := map[string]*core.Datatype{}
	for _, d := range group {
		members[d.Name] = d
	}
	spines, nested := min(len(group), maxRegions/2), 0
	for _, d := range group {
		eachField(d, func(field *core.Type) {
			eachPart(field, func(t *core.Type) {
				if hasCells(t) && members[t.Name] == nil {
					nested += len(p.datatype(t.Name).Regions)
				}
			})
		})
	}
	nested = min(nested, maxRegions-spines)
	for i, d := range group {
		spine := nested + min(i+1, spines)
		d.Regions = nil
		for n := 1; n <= nested+spines; n++ {
			if n != spine {
				d.Regions = append(d.Regions, regionName(n))
			}
		}
		d.Regions = append(d.Regions, regionName(spine))
	}
	used := 0
	var place func(t *core.Type) *core.Type
	place = func(t *core.Type) *core.Type {
		placed := &core.Type{Name: t.Name, IsVariable: t.IsVariable, Shown: t.Shown}
		for _, arg := range t.Args {
			placed.Args = append(placed.Args, place(arg))
		}
		if member := members[t.Name]; member != nil {
			placed.Regions = member.Regions
		} else if hasCells(t) {
			for range p.datatype(t.Name).Regions {
				used = min(used+1, nested)
				placed.Regions = append(placed.Regions, regionName(used))
			}
		}
		return placed
	}
	for _, d := range group {
		for i := range d.Constructors {
			c := &d.Constructors[i]
			c.Fields = slices.Clone(c.Fields)
			for j, field := range c.Fields {
				c.Fields[j] = place(field)
				p.checkField(d, c.Name, c.Fields[j])
			}
		}
		p.datatypes[d.Name] = newDatatype(d)
	}
}

func (p *program) checkField(d *core.Datatype, constructor string, field *core.Type) {
	parts := 0
	eachPart(field, func(t *core.Type) { parts += 1 + len(t.Regions) })
	if parts > core.MaxTypeParts {
		panic(diag.Reject(p.src.Errorf(d.Pos, "the type of a field of `%s` has more than %d parts, counting its regions",
			constructor, core.MaxTypeParts)))
	}
	if field.Name == d.Name && field.String() != d.Type().String() {
		panic(diag.Reject(p.src.Errorf(d.Pos, "a recursive field of `%s` must have the type `%s`, not `%s`",
			constructor, plainType(d.Type(), false), plainType(field, false))))
	}
}
