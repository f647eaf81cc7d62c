package main

// bug is one edit of a generator's source. Each keeps the code well typed, at least for most programs.
type bug struct{ name, file, old, new string }

var bugs = map[string][]bug{
	"hbalgen": {
		{"a folded difference is a sum", "expand_operators.go", "return a - b", "return a + b"},
		{"a comparison is not mirrored", "expand_operators.go", "a, b, operator = b, a, related.mirrored", "a, b, _ = b, a, related.mirrored"},
		{"the negation of < is >", "expand_operators.go", "hbal.Less: {hbal.GreaterEqual, hbal.Greater}", "hbal.Less: {hbal.Greater, hbal.Greater}"},
		{"subtraction commutes", "expand_operators.go", "(operator == hbal.Add || operator == hbal.Multiply)", "(operator == hbal.Add || operator == hbal.Subtract)"},
		{"an unused division goes", "flow.go", "return o.operator != hbal.Divide && o.operator != hbal.Remainder ||", "return true ||"},
		{"subtrees change places", "expand.go", "args[2], args[3], args[4]", "args[2], args[4], args[3]"},
		{"any integer field is kept", "cells.go", "(f.temp == part.temp ||", "(f.temp == part.temp || f.temp.rep == p.integer && part.temp != nil && part.temp.rep == p.integer ||"},
		{"a constant argument is off by one", "transfer.go", "From: constant(o.number)}", "From: constant(o.number | 1)}"},
		{"|| gives 0 at -O0", "stack.go", "decides.Op, answer = hbal.NotEqual, 1", "decides.Op, answer = hbal.NotEqual, 0"},
		{"operands change places at -O0", "stack.go", "g.compute(v, step, r1, register(r2))", "g.compute(v, step, r2, register(r1))"},
	},
	"twamgen": {
		{"a cut at the neck keeps the choice", "chain.go", "e.emit(twam.Commit{})", "e.emit(twam.Keep{})"},
		{"every clause commits", "chain.go", "e.emit(twam.Keep{})", "e.emit(twam.Commit{})"},
		{"any two guards exclude each other", "chain.go", "g.sides == h.sides && g.accepts&h.accepts == 0", "g.sides == h.sides"},
		{"a guard on constants is turned round", "chain.go", "cmp.Compare(a.number, b.number)", "cmp.Compare(b.number, a.number)"},
		{"an arm forgets the clauses without a key", "select.go", "slices.Concat(keyed, x.unkeyed)", "slices.Concat(keyed, x.unkeyed[:min(len(x.unkeyed), 1)])"},
		{"an arm tries keyed clauses first", "select.go", "slices.Sorted(slices.Values(slices.Concat(keyed, x.unkeyed)))", "slices.Concat(keyed, x.unkeyed)"},
		{"a cut in a disjunction is local", "flatten.go", "f.add(step{kind: stepCut, subject: f.cutLevel()})", "f.add(step{kind: stepCut, subject: f.level})"},
		{"a negation forgets its cut", "call.go", "e.emit(twam.Cut{Level: twam.Env})", ""},
		{"var is taken for nonvar", "emit.go", "twam.Builtin{Name: s.name,", `twam.Builtin{Name: map[bool]string{true: "nonvar", false: s.name}[s.name == "var"],`},
		{"the last clause is never tried at -O0", "paper.go", "if i+1 < len(p.clauses) {", "if i+2 < len(p.clauses) {"},
	},
}
