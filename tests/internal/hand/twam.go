package hand

import (
	"fmt"
	"strings"
)

// twamWriter's procedures take a term in r1, a count in r2, and in r3 the variable that the last of them binds to
// its term. Anything is provable.
type twamWriter struct {
	*writer
	functors  []string
	term      string // the variable that r1 is
	variables int
	cold      []string
}

func twam(seed uint64) string {
	w := &twamWriter{writer: newWriter(seed)}
	for range 3 {
		w.functors = append(w.functors, pick(w.writer, w.quoted(), "'|'", "','", "'-'", "f"))
	}
	w.line("op %d %s %s.\np : term -> prop.\nclause any : {X} p X.", pick(w.writer, 0, 200, 700, 1100), pick(w.writer, "xfx", "fy", "yf"), w.functors[0])
	ring := make([]string, 1+w.IntN(3))
	for i := range ring {
		ring[i] = w.quoted()
	}
	for i, name := range ring {
		w.procedure(name, ring[(i+1)%len(ring)])
	}
	w.line("query {X} p X\nput_var r3, X\nput_const a, r1, A\nput_const %d, r2, N\nclose ret, {r3}, done\njmp %s A N X", w.rounds(), ring[0])
	w.line("done:\nsucceed [any X : p X], r3")
	return w.text.String()
}

func (w *twamWriter) variable() string {
	w.variables++
	return fmt.Sprint("V", w.variables)
}

// label takes no name that a procedure has, which it would hide.
func (w *twamWriter) label() string { return w.quoted() }

func (w *twamWriter) procedure(name, next string) {
	stop := w.label()
	w.term, w.cold = "A", []string{stop + ":\nget_val r3, r1\njmp ret"}
	w.line("code %s {A N X} (r1: S(A), r2: S(N), r3: S(X), ret: ~())\nswitch r2, 0 -> %s", name, stop)
	for range 1 + w.IntN(5) {
		w.step()
	}
	w.line("eval r4, r2\narith r4, '-'(r4, 1)\nis r2, r4, M\njmp %s %s M X\n%s", next, w.term, strings.Join(w.cold, "\n"))
}

// build puts a structure in a register, with r1 in at most one place so that terms grow slowly.
func (w *twamWriter) build(to int, functor string, arity int) (variable string) {
	variable, place := w.variable(), w.IntN(arity)
	w.line("put_str %s/%d, r%d, %s", functor, arity, to, variable)
	for i := range arity {
		w.line("%s", map[bool]string{true: "unify_val r1", false: pick(w.writer, "unify_void", "unify_const [a, 1]", "unify_val r2")}[i == place])
	}
	return variable
}

func (w *twamWriter) step() {
	functor, arity, far := pick(w.writer, w.functors...), 1+pick(w.writer, 0, 1, 1, 2, 9, 260), pick(w.writer, 4, 7, 30, 9999)
	switch w.IntN(6) {
	case 0:
		w.term = w.build(1, functor, min(arity, 3))
	case 1: // a structure is built, and taken apart again
		w.build(far, functor, arity)
		w.line("get_str %s/%d, r%d\n%s", functor, arity, far, repeated(arity, "\n", "unify_void"))
	case 2: // an occurs check that may have to look far
		w.line("put_var r%d\nget_val r%[1]d, r1", far)
	case 3: // a choice point that is left, cut, or taken
		later := w.label()
		w.line("get_level r5\npush_bt {r1, r2, r3, ret}, %s", later)
		if way := w.IntN(3); way == 0 {
			w.line("put_var r6\nget_val r6, r2\nfail\n%s:", later)
			return
		} else if way == 1 {
			w.line("cut r5")
		}
		w.cold = append(w.cold, later+":\nfail")
	case 4:
		later := w.label()
		w.line("try {r1, r2, r3, ret}, %s\nget_const %s, r3\nbuiltin atom(r2)\ncommit\nfail\n%[1]s:", later, functor)
	default:
		count := 1 + w.width()
		w.line("put_tuple env, %d\n%s\nproj r1, env, %d", count, repeated(count, "\n", "set_val r1"), 1+w.IntN(count))
	}
}
