package main

import (
	"github.com/certc/certc/ir/limit"
)

// language has programs that go to each limit. Unless it is past one, each prints 7.
type language struct {
	extension      string
	flags          []string
	small          string
	open, shut     string // a comment
	nests          []nest
	flat, doubling []chain
	// deep recurs a million deep, and endless for ever.
	deep, endless string
}

var (
	prologNests = []nest{
		{"brackets", "?- X = #, write(X).", "(", "7", ")"},
		{"goals", "?- #.", "(", "write(7)", ")"},
	}
	prologFlat = []chain{
		{"list", "?- L = [#0], length(L, N), X is N - $ + 6, write(X).", "%[1]d,"},
		{"sum", "?- X is #7, write(X).", "0*%[1]d + "},
	}
	ml = language{
		extension: ".ml", small: "let () = print_int 7\n", open: "(*", shut: "*)",
		nests: []nest{
			{"brackets", "let () = print_int #", "(", "7", ")"},
			{"calls", "let rec f x = if x > 9 then f 1 else x\nlet () = print_int (#)", "f (", "7", ")"},
			{"conditions", "let r = ref 1\nlet () = print_int (#)", "if !r > 0 then ", "7", " else 0"},
			{"patterns", "let # = 7\nlet () = print_int x", "(", "x", ")"},
			{"types", "let x : # = 7\nlet () = print_int x", "(", "int", ")"},
		},
		flat: []chain{
			{"lets", "let f x0 =\n#x$\nlet () = print_int (f (f 7))", "let x%[1]d = x%[2]d * 1 in\n"},
			{"sum", "let r = ref 0\nlet () = print_int (#7)", "!r * %[1]d + "},
			{"sequence", "let r = ref 0\nlet () = #print_int (!r - $ + 7)", "r := %[1]d;\n"},
		},
		doubling: []chain{
			{"types", "let x0 = 1\n#let () = print_int 7", "let x%[1]d = (x%[2]d, x%[2]d)\n"},
			{"functions", "let f0 x = (x, x)\n#let () = print_int 7", "let f%[1]d x = f%[2]d (f%[2]d x)\n"},
			{"copies", "let f0 x = 7\n#let () = print_int (f$ 0)", "let f%[1]d x = if true then f%[2]d (x, 1) else f%[2]d (ref x)\n"},
		},
		deep:    "let rec f n = if n = 0 then 7 else f (n - 1) * 1 + 0\nlet () = print_int (f 1000000)",
		endless: "let rec f n = 1 + f n\nlet () = print_int (f 0)",
	}
)

func (l language) on(target string) language {
	l.flags = []string{"--target", target}
	return l
}

var languages = []language{
	{
		extension: ".lfpl", small: "def int f() = 7\nmain = f()\n", open: "//",
		nests: []nest{
			{"brackets", "def int f() = #\nmain = f()", "(", "7", ")"},
			{"calls", "def int g(int x) = x\ndef int f() = #\nmain = f()", "g(", "7", ")"},
			{"conditions", "def int f(int x) = #\nmain = f(1)", "if x then ", "7", " else 0"},
			{"types", "def # f() = 7\nmain = f()", "(", "int", ")"},
		},
		flat: []chain{
			{"lets", "def int f(int x0) =\n#x$\nmain = f(7)", "let x%[1]d = x%[2]d * 1 in\n"},
			{"sum", "def int f(int x) = #7\nmain = f(0)", "x * %[1]d + "},
			{"list", "def int f(list l) = 7\nmain = f([#0])", "%[1]d,"},
		},
		doubling: []chain{
			{"types", "def int f(int x0) =\n#7\nmain = f(7)", "let x%[1]d = (x%[2]d, x%[2]d) in\n"},
			{"aliases", "type t0 = int\n#def int g(t$ x) = 7\ndef int f() = 7\nmain = f()", "type t%[1]d = t%[2]d * t%[2]d\n"},
		},
		deep:    "def int f(int n) = if n = 0 then 7 else f(n - 1) + n - n\nmain = f(1000000)",
		endless: "def int f(int n) = 1 + f(n)\nmain = f(0)",
	},
	{
		extension: ".pl", small: "?- write(7).\n", open: "%", flat: prologFlat,
		nests:    append(prologNests, nest{"terms", "p(#).\n?- p(_), write(7).", "f(", "a", ")"}, nest{"lists", "p(#).\n?- p(_), write(7).", "[", "a", "]"}),
		doubling: []chain{{"terms", "p(X0, X$) :- #true.\n?- p(a, _A), p(_, _B), _A = _B, write(7).", "X%[1]d = f(X%[2]d, X%[2]d),\n"}},
		deep:     "f(0, z) :- !.\nf(N, s(T)) :- M is N - 1, f(M, T), M >= 0.\n?- f(1000000, _A), f(1000000, _B), _A = _B, write(7).",
		endless:  "f(N) :- f(M), N is M + 1.\n?- f(_).",
	},
	{
		extension: ".tpl", small: "?- write(7).\n", open: "%", flat: prologFlat,
		nests:    append(prologNests, nest{"types", "p : # -> prop.\np([]).\n?- p(_), write(7).", "list(", "int", ")"}),
		doubling: []chain{{"terms", "t : type.\na : t.\nf : t -> t -> t.\np : t -> t -> prop.\np(X0, X$) :- #true.\n?- p(a, _), write(7).", "X%[1]d = f(X%[2]d, X%[2]d),\n"}},
		deep:     "f : int -> prop.\nf(0) :- !.\nf(N) :- M is N - 1, f(M), M >= 0.\n?- f(1000000), write(7).",
		endless:  "f : int -> prop.\nf(N) :- f(M), N is M + 1.\n?- f(_).",
	},
	{
		extension: ".safe", small: "main = 7\n", open: "--",
		nests: []nest{
			{"brackets", "main = #", "(", "7", ")"},
			{"calls", "g x = x\nmain = #", "g (", "7", ")"},
			{"conditions", "f x = #\nmain = f True", "if x then ", "7", " else 0"},
			{"patterns", "f # = x\nmain = f 7", "(", "x", ")"},
			{"types", "main :: #\nmain = 7", "(", "Int", ")"},
		},
		flat: []chain{
			{"lets", "f x0 =\n# x$\nmain = f 7", " let x%[1]d = x%[2]d * 1 in\n"},
			{"sum", "f x = #7\nmain = f 0", "x * %[1]d + "},
			{"list", "main = length [#0] - $ + 6", "%[1]d,"},
		},
		doubling: []chain{
			{"types", "f x0 =\n# 7\nmain = f 7", " let x%[1]d = (x%[2]d, x%[2]d) in\n"},
			{"functions", "f0 x = (x, x)\n#main = 7", "f%[1]d x = f%[2]d (f%[2]d x)\n"},
			{"paths", "f c x0 =\n# head x$\nmain = f False [7]", " let x%[1]d = if c then 1 : x%[2]d else x%[2]d in\n"},
		},
		deep:    "f n = if n == 0 then 7 else f (n - 1) + n - n\nmain = f 1000000",
		endless: "f n = 1 + f n\nmain = f 0",
	},
	ml.on("stal"), ml.on("tal"), ml.on("seck"),
}

func sourceLimits(yield func(trial) bool) {
	for _, l := range languages {
		add := func(name string, text func() string, statuses []int, says string, flags ...string) {
			if l.flags != nil {
				name = l.flags[1] + "/" + name
			}
			yield(trial{name, l.extension, text, append(flags, l.flags...), statuses, says})
		}
		add("size/under", padded(l.small, l.open, l.shut, limit.SourceBytes), done, "^7")
		add("size/over", padded(l.small, l.open, l.shut, limit.SourceBytes+1), rejected, "16 MiB")
		for _, n := range l.nests {
			add("nesting/under/"+n.name, n.at(limit.Nesting-10), done, "^7")
			add("nesting/under/-O0/"+n.name, n.at(limit.Nesting-10), done, "^7", "-O0")
			add("nesting/over/"+n.name, n.at(limit.Nesting+2), rejected, "nest")
			add("nesting/far/"+n.name, n.at(500_000), rejected, "nest")
		}
		for _, c := range l.flat {
			add("flat/"+c.name, c.at(3*limit.Nesting), done, "^7")
		}
		for _, c := range l.doubling {
			add("doubling/"+c.name, c.at(100), []int{0, 1}, `^7|:\d+:\d+: error`)
		}
		for _, engine := range []string{"native", "reference"} {
			add("deep/"+engine, func() string { return l.deep }, done, "^7", "--engine", engine)
			add("memory/"+engine, func() string { return l.endless }, outOfRoom, "--max-memory", "--engine", engine)
		}
	}
}
