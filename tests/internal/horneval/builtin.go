package horneval

import (
	"cmp"
	"math/big"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/certc/certc/ir/lf"
)

// accepted gives the signs of the difference for which each comparison holds.
var accepted = map[string][]int{"<": {-1}, "=<": {-1, 0}, ">": {1}, ">=": {0, 1}, "=:=": {0}, `=\=`: {-1, 1}}

func (e *evaluator) builtIn(name string, args []*value) bool {
	for i := range args {
		args[i] = args[i].get()
	}
	switch name {
	case "fail":
		return false
	case "=":
		return e.unify(args[0], args[1])
	case `\=`:
		defer e.undo(len(e.trail))
		return !e.unify(args[0], args[1])
	case "==", `\==`:
		return (e.order(args[0], args[1]) == 0) == (name == "==")
	case "@<", "@=<", "@>", "@>=":
		return slices.Contains(accepted[name[1:]], e.order(args[0], args[1]))
	case "compare":
		return e.unify(args[0], structure([]string{"<", "=", ">"}[1+e.order(args[1], args[2])]))
	case "is":
		return e.unify(args[0], integer(e.evaluate(args[1])))
	case "<", "=<", ">", ">=", "=:=", `=\=`:
		return slices.Contains(accepted[name], cmp.Compare(e.evaluate(args[0]), e.evaluate(args[1])))
	case "var", "nonvar":
		return (args[0].kind == lf.Variable) == (name == "var")
	case "integer", "number":
		return args[0].kind == lf.Number
	case "atom":
		return args[0].kind == lf.Structure && len(args[0].args) == 0
	case "atomic":
		return args[0].kind != lf.Variable && len(args[0].args) == 0
	case "compound":
		return len(args[0].args) > 0
	case "write", "writeq":
		e.out.WriteString(e.show(args[0], name == "writeq"))
		return true
	case "$throw": // only the library throws, and only ISO's errors
		panic(raised{Error(strings.TrimSuffix(args[0].args[0].get().name, "_error"))})
	case "nl":
		e.endLine("")
		return true
	}
	return e.inspect(name, args)
}

// need raises the error of a built-in that cannot use v.
func need(usable bool, v *value) {
	if !usable && v.kind == lf.Variable {
		panic(raised{Error("instantiation")})
	} else if !usable {
		panic(raised{Error("type")})
	}
}

func (v *value) principal() *value { return &value{kind: v.kind, name: v.name, number: v.number} }

func compose(name *value, args []*value) *value {
	need(len(name.args) == 0 && (name.kind == lf.Structure || name.kind == lf.Number && len(args) == 0), name)
	return &value{kind: name.kind, name: name.name, number: name.number, args: args}
}

// inspect runs the built-ins that take terms apart and put them together.
func (e *evaluator) inspect(name string, args []*value) bool {
	switch t, known := args[0], args[0].kind != lf.Variable; {
	case name == "arg":
		need(t.kind == lf.Number, t)
		if need(len(args[1].args) > 0, args[1]); t.number < 0 {
			panic(raised{Error("domain")})
		}
		return 1 <= t.number && t.number <= int64(len(args[1].args)) && e.unify(args[2], args[1].args[t.number-1])
	case name == "functor" && known:
		return e.unify(args[1], t.principal()) && e.unify(args[2], integer(int64(len(t.args))))
	case name == "functor":
		need(args[2].kind == lf.Number, args[2])
		var fields []*value
		for range args[2].number {
			fields = append(fields, variable())
		}
		return e.unify(t, compose(args[1], fields))
	case name == "=.." && known:
		return e.unify(args[1], list(append([]*value{t.principal()}, t.args...)))
	case name == "=..":
		items, tail := args[1].items()
		need(tail.name == lf.Nil && len(items) > 0, tail)
		return e.unify(t, compose(items[0], items[1:]))
	case name == "atom_codes" && known:
		need(t.kind == lf.Structure && len(t.args) == 0, t)
		var codes []*value
		for _, c := range t.name {
			codes = append(codes, integer(int64(c)))
		}
		return e.unify(args[1], list(codes))
	case name == "atom_codes":
		codes, tail := args[1].items()
		need(tail.name == lf.Nil, tail)
		var text strings.Builder
		for _, c := range codes {
			need(c.kind == lf.Number, c)
			text.WriteRune(rune(c.number))
		}
		return e.unify(t, structure(text.String()))
	}
	panic("there is no built-in " + name)
}

func (e *evaluator) evaluate(v *value) int64 {
	e.step()
	if v = v.get(); v.kind == lf.Number {
		return v.number
	}
	if v.name == lf.Cons && len(v.args) == 2 { // one code or character stands for its code
		item := v.args[0].get()
		need(v.args[1].get().name == lf.Nil, v)
		if item.kind == lf.Number {
			return item.number
		}
		need(item.kind == lf.Structure && len(item.args) == 0 && utf8.RuneCountInString(item.name) == 1, item)
		return int64([]rune(item.name)[0])
	}
	need(len(v.args) == 1 || len(v.args) == 2, v)
	var operands []int64
	for _, arg := range v.args {
		operands = append(operands, e.evaluate(arg))
	}
	n, err := Apply(v.name, operands...)
	if err != nil {
		panic(raised{err})
	}
	return n
}

// Apply works out an arithmetic functor of one or two operands exactly, and then sees if the result fits.
func Apply(name string, operands ...int64) (int64, error) {
	if len(operands) == 1 {
		n, known := map[string]int64{"+": operands[0], "-": -operands[0], "abs": max(operands[0], -operands[0])}[name]
		if !known {
			return 0, Error("type")
		}
		return Apply("+", n, 0)
	}
	a, b := operands[0], operands[1]
	x, y := big.NewInt(a), big.NewInt(b)
	if b == 0 && (name == "//" || name == "mod" || name == "rem") {
		return 0, Error("evaluation")
	}
	switch name {
	case "+":
		x.Add(x, y)
	case "-":
		x.Sub(x, y)
	case "*":
		x.Mul(x, y)
	case "//":
		x.Quo(x, y)
	case "rem":
		x.Rem(x, y)
	case "mod":
		if x.Mod(x, y); b < 0 && x.Sign() != 0 {
			x.Add(x, y)
		}
	case "min":
		x.SetInt64(min(a, b))
	case "max":
		x.SetInt64(max(a, b))
	case `/\`:
		x.And(x, y)
	case `\/`:
		x.Or(x, y)
	case "<<", ">>":
		if count := uint(min(max(b, -b), 64)); (name == "<<") == (b >= 0) {
			x.Lsh(x, count)
		} else {
			x.Rsh(x, count)
		}
	default:
		return 0, Error("type")
	}
	if !x.IsInt64() || x.Int64() < lf.MinInt || x.Int64() > lf.MaxInt {
		return 0, Error("evaluation")
	}
	return x.Int64(), nil
}
