package infer

import (
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// solver infers the regions of one function, given the signatures that its callees have so far.
type solver struct {
	*program
	f *function
	// settled says that the inferred functions of f's component have their region parameters.
	settled   bool
	pos       diag.Pos
	variables map[string]*placed
	written   map[string]*region
	results   []func() // each writes a part of the solution into the function
}

// regionError is raised with panic, and ends the work on one function.
type regionError struct{ diag.Diagnostic }

func (s *solver) fail(format string, args ...any) {
	panic(regionError{s.src.Errorf(s.pos, format, args...)})
}

func (s *solver) at(pos diag.Pos) {
	if pos != (diag.Pos{}) {
		s.pos = pos
	}
}

// inferRegions reports whether the functions of a component could all be given signatures.
func (p *program) inferRegions(group []*function) bool {
	usable := true
	for _, f := range group {
		p.solve(f, nil, false)
		usable = usable && f.err == nil && !slices.ContainsFunc(f.callees, func(g *function) bool { return g.unusable })
	}
	if !usable {
		for _, f := range group {
			f.unusable = true
		}
		return false
	}
	pass := func(settled bool) {
		settle(group, func(f *function) bool {
			before := f.Heading()
			if f.err == nil {
				p.solve(f, f.Body, settled)
			}
			return f.Heading() != before
		})
	}
	// Written region arguments mean nothing until it is known which parameters they are for.
	if slices.ContainsFunc(group, func(f *function) bool { return f.Explicit }) &&
		slices.ContainsFunc(group, func(f *function) bool { return !f.Explicit }) {
		pass(false)
	}
	pass(true)
	return true
}

// solve gives f the most general regions that the body allows. Without a body it makes the first signature.
func (p *program) solve(f *function, body *core.Block, settled bool) {
	defer func() {
		switch e := recover().(type) {
		case nil:
		case regionError:
			f.err = &e.Diagnostic
		default:
			panic(e)
		}
	}()
	s := &solver{program: p, f: f, settled: settled, pos: f.Pos, variables: map[string]*placed{}}
	var signature []*placed
	for _, param := range f.Params {
		s.variables[param.Name] = s.fresh(param.Type)
		signature = append(signature, s.variables[param.Name])
	}
	result := s.fresh(f.Result)
	signature = append(signature, result)
	for _, t := range signature {
		t.eachRegion(func(r *region) { r.outside = f.Name != core.Main })
	}
	s.declareRegions()
	if body != nil {
		s.block(body, result)
	}
	s.nameRegions(signature)
	f.Params = slices.Clone(f.Params)
	for i := range f.Params {
		f.Params[i].Type = signature[i].solution()
	}
	f.Result = result.solution()
	for _, write := range s.results {
		write()
	}
	if body != nil {
		f.types = make(map[string]*core.Type, len(s.variables))
		for name, t := range s.variables {
			f.types[name] = t.solution()
		}
	}
}

func (s *solver) declareRegions() {
	if !s.f.Explicit {
		return
	}
	s.written = map[string]*region{core.Self: {name: core.Self}}
	for _, name := range s.f.Regions {
		switch {
		case s.f.Name == core.Main:
			s.fail("`main` has no region parameters: it builds in `self`")
		case name == core.Self:
			s.fail("`self` cannot be a region parameter: every function has its own")
		case s.written[name] != nil:
			s.fail("%s has two region parameters named %s", quote(s.f.Name), quote(name))
		}
		s.written[name] = &region{name: name}
	}
}

// nameRegions names the regions of the signature in order. Those that are built in become parameters.
func (s *solver) nameRegions(signature []*placed) {
	var parameters []string
	n := 0
	for _, t := range signature {
		t.eachRegion(func(r *region) {
			if r.name != "" || !r.outside {
				return
			}
			for r.name == "" || s.variables[r.name] != nil || s.written[r.name] != nil {
				n++
				r.name = regionName(n)
			}
			if r.built {
				parameters = append(parameters, r.name)
			}
		})
	}
	if !s.f.Explicit {
		s.f.Regions = parameters
	}
}

func (s *solver) atom(a core.Atom) *placed {
	if a.Name == "" {
		return &placed{name: core.Int.Name}
	}
	return s.variables[a.Name]
}

func (s *solver) block(b *core.Block, want *placed) {
	for i := range b.Lets {
		let := &b.Lets[i]
		s.at(let.Pos)
		t := s.fresh(let.Type)
		s.block(let.Value, t)
		s.variables[let.Name] = t
		s.results = append(s.results, func() { let.Type = t.solution() })
	}
	s.at(b.Result.Place())
	switch e := b.Result.(type) {
	case *core.Atom:
		s.unifyTypes(s.atom(*e), want)
	case *core.Copy:
		s.copy(e, want)
	case *core.Construct:
		d, in := s.open(want)
		s.build(want.spine(), &e.Region, constructed(e))
		for i, field := range d.fields[e.Constructor] {
			s.match(field, s.atom(e.Args[i]), in)
		}
	case *core.Call:
		s.call(e, want)
	case *core.Case:
		for _, arm := range arms(e) {
			if s.at(arm.Pos); len(arm.Fields) > 0 {
				d, in := s.open(s.atom(e.Subject))
				for i, field := range d.fields[arm.Constructor] {
					s.variables[arm.Fields[i]] = s.field(field, in)
				}
			}
			s.block(arm.Body, want)
		}
	}
}

// open returns the declaration of t, and t as an instance of it.
func (s *solver) open(t *placed) (*datatype, instance) {
	d, in := s.datatype(t.name), newInstance()
	for i, param := range d.Params {
		in.types[param] = t.args[i]
	}
	for i, name := range d.Regions {
		in.regions[name] = t.regions[i]
	}
	return d, in
}

// build notes that cells are made in r. The name is that of r in the code: written there, or to be filled in.
func (s *solver) build(r *region, name *string, what string) {
	if !s.f.Explicit {
		r.root().built = true
		s.results = append(s.results, func() { *name = r.solution() })
		return
	}
	written := s.written[*name]
	switch {
	case *name == "":
		s.fail("%s needs a region, such as `@ self`: %s names a region, so it must name them all", what, quote(s.f.Name))
	case written == nil:
		s.fail("%s is not a region here: %s has `self`, and the region parameters after its `@`", quote(*name), quote(s.f.Name))
	case written.named == diag.Pos{}:
		written.named = s.pos
	}
	s.unify(written, r)
}

func (s *solver) copy(e *core.Copy, want *placed) {
	from := s.atom(e.From)
	if len(from.regions) == 0 {
		s.fail("only a list, a tuple or a value of a datatype can be copied")
	}
	s.build(want.spine(), &e.Region, "this copy")
	d := s.datatype(from.name)
	for i, name := range d.Regions {
		if i < len(d.Regions)-1 || d.keptRegions[name] {
			s.unify(from.regions[i], want.regions[i])
		}
	}
	for i, arg := range from.args {
		s.unifyTypes(arg, want.args[i])
	}
}

func (s *solver) call(e *core.Call, want *placed) {
	callee, in := s.functions[e.Function], newInstance()
	for i, param := range callee.Params {
		s.match(param.Type, s.atom(e.Args[i]), in)
	}
	s.match(callee.Result, want, in)
	switch {
	case !s.f.Explicit:
		e.Regions = make([]string, len(callee.Regions))
	case !callee.Explicit && (callee.err != nil || !s.settled && callee.component == s.f.component):
		return
	case len(e.Regions) != len(callee.Regions):
		s.fail("%s takes %s after `@`, but is given %d; its type is %s", quote(callee.Name),
			diag.Count(len(callee.Regions), "region"), len(e.Regions), arrowType(callee.Function))
	}
	for i, name := range callee.Regions {
		if in.regions[name] == nil {
			in.regions[name] = &region{}
		}
		s.build(in.regions[name], &e.Regions[i], "this call")
	}
}
