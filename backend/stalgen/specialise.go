package stalgen

import (
	"slices"

	"github.com/certc/certc/ir/lambda"
)

// largestSpecialised bounds the functions that are copied for their arguments.
const largestSpecialised = 200

// staticParameters reports which parameters a recursive function passes on unchanged wherever it mentions itself.
func (x *expander) staticParameters(k *known) []bool {
	if static, known := x.static[k.fun]; known {
		return static
	}
	params, static := make([]string, k.arity), slices.Repeat([]bool{true}, k.arity)
	for i, fun := 0, k.fun; i < k.arity; i++ {
		params[i] = fun.Param
		fun, _ = fun.Body.(*lambda.Fun)
	}
	names := func(e lambda.Expr, name string) bool { v, ok := e.(*lambda.Var); return ok && v.Name == name }
	otherUses := 0
	for e := range lambda.Exprs(k.fun) {
		if call, ok := e.(*lambda.Apply); ok && names(call.Fun, k.name) && len(call.Args) >= k.arity {
			otherUses--
			for i, param := range params {
				static[i] = static[i] && names(call.Args[i], param)
			}
		} else if names(e, k.name) {
			otherUses++
		}
	}
	if otherUses > 0 {
		clear(static)
	}
	x.static[k.fun] = static
	return static
}

// specialise returns a copy of a recursive function, such as map, for the known functions that it is given and
// hands on. The copy can call those directly, or inline them. If there are none it returns the function itself.
func (x *expander) specialise(k *known, args []value) *known {
	size := x.sizes[k.fun]
	if k.fixed != nil || size > min(largestSpecialised, x.budget) || !slices.ContainsFunc(args, func(a value) bool { return a.known != nil }) {
		return k
	}
	fixed := map[int]value{}
	for i, static := range x.staticParameters(k) {
		if static && args[i].known != nil {
			fixed[i] = args[i]
		}
	}
	if len(fixed) == 0 {
		return k
	}
	x.budget -= size
	copied := &known{name: k.name, fun: k.fun, scope: k.scope.inner(), typ: k.typ, arity: k.arity, use: recursively, group: x.newGroup(), fixed: fixed}
	copied.scope.values[k.name] = value{known: copied}
	return copied
}

// unrolls reports whether to inline a small function into itself, once. That halves its calls.
func (x *expander) unrolls(k *known) bool {
	size := x.sizes[k.fun]
	if k.function != x.function || x.inlining > 0 || size > min(smallFunction, x.unrolling) {
		return false
	}
	x.unrolling -= size
	return true
}
