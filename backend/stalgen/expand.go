package stalgen

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

// expander evaluates what it can of a program, and writes down the rest. A function gets code only
// once something calls it or makes a closure of it.
type expander struct {
	*types
	survey
	source    *diag.Source
	optimise  bool
	mostArity int
	functions []*function
	waiting   []func()
	curried   map[*lambda.Fun]bool // these must take one argument at a time
	work      int                  // expressions that may still be expanded
	budget    int                  // of those, how many by inlining
	unrolling int                  // and of those, how many into the function itself
	inlining  int
	static    map[*lambda.Fun][]bool

	place
	pos diag.Pos
}

// place is where lets go, and what names mean there.
type place struct {
	function *function
	block    *block
	top      bool
	scope    *scope
}

// scope is for one copy of some code. Names are unique, so it only ever grows.
type scope struct {
	values map[string]value
	types  map[string]*typ
	outer  *scope
}

func (s *scope) inner() *scope { return &scope{values: map[string]value{}, outer: s} }

// value is an atom, a function whose code is known, or a polymorphic binding.
type value struct {
	atom
	known    *known
	template *template
}

func expand(src *diag.Source, p *lambda.Program, ts *types, optimise bool, mostArity int) []*function {
	x := &expander{
		types: ts, source: src, optimise: optimise, mostArity: mostArity, curried: map[*lambda.Fun]bool{}, static: map[*lambda.Fun][]bool{},
		survey: survey{mentions: map[string]int{}, sizes: map[*lambda.Fun]int{}},
	}
	x.walk(p.Main)
	x.work, x.budget, x.unrolling = 1<<20+16*x.size, 4000+2*x.size, 2000+x.size/16
	program := &function{name: "program", result: ts.integer, body: &block{}}
	x.functions, x.place = []*function{program}, place{program, program.body, true, (*scope)(nil).inner()}
	x.finish(x.value(p.Main))
	for i := 0; i < len(x.waiting); i++ {
		x.waiting[i]()
	}
	return x.functions
}

func (x *expander) spend() {
	if x.work--; x.work < 0 {
		panic(diag.Reject(x.source.Errorf(x.pos, "this program uses its polymorphic functions at so many types that their copies would be too large")))
	}
}

func (x *expander) typ(t *lambda.Type) *typ { return x.typeIn(x.scope, t) }

func (x *expander) typeIn(s *scope, t *lambda.Type) *typ {
	for ; t.IsVariable; s = s.outer {
		if s.types[t.Name] != nil {
			return s.types[t.Name]
		}
	}
	return x.make(t.Name, each(t.Args, func(arg *lambda.Type) *typ { return x.typeIn(s, arg) })...)
}

func bindTypes(s *scope, params []string, args []*typ) *scope {
	s.types = make(map[string]*typ, len(params))
	for i, param := range params {
		s.types[param] = args[i]
	}
	return s
}

func (x *expander) typeOf(a atom) *typ {
	switch {
	case a.variable != nil:
		return a.typ
	case a.text != nil:
		return x.make(lambda.String)
	}
	return x.integer
}

func (x *expander) newVariable(t *typ) *variable {
	return &variable{typ: t, owner: x.function, top: x.top}
}

func (x *expander) emit(o op) value {
	o.pos = x.pos
	v := x.newVariable(o.result)
	x.block.lets = append(x.block.lets, let{v, o})
	return value{atom: atom{variable: v}}
}

// finish ends the block at hand. If its last let made the value, that is in tail position.
func (x *expander) finish(v value) {
	a, b := x.atom(v), x.block
	if last := len(b.lets) - 1; last >= 0 && a.variable != nil && b.lets[last].variable == a.variable && !x.top {
		b.lets, b.result = b.lets[:last], b.lets[last].op
	} else {
		b.result = op{kind: opAtom, pos: x.pos, result: x.typeOf(a), args: []atom{a}}
	}
}

// arm expands an expression in a block of its own, with some names for new variables.
func (x *expander) arm(e lambda.Expr, names []string, types []*typ) (a arm) {
	outer := x.place
	a.body = &block{}
	x.block, x.top = a.body, false
	for i, name := range names {
		if a.fields = append(a.fields, nil); name != "" {
			a.fields[i] = x.newVariable(types[i])
			x.scope.values[name] = value{atom: atom{variable: a.fields[i]}}
		}
	}
	x.finish(x.value(e))
	x.place = outer
	return a
}

// values evaluates from right to left.
func (x *expander) values(exprs []lambda.Expr) []value {
	values := make([]value, len(exprs))
	for i, e := range slices.Backward(exprs) {
		values[i] = x.value(e)
	}
	return values
}

func (x *expander) atoms(at lambda.Expr, exprs ...lambda.Expr) []atom {
	atoms := each(x.values(exprs), x.atom)
	x.pos = at.Place()
	return atoms
}

func (x *expander) value(expr lambda.Expr) value {
	x.pos = expr.Place()
	x.spend()
	switch e := expr.(type) {
	case *lambda.Var:
		return x.lookUp(e)
	case *lambda.Constant:
		if e.Type == lambda.String {
			return value{atom: atom{text: &e.Text}}
		}
		return number(e.Value)
	case *lambda.Fun:
		return x.define("fun", e, x.newGroup(), once)
	case *lambda.Apply:
		args := x.values(e.Args)
		f := x.value(e.Fun)
		x.pos = e.Pos
		return x.apply(f, args)
	case *lambda.Let:
		for i := range e.Groups {
			x.bind(&e.Groups[i])
		}
		return x.value(e.Body)
	case *lambda.Tuple:
		items := x.atoms(e, e.Items...)
		return x.emit(op{kind: opTuple, args: items, result: x.make(lambda.Product, each(items, x.typeOf)...)})
	case *lambda.Field:
		of := x.atoms(e, e.Of)
		return x.emit(op{kind: opField, args: of, index: e.Index, result: of[0].typ.args[e.Index]})
	case *lambda.Primitive:
		return x.primitive(e.Op, x.atoms(e, e.Args...))
	case *lambda.Construct:
		return x.emit(op{kind: opConstruct, name: e.Constructor, args: x.atoms(e, e.Args...), result: x.typ(e.Type)})
	case *lambda.Raise:
		return x.emit(op{kind: opRaise, args: x.atoms(e, e.Exception), result: x.typ(e.Type)})
	case *lambda.Try:
		arms := []arm{x.arm(e.Body, nil, nil), x.arm(e.Handler, []string{e.Name}, []*typ{x.exception})}
		x.pos = e.Pos
		return x.emit(op{kind: opTry, arms: arms, result: x.typ(e.Type)})
	case *lambda.If:
		return x.caseOf(&lambda.Case{At: e.At, Type: e.Type, Subject: e.Cond, Arms: []lambda.Arm{{Body: e.Else}}, Default: e.Then})
	}
	return x.caseOf(expr.(*lambda.Case))
}

func number(n int64) value { return value{atom: atom{number: n << 1 >> 1}} }

func (x *expander) primitive(operator lambda.Op, args []atom) value {
	switch operator {
	case lambda.NewRef:
		return x.emit(op{kind: opTuple, args: args, result: x.make(lambda.Ref, x.typeOf(args[0]))})
	case lambda.Get:
		return x.emit(op{kind: opField, args: args, result: args[0].typ.args[0]})
	}
	if x.optimise && len(args) == 2 && args[0].isNumber() && args[1].isNumber() {
		if n, ok := fold(operator, args[0].number, args[1].number); ok {
			return number(n)
		}
	}
	result := x.emit(op{kind: opPrimitive, operator: operator, args: args, result: x.integer})
	if operations[operator] == "" { // it gives ()
		return number(0)
	}
	return result
}

func fold(operator lambda.Op, a, b int64) (int64, bool) {
	switch {
	case operator == lambda.Add:
		return a + b, true
	case operator == lambda.Subtract:
		return a - b, true
	case operator == lambda.Multiply:
		return a * b, true
	case operator == lambda.Divide && b != 0:
		return a / b, true
	case operator == lambda.Modulo && b != 0:
		return a % b, true
	}
	holds, ok := map[lambda.Op]bool{
		lambda.Equal: a == b, lambda.NotEqual: a != b, lambda.Less: a < b, lambda.LessEqual: a <= b, lambda.Greater: a > b, lambda.GreaterEqual: a >= b,
	}[operator]
	if holds {
		return 1, ok
	}
	return 0, ok
}

func (x *expander) caseOf(e *lambda.Case) value {
	subject := x.atoms(e, e.Subject)
	if x.optimise && subject[0].isNumber() {
		if i := slices.IndexFunc(e.Arms, func(a lambda.Arm) bool { return a.Value == subject[0].number }); i >= 0 {
			return x.value(e.Arms[i].Body)
		}
		return x.value(e.Default)
	}
	var arms []arm
	for _, a := range e.Arms {
		var fields []*typ
		if t := x.typeOf(subject[0]); a.Constructor != "" {
			instance := bindTypes(&scope{}, x.datatypes[t.name].Params, t.args)
			fields = each(x.constructors[a.Constructor].Fields, func(field *lambda.Type) *typ { return x.typeIn(instance, field) })
		}
		expanded := x.arm(a.Body, a.Fields, fields)
		expanded.constructor, expanded.number = a.Constructor, a.Value
		arms = append(arms, expanded)
	}
	if e.Default != nil {
		arms = append(arms, x.arm(e.Default, nil, nil))
	}
	x.pos = e.Pos
	last := len(arms) - 1
	return x.emit(op{kind: opCase, args: subject, arms: slices.Concat(arms[last:], arms[:last]), result: x.typ(e.Type)})
}
