package seckgen

import (
	"slices"
	"strings"

	"github.com/certc/certc/ir/lambda"
	"github.com/certc/certc/ir/seck"
)

// expr leaves a value on the stack, and returns its type. In tail position it may end the function instead,
// and then reports that.
func (g *generator) expr(expr lambda.Expr, tail bool) (t *typ, ended bool) {
	switch g.pos = expr.Place(); e := expr.(type) {
	case *lambda.Constant:
		g.emit(seck.Quote{Type: e.Type, Value: e.Value, Text: e.Text})
		return basic(e.Type), false
	case *lambda.Var:
		return g.use(e), false
	case *lambda.Fun:
		t = g.spread(e.Type)
		g.functions(false, &scheme{}, []*lambda.Fun{e}, []*typ{t})
		return t, false
	case *lambda.Apply:
		return g.apply(e, tail), tail
	case *lambda.Let:
		return g.let(e, tail, false)
	case *lambda.Tuple:
		t = &typ{kind: seck.Product, args: g.operands(e, e.Items...)}
		g.emit(seck.Tuple{Items: len(e.Items)})
		return t, false
	case *lambda.Field:
		t = g.operands(e, e.Of)[0]
		g.emit(seck.Field{Index: e.Index})
		return t.args[e.Index], false
	case *lambda.Primitive:
		return g.primitive(e), false
	case *lambda.If:
		g.operands(e, e.Cond)
		return g.cond(e.Then, tail, func() (*typ, bool) { return g.expr(e.Else, tail) })
	}
	e := expr.(*lambda.Case)
	g.operands(e, e.Subject)
	g.frame("")
	t, ended = g.choose(e, e.Arms, tail)
	g.deframe(1, ended)
	return t, ended
}

// operands leaves the first on top.
func (g *generator) operands(of lambda.Expr, exprs ...lambda.Expr) []*typ {
	types := make([]*typ, len(exprs))
	for i, e := range slices.Backward(exprs) {
		types[i], _ = g.expr(e, false)
	}
	g.pos = of.Place()
	return types
}

// pair leaves the second on top. It is evaluated first, unless that cannot be seen.
func (g *generator) pair(of, a, b lambda.Expr) (*typ, *typ) {
	if g.optimise && (isPure(a) || isPure(b)) {
		types := g.operands(of, b, a)
		return types[1], types[0]
	}
	types := g.operands(of, a, b)
	g.emit(seck.Swap)
	return types[0], types[1]
}

func isPure(e lambda.Expr) bool {
	switch e.(type) {
	case *lambda.Constant, *lambda.Var, *lambda.Fun:
		return true
	}
	return false
}

func (g *generator) apply(e *lambda.Apply, tail bool) *typ {
	rest := g.operands(e, e.Args[1:]...)
	f, first := g.pair(e, e.Fun, e.Args[0])
	for i, arg := range slices.Insert(rest, 0, first) {
		if i > 0 {
			g.emit(seck.Swap)
		}
		if tail && i == len(e.Args)-1 {
			g.emit(seck.TailApp)
		} else {
			g.emit(seck.App)
		}
		unify(f.args[0], arg)
		g.effect.include(f.effect)
		f = f.args[1]
	}
	return f
}

var (
	arithmetic  = map[lambda.Op]seck.Op{lambda.Add: seck.Add, lambda.Subtract: seck.Sub, lambda.Multiply: seck.Mul, lambda.Divide: seck.Div, lambda.Modulo: seck.Mod}
	comparisons = map[lambda.Op]seck.Op{
		lambda.Equal: seck.Eq, lambda.NotEqual: seck.Neq, lambda.Less: seck.Lt, lambda.LessEqual: seck.Lte, lambda.Greater: seck.Gt, lambda.GreaterEqual: seck.Gte,
	}
	outputs = map[lambda.Op]seck.Op{lambda.PrintInt: seck.PrintInt, lambda.PrintString: seck.PrintString}
)

func (g *generator) primitive(e *lambda.Primitive) *typ {
	if len(e.Args) == 2 {
		a, b := g.pair(e, e.Args[0], e.Args[1])
		switch {
		case e.Op == lambda.Set:
			g.emit(seck.Set)
			unify(a.args[0], b)
			g.effect.add(action{seck.Write, a.region})
			return basic(lambda.Unit)
		case comparisons[e.Op] != "":
			g.emit(comparisons[e.Op])
			return basic(lambda.Bool)
		}
		g.emit(arithmetic[e.Op])
		return basic(lambda.Int)
	}
	switch t := g.operands(e, e.Args...); e.Op {
	case lambda.NewRef:
		r := g.newRegion()
		g.later(func() seck.Command { return seck.Ref{Region: g.regionName(r)} })
		g.effect.add(action{seck.Init, r})
		return &typ{kind: seck.Reference, args: t, region: r}
	case lambda.Get:
		g.emit(seck.Get)
		g.effect.add(action{seck.Read, t[0].region})
		return t[0].args[0]
	}
	g.emit(outputs[e.Op])
	g.effect.add(action{kind: seck.Print})
	return basic(lambda.Unit)
}

func (g *generator) cond(then lambda.Expr, tail bool, otherwise func() (*typ, bool)) (*typ, bool) {
	var types [2]*typ
	var ended [2]bool
	pos := g.pos
	first := g.apart(func() { types[0], ended[0] = g.expr(then, tail) })
	second := g.apart(func() { types[1], ended[1] = otherwise() })
	unify(types[0], types[1])
	g.pos = pos
	g.later(func() seck.Command { return seck.Cond{Then: finish(first), Else: finish(second)} })
	return types[0], ended[0] && ended[1]
}

// choose compares the integer in the newest frame with each arm's in turn.
func (g *generator) choose(e *lambda.Case, arms []lambda.Arm, tail bool) (*typ, bool) {
	if len(arms) == 0 {
		return g.expr(e.Default, tail)
	}
	g.emit(seck.Fetch{}, seck.Quote{Type: lambda.Int, Value: arms[0].Value}, seck.Eq)
	return g.cond(arms[0].Body, tail, func() (*typ, bool) { return g.choose(e, arms[1:], tail) })
}

func (g *generator) frame(name string) {
	g.emit(seck.Frame{Name: name})
	g.depth++
}

func (g *generator) deframe(count int, ended bool) {
	for g.depth -= count; count > 0 && !ended; count-- {
		g.emit(seck.Deframe)
	}
}

func (g *generator) let(e *lambda.Let, tail, top bool) (*typ, bool) {
	depth := g.depth
	for _, group := range e.Groups {
		for i, v := range g.group(group) {
			name := group.Bindings[i].Name
			switch g.pos = group.Bindings[i].Pos; {
			case name == "":
				g.emit(seck.Drop)
				continue
			case top && !strings.HasPrefix(name, "_$"):
				g.top = append(g.top, name)
				fallthrough
			case top:
				g.frame(name)
			default:
				g.frame("")
			}
			v.depth, g.variables[name] = g.depth, v
		}
	}
	t, ended := g.expr(e.Body, tail)
	g.deframe(g.depth-depth, ended)
	return t, ended
}
