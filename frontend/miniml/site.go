package miniml

import "github.com/certc/certc/ir/lambda"

// site makes the code that stands at one place of the source and has one type.
type site struct {
	*lowerer
	lambda.At
	result *lambda.Type
	params []*lambda.Type // those of the built-in that is called here
}

func (s site) constant(typeName string, value int64) lambda.Expr {
	return &lambda.Constant{At: s.At, Type: typeName, Value: value}
}

func (s site) unit() lambda.Expr { return s.constant(lambda.Unit, 0) }

func (s site) use(name string) lambda.Expr { return &lambda.Var{At: s.At, Name: name} }

func (s site) primitive(op lambda.Op, args ...lambda.Expr) lambda.Expr {
	return &lambda.Primitive{At: s.At, Op: op, Args: args}
}

func (s site) step(n lambda.Expr, by int64) lambda.Expr {
	if by < 0 {
		return s.primitive(lambda.Subtract, n, s.constant(lambda.Int, -by))
	}
	return s.primitive(lambda.Add, n, s.constant(lambda.Int, by))
}

func (s site) newline() lambda.Expr {
	return s.primitive(lambda.PrintString, &lambda.Constant{At: s.At, Type: lambda.String, Text: "\n"})
}

func (s site) choose(cond, then, otherwise lambda.Expr) *lambda.If {
	return &lambda.If{At: s.At, Type: s.result, Cond: cond, Then: then, Else: otherwise}
}

func (s site) raise(exception lambda.Expr) lambda.Expr {
	return &lambda.Raise{At: s.At, Type: s.result, Exception: exception}
}

func (s site) exception(name string, args ...lambda.Expr) lambda.Expr {
	return &lambda.Construct{At: s.At, Type: exnType, Constructor: s.constructorName(s.predeclared[name]), Args: args}
}

func (s site) unmatched() lambda.Expr { return s.raise(s.exception(matchFailure)) }

// call passes the unit if there are no arguments.
func (s site) call(function string, args ...lambda.Expr) lambda.Expr {
	if len(args) == 0 {
		args = []lambda.Expr{s.unit()}
	}
	return &lambda.Apply{At: s.At, Fun: s.use(function), Args: args}
}

func (s site) group(name string, t *lambda.Type, value lambda.Expr) lambda.Group {
	return lambda.Group{Bindings: []lambda.Binding{{Pos: s.Pos, Name: name, Type: t, Value: value}}}
}

// thunk binds a function of the unit.
func (s site) thunk(name string, body lambda.Expr) (lambda.Group, *lambda.Fun) {
	f := &lambda.Fun{At: s.At, Param: s.invent(), Type: s.arrow(s.Pos, unitType, s.result), Body: body}
	return s.group(name, f.Type, f), f
}

func (s site) let(groups []lambda.Group, body lambda.Expr) lambda.Expr {
	if len(groups) == 0 {
		return body
	}
	return &lambda.Let{At: s.At, Groups: groups, Body: body}
}

// after evaluates an expression of type t for its effect, and then the body.
func (s site) after(first lambda.Expr, t *lambda.Type, body lambda.Expr) lambda.Expr {
	if isAtom(first) {
		return body
	}
	return s.let([]lambda.Group{s.group("", t, first)}, body)
}

// atom returns a constant or a variable with the value of an expression, which it binds if need be.
func (s site) atom(groups *[]lambda.Group, value lambda.Expr, t *lambda.Type) lambda.Expr {
	if isAtom(value) {
		return value
	}
	name := s.invent()
	*groups = append(*groups, s.group(name, t, value))
	return s.use(name)
}

func isAtom(e lambda.Expr) bool {
	switch e := e.(type) {
	case *lambda.Var:
		return e.TypeArgs == nil
	case *lambda.Constant:
		return e.Type != lambda.String
	}
	return false
}
