// Package hand writes random, well-typed machine code as a person or a stranger's compiler might: with odd names,
// wide and deep shapes, and long loops. certc's own compilers make none of it, so editing their output cannot
// reach what it does. Every program ends, and prints what depends on all its work.
package hand

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Machines has a generator for the extension of each machine.
var Machines = map[string]func(seed uint64) string{".hbal": hbal, ".twam": twam, ".svm": svm, ".stal": stal, ".seck": seck}

type writer struct {
	*rand.Rand
	text  strings.Builder
	taken map[string]bool
}

func newWriter(seed uint64) *writer {
	return &writer{Rand: rand.New(rand.NewPCG(seed, 13)), taken: map[string]bool{}}
}

func (w *writer) line(format string, args ...any) { fmt.Fprintf(&w.text, format+"\n", args...) }

func pick[T any](w *writer, choices ...T) T { return choices[w.IntN(len(choices))] }

// name returns a new word. Many are those that a lowering or a loader might choose for something of its own.
func (w *writer) name() string {
	return w.fresh(pick(w, "start", "stack_full", "program", "done", "original", "arg1", "arg2", "l1", "fn1", "backtrack", "copy$", "é", "x'", "f$call", "n"+strings.Repeat("ame", 70)))
}

// quoted returns a new name in quotes, for the machines that allow any text there.
func (w *writer) quoted() string {
	return "'" + w.fresh(pick(w, `\xffcopy []`, "copy of []", "@self", "=", "the outer chain", `a\nGuaranteed:`, `\u202e`, "+", "a b", "[|]x")) + "'"
}

func (w *writer) fresh(stem string) string {
	name := stem
	for n := 2; w.taken[name]; n++ {
		name = fmt.Sprint(stem, "_", n)
	}
	w.taken[name] = true
	return name
}

// width is mostly small, and sometimes more than any engine has registers for.
func (w *writer) width() int { return pick(w, 0, 1, 2, 3, 5, 9, 14, 40, 70) }

// rounds is how often a program's outer loop runs.
func (w *writer) rounds() int { return pick(w, 0, 1, 7, 300, 4000) }

func (w *writer) number() int { return pick(w, 0, 1, -1, 2, 7, -13, 255, 1<<31, 1<<40+3) }

func list(n int, separator string, item func(i int) string) string {
	items := make([]string, n)
	for i := range items {
		items[i] = item(i)
	}
	return strings.Join(items, separator)
}

func repeated(n int, separator, item string) string {
	return list(n, separator, func(int) string { return item })
}
