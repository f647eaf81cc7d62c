package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/linear"
)

// survey is what one walk over the program learns for both translations.
type survey struct {
	unrolled  int // the size of all that has been inlined into itself
	functions map[string]*function
	types     map[linear.Expr]*linear.Type // of each let, if, match and tuple
	subjects  map[*linear.Match]*linear.Type
	ordered   map[linear.Expr]bool // it divides, calls or branches, so the verifier sees when it is evaluated
	numbers   map[linear.Expr]span // within its function

	table     *linear.Types
	fields    map[*linear.Type]map[string][]*linear.Type
	current   *function
	variables scope[*linear.Type]
	events    int
}

// span is the numbers of an expression and of the last one inside it.
type span struct{ first, last int }

type function struct {
	*linear.Function
	size      int // in expressions
	callSites int
	recursive bool // it calls itself directly
}

func newSurvey(p *linear.Program) *survey {
	s := &survey{
		functions: map[string]*function{}, types: map[linear.Expr]*linear.Type{}, subjects: map[*linear.Match]*linear.Type{},
		ordered: map[linear.Expr]bool{}, numbers: map[linear.Expr]span{}, table: p.Types, fields: map[*linear.Type]map[string][]*linear.Type{},
	}
	for _, d := range p.Datatypes {
		fields := map[string][]*linear.Type{}
		for _, c := range d.Constructors {
			fields[c.Name] = c.Fields
		}
		s.fields[p.Types.Named(d.Name)] = fields
	}
	for _, f := range p.Functions {
		s.functions[f.Name] = &function{Function: f}
	}
	for _, f := range p.Functions {
		s.current = s.functions[f.Name]
		for _, param := range f.Params {
			s.variables.bind(param.Name, param.Type)
		}
		s.walk(f.Body)
		s.variables.leave(0)
	}
	return s
}

func (s *survey) walk(e linear.Expr) *linear.Type {
	s.current.size++
	before, first := s.events, s.current.size
	t := s.typeOf(e)
	s.numbers[e] = span{first, s.current.size}
	if s.events > before {
		s.ordered[e] = true
	}
	switch e.(type) {
	case *linear.Let, *linear.If, *linear.Match, *linear.Tuple:
		s.types[e] = t
	}
	return t
}

func (s *survey) typeOf(e linear.Expr) *linear.Type {
	switch e := e.(type) {
	case *linear.Var:
		return s.variables.find(e.Name)
	case *linear.Negate:
		s.walk(e.Operand)
	case *linear.Chain:
		s.walk(e.First)
		for _, step := range e.Steps {
			if s.walk(step.Operand); slices.Contains([]linear.Op{linear.Divide, linear.Remainder, linear.And, linear.Or}, step.Op) {
				s.events++
			}
		}
	case *linear.Call:
		callee := s.functions[e.Function]
		s.walkAll(e.Args)
		s.events++
		callee.callSites++
		callee.recursive = callee.recursive || callee == s.current
		return callee.Result
	case *linear.Construct:
		s.walkAll(e.Args)
		return e.Type
	case *linear.Tuple:
		items := s.walkAll(e.Items)
		t := items[len(items)-1]
		for _, item := range slices.Backward(items[:len(items)-1]) {
			t = s.table.Make(linear.Product, item, t)
		}
		return t
	case *linear.If:
		s.events++
		return s.walkAll([]linear.Expr{e.Cond, e.Then, e.Else})[1]
	case *linear.Let:
		return s.let(e)
	case *linear.Match:
		return s.match(e)
	}
	return s.table.Make(linear.Int, nil, nil)
}

func (s *survey) walkAll(exprs []linear.Expr) []*linear.Type {
	types := make([]*linear.Type, len(exprs))
	for i, e := range exprs {
		types[i] = s.walk(e)
	}
	return types
}

func (s *survey) let(e *linear.Let) *linear.Type {
	defer s.variables.leave(s.variables.depth())
	for _, b := range e.Bindings {
		t, last := s.walk(b.Value), len(b.Names)-1
		for _, name := range b.Names[:last] {
			s.variables.bind(name, t.Left)
			t = t.Right
		}
		s.variables.bind(b.Names[last], t)
	}
	return s.walk(e.Body)
}

func (s *survey) match(e *linear.Match) (result *linear.Type) {
	subject, outer := s.walk(e.Subject), s.variables.depth()
	s.subjects[e] = subject
	s.events++
	for _, arm := range e.Arms {
		fields := s.fieldsOf(subject, arm.Constructor)
		for i, name := range arm.Names {
			if diamonds := len(arm.Names) - len(fields); i < diamonds {
				s.variables.bind(name, s.table.Make(linear.Diamond, nil, nil))
			} else {
				s.variables.bind(name, fields[i-diamonds])
			}
		}
		result = s.walk(arm.Body)
		s.variables.leave(outer)
	}
	if e.Default != nil {
		s.walk(e.Default)
	}
	return result
}

func (s *survey) fieldsOf(t *linear.Type, constructor string) []*linear.Type {
	switch {
	case t.Kind == linear.Data:
		return s.fields[t][constructor]
	case constructor == "cons":
		return []*linear.Type{t.Left, t}
	case constructor == "node":
		return []*linear.Type{t.Left, t, t}
	case constructor == "leaf" || constructor == "inl":
		return []*linear.Type{t.Left}
	case constructor == "inr":
		return []*linear.Type{t.Right}
	}
	return nil
}
