// Package lineareval is a direct evaluator of LFPL's typed IR: the meaning that compiled code is
// tested against. It treats values as immutable trees, and diamonds as tokens.
package lineareval

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/certc/certc/ir/linear"
	"github.com/certc/certc/ir/literal"
)

// ErrDivision is the one way in which a program that ends can fail.
var ErrDivision = errors.New("division by zero")

// value is a number if it has no name. A pair is named ",", and fields leave the diamonds out.
type value struct {
	number int64
	name   string
	fields []value
}

var diamond = value{name: "<>"}

type environment struct {
	name  string
	value value
	outer *environment
}

type evaluator struct {
	functions map[string]*linear.Function
	diamonds  map[string]int // that each constructor takes
}

// Run returns what the main line prints.
func Run(p *linear.Program) (output string, err error) {
	ev := evaluator{map[string]*linear.Function{}, map[string]int{"cons": 1, "node": 2}}
	for _, f := range p.Functions {
		ev.functions[f.Name] = f
	}
	for _, d := range p.Datatypes {
		for _, c := range d.Constructors {
			if d.Recursive && len(c.Fields) > 0 {
				ev.diamonds[c.Name] = 1
			}
		}
	}
	defer func() {
		if raised := recover(); raised == ErrDivision {
			err = ErrDivision
		} else if raised != nil {
			panic(raised)
		}
	}()
	return ev.call(p.Main.Function, each(p.Main.Args, input)).String() + "\n", nil
}

func each[A, B any](items []A, f func(A) B) (results []B) {
	for _, item := range items {
		results = append(results, f(item))
	}
	return results
}

func tuple(items []value) value {
	if len(items) == 1 {
		return items[0]
	}
	return value{name: ",", fields: []value{items[0], tuple(items[1:])}}
}

func input(l literal.Value) value {
	items := each(l.Items, input)
	switch l.Kind {
	case literal.Int:
		return value{number: l.Int}
	case literal.Diamond:
		return diamond
	case literal.Tuple:
		return tuple(items)
	case literal.Constructor:
		return value{name: l.Name, fields: items}
	case literal.Repeat:
		items = slices.Repeat(items, int(l.Int))
	case literal.Range:
		for n := l.Int; n <= l.Last; n++ {
			items = append(items, value{number: n})
		}
	}
	list := value{name: "nil"}
	for _, item := range slices.Backward(items) {
		list = value{name: "cons", fields: []value{item, list}}
	}
	return list
}

func (v value) String() string {
	var items []value
	joined := func() string { return strings.Join(each(items, value.String), ", ") }
	switch v.name {
	case "":
		return fmt.Sprint(v.number)
	case "nil", "cons":
		for ; v.name == "cons"; v = v.fields[1] {
			items = append(items, v.fields[0])
		}
		return "[" + joined() + "]"
	case ",":
		for ; v.name == ","; v = v.fields[1] {
			items = append(items, v.fields[0])
		}
		items = append(items, v)
		return "(" + joined() + ")"
	}
	if items = v.fields; len(items) == 0 {
		return v.name
	}
	return v.name + "(" + joined() + ")"
}

func (ev evaluator) call(name string, args []value) value {
	var env *environment
	for i, p := range ev.functions[name].Params {
		env = &environment{p.Text, args[i], env}
	}
	return ev.eval(ev.functions[name].Body, env)
}

func (ev evaluator) eval(e linear.Expr, env *environment) value {
	eval := func(e linear.Expr) value { return ev.eval(e, env) }
	switch e := e.(type) {
	case *linear.Number:
		return value{number: e.Value}
	case *linear.Var:
		for env.name != e.Name {
			env = env.outer
		}
		return env.value
	case *linear.Negate:
		return value{number: -eval(e.Operand).number}
	case *linear.Chain:
		n := eval(e.First).number
		for _, step := range e.Steps {
			n = operate(step.Op, n, func() int64 { return eval(step.Operand).number })
		}
		return value{number: n}
	case *linear.Call:
		return ev.call(e.Function, each(e.Args, eval))
	case *linear.Construct:
		return value{name: e.Constructor, fields: each(e.Args, eval)[ev.diamonds[e.Constructor]:]}
	case *linear.Tuple:
		return tuple(each(e.Items, eval))
	case *linear.If:
		if eval(e.Cond).number != 0 {
			return eval(e.Then)
		}
		return eval(e.Else)
	case *linear.Let:
		for _, b := range e.Bindings {
			v, last := eval(b.Value), len(b.Names)-1
			for _, name := range b.Names[:last] {
				env, v = &environment{name.Text, v.fields[0], env}, v.fields[1]
			}
			env = &environment{b.Names[last].Text, v, env}
		}
		return eval(e.Body)
	}
	match := e.(*linear.Match)
	subject := eval(match.Subject)
	for _, arm := range match.Arms {
		if arm.Constructor == subject.name {
			for i, v := range append(slices.Repeat([]value{diamond}, ev.diamonds[subject.name]), subject.fields...) {
				env = &environment{arm.Names[i].Text, v, env}
			}
			return eval(arm.Body)
		}
	}
	return eval(match.Default)
}

func operate(op linear.Op, a int64, right func() int64) int64 {
	truth := map[bool]int64{true: 1}
	switch op {
	case linear.And:
		return truth[a != 0 && right() != 0]
	case linear.Or:
		return truth[a != 0 || right() != 0]
	}
	b := right()
	switch {
	case op != linear.Divide && op != linear.Remainder:
		return map[linear.Op]int64{
			linear.Add: a + b, linear.Subtract: a - b, linear.Multiply: a * b,
			linear.Equal: truth[a == b], linear.NotEqual: truth[a != b], linear.Less: truth[a < b],
			linear.LessEqual: truth[a <= b], linear.Greater: truth[a > b], linear.GreaterEqual: truth[a >= b],
		}[op]
	case b == 0:
		panic(ErrDivision)
	case op == linear.Divide:
		return a / b
	}
	return a % b
}
