package hand

import "fmt"

// seckWriter writes commands that push an integer.
type seckWriter struct {
	*writer
	region string
	env    []seckKind // the oldest first
}

type seckKind int

const (
	anInteger seckKind = iota
	aFunction          // from an integer to an integer
	aCell
	theLoop // which only its own last command calls
)

func seck(seed uint64) string {
	w := &seckWriter{writer: newWriter(seed)}
	w.region = w.name()
	w.line("regions %s\nprogram int ! %s {\nquote 1; ref %[1]s; frame", w.region, w.effect())
	w.env = []seckKind{aCell, theLoop, anInteger}
	w.line("rfn %s {\nfetch 0; quote 0; eq\ncond { fetch 2; get } else {\nfetch 2; fetch 2; get", w.arrow())
	w.integer(3, false)
	w.line("add; set; drop\nfetch 1; fetch 0; quote 1; sub; tailapp\n}\n}\nquote %d; app; deframe\n}", w.rounds())
	return w.text.String()
}

func (w *seckWriter) effect() string {
	return fmt.Sprintf("{init(%s), read(%[1]s), write(%[1]s)}", w.region)
}
func (w *seckWriter) arrow() string { return "int -" + w.effect() + "-> int" }

// fetch reports whether the environment has a value of a kind.
func (w *seckWriter) fetch(kind seckKind) bool {
	for _, i := range w.Perm(len(w.env)) {
		if w.env[i] == kind {
			w.line("fetch %d", len(w.env)-1-i)
			return true
		}
	}
	return false
}

func (w *seckWriter) with(kind seckKind, code func()) {
	w.env = append(w.env, kind)
	code()
	w.env = w.env[:len(w.env)-1]
}

// integer may leave by a tail call from within if the stack is empty.
func (w *seckWriter) integer(depth int, isEmpty bool) {
	inner := func(isEmpty bool) { w.integer(depth-1, isEmpty) }
	switch choice := w.IntN(9); {
	case depth == 0 || choice == 0:
		if w.IntN(4) == 0 || !w.fetch(anInteger) {
			w.line("quote %d", w.number())
		}
	case choice == 1:
		inner(isEmpty)
		inner(false)
		w.line("%s", pick(w.writer, "add", "swap; sub", "mul", "drop"))
	case choice == 2:
		w.cond(depth, isEmpty)
	case choice == 3:
		inner(isEmpty)
		w.line("frame %s", pick(w.writer, "", w.name()))
		w.with(anInteger, func() { inner(isEmpty) })
		w.line("deframe")
	case choice <= 5:
		w.line("fn %s {", w.arrow())
		w.with(anInteger, func() { w.integer(depth, true) })
		w.line("}\nframe")
		w.with(aFunction, func() { inner(isEmpty) })
		w.line("deframe")
	case choice == 6 && w.fetch(aFunction):
		inner(false)
		w.line("app")
	case choice == 7:
		items := 2 + w.width()
		for range items {
			w.integer(0, false)
		}
		w.line("tuple %d; ref %s; get; field %d", items, w.region, w.IntN(items))
	default:
		w.fetch(aCell)
		w.line("get")
	}
}

// cond may have one arm that ends the function.
func (w *seckWriter) cond(depth int, isEmpty bool) {
	w.integer(depth-1, isEmpty)
	w.integer(0, false)
	leaving := w.IntN(3)
	for arm, opening := range []string{pick(w.writer, "lt", "neq", "gte") + "; cond {", "} else {"} {
		if w.line("%s", opening); arm == leaving && isEmpty && w.fetch(aFunction) {
			w.integer(depth-1, false)
			w.line("tailapp")
		} else {
			w.integer(depth-1, isEmpty)
		}
	}
	w.line("}")
}
