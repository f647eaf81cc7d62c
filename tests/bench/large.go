package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// largeProgram is a head, a part that is repeated, and a tail. In the last two, %[1]d is the part's number
// and %[2]d the one before; the tail has the last part's. Each part uses the one before, so none is dead.
type largeProgram struct {
	name, target     string
	head, part, tail string
}

const (
	mlFunctions = `let rec scale%[1]d k = function
  | [] -> []
  | x :: rest -> if x > %[1]d then (x - k) :: scale%[1]d k rest else (x + k) :: rest
let step%[1]d items n = step%[2]d (scale%[1]d (n mod 7) items) (n + 1)
`
	mlLong = `  let x%[1]d = if x%[2]d > %[1]d then halve x%[2]d else x%[2]d + !total in
  total := (!total + x%[1]d) mod 1000;
`
	mlLongHead = "let total = ref 0\nlet rec halve n = if n > 100 then halve (n / 2) else n\nlet long x0 =\n"
	mlLongTail = "  x%[1]d\nlet () = print_int (long 1 + long 2)\n"
)

var largePrograms = []largeProgram{
	{name: "many.lfpl", head: "def list step0(list l, int n) = l\n", part: `def list scale%[1]d(int k, list l) = match l with
  | nil -> nil
  | cons(d, x, rest) -> if x > %[1]d then cons(d, x - k, scale%[1]d(k, rest)) else cons(d, x + k, rest)
def list step%[1]d(list l, int n) = step%[2]d(scale%[1]d(n %% 7, l), n + 1)
`, tail: "main = step%[1]d([1, 2, 3], 0)\n"},
	{name: "long.lfpl", head: `def int halve(int n) = if n > 100 then halve(n / 2) else n
def list add(int k, list l) = match l with nil -> nil | cons(d, x, rest) -> cons(d, (x + k) % 1000, add(k, rest))
def list long(int x0, list l0) =
`, part: `  let x%[1]d = if x%[2]d > %[1]d then halve(x%[2]d) else x%[2]d + 3 in
  let l%[1]d = add(x%[1]d, l%[2]d) in
`, tail: "  l%[1]d\nmain = long(1, [1, 2, 3])\n"},

	{name: "many.pl", head: "step0(L, _, L).\n", part: `scale%[1]d([], _, []).
scale%[1]d([X|Xs], K, [Y|Ys]) :- X > %[1]d, !, Y is X - K, scale%[1]d(Xs, K, Ys).
scale%[1]d([X|Xs], K, [Y|Xs]) :- Y is X + K.
step%[1]d(L, N, R) :- K is N mod 7, scale%[1]d(L, K, M), Next is N + 1, step%[2]d(M, Next, R).
`, tail: "?- step%[1]d([1, 2, 3], 0, R).\n"},
	{name: "long.pl", head: "add([], _, []).\nadd([X|Xs], K, [Y|Ys]) :- Y is (X + K) mod 1000, add(Xs, K, Ys).\nlong(X0, L0, R) :-\n",
		part: "  X%[1]d is (X%[2]d * 3 + %[1]d) mod 1000,\n  add(L%[2]d, X%[1]d, L%[1]d),\n", tail: "  R = L%[1]d.\n?- long(1, [1, 2, 3], R).\n"},

	{name: "many.safe", head: "step0 l n = l\n", part: `scale%[1]d k []! = []
scale%[1]d k (x:rest)! =
  if x > %[1]d then x - k : scale%[1]d k rest else x + k : rest
step%[1]d l n = step%[2]d (scale%[1]d (mod n 7) l) (n + 1)
`, tail: "main = step%[1]d [1, 2, 3] 0\n"},
	{name: "long.safe", head: `halve n = if n > 100 then halve (div n 2) else n
add k []! = []
add k (x:rest)! = mod (x + k) 1000 : add k rest
long x0 l0 =
`, part: `  let x%[1]d = if x%[2]d > %[1]d then halve x%[2]d else x%[2]d + 3 in
  let l%[1]d = add x%[1]d l%[2]d in
`, tail: "  l%[1]d\nmain = long 1 [1, 2, 3]\n"},

	{name: "many.ml", target: "stal", head: "let step0 items n = items\n", part: mlFunctions, tail: "let () = match step%[1]d [1; 2; 3] 0 with [] -> () | x :: _ -> print_int x\n"},
	{name: "long.ml", target: "stal", head: mlLongHead, part: mlLong, tail: mlLongTail},
	{name: "many.ml", target: "tal", head: "let step0 items n = items\n", part: mlFunctions, tail: "let () = match step%[1]d [1; 2; 3] 0 with [] -> () | x :: _ -> print_int x\n"},
	{name: "long.ml", target: "tal", head: mlLongHead, part: mlLong, tail: mlLongTail},
	{name: "many.ml", target: "seck", head: "let step0 cell n = !cell + n\n", part: `let rec scale%[1]d cell k =
  if !cell > %[1]d then begin cell := !cell / 2; scale%[1]d cell k end
  else cell := !cell + k
let step%[1]d cell n = scale%[1]d cell (n mod 7); step%[2]d cell (n + 1)
`, tail: "let () = print_int (step%[1]d (ref 1) 0)\n"},
	{name: "long.ml", target: "seck", head: mlLongHead, part: mlLong, tail: mlLongTail},
}

func (p largeProgram) text(lines int) string {
	var b strings.Builder
	b.WriteString(p.head)
	parts := lines / strings.Count(p.part, "\n")
	for i := 1; i <= parts; i++ {
		fmt.Fprintf(&b, p.part, i, i-1)
	}
	fmt.Fprintf(&b, p.tail, parts)
	return b.String()
}

// cost is what the toolchain takes for one program.
type cost struct {
	build, verify sample
	bytes         float64
}

func (p largeProgram) cost(lines int, scratch string) (c cost, err error) {
	source, certificate := filepath.Join(scratch, p.name), filepath.Join(scratch, "out.cert")
	if err := os.WriteFile(source, []byte(p.text(lines)), 0o666); err != nil {
		return c, err
	}
	build := []string{*compilerPath, "build", source, "-o", certificate}
	if p.target != "" {
		build = append(build, "--target", p.target)
	}
	if c.build, err = (process{args: build}).typical(); err != nil {
		return c, err
	}
	if c.verify, err = (process{args: []string{*compilerPath, "verify", certificate}}).typical(); err != nil {
		return c, err
	}
	file, err := os.Stat(certificate)
	if err == nil {
		c.bytes = float64(file.Size())
	}
	return c, err
}

// toolchain prints the cost of 20,000 lines, and how many times that of 2,000 it is.
func toolchain(programs []largeProgram, scratch string) error {
	heading("20,000 lines", "build", "memory", "certificate", "verify", "growth of build, memory, certificate, verify")
	for _, p := range programs {
		small, err := p.cost(2000, scratch)
		if err != nil {
			return err
		}
		c, err := p.cost(20000, scratch)
		if err != nil {
			return err
		}
		row(strings.TrimSpace(p.name+" "+p.target), fmt.Sprintf("%.2f s", c.build.seconds), fmt.Sprintf("%.0f MiB", c.build.mebibytes),
			fmt.Sprintf("%.1f MB", c.bytes/1e6), fmt.Sprintf("%.1f MB/s", c.bytes/1e6/c.verify.seconds), fmt.Sprintf("%.1f, %.1f, %.1f, %.1f",
				c.build.seconds/small.build.seconds, c.build.mebibytes/small.build.mebibytes, c.bytes/small.bytes, c.verify.seconds/small.verify.seconds))
	}
	return nil
}
