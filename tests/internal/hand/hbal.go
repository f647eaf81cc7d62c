package hand

import (
	"fmt"
	"strings"
)

// hbalWriter's subroutines take a list, a sum and some integers on the stack, and give back the list and the sum.
type hbalWriter struct {
	*writer
	list, sum, a, b int // registers
	forms           int // of the type `kind`
	defined         []hbalSub
	frame           int // the integers above the return address
}

type hbalSub struct {
	name    string
	stacked int
}

func hbal(seed uint64) string {
	w := &hbalWriter{writer: newWriter(seed)}
	regs := w.Perm(31)
	w.list, w.sum, w.a, w.b, w.forms = regs[0]+1, regs[1]+1, regs[2]+1, regs[3]+1, 2+w.width()
	w.line("diamond %d\ntype ints = list(int)\nboxed kind = %s", 2+w.width(), list(w.forms, " | ", func(i int) string { return fmt.Sprint("k", i) }))
	for range 1 + w.IntN(4) {
		s := w.start(w.width())
		w.steps(2)
		w.line("sfree %d", w.frame)
		w.defined = append(w.defined, s)
		w.finish()
	}
	loop := w.start(1)
	stop := w.name()
	w.line("load r%d <- sp[0]\nbez r%[1]d, %s\narith r%[1]d <- r%[1]d - 1\nstore sp[0] <- r%[1]d", w.a, stop)
	w.steps(1)
	w.line("jmp %s\n%s:\nsfree 1\nret\nmain %[1]s([1..%[3]d], 1, %[4]d)", loop.name, stop, w.width(), w.rounds())
	return strings.ReplaceAll(w.text.String(), "sfree 0\n", "")
}

func (w *hbalWriter) start(stacked int) hbalSub {
	s := hbalSub{w.name(), stacked}
	w.frame = stacked
	w.line("sub %s(ints @ r%d, int @ r%d%s) -> ints * int @ r%[2]d r%[3]d", s.name, w.list, w.sum, repeated(stacked, "", ", int"))
	return s
}

// finish returns, or makes a tail call with a frame of another size.
func (w *hbalWriter) finish() {
	if len(w.defined) == 1 || w.IntN(2) == 0 {
		w.line("ret")
		return
	}
	callee := pick(w.writer, w.defined[:len(w.defined)-1]...)
	w.push(callee.stacked)
	w.line("jmp %s", callee.name)
}

func (w *hbalWriter) push(words int) {
	if words > 0 {
		w.line("salloc %d", words)
	}
	for i := range words {
		w.line("store sp[%d] <- %s", i, pick(w.writer, fmt.Sprint("r", w.sum), fmt.Sprint(w.number())))
	}
}

func (w *hbalWriter) context(more string) string {
	return fmt.Sprintf("{r%d: ints, r%d: int, %ssp: [%s[code]]}", w.list, w.sum, more, repeated(w.frame, "", "int * "))
}

func (w *hbalWriter) steps(depth int) {
	for range 1 + w.IntN(4) {
		switch choice := w.IntN(6); {
		case choice == 0 && w.frame > 0:
			w.line("load r%d <- sp[%d]\narith r%d <- r%[3]d %s r%[1]d", w.a, w.IntN(w.frame), w.sum, pick(w.writer, "+", "-", "*"))
		case choice == 1 && depth > 0:
			words := 1 + w.width()
			w.push(words)
			w.frame += words
			w.steps(depth - 1)
			w.frame -= words
			w.line("sfree %d", words)
		case choice == 2 && w.defined != nil:
			callee := pick(w.writer, w.defined...)
			w.line("salloc 1")
			w.push(callee.stacked)
			w.line("call %s\nsfree 1", callee.name)
		case choice == 3:
			w.reverse()
		case choice == 4:
			w.choose()
		default:
			w.line("arith r%d <- r%[1]d %s %d", w.sum, pick(w.writer, "+", "*", "/", "%"), pick(w.writer, 3, -7, 1<<33+1))
		}
	}
}

// reverse adds the sum to each item on the way.
func (w *hbalWriter) reverse() {
	loop, done := w.name(), w.name()
	w.line("fold ints.nil r%d\n%s: %s\ncase ints r%d, nil -> %s", w.b, loop, w.context(fmt.Sprintf("r%d: ints, ", w.b)), w.list, done)
	w.line("load r%d <- r%d[0]\narith r%d <- r%[3]d + r%[1]d\nstore r%[2]d[0] <- r%[3]d", w.a, w.list, w.sum)
	w.line("load r%d <- r%d[1]\nstore r%[2]d[1] <- r%d\nfold ints.cons r%[2]d\nmove r%[3]d <- r%[2]d\nmove r%[2]d <- r%[1]d", w.a, w.list, w.b)
	w.line("jmp %s\n%s:\nmove r%d <- r%d", loop, done, w.list, w.b)
}

func (w *hbalWriter) choose() {
	arms, join := w.Perm(w.forms)[:1+w.IntN(w.forms-1)], w.name()
	labels := make([]string, len(arms))
	w.line("fold kind.k%d r%d\ncase kind r%[2]d, %s\njmp %s", w.IntN(w.forms), w.a, list(len(arms), ", ", func(i int) string {
		labels[i] = w.name()
		return fmt.Sprint("k", arms[i], " -> ", labels[i])
	}), join)
	for i, label := range labels {
		w.line("%s:\narith r%d <- r%[2]d + %d\njmp %s", label, w.sum, i+1, join)
	}
	w.line("%s: %s", join, w.context(""))
}
