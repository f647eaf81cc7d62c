package shapes

import (
	"fmt"

	"github.com/certc/certc/ir/limit"
)

const twamHead = "p:prop.\nclause c:p.\n"

var twamShapes = []Shape{
	{Name: "repeated clash", Extension: ".twam", Costly: true, Text: func(n int) string {
		return twamHead + "query p\nput_const f" + times(8*n, " 0") + " a,r1\nput_const f" + times(8*n, " 0") + " b,r2\nput_var r3\nswitch r3," + each(n, "# ->l#", ",") + "\nfail\n" +
			each(n, "l#:;get_val r1,r2;fail\n", "")
	}},
	{Name: "paid by comments", Extension: ".twam", Costly: true, Text: func(n int) string {
		closes := times(root(n), "close r2,{},b\n") + "fail\n"
		return twamHead + "code b(r1:S(f" + times(8*n, " a") + "))\nfail\nquery p\n" + closes + each(300, "code d#()\nfail\n", "") + "query p\n" + closes + times(n, "//"+long(80)+"\n")
	}},
	{Name: "large clause, often used", Extension: ".twam", Costly: true, Text: func(n int) string {
		return twamHead + "q:term->prop.\nclause d:{X}q(f" + times(4*n, " a") + ").\nclause e:q(f" + times(4*n, " a") + ")->p.\nquery p\nput_var r3\nswitch r3," + each(n, "# ->l#", ",") + "\nfail\n" +
			each(n, "l#:;succeed[e(d a):p]\n", "")
	}},
	{Name: "large closures", Extension: ".twam", Costly: true, Text: func(n int) string {
		return twamHead + "code b(r1:" + times(n, "p->") + "~())\n" + times(n, "mov r2,r1 c\n") + "fail\nquery p\nfail\n"
	}},
	{Name: "long list", Extension: ".twam", Text: func(n int) string {
		return twamHead + "query p\nput_const[" + each(min(n, limit.TermParts-1), "a", ",") + "],r1\nsucceed[c:p]\n"
	}},
	{Name: "deep term", Extension: ".twam", Costly: true, Text: func(n int) string {
		return twamHead + "query p\nput_const " + times(n, "f(") + "a" + times(n, ")") + ",r1\nsucceed[c:p]\n"
	}},
	{Name: "many unifications", Extension: ".twam", Text: func(n int) string {
		return twamHead + "query p\nput_var r1\nput_var r2\n" + times(n, "get_val r1,r2\n") + "succeed[c:p]\n"
	}},
	{Name: "long spine", Extension: ".twam", Text: func(n int) string {
		return twamHead + fmt.Sprintf("query p\nput_var r1\nput_var r2\nget_str f/%d,r1\n", n) + times(n, "unify_val r2\n") + "succeed[c:p]\n"
	}},
	{Name: "wide try", Extension: ".twam", Text: func(n int) string {
		k := min(n, 5000)
		return twamHead + "query p\n" + each(k, "put_var r#\n", "") + "try{" + each(k, "r#", ",") + "},l\n" + times(n, "get_const a,r1\nbuiltin atom(r1)\n") + "keep\nsucceed[c:p]\nl:\nfail\n"
	}},
	{Name: "long type name", Extension: ".twam", Costly: true, Text: func(n int) string {
		return long(10*n) + ":type.\n" + twamHead + "query p\nput_var r1,X:" + long(10*n) + "\n" + times(n, "get_val r1,r1\n") + "succeed[c:p]\n"
	}},
	{Name: "many queries", Extension: ".twam", Text: func(n int) string { return twamHead + times(n, "query p;fail\n") }},
	{Name: "chain of types", Extension: ".twam", Text: func(n int) string {
		return "t0:type.\n" + each(n, "t#:type.\nk:t#- ->t#.\n", "") + twamHead + "query p;fail\n"
	}},
	{Name: "long name, many parts", Extension: ".cert", Text: func(n int) string {
		families := each(n, "q#:prop in 'p'.\n", "")
		return "certc certificate 1\n===clauses===\n" + long(10*n) + ":prop.\n" + long(10*n) + ":-" + each(n, "q#,!", ",") + ".\n" + families + "?-q1.\n" +
			"===twam===\n" + long(10*n) + ":prop.\n" + families + "clause " + long(10*n) + "$1:" + each(n, "q# ->", "") + long(10*n) + ".\nquery q1;fail\n"
	}},
}
