package hand

import "fmt"

// stalWriter's procedures take and give a sum in r1 and a list in r2.
type stalWriter struct {
	*writer
	global  string
	forms   int // of the datatype `kind`
	defined []string
	frame   int // the integers above the return address
}

func stal(seed uint64) string {
	w := &stalWriter{writer: newWriter(seed)}
	w.global, w.forms = w.name(), 2+w.width()
	w.line("result int\ndata ints = Nil | Cons(int, ints)\ndata kind = %s", list(w.forms, " | ", func(i int) string { return fmt.Sprint("K", i, "(int)"[:5*(i%2)]) }))
	w.line("type back[s: stack] = {r1: int, r2: ints, sp: s}\nglobal %s: <ints>", w.global)
	for range 1 + w.IntN(4) {
		name := w.start()
		w.steps(2)
		if w.defined != nil && w.IntN(2) == 0 {
			w.line("jmp %s[s]", pick(w.writer, w.defined...))
		} else {
			w.line("pop r3\njmp r3")
		}
		w.defined = append(w.defined, name)
	}
	loop, stop, again := w.start(), w.name(), w.name()
	w.line("push %d", w.rounds())
	w.frame++
	w.line("label %s: %s\njmp %[1]s\n%[1]s:\nsld r3, sp(0)\nbeq r3, %[3]s\nsub r3, r3, 1\nsst sp(0), r3", again, w.context(), stop)
	w.steps(1)
	w.line("jmp %s\n%s:\nsfree 1\npop r3\njmp r3", again, stop)
	done := w.name()
	w.line("code main: {sp: nil}\nlabel %s: back[nil]\nmov r1, 1\ninject r2, Nil\nmalloc r3, <r2>\ngst %s, r3\npush %[1]s\njmp %[3]s[nil]\n%[1]s:\nhalt[int]", done, w.global, loop)
	return w.text.String()
}

func (w *stalWriter) start() (name string) {
	name, w.frame = w.name(), 0
	w.line("code %s: forall[s: stack] {r1: int, r2: ints, sp: back[s] :: s}", name)
	return name
}

func (w *stalWriter) stack() string   { return repeated(w.frame, "", "int :: ") + "back[s] :: s" }
func (w *stalWriter) context() string { return "back[" + w.stack() + "]" }

func (w *stalWriter) steps(depth int) {
	for range 1 + w.IntN(4) {
		far := pick(w.writer, 3, 10, 11, 13, 500)
		switch choice := w.IntN(8); {
		case choice == 0 && w.frame > 0:
			w.line("sld r%d, sp(%d)\nadd r1, r1, r%[1]d", far, w.IntN(w.frame))
		case choice == 1 && depth > 0:
			words := 1 + w.width()
			w.line("mov r4, sp\n%s", repeated(words, "\n", "push r1"))
			w.frame += words
			w.steps(depth - 1)
			w.frame -= words
			w.line("sfree %d", words)
		case choice == 2 && w.defined != nil:
			back := w.name()
			w.line("label %s: %s\npush %[1]s\njmp %[3]s[%[4]s]\n%[1]s:", back, w.context(), pick(w.writer, w.defined...), w.stack())
		case choice == 3:
			words := 1 + w.width()
			w.line("malloc r%d, <%s>\nld r1, r%[1]d(%[3]d)\ninject r2, Cons(r1, r2)", far, repeated(words, ", ", "r1"), w.IntN(words))
		case choice == 4: // an old tuple gets a young list
			w.line("gld r%d, %s\nld r4, r%[1]d(0)\nst r%[1]d(0), r2\nmov r2, r4", far, w.global)
		case choice == 5:
			some, join := w.name(), w.name()
			w.line("label %s: %s\ncase r2, Cons -> %s\njmp %[1]s\n%[3]s:\nld r3, r2(0)\nld r2, r2(1)\nsub r1, r1, r3\njmp %[1]s\n%[1]s:", join, w.context(), some)
		case choice == 6:
			w.choose(far)
		default:
			w.line("%s r1, r1, %d", pick(w.writer, "add", "mul", "div", "rem"), pick(w.writer, 3, -7, 1<<33+1))
		}
	}
}

func (w *stalWriter) choose(r int) {
	arms, made, join := w.Perm(w.forms)[:1+w.IntN(w.forms)], w.IntN(w.forms), w.name()
	labels := make([]string, len(arms))
	w.line("label %s: %s\ninject r%d, K%d%s\ncase r%[3]d, %[6]s\njmp %[1]s", join, w.context(), r, made, "(r1)"[:4*(made%2)], list(len(arms), ", ", func(i int) string {
		labels[i] = w.name()
		return fmt.Sprint("K", arms[i], " -> ", labels[i])
	}))
	for i, label := range labels {
		w.line("%s:\nadd r1, r1, %d\njmp %s", label, i+1, join)
	}
	w.line("%s:", join)
}
