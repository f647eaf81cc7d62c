package hand

import (
	"fmt"
	"slices"
)

// svmWriter's functions take a count, a sum, a list and some more integers, and the list's region. Each passes on
// a list in that region or in its own.
type svmWriter struct {
	*writer
	stack   []string // a tag for each word, the oldest first
	fields  int      // of the constructor Wide
	defined []svmFun
}

type svmFun struct {
	name  string
	extra int
}

func svm(seed uint64) string {
	w := &svmWriter{writer: newWriter(seed)}
	w.fields = 1 + w.width()
	w.line("data T@r = Leaf | Wide(%s) | Fork(T@r, Int, T@r)", repeated(w.fields, ", ", "Int"))
	ring := make([]svmFun, 1+w.IntN(3))
	for range w.IntN(3) {
		f := w.newFun()
		w.function(f, f)
		w.defined = append(w.defined, f)
	}
	for i := range ring {
		ring[i] = w.newFun()
	}
	for i, f := range ring {
		w.function(f, ring[(i+1)%len(ring)])
	}
	w.line("fun main() : Int\nBUILDCLS [] [] self : [Int]@self\nBUILDENV [#%d, #1, 0%s, self]", w.rounds(), repeated(ring[0].extra, "", ", #2"))
	w.line("SLIDE %d 1\nCALL %s", 4+ring[0].extra, ring[0].name)
	return w.text.String()
}

func (w *svmWriter) newFun() svmFun { return svmFun{pick(w.writer, w.name, w.quoted)(), w.width()} }

// at returns the position of the newest word that has a tag.
func (w *svmWriter) at(tag string) int {
	for i := len(w.stack) - 1; ; i-- {
		if w.stack[i] == tag {
			return len(w.stack) - 1 - i
		}
	}
}

// emit writes an instruction that leaves these words, the first on top.
func (w *svmWriter) emit(instruction string, tags ...string) {
	w.line("%s", instruction)
	for _, tag := range slices.Backward(tags) {
		w.stack = append(w.stack, tag)
	}
}

func (w *svmWriter) integer() string {
	return pick(w.writer, fmt.Sprint("#", w.number()), fmt.Sprint(w.at("sum")), fmt.Sprint(w.at("count")))
}

func (w *svmWriter) key(region string) string {
	if region == "r" {
		return fmt.Sprint(w.at("r"))
	}
	return region
}

func (w *svmWriter) add(key string) {
	w.emit(fmt.Sprintf("BUILDENV [%d, %s]\nPRIMOP %s", w.at("sum"), key, pick(w.writer, "+", "-", "+", "*")), "sum")
}

func (w *svmWriter) function(f, next svmFun) {
	w.line("fun %s(%s: Int, %s: Int, %s: [Int]@r%s) @ r : Int", f.name, w.name(), w.name(), w.name(), list(f.extra, "", func(int) string { return ", " + w.name() + ": Int" }))
	w.stack = slices.Concat([]string{"r"}, slices.Repeat([]string{"extra"}, f.extra), []string{"list", "sum", "count"})
	stop, more := w.name(), w.name()
	w.line("SWITCH 0 [0 -> %s] else %s\n%[1]s:\nBUILDENV [1]\nSLIDE 1 %[3]d\nDECREGION\nPOPCONT\n%[2]s:", stop, more, len(w.stack))
	region := "r"
	for range 1 + w.IntN(6) {
		region = w.step(f, region)
	}
	w.emit(fmt.Sprintf("BUILDENV [%d, #1]\nPRIMOP -", w.at("count")), "count")
	w.call(next, fmt.Sprint(w.at("count")), region, len(w.stack))
}

func (w *svmWriter) call(f svmFun, count, region string, under int) {
	w.line("BUILDENV [%s, %d, %d%s, %s]", count, w.at("sum"), w.at("list"), list(f.extra, "", func(int) string { return ", " + w.integer() }), w.key(region))
	w.line("SLIDE %d %d\nCALL %s", 4+f.extra, under, f.name)
}

// step returns the region of the newest list.
func (w *svmWriter) step(f svmFun, region string) string {
	other := pick(w.writer, "r", "self")
	switch choice := w.IntN(7); {
	case choice == 0 && f.extra > 0:
		w.add(fmt.Sprint(w.at("extra") + w.IntN(f.extra)))
	case choice == 1:
		w.emit(fmt.Sprintf("BUILDCLS [] [] %s : [Int]@%s", w.key(other), other), "list")
		for range w.IntN(4) {
			w.emit(fmt.Sprintf("BUILDCLS (:) [%s, 0] %s : [Int]@%s", w.integer(), w.key(other), other), "list")
		}
		return other
	case choice == 2:
		w.emit(fmt.Sprintf("BUILDENV [%d, %s]\nCOPY", w.at("list"), w.key(other)), "list")
		return other
	case choice == 3:
		w.within(func() {
			empty, some := w.name(), w.name()
			w.line("MATCH %d [%s, %s]\n%[2]s:\nBUILDENV [#5]\nPOPCONT\n%[3]s:\nSLIDE 1 1\nPOPCONT", w.at("list"), empty, some)
		})
	case choice == 4 && w.defined != nil:
		w.within(func() { w.call(pick(w.writer, w.defined...), fmt.Sprint("#", w.IntN(4)), region, 0) })
	default:
		w.tree(other)
	}
	return region
}

// within adds to the sum what some code gives to a continuation.
func (w *svmWriter) within(code func()) {
	back, height := w.name(), len(w.stack)
	w.emit("PUSHCONT "+back+" : Int", "", "")
	code()
	w.stack = w.stack[:height]
	w.emit(back+":", "")
	w.add("0")
}

// tree builds a fork over a wide cell, copies it, and destroys part of the copy.
func (w *svmWriter) tree(region string) {
	w.emit(fmt.Sprintf("BUILDCLS Wide [%s] %s : T@%s", list(w.fields, ", ", func(int) string { return w.integer() }), w.key(region), region), "")
	w.emit(fmt.Sprintf("BUILDCLS Fork [0, %s, 0] %s : T@%s", w.integer(), w.key(region), region), "")
	w.emit(fmt.Sprintf("BUILDENV [0, %s]\nCOPY", w.key(pick(w.writer, "r", "self"))), "")
	fork, wide, wrong, worse := w.name(), w.name(), w.name(), w.name()
	w.emit(fmt.Sprintf("MATCH! 0 [_, _, %s] else %s\n%[2]s:\nERROR 'fork'\n%[1]s:", fork, wrong), "", "", "")
	w.emit(fmt.Sprintf("MATCH%s 2 [_, %s, _] else %s\n%[3]s:\nERROR 'wide'\n%[2]s:", pick(w.writer, "", "!"), wide, worse), make([]string, w.fields)...)
	w.add(fmt.Sprint(w.IntN(w.fields)))
}
