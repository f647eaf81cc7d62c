package shapes

import "fmt"

const hbalHead, hbalTail = "diamond 2\nsub f(int @ r1) -> int @ r1\n", "ret\nmain f(1)\n"

// doubled defines types t0 to tn, each twice the one before.
func doubled(name, first string, n int) string {
	return "type " + name + "0 = " + first + "\n" + each(n, "type "+name+"# = "+name+"#- * "+name+"#-\n", "")
}

var hbalShapes = []Shape{
	{Name: "labels", Extension: ".hbal", Text: func(n int) string { return hbalHead + each(n, "bez r1 a#\na#:{r1:int,sp:[[code]]}\n", "") + hbalTail }},
	{Name: "pending labels", Extension: ".hbal", Text: func(n int) string {
		return hbalHead + each(n, "bez r1 a#\n", "") + each(n, "ret\na#:\n", "") + hbalTail
	}},
	{Name: "kept frames", Extension: ".hbal", Costly: true, Text: func(n int) string {
		return "diamond 2\n" + doubled("t", "int", 22) + "sub f(t22) -> int @ r1\nmove r1<-1\n" +
			each(n, "store sp[#7]<-r1\nbez r1 a#\n", "") + each(n, "l#:{sp:[t22*[code]]}\njmp l#\na#:\n", "") + "jmp l1\n"
	}},
	{Name: "one type spelt twice", Extension: ".hbal", Costly: true, Text: func(n int) string {
		return "diamond 2\n" + doubled("t", "int * ?", min(n/100+1, 20)) + doubled("u", "? * int", min(n/100+1, 20)) +
			fmt.Sprintf("sub f(t%d * int) -> int @ r1\n", min(n/100+1, 20)) + times(n, "bez r0 l\n") + fmt.Sprintf("l: {sp: [int * u%d * [code]]}\njmp l\n", min(n/100+1, 20))
	}},
	{Name: "copies", Extension: ".hbal", Costly: true, Text: func(n int) string {
		return "diamond 2\n" + doubled("t", "int", 12) + "sub f(t12, t12) -> int @ r1\n" + times(n, "copy sp[0]<-sp[4096],t12\n") +
			"sfree 8192\nmove r1<-1\nret\nsub g() -> int @ r1\nmove r1<-1\nret\nmain g()\n"
	}},
	{Name: "wide cases", Extension: ".hbal", Text: func(n int) string {
		k := min(n, 60_000)
		return "diamond 2\nboxed e = " + each(k+2, "c#", "|") + "\nsub f(e @ r1) -> int @ r1\n" + times(n, "case e r1,c1->l\n") + "l:{sp:[[code]]}\nmove r1<-0\nret\nmain f(c2)\n"
	}},
	{Name: "long name, many callers", Extension: ".hbal", Text: func(n int) string {
		return "diamond 2\nsub " + long(20*n) + "()->int@r1\nsalloc 1\ncall " + long(20*n) + "\nsfree 1\nret\nsub g()->int@r1\njmp " + long(20*n) + "\n" +
			each(n, "sub f#()->int@r1\njmp g\n", "") + "sub h()->int@r1\nmove r1<-1\nret\nmain h()\n"
	}},
	{Name: "long name, many returns", Extension: ".hbal", Text: func(n int) string {
		return "diamond 2\nsub " + long(10*n) + "(int@r1)->int@r1\n" + each(n, "arith r1<-r1/r1\nbez r1 a#\nret\na#:\n", "") + "ret\nmain " + long(10*n) + "(0)\n"
	}},
	{Name: "many parameters, many calls", Extension: ".hbal", Costly: true, Text: func(n int) string {
		return "diamond 2\nsub g(" + each(n, "?", ",") + ")->int@r1\nsfree " + fmt.Sprint(n) + "\nmove r1<-1\nret\nsub f(int@r1)->int@r1\n" +
			times(n, fmt.Sprintf("salloc %d\ncall g\nsfree 1\n", n+1)) + "l:{sp:[[code]]}\njmp l\nsub h()->int@r1\nmove r1<-1\nret\nmain h()\n"
	}},
	{Name: "large input", Extension: ".hbal", Text: func(n int) string {
		return "diamond 2\nsub f(list(int)@r1)->list(int)@r1\nret\nmain f([" + each(n, "1", ",") + "])\n"
	}},
}
