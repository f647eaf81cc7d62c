// Package mlgen writes random mini-ML programs that are well typed, end, and print much of what they compute.
//
// A function is not in scope in its own body, but for calls that count down, and no reference holds a
// function, so every program ends. A few take very long.
package mlgen

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Options narrow what a program may use.
type Options struct {
	// Core leaves out variants, lists, match and exceptions.
	Core bool
}

const corePrelude = `let say n = print_int n; print_string " "; n
let mix a b = a * 31 + b
let rec churn n keep =
  if n = 0 then keep else
  let (r, _, _, _, _, _, _, _) = keep in
  churn (n - 1) (ref (!r + n), n, n, n, n, n, n, fun x -> x + n)
let litter n = let (r, _, _, _, _, _, _, f) = churn n (ref 0, 0, 0, 0, 0, 0, 0, fun x -> x) in f !r
`

const fullPrelude = `type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
type ('a, 'b) either = Left of 'a | Right of 'b
type shape = Dot | Line of int | Blank | Box of int * bool * shape | Act of (int -> int)
exception Stop
exception Code of int
exception Pair of int * shape
let rec sum_list f = function [] -> 1 | x :: rest -> mix (sum_list f rest) (f x)
let rec sum_tree f t = match t with Leaf -> 2 | Node (l, x, r) -> mix (mix (sum_tree f l) (f x)) (sum_tree f r)
let rec sum_shape = function
  | Dot -> 3 | Blank -> 4 | Line n -> n | Act f -> f 5
  | Box (n, b, s) -> if b then mix n (sum_shape s) else n
let sum_exn = function
  | Stop -> 6 | Code n -> n | Pair (n, s) -> mix n (sum_shape s) | Division_by_zero -> 7 | _ -> 8
`

type variable struct {
	name  string // or any expression that is safe to repeat
	typ   *typ
	param *typ // the type variable that each use may replace, or nil
}

type generator struct {
	*rand.Rand
	Options
	scope  []variable
	params []*typ // the type variables in scope, each with a variable of its type
	names  int
}

// Program returns the source for a seed.
func Program(seed uint64, options Options) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), Options: options}
	var b strings.Builder
	if b.WriteString(corePrelude); !g.Core {
		b.WriteString(fullPrelude)
	}
	for range 3 + g.IntN(5) {
		// At the top level an exception would end the program, so what may raise one is inside a function or a handler.
		switch t := g.typ(2); g.IntN(4) {
		case 0:
			value := g.handled(g.expr(t, 8), g.leaf(t))
			fmt.Fprintf(&b, "let %s = %s\n", g.bind(t), value)
		default:
			fmt.Fprintln(&b, g.functions(25))
		}
		b.WriteString(g.statement(g.digest(g.use(g.scope[len(g.scope)-1], 6))))
		b.WriteString(g.statement(g.expr(integer, 30)))
	}
	b.WriteString(g.statement(g.deep()))
	if g.oneIn(6) {
		fmt.Fprintf(&b, "let () = print_int (%s / (say 1 - 1))\n", g.expr(integer, 10))
	}
	return b.String()
}

func (g *generator) statement(number string) string {
	return "let () = print_int " + g.handled(number, "sum_exn e") + "; print_newline ()\n"
}

func (g *generator) handled(body, handler string) string {
	if g.Core {
		return "(" + body + ")"
	}
	return "(try " + body + " with e -> " + handler + ")"
}

// deep makes garbage under many frames, each of which holds values that it needs afterwards.
func (g *generator) deep() string {
	outer := g.scope
	defer func() { g.scope = outer }()
	g.scope = []variable{{name: "depth", typ: integer}}
	var lets, digests []string
	for range 1 + g.IntN(3) {
		t := g.typ(2)
		value := g.leaf(t)
		name := g.bind(t)
		lets, digests = append(lets, "let "+name+" = "+value+" in"), append(digests, g.digest(name, t))
	}
	call, bottom := "dive (depth - 1)", "litter 500"
	if !g.Core && g.oneIn(2) {
		call, bottom = "if depth mod 7 = 0 then (try "+call+" with Code n when n < depth -> raise (Code (n + litter 9 mod 50))) else "+call, "raise (Code 0)"
		call = "if depth mod 20 = 0 then (try " + call + " with Code n -> n) else " + call
	}
	return fmt.Sprintf("let rec dive depth = if depth = 0 then %s else\n  %s\n  let before = litter 50 in let below = %s in\n  mix (mix below (litter 30)) (before + %s) in dive %d",
		bottom, strings.Join(lets, "\n  "), call, strings.Join(digests, " + "), 40+g.IntN(45))
}

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func pick[T any](g *generator, items ...T) T { return items[g.IntN(len(items))] }

func (g *generator) fresh() string {
	g.names++
	return fmt.Sprint("v", g.names)
}

func (g *generator) bind(t *typ) string {
	name := g.fresh()
	g.scope = append(g.scope, variable{name: name, typ: t})
	return name
}

// nested returns a function that forgets the variables bound from now on.
func (g *generator) nested() func() {
	variables, params := len(g.scope), len(g.params)
	return func() { g.scope, g.params = g.scope[:variables], g.params[:params] }
}

func each[A, B any](items []A, f func(A) B) []B {
	results := make([]B, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

func tupled(items []string) string { return "(" + strings.Join(items, ", ") + ")" }
