package infer

import (
	"cmp"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// region is an unknown of one function's region inference, in a union-find forest. Only a root's fields count.
type region struct {
	parent  *region
	name    string   // written by the programmer, or given at the end if it is outside
	named   diag.Pos // where that name was first put on cells
	built   bool     // the function, or one that it calls, builds here
	outside bool     // it occurs in the signature's types
}

func (r *region) root() *region {
	for r.parent != nil {
		if r.parent.parent != nil {
			r.parent = r.parent.parent
		}
		r = r.parent
	}
	return r
}

// solution returns the region's name. One that the signature does not mention is the working region.
func (r *region) solution() string { return cmp.Or(r.root().name, core.Self) }

// placed is a type whose regions are unknowns.
type placed struct {
	name       string
	isVariable bool
	args       []*placed
	regions    []*region
	solved     *core.Type
}

func (t *placed) spine() *region { return t.regions[len(t.regions)-1] }

// solution may be called once the signature's regions have their names.
func (t *placed) solution() *core.Type {
	if t.solved == nil {
		t.solved = &core.Type{Name: t.name, IsVariable: t.isVariable}
		for _, arg := range t.args {
			t.solved.Args = append(t.solved.Args, arg.solution())
		}
		for _, r := range t.regions {
			t.solved.Regions = append(t.solved.Regions, r.solution())
		}
	}
	return t.solved
}

func (t *placed) eachRegion(visit func(*region)) {
	for _, arg := range t.args {
		arg.eachRegion(visit)
	}
	for _, r := range t.regions {
		visit(r.root())
	}
}

// instance says what the variables and regions of a signature or a declaration stand for.
type instance struct {
	types   map[string]*placed
	regions map[string]*region
}

func newInstance() instance { return instance{map[string]*placed{}, map[string]*region{}} }

// fresh returns t with a new unknown for each region.
func (s *solver) fresh(t *core.Type) *placed {
	parts := 0
	var build func(t *core.Type) *placed
	build = func(t *core.Type) *placed {
		made := &placed{name: t.Name, isVariable: t.IsVariable}
		if hasCells(t) {
			for range s.datatype(t.Name).Regions {
				made.regions = append(made.regions, &region{})
			}
		}
		s.count(&parts, made)
		for _, arg := range t.Args {
			made.args = append(made.args, build(arg))
		}
		return made
	}
	return build(t)
}

// field returns the type of a field in an instance of its datatype.
func (s *solver) field(t *core.Type, in instance) *placed {
	var build func(t *core.Type) *placed
	build = func(t *core.Type) *placed {
		if t.IsVariable {
			return in.types[t.Name]
		}
		made := &placed{name: t.Name}
		for _, arg := range t.Args {
			made.args = append(made.args, build(arg))
		}
		for _, r := range t.Regions {
			made.regions = append(made.regions, in.regions[r])
		}
		return made
	}
	parts := 0
	var measure func(t *placed)
	measure = func(t *placed) {
		s.count(&parts, t)
		for _, arg := range t.args {
			measure(arg)
		}
	}
	made := build(t)
	measure(made)
	return made
}

func (s *solver) count(parts *int, t *placed) {
	if *parts += 1 + len(t.regions); *parts > core.MaxTypeParts {
		s.fail("a type here has more than %d parts, counting its regions", core.MaxTypeParts)
	}
	if s.f.types == nil {
		s.steps += stepsPerPart * len(t.regions)
	}
	s.spend(s.f, 1+len(t.regions))
}

// match makes t an instance of the pattern.
func (s *solver) match(pattern *core.Type, t *placed, in instance) {
	if pattern.IsVariable {
		if known := in.types[pattern.Name]; known != nil {
			s.unifyTypes(known, t)
		} else {
			in.types[pattern.Name] = t
		}
		return
	}
	s.spend(s.f, 1+len(t.regions))
	for i, name := range pattern.Regions {
		if known := in.regions[name]; known != nil {
			s.unify(known, t.regions[i])
		} else {
			in.regions[name] = t.regions[i]
		}
	}
	for i, arg := range pattern.Args {
		s.match(arg, t.args[i], in)
	}
}

// unifyTypes takes two types that differ at most in their regions.
func (s *solver) unifyTypes(a, b *placed) {
	s.spend(s.f, 1+len(a.regions))
	for i, r := range a.regions {
		s.unify(r, b.regions[i])
	}
	for i, arg := range a.args {
		s.unifyTypes(arg, b.args[i])
	}
}

func (s *solver) unify(a, b *region) {
	if a, b = a.root(), b.root(); a == b {
		return
	}
	if a.name == "" || b.name == core.Self {
		a, b = b, a
	}
	switch {
	case a.name == core.Self && b.outside:
		s.failNaming("this puts the result of "+quote(s.f.Name)+", or one of its parameters, in `self`, "+
			"which is freed when the function returns; use a region parameter", a)
	case b.name != "":
		s.failNaming("this needs the regions "+quote(a.name)+" and "+quote(b.name)+" to be the same, "+
			"since a structure lies in one region", a, b)
	}
	b.parent, a.built, a.outside = a, a.built || b.built, a.outside || b.outside
}

// failNaming reports an error, with notes on where the regions were written.
func (s *solver) failNaming(message string, regions ...*region) {
	d := s.src.Errorf(s.pos, "%s", message)
	for _, r := range regions {
		if r.named != s.pos && r.named != (diag.Pos{}) {
			d = d.With(s.src.Notef(r.named, "%s is named here", quote(r.name)))
		}
	}
	panic(regionError{d})
}
