package stalgen

import (
	"strconv"
	"strings"

	"github.com/certc/certc/ir/lambda"
)

// known is a function with the scope of its definition.
type known struct {
	name     string
	fun      *lambda.Fun
	scope    *scope
	typ      *typ
	arity    int
	use      use
	group    *group
	function *function     // once it has code of its own
	fixed    map[int]value // the arguments that it is specialised for, which its code does not take
}

// use is how a function is used.
type use uint8

const (
	often use = iota
	once
	recursively
)

// The limits of inlining. The budget keeps the code in step with the source.
const smallFunction, deepestInlining = 40, 12

// template is a polymorphic group. Its copies go to a site where it stands.
type template struct {
	*lambda.Group
	site   place
	copies map[string]*scope
}

func (x *expander) newGroup() *group {
	g := &group{definer: x.function}
	g.env = &variable{owner: x.function, envOf: g}
	x.block.lets = append(x.block.lets, let{g.env, op{kind: opGroup, pos: x.pos, group: g}})
	return g
}

func (x *expander) define(name string, fun *lambda.Fun, g *group, how use) value {
	k := &known{name: name, fun: fun, scope: x.scope, typ: x.typ(fun.Type), arity: 1, use: how, group: g}
	for x.optimise && !x.curried[fun] && k.arity < x.mostArity {
		inner, ok := fun.Body.(*lambda.Fun)
		if !ok {
			break
		}
		fun, k.arity = inner, k.arity+1
	}
	return value{known: k}
}

func (x *expander) bind(g *lambda.Group) {
	if len(g.TypeParams) == 0 {
		x.bindOnce(g)
		return
	}
	t := &template{g, x.place, map[string]*scope{}}
	t.site.block = &block{}
	x.block.lets = append(x.block.lets, let{op: op{kind: opSite, arms: []arm{{body: t.site.block}}}})
	for _, b := range g.Bindings {
		x.scope.values[b.Name] = value{template: t}
	}
}

func (x *expander) bindOnce(g *lambda.Group) {
	var shared *group
	for _, b := range g.Bindings {
		fun, isFun := b.Value.(*lambda.Fun)
		if !isFun {
			x.scope.values[b.Name] = x.value(b.Value)
			continue
		}
		how := often
		if g.Recursive {
			how = recursively
		} else if x.mentions[b.Name] == 1 {
			how = once
		}
		if shared == nil {
			shared = x.newGroup()
		}
		x.scope.values[b.Name] = x.define(b.Name, fun, shared, how)
	}
}

func (x *expander) lookUp(e *lambda.Var) value {
	s := x.scope
	for _, found := s.values[e.Name]; !found; _, found = s.values[e.Name] {
		s = s.outer
	}
	t := s.values[e.Name].template
	if t == nil {
		return s.values[e.Name]
	}
	args := each(e.TypeArgs, x.typ)
	k := key(args)
	if t.copies[k] == nil {
		here := x.place
		x.place = t.site
		x.scope = bindTypes(x.scope.inner(), t.TypeParams, args)
		t.copies[k] = x.scope
		x.bindOnce(t.Group)
		x.place = here
	}
	return t.copies[k].values[e.Name]
}

// enter binds a function's parameters in a new scope, and returns its body.
func (x *expander) enter(k *known, args []value) lambda.Expr {
	x.scope = k.scope.inner()
	var body lambda.Expr = k.fun
	for _, arg := range args {
		fun := body.(*lambda.Fun)
		x.scope.values[fun.Param], body = arg, fun.Body
	}
	return body
}

// code returns the function that k becomes. Its body waits, so a chain of calls is no recursion here.
func (x *expander) code(k *known) *function {
	if k.function != nil {
		return k.function
	}
	name, _, _ := strings.Cut(k.name, "$")
	f := &function{name: name + "$" + strconv.Itoa(len(x.functions)), result: k.typ, body: &block{}, group: k.group}
	var args []value
	for i := range k.arity {
		if fixed, ok := k.fixed[i]; ok {
			f.result, args = f.result.args[1], append(args, fixed)
			continue
		}
		param := &variable{typ: f.result.args[0], owner: f}
		f.params, f.result, args = append(f.params, param), f.result.args[1], append(args, value{atom: atom{variable: param}})
	}
	k.function, x.functions = f, append(x.functions, f)
	x.waiting = append(x.waiting, func() {
		x.place = place{function: f, block: f.body}
		x.finish(x.value(x.enter(k, args)))
	})
	return f
}

func (x *expander) apply(f value, args []value) value {
	for len(args) > 0 {
		if k := f.known; x.optimise && k != nil && len(args) >= k.arity {
			f, args = x.call(k, args[:k.arity]), args[k.arity:]
			continue
		}
		operands := []atom{x.atom(args[0]), x.atom(f)}
		f, args = x.emit(op{kind: opApply, args: operands, result: operands[1].typ.args[1]}), args[1:]
	}
	return f
}

func (x *expander) call(k *known, args []value) value {
	size := x.sizes[k.fun]
	switch {
	case k.use == recursively && !x.unrolls(k):
		return x.callCode(x.specialise(k, args), args)
	case k.use == often && size > smallFunction || size > x.budget || x.inlining >= deepestInlining:
		return x.callCode(k, args)
	case k.use == once:
		k.use = often
	}
	outer, pos := x.scope, x.pos
	x.budget, x.inlining = x.budget-size, x.inlining+1
	result := x.value(x.enter(k, args))
	x.scope, x.pos, x.inlining = outer, pos, x.inlining-1
	return result
}

func (x *expander) callCode(k *known, args []value) value {
	f, passed := x.code(k), []atom(nil)
	for i, arg := range args {
		if _, fixed := k.fixed[i]; !fixed {
			passed = append(passed, x.atom(arg))
		}
	}
	return x.emit(op{kind: opCall, function: f, args: passed, result: f.result})
}

// atom makes a closure of a known function.
func (x *expander) atom(v value) atom {
	k := v.known
	if k == nil {
		return v.atom
	}
	if k.arity > 1 {
		k = x.curry(k)
	}
	f := x.code(k)
	f.escapes = true
	return x.emit(op{kind: opClosure, function: f, result: k.typ}).atom
}

// curry returns a function that takes k's arguments one at a time, and then calls it.
func (x *expander) curry(k *known) *known {
	const callee = "the function" // no variable has a space in its name
	at := lambda.At{Pos: k.fun.Pos}
	call := &lambda.Apply{At: at, Fun: &lambda.Var{At: at, Name: callee}}
	var first lambda.Expr
	rest, source := &first, k.fun
	for i := range k.arity {
		fun := &lambda.Fun{At: at, Param: "argument " + strconv.Itoa(i), Type: source.Type}
		x.curried[fun], *rest, rest = true, fun, &fun.Body
		call.Args = append(call.Args, &lambda.Var{At: at, Name: fun.Param})
		source, _ = source.Body.(*lambda.Fun)
	}
	*rest = call
	curried := &known{name: k.name, fun: first.(*lambda.Fun), scope: k.scope.inner(), typ: k.typ, arity: 1, group: x.newGroup()}
	curried.scope.values[callee] = value{known: k}
	return curried
}
