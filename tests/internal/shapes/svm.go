package shapes

import (
	"fmt"
	"strings"
)

const svmReturn, svmMain = "DECREGION\nPOPCONT\n", "fun main():Int\nBUILDENV [#0]\n" + svmReturn

// literal lets each write a #, which it would take for a number.
func literal(text string) string { return strings.ReplaceAll(text, "%", "#") }

var svmShapes = []Shape{
	{Name: "nested switches", Extension: ".svm", Costly: true, Text: func(n int) string {
		return "fun f(n:Int,x:a):Int\nstack<=1000\n" + each(deep(n), "SWITCH 0[]else d#\nd#:", "") + fanOut(root(n)/2) + "BUILDENV [#0]\nSLIDE 1 5\n" + svmReturn + svmMain
	}},
	{Name: "wide matches", Extension: ".svm", Costly: true, Text: func(n int) string {
		k := min(n, 1000)
		var b strings.Builder
		for i := range deep(n) {
			fmt.Fprintf(&b, "MATCH %d [l%d]\nl%[2]d:", i*k, i)
		}
		return "data W@r=W(" + each(k, "Int", ",") + ")\nfun f(w:W@r):Int\n" + b.String() + "ERROR 'f'\n" + svmMain
	}},
	{Name: "wide matches of cells", Extension: ".svm", Costly: true, Text: func(n int) string {
		return "data W(a)@r=W(" + each(root(n), "[a]@r", ",") + ")\n" + each(n, "fun f#(w:W(a)@r):Int\nMATCH 0[l]\nl:ERROR 'f'\n", "") + svmMain
	}},
	{Name: "many that share", Extension: ".svm", Costly: true, Text: func(n int) string {
		return "data W@r=N|W(" + each(n, "W@r", ",") + ")\nfun main():W@self\nBUILDCLS N[]self:W@self\n" +
			each(n, "PUSHCONT c#:W@self\nBUILDENV [2]\nPOPCONT\nc#:", "") + "BUILDCLS W[" + each(n, "#-", ",") + "]self:W@self\n" + fmt.Sprintf("SLIDE 1 %d\n", n+1) + "ERROR 'f'\n"
	}},
	{Name: "long slides", Extension: ".svm", Costly: true, Text: func(n int) string {
		return "fun main():Int\nBUILDENV [" + literal(each(n, "%1", ",")) + "]\n" + times(n, fmt.Sprintf("SLIDE %d 0\n", n)) + "ERROR 'f'\n"
	}},
	{Name: "long name, many divisions", Extension: ".svm", Text: func(n int) string {
		return "fun " + long(20*n) + "(n:Int):Int\n" + times(n, "BUILDENV [0]\nPRIMOP div\n") + svmReturn + svmMain
	}},
	{Name: "long parameter, long bound", Extension: ".svm", Costly: true, Text: func(n int) string {
		return "fun f(" + long(20*n) + ":[Int]@r):Int\nstack<=9\n" + times(n, "BUILDENV [0]\nSLIDE 1 1\n") + "ERROR 'f'\n" + svmMain
	}},
	{Name: "large bounds", Extension: ".svm", Costly: true, Text: func(n int) string {
		k := min(root(n), 400)
		return "fun f(" + each(k, "x#:[Int]@r", ",") + "):Int\nstack<=999+" + each(n, "|x1|*|x2|*|x1|*|x2|*|x1|*|x2|", "+") + "\nERROR 'f'\n" +
			"fun g(" + each(k, "x#:[Int]@r", ",") + "):Int\nstack<=999+" + each(k, "|x#|*|x#|", "+") + "\n" + each(k, "MATCH 0[e#,m#]\ne#:ERROR 'g'\nm#:SLIDE 0 3\n", "") + "ERROR 'g'\n" + svmMain
	}},
	{Name: "many values across calls", Extension: ".svm", Text: func(n int) string {
		return "fun g():Int\nBUILDENV [#1]\n" + svmReturn + "fun main():Int\n" + each(n, "PUSHCONT c#:Int\nCALL g\nc#:", "") + times(n-1, "PRIMOP +\n") + svmReturn
	}},
	{Name: "many functions", Extension: ".svm", Text: func(n int) string { return each(n, "fun f#():Int\nstack<=1\nheap<=0\nCALL f#\n", "") + svmMain }},
	{Name: "copies", Extension: ".svm", Costly: true, Text: func(n int) string {
		return "data W@r=N|" + each(n, "C#(W@r)", "|") + "\nfun main():Int\nBUILDCLS N[]self:W@self\n" + times(n, "BUILDENV [0,self]\nCOPY\n") + "ERROR 'f'\n"
	}},
}

// fanOut is three lets of so many ways each.
func fanOut(ways int) (code string) {
	for i := range 3 {
		arm := fmt.Sprint("e", i, "_#")
		code += fmt.Sprintf("PUSHCONT c%d:a\nSWITCH #0[", i) + each(ways, "# ->"+arm, ",") + fmt.Sprintf("]else z%d\nz%[1]d:ERROR 'f'\n", i) +
			each(ways, fmt.Sprintf("%s:BUILDENV [%d]\nPOPCONT\n", arm, 3+i), "") + fmt.Sprintf("c%d:", i)
	}
	return code
}
