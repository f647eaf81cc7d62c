// Package lambdaeval runs a checked lambda program directly, as an oracle for the code generators.
// It ignores types and shares no code with the compiler.
package lambdaeval

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/lambda"
)

// ErrTooLong says that the program was given up on.
var ErrTooLong = errors.New("the program takes too many steps")

// Result is how a program ended.
type Result struct {
	Output   string
	Uncaught string // the exception's constructor, or empty
}

type value struct {
	number int64
	text   string   // a string, or the name of a constructor
	items  []*value // of a tuple, a constructor or a reference
	fun    *lambda.Fun
	scope  *scope
}

type scope struct {
	name  string
	value *value
	outer *scope
}

type machine struct {
	output strings.Builder
	steps  int
}

var unit = &value{}

// Run evaluates at most the given number of expressions.
func Run(p *lambda.Program, steps int) (r Result, err error) {
	m := &machine{steps: steps}
	if _, exception := m.try(p.Main, nil); m.steps < 0 {
		return r, ErrTooLong
	} else if exception != nil {
		r.Uncaught = exception.text
	}
	r.Output = m.output.String()
	return r, nil
}

// try catches an exception, which is a panic with its value.
func (m *machine) try(e lambda.Expr, s *scope) (result, exception *value) {
	defer func() {
		if raised := recover(); raised != nil {
			var ok bool
			if exception, ok = raised.(*value); !ok {
				panic(raised)
			}
		}
	}()
	return m.eval(e, s), nil
}

func (m *machine) operands(exprs []lambda.Expr, s *scope) []*value {
	values := make([]*value, len(exprs))
	for i, e := range slices.Backward(exprs) {
		values[i] = m.eval(e, s)
	}
	return values
}

// eval loops for an expression in tail position, so that a loop of the program needs no stack.
func (m *machine) eval(expr lambda.Expr, s *scope) *value {
	for {
		if m.steps--; m.steps < 0 {
			panic(unit) // each handler on the way out raises it again
		}
		switch e := expr.(type) {
		case *lambda.Var:
			for s.name != e.Name {
				s = s.outer
			}
			return s.value
		case *lambda.Constant:
			return &value{number: e.Value, text: e.Text}
		case *lambda.Fun:
			return &value{fun: e, scope: s}
		case *lambda.Tuple:
			return &value{items: m.operands(e.Items, s)}
		case *lambda.Construct:
			return &value{text: e.Constructor, items: m.operands(e.Args, s)}
		case *lambda.Field:
			return m.eval(e.Of, s).items[e.Index]
		case *lambda.Primitive:
			return m.primitive(e.Op, m.operands(e.Args, s))
		case *lambda.Raise:
			panic(m.eval(e.Exception, s))
		case *lambda.Apply:
			args := m.operands(e.Args, s)
			expr = e.Fun
			for _, arg := range args {
				f := m.eval(expr, s)
				expr, s = f.fun.Body, &scope{f.fun.Param, arg, f.scope}
			}
		case *lambda.Let:
			for _, g := range e.Groups {
				s = m.bind(g, s)
			}
			expr = e.Body
		case *lambda.If:
			if expr = e.Then; m.eval(e.Cond, s).number == 0 {
				expr = e.Else
			}
		case *lambda.Case:
			expr, s = choose(e, m.eval(e.Subject, s), s)
		case *lambda.Try:
			result, exception := m.try(e.Body, s)
			if exception == nil {
				return result
			}
			expr, s = e.Handler, &scope{e.Name, exception, s}
		}
	}
}

func (m *machine) bind(g lambda.Group, outer *scope) *scope {
	s := outer
	for _, b := range g.Bindings {
		s = &scope{b.Name, m.eval(b.Value, outer), s}
	}
	for own := s; g.Recursive && own != outer; own = own.outer {
		own.value.scope = s
	}
	return s
}

func choose(e *lambda.Case, subject *value, s *scope) (lambda.Expr, *scope) {
	for _, arm := range e.Arms {
		if arm.Constructor == subject.text && arm.Value == subject.number {
			for i, name := range arm.Fields {
				s = &scope{name, subject.items[i], s}
			}
			return arm.Body, s
		}
	}
	return e.Default, s
}

func (m *machine) primitive(op lambda.Op, args []*value) *value {
	switch op {
	case lambda.NewRef:
		return &value{items: args}
	case lambda.Get:
		return args[0].items[0]
	case lambda.Set:
		args[0].items[0] = args[1]
	case lambda.PrintInt:
		m.output.WriteString(strconv.FormatInt(args[0].number, 10))
	case lambda.PrintString:
		m.output.WriteString(args[0].text)
	default:
		return &value{number: arithmetic(op, args[0].number, args[1].number) << 1 >> 1}
	}
	return unit
}

func arithmetic(op lambda.Op, a, b int64) int64 {
	if b == 0 && (op == lambda.Divide || op == lambda.Modulo) {
		panic(&value{text: lambda.DivisionByZero})
	}
	switch op {
	case lambda.Add:
		return a + b
	case lambda.Subtract:
		return a - b
	case lambda.Multiply:
		return a * b
	case lambda.Divide:
		return a / b
	case lambda.Modulo:
		return a % b
	}
	// The name of a comparison lists the orders for which it holds.
	if name := string(op); a < b && strings.Contains(name, "<") || a == b && strings.Contains(name, "=") || a > b && strings.Contains(name, ">") {
		return 1
	}
	return 0
}
