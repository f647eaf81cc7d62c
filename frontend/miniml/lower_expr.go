package miniml

import (
	"slices"

	"github.com/certc/certc/ir/lambda"
)

// longestRun is how many links of a chain nest before the rest is given a name.
const longestRun = 64

func (l *lowerer) expr(e *expr) lambda.Expr {
	s := l.at(e.pos, e.typ)
	switch e.kind {
	case constantExpr:
		return &lambda.Constant{At: s.At, Type: e.name, Value: e.value, Text: e.text}
	case nameExpr:
		if e.variable.builtin != nil {
			return s.builtinValue(e)
		}
		return &lambda.Var{At: s.At, Name: l.names[e.variable], TypeArgs: l.lowerTypes(e.pos, e.typeArgs)}
	case constructExpr:
		return s.construct(e.constructor, each(e.args, l.expr)...)
	case applyExpr:
		return s.application(e.args[0], each(e.args[1:], l.expr)...)
	case negateExpr:
		return s.primitive(lambda.Subtract, s.constant(lambda.Int, 0), l.expr(e.args[0]))
	case tupleExpr:
		return &lambda.Tuple{At: s.At, Items: each(e.args, l.expr)}
	case listExpr:
		return s.prependAll(e.args, s.construct(l.predeclared[nilName]))
	case consExpr:
		return s.prependAll(e.args[:len(e.args)-1], l.expr(e.args[len(e.args)-1]))
	case leftChain:
		return s.leftChain(e.args)
	case rightChain:
		return s.rightChain(e.args)
	case ifExpr:
		return s.ifChain(e.args)
	case blockExpr:
		return s.let(l.items(e.steps), l.expr(e.args[0]))
	case funExpr:
		return l.function(e, &row{})
	case matchExpr:
		var groups []lambda.Group
		body := s.match(l.rows(l.subject(&groups, e.args[0], true), e.arms), s.unmatched)
		return s.let(groups, body)
	case tryExpr:
		try := &lambda.Try{At: s.At, Type: s.result, Body: l.expr(e.args[0]), Name: l.nameFor(e.arms[0].pattern.bare().variable)}
		try.Handler = s.match(l.rows(&slot{name: &try.Name}, e.arms), func() lambda.Expr { return s.raise(s.use(try.Name)) })
		return try
	case whileExpr:
		return s.whileLoop(e.args[0], e.args[1])
	case forExpr:
		return s.forLoop(e)
	}
	return l.expr(e.args[0])
}

func (s site) construct(k *constructor, args ...lambda.Expr) lambda.Expr {
	return &lambda.Construct{At: s.At, Type: s.result, Constructor: s.constructorName(k), Args: args}
}

// callSite is where a function takes so many arguments.
func (l *lowerer) callSite(f *expr, count int) site {
	s := l.at(f.pos, f.typ)
	for range count {
		s.params, s.result = append(s.params, s.result.Args[0]), s.result.Args[1]
	}
	return s
}

func (s site) application(f *expr, args ...lambda.Expr) lambda.Expr {
	f = f.bare()
	if f.kind != nameExpr || f.variable.builtin == nil || f.variable.builtin.arity() > len(args) {
		return &lambda.Apply{At: s.At, Fun: s.lowerer.expr(f), Args: args}
	}
	count := f.variable.builtin.arity()
	code := f.variable.builtin.code(s.callSite(f, count), args[:count:count])
	if count == len(args) {
		return code
	}
	return &lambda.Apply{At: s.At, Fun: code, Args: args[count:]}
}

// builtinValue wraps the code of a built-in in a function for each parameter.
func (s site) builtinValue(e *expr) lambda.Expr {
	b := e.variable.builtin
	var value lambda.Expr
	var args []lambda.Expr
	hole, t := &value, s.result
	for range b.arity() {
		f := &lambda.Fun{At: s.At, Param: s.invent(), Type: t}
		*hole = f
		hole, t, args = &f.Body, t.Args[1], append(args, s.use(f.Param))
	}
	*hole = b.code(s.callSite(e, b.arity()), args)
	return value
}

func (s site) prependAll(items []*expr, tail lambda.Expr) lambda.Expr {
	var groups []lambda.Group
	for i, item := range slices.Backward(items) {
		tail = s.construct(s.predeclared[consName], s.lowerer.expr(item), tail)
		if i > 0 && i%longestRun == 0 {
			tail = s.atom(&groups, tail, s.result)
		}
	}
	return s.let(groups, tail)
}

// leftChain evaluates every operand, from right to left, before it applies any operator.
func (s site) leftChain(parts []*expr) lambda.Expr {
	var groups []lambda.Group
	operands := make([]lambda.Expr, len(parts)/2+1)
	for i := range operands {
		operands[i] = s.lowerer.expr(parts[2*i])
	}
	for i := len(operands) - 1; i > longestRun; i-- {
		operand := s.at(parts[2*i].pos, parts[2*i].typ)
		operands[i] = operand.atom(&groups, operands[i], operand.result)
	}
	value := operands[0]
	for i := 1; i < len(operands); i++ {
		operator := s.callSite(parts[2*i-1], 2)
		if i > 1 && i%longestRun == 1 {
			value = operator.atom(&groups, value, operator.params[0])
		}
		value = operator.application(parts[2*i-1], value, operands[i])
	}
	return s.let(groups, value)
}

func (s site) rightChain(parts []*expr) lambda.Expr {
	var groups []lambda.Group
	value := s.lowerer.expr(parts[len(parts)-1])
	for i := len(parts) - 2; i > 0; i -= 2 {
		operator := s.callSite(parts[i], 2)
		switch {
		case (i/2+1)%longestRun != 0:
		case parts[i].variable.builtin != nil && parts[i].name != string(lambda.Set):
			value = operator.delay(&groups, value) // after && or ||, it may not be needed
		default:
			value = operator.atom(&groups, value, operator.params[1])
		}
		value = operator.application(parts[i], s.lowerer.expr(parts[i-1]), value)
	}
	return s.let(groups, value)
}

// delay moves an expression into a function, and returns its call.
func (s site) delay(groups *[]lambda.Group, value lambda.Expr) lambda.Expr {
	name := s.invent()
	g, _ := s.thunk(name, value)
	*groups = append(*groups, g)
	return s.call(name)
}

func (s site) ifChain(args []*expr) lambda.Expr {
	var groups []lambda.Group
	parts := append(each(args, s.lowerer.expr), s.unit())
	count := len(args) / 2
	value := parts[2*count]
	for i := count - 1; i >= 0; i-- {
		value = s.choose(parts[2*i], parts[2*i+1], value)
		if i > 0 && i%longestRun == 0 {
			value = s.delay(&groups, value)
		}
	}
	return s.let(groups, value)
}

// function puts off the patterns of earlier parameters, which cannot fail, so that Funs nest directly.
func (l *lowerer) function(e *expr, earlier *row) lambda.Expr {
	outer, first := l.at(e.pos, e.typ), e.arms[0]
	f := &lambda.Fun{At: outer.At, Param: l.nameFor(first.pattern.bare().variable), Type: outer.result}
	s, param := l.at(e.pos, first.body.typ), &slot{name: &f.Param}
	if len(e.arms) == 1 && first.guard == nil && !first.pattern.contains(canFail) {
		earlier.add(param, first.pattern)
		if inner := first.body.bare(); inner.kind == funExpr {
			f.Body = l.function(inner, earlier)
			return f
		}
		earlier.body = func() lambda.Expr { return l.expr(first.body) }
	} else {
		earlier.body = func() lambda.Expr { return s.match(l.rows(param, e.arms), s.unmatched) }
	}
	f.Body = s.match([]*row{earlier}, s.unmatched)
	return f
}

func canFail(p *pattern) bool { return isTest(p) && !p.complete(1) }

func (s site) whileLoop(cond, body *expr) lambda.Expr {
	name := s.invent()
	again := s.after(s.lowerer.expr(body), s.lowerType(body.pos, body.typ), s.call(name))
	g, _ := s.thunk(name, s.choose(s.lowerer.expr(cond), again, s.unit()))
	g.Recursive = true
	return s.let([]lambda.Group{g}, s.call(name))
}

// forLoop compares the counter with the last value before it steps, so that it never overflows.
func (s site) forLoop(e *expr) lambda.Expr {
	var groups []lambda.Group
	first := s.atom(&groups, s.lowerer.expr(e.args[0]), intType)
	last := s.atom(&groups, s.lowerer.expr(e.args[1]), intType)
	name, body, counter := s.invent(), e.arms[0].body, e.arms[0].pattern.variable
	f := &lambda.Fun{At: s.At, Param: s.nameFor(counter), Type: s.arrow(s.Pos, intType, unitType)}
	if counter != nil {
		s.names[counter] = f.Param
	}
	again := s.choose(s.primitive(lambda.Equal, s.use(f.Param), last), s.unit(), s.call(name, s.step(s.use(f.Param), e.value)))
	f.Body = s.after(s.lowerer.expr(body), s.lowerType(body.pos, body.typ), again)
	g, enters := s.group(name, f.Type, f), lambda.LessEqual
	if g.Recursive = true; e.value < 0 {
		enters = lambda.GreaterEqual
	}
	return s.let(append(groups, g), s.choose(s.primitive(enters, first, last), s.call(name, first), s.unit()))
}
