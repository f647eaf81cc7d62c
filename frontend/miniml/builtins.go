package miniml

import (
	"slices"
	"strings"

	"github.com/certc/certc/ir/lambda"
)

// builtin is a predefined value, whose code is written out wherever it has all its arguments.
type builtin struct {
	// signature has the parameters and then the result. Besides names of types it may have the variables a and b,
	// c for a variable that is compared, and a*b, a-ref and int-ref.
	signature []string
	code      func(s site, args []lambda.Expr) lambda.Expr
}

func (b *builtin) arity() int { return len(b.signature) - 1 }

func (b *builtin) typ(c *checker) *typ {
	var variables [3]*typ
	var part func(string) *typ
	part = func(name string) *typ {
		if content, isRef := strings.CutSuffix(name, "-ref"); isRef {
			return c.basic(lambda.Ref, part(content))
		}
		switch name {
		case "a*b":
			return c.basic(lambda.Product, part("a"), part("b"))
		case "a", "b", "c":
			v := &variables[name[0]-'a']
			if *v == nil {
				*v = &typ{level: c.level, compared: name == "c", origin: c.pos}
			}
			return *v
		}
		return c.basic(name)
	}
	t := part(b.signature[b.arity()])
	for _, param := range slices.Backward(b.signature[:b.arity()]) {
		t = c.basic(lambda.Arrow, part(param), t)
	}
	return t
}

var builtins = makeBuiltins()

func makeBuiltins() map[string]*builtin {
	type code = lambda.Expr
	table := map[string]*builtin{}
	add := func(name, signature string, f func(s site, args []code) code) {
		table[name] = &builtin{strings.Fields(signature), f}
	}
	primitives := func(signature string, ops ...lambda.Op) {
		for _, op := range ops {
			add(string(op), signature, func(s site, args []code) code { return s.primitive(op, args...) })
		}
	}
	primitives("int int int", lambda.Add, lambda.Subtract, lambda.Multiply, lambda.Divide, lambda.Modulo)
	primitives("c c bool", lambda.Equal, lambda.NotEqual, lambda.Less, lambda.LessEqual, lambda.Greater, lambda.GreaterEqual)
	primitives("a a-ref", lambda.NewRef)
	primitives("a-ref a", lambda.Get)
	primitives("a-ref a unit", lambda.Set)
	primitives("int unit", lambda.PrintInt)
	primitives("string unit", lambda.PrintString)
	table["=="], table["!="] = table["="], table["<>"]

	add("max_int", "int", func(s site, _ []code) code { return s.constant(lambda.Int, maxInt) })
	add("min_int", "int", func(s site, _ []code) code { return s.constant(lambda.Int, minInt) })
	add("&&", "bool bool bool", func(s site, args []code) code { return s.choose(args[0], args[1], s.constant(lambda.Bool, 0)) })
	add("||", "bool bool bool", func(s site, args []code) code { return s.choose(args[0], s.constant(lambda.Bool, 1), args[1]) })
	add("not", "bool bool", func(s site, args []code) code { return s.primitive(lambda.Equal, args[0], s.constant(lambda.Bool, 0)) })
	add("succ", "int int", func(s site, args []code) code { return s.step(args[0], 1) })
	add("pred", "int int", func(s site, args []code) code { return s.step(args[0], -1) })
	add("fst", "a*b a", func(s site, args []code) code { return &lambda.Field{At: s.At, Index: 0, Of: args[0]} })
	add("snd", "a*b b", func(s site, args []code) code { return &lambda.Field{At: s.At, Index: 1, Of: args[0]} })
	add("ignore", "a unit", func(s site, args []code) code { return s.after(args[0], s.params[0], s.unit()) })
	add("raise", "exn a", func(s site, args []code) code { return s.raise(args[0]) })
	add("failwith", "string a", func(s site, args []code) code { return s.raise(s.exception(failure, args...)) })
	add("print_newline", "unit unit", func(s site, args []code) code { return s.after(args[0], s.result, s.newline()) })
	add("print_endline", "string unit", func(s site, args []code) code {
		return s.after(s.primitive(lambda.PrintString, args...), s.result, s.newline())
	})

	// These use an argument twice, so they get each as a variable or a constant.
	sharing := func(name, signature string, f func(s site, args []code) code) {
		add(name, signature, func(s site, args []code) code {
			var groups []lambda.Group
			for i, arg := range slices.Backward(args) {
				args[i] = s.atom(&groups, arg, s.params[i])
			}
			return s.let(groups, f(s, args))
		})
	}
	for name, by := range map[string]int64{"incr": 1, "decr": -1} {
		sharing(name, "int-ref unit", func(s site, args []code) code {
			return s.primitive(lambda.Set, args[0], s.step(s.primitive(lambda.Get, args[0]), by))
		})
	}
	for name, op := range map[string]lambda.Op{"min": lambda.LessEqual, "max": lambda.GreaterEqual} {
		sharing(name, "c c c", func(s site, args []code) code { return s.choose(s.primitive(op, args...), args[0], args[1]) })
	}
	sharing("abs", "int int", func(s site, args []code) code {
		zero := s.constant(lambda.Int, 0)
		return s.choose(s.primitive(lambda.Less, args[0], zero), s.primitive(lambda.Subtract, zero, args[0]), args[0])
	})
	return table
}
