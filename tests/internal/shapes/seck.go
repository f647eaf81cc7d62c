package shapes

import "fmt"

const seckHead = "program int!{}{\n"

var seckShapes = []Shape{
	{Name: "nested conds", Extension: ".seck", Text: func(n int) string {
		k := deep(n / 2)
		return seckHead + "fn int->int{fetch 0};frame\n" + times(n, "quote 0;frame\n") + times(k, "quote true;cond{\n") + times(n, "deframe\n") +
			times(k, fmt.Sprintf("}else{fetch %d;quote 0;tailapp}\n", n)) + "quote 1;deframe}\n"
	}},
	{Name: "nested joins", Extension: ".seck", Costly: true, Text: func(n int) string {
		k := deep(n / 2)
		return seckHead + times(n, "quote 0\n") + times(k, "quote true;cond{\n") + times(n, "drop\n") + times(n, "quote 1\n") + times(k, "}else{}\n") + times(n-1, "add\n") + "}\n"
	}},
	{Name: "nested closures", Extension: ".seck", Text: func(n int) string {
		k := deep(n/2) / 2
		return seckHead + times(n, "quote 0;quote 1;add;frame\n") + times(k, "fn int->int{\n") + "quote 0\n" + each(n, "fetch #-;add\n", "") + times(k, "};quote 1;app\n") + times(n, "deframe\n") + "}\n"
	}},
	{Name: "many calls", Extension: ".seck", Text: func(n int) string {
		return seckHead + "fn int->int{fetch 0};frame\n" + times(n, "fetch 0;") + "quote 1;" + times(n, "app;") + "deframe}\n"
	}},
	{Name: "many divisions", Extension: ".seck", Text: func(n int) string {
		return seckHead + "quote 1;quote 1;add;frame;fetch 0;" + times(n, "fetch 0;div;") + "deframe}\n"
	}},
	{Name: "large type, many names", Extension: ".seck", Text: func(n int) string {
		return "regions " + long(60) + "\nprogram int!{init(" + long(60) + ")}{quote 1" + times(40, ";ref "+long(60)) + ";frame\n" + times(n, "fetch 0;frame x\n") + times(n+1, "deframe;") + "quote 1}\n"
	}},
	{Name: "instances", Extension: ".seck", Costly: true, Text: func(n int) string {
		return seckHead + "fn[a](" + each(min(n, 3000)+1, "(a,a)", ",") + ")->int{quote 1};frame\n" + times(n, "fetch 0;tapp[int]\n") + times(n, "drop;") + "deframe;quote 1}\n"
	}},
	{Name: "doubled tuples", Extension: ".seck", Costly: true, Text: func(n int) string {
		doubling := "quote 1;frame\n" + times(min(n, 40)/8+min(n, 400)/20, "fetch 0;fetch 0;tuple 2;deframe;frame\n") + "fetch 0;deframe\n"
		return seckHead + times(n, "quote true;cond{"+doubling+"}else{"+doubling+"};drop\n") + "quote 1}\n"
	}},
}
