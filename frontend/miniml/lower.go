package miniml

import (
	"fmt"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

var startOfFile = diag.Pos{Line: 1, Col: 1}

type lowerer struct {
	*typeTable
	names      map[*variable]string // as last bound: a small arm may be lowered more than once
	variables  namespace
	invented   int
	matchDepth int
	handlers   []*lambda.Case // the cases on exceptions, of which the whole set is known only at the end
}

func lower(c *checker, items []item) *lambda.Program {
	l := &lowerer{typeTable: newTypeTable(c), names: map[*variable]string{}, variables: namespace{}}
	s := site{lowerer: l, At: lambda.At{Pos: startOfFile}}
	main := s.let(l.items(items), s.unit())
	datatypes := l.datatypes()
	for _, handler := range l.handlers {
		if len(handler.Arms) == len(datatypes[0].Constructors) {
			handler.Default = nil
		}
	}
	c.requireShallow(main, 1)
	return &lambda.Program{Datatypes: datatypes, Main: main}
}

func (l *lowerer) at(pos diag.Pos, t *typ) site {
	return site{lowerer: l, At: lambda.At{Pos: pos}, result: l.lowerType(pos, t)}
}

func (l *lowerer) invent() string {
	l.invented++
	return fmt.Sprint("_$", l.invented)
}

// nameFor returns a new name that recalls the variable, if there is one.
func (l *lowerer) nameFor(v *variable) string {
	if v == nil || v.name == "" || isOperator(v.name) {
		return l.invent()
	}
	return l.variables.unique(v.name)
}

func (l *lowerer) declare(v *variable) string {
	l.names[v] = l.nameFor(v)
	return l.names[v]
}

func (l *lowerer) items(items []item) (groups []lambda.Group) {
	for _, it := range items {
		switch {
		case it.effect != nil:
			s := l.at(it.pos, it.effect.typ)
			groups = append(groups, s.group("", s.result, l.expr(it.effect)))
		case it.let == nil:
		case it.let.recursive:
			groups = append(groups, l.recursiveGroup(it.let.bindings))
		default:
			for _, b := range it.let.bindings {
				groups = l.letBinding(groups, b, it.let.local && len(it.let.bindings) == 1)
			}
		}
	}
	return groups
}

func (l *lowerer) recursiveGroup(bindings []*binding) lambda.Group {
	g := lambda.Group{Recursive: true, TypeParams: l.paramNames(bindings[0].pattern.bare().variable.params)}
	g.Bindings = each(bindings, func(b *binding) lambda.Binding {
		v := b.pattern.bare().variable
		return lambda.Binding{Pos: v.pos, Name: l.declare(v), Type: l.lowerType(v.pos, v.typ)}
	})
	for i, b := range bindings {
		g.Bindings[i].Value = l.expr(b.value)
	}
	return g
}

// define binds a variable, with its type parameters.
func (l *lowerer) define(v *variable, value lambda.Expr) lambda.Group {
	s := l.at(v.pos, v.typ)
	g := s.group(l.declare(v), s.result, value)
	g.TypeParams = l.paramNames(v.params)
	return g
}

func (l *lowerer) letBinding(groups []lambda.Group, b *binding, alone bool) []lambda.Group {
	p := b.pattern.bare()
	s := l.at(p.pos, p.typ)
	switch {
	case p.isName():
		return append(groups, l.define(p.variable, l.expr(b.value)))
	case b.whole != nil:
		groups = append(groups, l.define(b.whole, l.expr(b.value)))
		for _, part := range b.parts {
			var value lambda.Expr = &lambda.Var{At: s.At, Name: l.names[b.whole], TypeArgs: l.lowerTypes(p.pos, part.typeArgs)}
			for _, index := range part.path {
				value = &lambda.Field{At: s.At, Index: index, Of: value}
			}
			groups = append(groups, l.define(part.variable, value))
		}
		return groups
	case p.args == nil && !isTest(p):
		return append(groups, s.group("", s.result, l.expr(b.value)))
	}
	// OCaml reads a lone local `let` whose pattern has a constructor as a `match`, with its order of evaluation.
	asMatch := alone && p.contains(func(p *pattern) bool {
		return p.kind == constructPattern || p.kind == constantPattern && p.name != lambda.Int
	})
	r := &row{}
	r.add(l.subject(&groups, b.value, asMatch), p)
	if r.tests == nil {
		return append(groups, s.bindAll(r.binds)...)
	}
	return s.matchOut(groups, r, p.variables(nil))
}

// matchOut binds the variables of a row with tests. The match returns them, so that the chain stays flat.
func (s site) matchOut(groups []lambda.Group, r *row, variables []*variable) []lambda.Group {
	variables = slices.DeleteFunc(variables, func(v *variable) bool { return !v.isUsed })
	types := each(variables, func(v *variable) *lambda.Type { return s.lowerType(v.pos, v.typ) })
	switch len(variables) {
	case 0:
		s.result = unitType
	case 1:
		s.result = types[0]
	default:
		s.result = s.compose(s.Pos, lambda.Product, types...)
	}
	r.body = func() lambda.Expr {
		items := each(variables, func(v *variable) lambda.Expr { return s.use(s.names[v]) })
		if len(items) > 1 {
			return &lambda.Tuple{At: s.At, Items: items}
		}
		return append(items, s.unit())[0]
	}
	value := s.match([]*row{r}, s.unmatched)
	if len(variables) == 1 {
		return append(groups, s.define(variables[0], value))
	}
	whole := s.atom(&groups, value, s.result)
	for i, v := range variables {
		groups = append(groups, s.define(v, &lambda.Field{At: s.At, Index: i, Of: whole}))
	}
	return groups
}

// subject evaluates what is to be matched. A tuple may be left unbuilt, and then goes from left to right.
func (l *lowerer) subject(groups *[]lambda.Group, e *expr, spread bool) *slot {
	s := l.at(e.pos, e.typ)
	if e = e.bare(); spread && e.kind == tupleExpr {
		return &slot{unbuilt: true, parts: each(e.args, func(item *expr) *slot { return l.subject(groups, item, false) })}
	}
	value := l.expr(e)
	if v, ok := value.(*lambda.Var); ok && v.TypeArgs == nil {
		return &slot{name: &v.Name}
	}
	name := l.invent()
	*groups = append(*groups, s.group(name, s.result, value))
	return &slot{name: &name}
}

// mostDepth is how deep the IR's expressions may nest.
const mostDepth = 20_000

func (r reporter) tooDeep(pos diag.Pos) {
	r.fail(pos, "the code for this is nested more than %d deep; split it into parts that have names", mostDepth)
}

func (r reporter) requireShallow(e lambda.Expr, depth int) {
	if depth > mostDepth {
		r.tooDeep(e.Place())
	}
	visit := func(parts ...lambda.Expr) {
		for _, part := range parts {
			if part != nil {
				r.requireShallow(part, depth+1)
			}
		}
	}
	switch e := e.(type) {
	case *lambda.Fun:
		visit(e.Body)
	case *lambda.Apply:
		visit(e.Fun)
		visit(e.Args...)
	case *lambda.Let:
		for _, g := range e.Groups {
			for _, b := range g.Bindings {
				visit(b.Value)
			}
		}
		visit(e.Body)
	case *lambda.Tuple:
		visit(e.Items...)
	case *lambda.Field:
		visit(e.Of)
	case *lambda.Primitive:
		visit(e.Args...)
	case *lambda.If:
		visit(e.Cond, e.Then, e.Else)
	case *lambda.Construct:
		visit(e.Args...)
	case *lambda.Case:
		visit(e.Subject, e.Default)
		for _, a := range e.Arms {
			visit(a.Body)
		}
	case *lambda.Raise:
		visit(e.Exception)
	case *lambda.Try:
		visit(e.Body, e.Handler)
	}
}
