// Package coreeval evaluates Core-Safe by the resource semantics in Figure 16 of Montenegro, Peña and
// Segura's paper. It shares nothing with the code generator or the engines, and never measures: each
// rule computes its resources from those of its premises.
package coreeval

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/certc/certc/ir/core"
)

var (
	// ErrDangling is the use of a cell that was destroyed, or whose region was closed.
	ErrDangling = errors.New("a dangling pointer is followed")
	// ErrTooLong is a run that needs more than its steps, printing included.
	ErrTooLong = errors.New("the run is too long")
)

// Result is what main prints, and its resources: the total of δ, m and s.
type Result struct {
	Output                         string
	HeapDelta, HeapPeak, StackPeak int64
}

// value is a cell, a region or else a literal.
type value struct {
	core.Literal
	cell   *cell
	region *region
}

type cell struct {
	constructor string
	fields      []value
	region      *region
	destroyed   bool
}

type region struct{ closed bool }

// resources is the vector (δ, m, s).
type resources struct {
	delta map[*region]int64
	m, s  int64
}

func (r resources) total() (sum int64) {
	for _, n := range r.delta {
		sum += n
	}
	return sum
}

func (r *resources) add(to *region, n int64) {
	if r.delta == nil {
		r.delta = map[*region]int64{}
	}
	r.delta[to] += n
}

// environment serves a whole call, since a function binds no name twice. Regions have a leading @.
type environment map[string]value

func (env environment) atom(a core.Atom) value {
	if a.Name == "" {
		return value{Literal: a.Literal}
	}
	return env[a.Name]
}

func (env environment) region(name string) *region { return env["@"+name].region }

type evaluator struct {
	functions map[string]*core.Function
	recursive map[string][]int // the recursive positions of each constructor
	steps     int
}

// failure carries an error to Run.
type failure struct{ error }

// Run evaluates the main of a well-typed program. Any error but the two above is the program's own.
func Run(p *core.Program, steps int) (result Result, err error) {
	defer func() {
		switch raised := recover().(type) {
		case nil:
		case failure:
			err = raised.error
		default:
			panic(raised)
		}
	}()
	e := &evaluator{map[string]*core.Function{}, map[string][]int{core.Cons: {1}}, steps}
	for _, f := range p.Functions {
		e.functions[f.Name] = f
	}
	for _, d := range p.Datatypes {
		for _, c := range d.Constructors {
			for i, field := range c.Fields {
				if field.Name == d.Name {
					e.recursive[c.Name] = append(e.recursive[c.Name], i)
				}
			}
		}
	}
	v, r := e.block(environment{"@" + core.Self: {region: &region{}}}, 0, *e.functions[core.Main].Body)
	return Result{e.show(v, false) + "\n", r.total(), r.m, r.s}, nil
}

func (e *evaluator) step() {
	if e.steps--; e.steps < 0 {
		panic(failure{ErrTooLong})
	}
}

func (e *evaluator) follow(v value) *cell {
	if e.step(); v.cell.destroyed || v.cell.region.closed {
		panic(failure{ErrDangling})
	}
	return v.cell
}

func (e *evaluator) block(env environment, td int64, b core.Block) (value, resources) {
	if len(b.Lets) == 0 {
		return e.expr(env, td, b.Result)
	}
	bound, first := e.block(env, 0, *b.Lets[0].Value)
	env[b.Lets[0].Name] = bound
	v, r := e.block(env, td+1, core.Block{Lets: b.Lets[1:], Result: b.Result})
	for in, n := range first.delta {
		r.add(in, n)
	}
	return v, resources{r.delta, max(first.m, first.total()+r.m), max(2+first.s, 1+r.s)}
}

func (e *evaluator) expr(env environment, td int64, x core.Expr) (value, resources) {
	e.step()
	switch x := x.(type) {
	case *core.Atom:
		return env.atom(*x), resources{s: 1}
	case *core.Operation:
		return value{Literal: operate(env.atom(x.A).Value, x.Op, env.atom(x.B).Value)}, resources{s: 2}
	case *core.Copy:
		v, size := e.copy(env.atom(x.From), env.region(x.Region))
		return v, resources{map[*region]int64{v.cell.region: size}, size, 2}
	case *core.Construct:
		c := &cell{constructor: x.Constructor, region: env.region(x.Region)}
		for _, arg := range x.Args {
			c.fields = append(c.fields, env.atom(arg))
		}
		return value{cell: c}, resources{map[*region]int64{c.region: 1}, 1, 1}
	case *core.Call:
		return e.call(env, td, x)
	case *core.Case:
		return e.choose(env, td, x)
	}
	panic(failure{fmt.Errorf("no equation or alternative of %s matches", x.(*core.Fail).Function)})
}

func (e *evaluator) call(env environment, td int64, x *core.Call) (value, resources) {
	f, self := e.functions[x.Function], &region{}
	inner := environment{"@" + core.Self: {region: self}}
	for i, param := range f.Params {
		inner[param.Name] = env.atom(x.Args[i])
	}
	for i, name := range f.Regions {
		inner["@"+name] = value{region: env.region(x.Regions[i])}
	}
	words := int64(len(x.Args) + len(x.Regions))
	v, r := e.block(inner, words, *f.Body)
	self.closed = true
	delete(r.delta, self)
	r.s = max(words, r.s+words-td)
	return v, r
}

func (e *evaluator) choose(env environment, td int64, x *core.Case) (value, resources) {
	subject, body, fields := env.atom(x.Subject), x.Default, int64(0)
	var c cell
	if subject.cell != nil {
		c = *e.follow(subject)
		subject.cell.destroyed = x.Destroys
	}
	for _, arm := range x.Arms {
		if arm.Constructor == c.constructor && arm.Literal == subject.Literal {
			body, fields = arm.Body, int64(len(arm.Fields))
			for i, name := range arm.Fields {
				env[name] = c.fields[i]
			}
		}
	}
	v, r := e.block(env, td+fields, *body)
	if r.s += fields; x.Destroys {
		r.add(c.region, -1)
		r.m = max(0, r.m-1)
	}
	return v, r
}

func (e *evaluator) copy(v value, into *region) (_ value, size int64) {
	original := e.follow(v)
	c := &cell{constructor: original.constructor, fields: append([]value(nil), original.fields...), region: into}
	for _, i := range e.recursive[c.constructor] {
		child, n := e.copy(c.fields[i], into)
		c.fields[i], size = child, size+n
	}
	return value{cell: c}, size + 1
}

func operate(a int64, op core.Op, b int64) core.Literal {
	switch op {
	case "+":
		return core.Literal{Value: a + b}
	case "-":
		return core.Literal{Value: a - b}
	case "*":
		return core.Literal{Value: a * b}
	case "div":
		return core.Literal{Value: floorDivide(a, b)}
	case "mod":
		return core.Literal{Value: a - b*floorDivide(a, b)}
	}
	if map[core.Op]bool{"==": a == b, "!=": a != b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b}[op] {
		return core.Literal{IsBool: true, Value: 1}
	}
	return core.Literal{IsBool: true}
}

// floorDivide relies on Euclidean division, which rounds down if the divisor is positive.
func floorDivide(a, b int64) int64 {
	if b == 0 {
		panic(failure{errors.New("division by zero")})
	}
	x, y := big.NewInt(a), big.NewInt(b)
	if b < 0 {
		x.Neg(x)
		y.Neg(y)
	}
	if x.Div(x, y); !x.IsInt64() {
		return a // the most negative integer over -1 wraps
	}
	return x.Int64()
}
