package miniml

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/certc/certc/ir/lambda"
)

// value is a number, a string, a function, or a block: a tuple, a reference or a constructor with its fields.
type value struct {
	number int64
	text   string
	fields []value
	call   func(value) value
}

type environment map[string]value

// evaluator gives the IR the meaning that its package describes. An exception is a panic with a value.
type evaluator struct{ out strings.Builder }

// output returns what a program prints, and then the name of an exception that it does not catch.
func output(p *Program) string {
	var m evaluator
	if _, raised := m.try(p.Main, environment{}); raised != nil {
		m.out.WriteString("uncaught " + raised.text)
	}
	return m.out.String()
}

func (m *evaluator) try(e lambda.Expr, env environment) (result value, raised *value) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case value:
			raised = &r
		default:
			panic(r)
		}
	}()
	return m.eval(e, env), nil
}

func (m *evaluator) operands(exprs []lambda.Expr, env environment) []value {
	values := make([]value, len(exprs))
	for i, e := range slices.Backward(exprs) {
		values[i] = m.eval(e, env)
	}
	return values
}

// eval needs only one environment for each call, since no name is bound twice.
func (m *evaluator) eval(expr lambda.Expr, env environment) value {
	switch e := expr.(type) {
	case *lambda.Var:
		return env[e.Name]
	case *lambda.Constant:
		return value{number: e.Value, text: e.Text}
	case *lambda.Fun:
		return value{call: func(arg value) value {
			inner := maps.Clone(env)
			inner[e.Param] = arg
			return m.eval(e.Body, inner)
		}}
	case *lambda.Apply:
		args := m.operands(e.Args, env)
		f := m.eval(e.Fun, env)
		for _, arg := range args {
			f = f.call(arg)
		}
		return f
	case *lambda.Let:
		for _, g := range e.Groups {
			for _, b := range g.Bindings {
				env[b.Name] = m.eval(b.Value, env)
			}
		}
		return m.eval(e.Body, env)
	case *lambda.Tuple:
		return value{fields: m.operands(e.Items, env)}
	case *lambda.Field:
		return m.eval(e.Of, env).fields[e.Index]
	case *lambda.Primitive:
		return m.primitive(e.Op, m.operands(e.Args, env))
	case *lambda.If:
		if m.eval(e.Cond, env).number == 1 {
			return m.eval(e.Then, env)
		}
		return m.eval(e.Else, env)
	case *lambda.Construct:
		return value{text: e.Constructor, fields: m.operands(e.Args, env)}
	case *lambda.Raise:
		panic(m.eval(e.Exception, env))
	case *lambda.Try:
		result, raised := m.try(e.Body, env)
		if raised == nil {
			return result
		}
		env[e.Name] = *raised
		return m.eval(e.Handler, env)
	}
	e := expr.(*lambda.Case)
	subject := m.eval(e.Subject, env)
	for _, a := range e.Arms {
		if a.Constructor == subject.text && a.Value == subject.number {
			for i, name := range a.Fields {
				env[name] = subject.fields[i]
			}
			return m.eval(a.Body, env)
		}
	}
	return m.eval(e.Default, env)
}

func (m *evaluator) primitive(op lambda.Op, args []value) value {
	a, b := args[0].number, args[len(args)-1].number
	switch op {
	case lambda.NewRef:
		return value{fields: args}
	case lambda.Get:
		return args[0].fields[0]
	case lambda.Set:
		args[0].fields[0] = args[1]
	case lambda.PrintInt:
		fmt.Fprint(&m.out, a)
	case lambda.PrintString:
		m.out.WriteString(args[0].text)
	case lambda.Add:
		return value{number: wrap(a + b)}
	case lambda.Subtract:
		return value{number: wrap(a - b)}
	case lambda.Multiply:
		return value{number: wrap(a * b)}
	case lambda.Divide, lambda.Modulo:
		if b == 0 {
			panic(value{text: lambda.DivisionByZero})
		} else if op == lambda.Modulo {
			return value{number: a % b}
		}
		return value{number: wrap(a / b)}
	}
	if map[lambda.Op]bool{"=": a == b, "<>": a != b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b}[op] {
		return value{number: 1}
	}
	return value{}
}
