package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// survey is what one walk over the program learns for both translations.
type survey struct {
	*layout
	unrolled  int // the size of all that has been inlined into itself
	functions map[string]*function
	inOrder   []*function
	types     map[linear.Expr]*linear.Type // of each let, if, match and tuple
	subjects  map[*linear.Match]*linear.Type
	ordered   map[linear.Expr]bool // it divides, calls or branches, so the verifier sees when it is evaluated
	numbers   map[linear.Expr]span // within its function
	borrowed  map[linear.Expr]bool
	lending   map[linear.Expr]bool      // it lends something
	gaps      map[*linear.Construct]int // the argument that may be left as a hole

	table         *linear.Types
	fields        map[*linear.Type]map[string][]*linear.Type
	current       *function
	variables     scope[variable]
	events, loans int
}

type variable struct {
	typ      *linear.Type
	borrowed bool
}

// span is the numbers of an expression and of the last one inside it.
type span struct{ first, last int }

type function struct {
	*linear.Function
	size      int // in expressions
	callSites int
	recursive bool // it calls itself directly
	index     int
	callees   []int
	viaHole   bool
	cost      bound.Subroutine
	made      []madeCall
	lends     bool             // it passes something that it owns to a borrowed parameter
	lentAt    map[string][]int // the numbers of the expressions at which a variable of each name is lent
}

func newSurvey(l *layout, p *linear.Program) *survey {
	s := &survey{
		functions: map[string]*function{}, types: map[linear.Expr]*linear.Type{}, subjects: map[*linear.Match]*linear.Type{},
		layout: l, borrowed: map[linear.Expr]bool{}, lending: map[linear.Expr]bool{}, gaps: map[*linear.Construct]int{},
		ordered: map[linear.Expr]bool{}, numbers: map[linear.Expr]span{}, table: p.Types, fields: map[*linear.Type]map[string][]*linear.Type{},
	}
	for _, d := range p.Datatypes {
		fields := map[string][]*linear.Type{}
		for _, c := range d.Constructors {
			fields[c.Name] = c.Fields
		}
		s.fields[p.Types.Named(d.Name)] = fields
	}
	for i, f := range p.Functions {
		s.functions[f.Name] = &function{Function: f, index: i}
		s.inOrder = append(s.inOrder, s.functions[f.Name])
	}
	for _, f := range p.Functions {
		s.current = s.functions[f.Name]
		for _, param := range f.Params {
			s.bind(param.Name, param.Type, param.Borrowed)
		}
		s.walk(f.Body)
		s.variables.leave(0)
		for _, at := range s.current.lentAt {
			slices.Sort(at)
		}
	}
	return s
}

func (s *survey) bind(name linear.Name, t *linear.Type, borrowed bool) {
	s.variables.bind(name, variable{t, borrowed && s.of(t).linear})
}

// repOf is for a let, if, match or tuple.
func (s *survey) repOf(e linear.Expr) *rep {
	if s.borrowed[e] {
		return s.view(s.of(s.types[e]), hbal.Borrowed)
	}
	return s.of(s.types[e])
}

// borrows notes that an expression is borrowed if one of some others is.
func (s *survey) borrows(e linear.Expr, from ...linear.Expr) {
	if len(s.borrowed) > 0 && slices.ContainsFunc(from, func(e linear.Expr) bool { return s.borrowed[e] }) {
		s.borrowed[e] = true
	}
}

// isLent reports whether an argument is one that the caller owns and the callee borrows.
func (s *survey) isLent(e *linear.Call, i int) bool {
	return s.functions[e.Function].Params[i].Borrowed && !s.borrowed[e.Args[i]]
}

func (s *survey) call(e *linear.Call) *linear.Type {
	callee, f := s.functions[e.Function], s.current
	s.walkAll(e.Args)
	s.events++
	callee.callSites++
	callee.recursive, f.callees = callee.recursive || callee == f, append(f.callees, callee.index)
	for i, arg := range e.Args {
		if !s.isLent(e, i) {
			continue
		}
		if s.loans++; !f.lends {
			f.lends, f.lentAt = true, map[string][]int{}
		}
		if v, ok := arg.(*linear.Var); ok {
			f.lentAt[v.Name] = append(f.lentAt[v.Name], s.numbers[arg].first)
		}
	}
	return callee.Result
}

func (s *survey) walk(e linear.Expr) *linear.Type {
	s.current.size++
	before, loans, first := s.events, s.loans, s.current.size
	t := s.typeOf(e)
	s.numbers[e] = span{first, s.current.size}
	if s.events > before {
		s.ordered[e] = true
	}
	if s.loans > loans {
		s.lending[e] = true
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
		v := s.variables.find(e.Name)
		if v.borrowed {
			s.borrowed[e] = true
		}
		return v.typ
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
		return s.call(e)
	case *linear.Construct:
		s.walkAll(e.Args)
		return e.Type
	case *linear.Tuple:
		items := s.walkAll(e.Items)
		s.borrows(e, e.Items...)
		t := items[len(items)-1]
		for _, item := range slices.Backward(items[:len(items)-1]) {
			t = s.table.Make(linear.Product, item, t)
		}
		return t
	case *linear.If:
		s.events++
		defer s.borrows(e, e.Then)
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
			s.bind(name, t.Left, s.borrowed[b.Value])
			t = t.Right
		}
		s.bind(b.Names[last], t, s.borrowed[b.Value])
	}
	defer s.borrows(e, e.Body)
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
				s.bind(name, s.table.Make(linear.Diamond, nil, nil), s.borrowed[e.Subject])
			} else {
				s.bind(name, fields[i-diamonds], s.borrowed[e.Subject])
			}
		}
		result = s.walk(arm.Body)
		s.variables.leave(outer)
	}
	if e.Default != nil {
		s.walk(e.Default)
	}
	s.borrows(e, e.Arms[0].Body)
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
