package shapes

import "fmt"

const stalMain, stalHalt = "code main:{sp:nil}\nmov r1,1\n", "halt[int]\n"

var stalShapes = []Shape{
	{Name: "large sallocs", Extension: ".stal", Costly: true, Text: func(n int) string {
		return "result int\n" + stalMain + times(n, fmt.Sprintf("salloc %d\n", min(n, 60_000))) + stalHalt
	}},
	{Name: "deep stores", Extension: ".stal", Costly: true, Text: func(n int) string {
		k := min(n, 60_000)
		return "result int\n" + stalMain + fmt.Sprintf("salloc %d\n", k+1) + each(n, fmt.Sprintf("malloc r2,<r1>\nsst sp(%d),r2\nmov r1,r2\n", k), "") + "mov r1,1\n" + stalHalt
	}},
	{Name: "many registers, many labels", Extension: ".stal", Costly: true, Text: func(n int) string {
		k := min(n, 9000)
		return "result int\ntype t={" + each(k, "r#:int", ",") + "}\n" + stalMain + each(k, "mov r#,1\n", "") + each(n, "jmp l#\nl#:\nlabel m#:t\njmp m#\nm#:\n", "") + stalHalt
	}},
	{Name: "many variables, many procedures", Extension: ".stal", Costly: true, Text: func(n int) string {
		return "result int\ntype t=forall[" + each(min(n, 5000), "a#", ",") + "]{r1:int}\n" + each(n, "code p#:t\n"+stalHalt, "") + stalMain + stalHalt
	}},
	{Name: "instances", Extension: ".stal", Costly: true, Text: func(n int) string {
		return "result int\ntype t[a]=<" + each(n, "a", ",") + ">\ntype u0=int\n" + each(n, "type u#=t[u#-]\n", "") + stalMain + stalHalt
	}},
	{Name: "many allocations", Extension: ".stal", Text: func(n int) string {
		return "result int\n" + stalMain + times(n, "malloc r2,<1>\nst r2(0),r1\n") + stalHalt
	}},
	{Name: "many divisions", Extension: ".stal", Text: func(n int) string { return "result int\n" + stalMain + times(n, "div r1,r1,7\n") + stalHalt }},
	{Name: "wide tuple", Extension: ".stal", Text: func(n int) string {
		return "result int\n" + stalMain + times(n/60_000+1, "malloc r2,<"+each(min(n, 60_000), "1", ",")+">\n") + stalHalt
	}},
	{Name: "long string, many fields", Extension: ".stal", Text: func(n int) string {
		k := min(n, 60_000)
		return "result int\ndata e=E(" + each(k, "string", ",") + ")\n" + stalMain + "mov r2,'" + long(10*n) + "'\ninject r1,E(" + each(k, "r2", ",") + ")\nabort e\n"
	}},
	{Name: "wide datatype, many cases", Extension: ".stal", Text: func(n int) string {
		return "result int\ndata e=" + each(min(n, 60_000)+2, "C#", "|") + "\n" + stalMain + "inject r2,C2\n" + each(n, "case r2,C1->l#\n", "") + stalHalt + each(n, "l#:\n"+stalHalt, "")
	}},
	{Name: "instances of the first stage", Extension: ".cert", Says: "datatype|too many steps", Text: func(n int) string {
		return "certc certificate 1\n===lambda===\ndata exn=Division_by_zero\n" + each(n, "data d#=K#\n", "") + "main=let\nrec[?a] f:(" + each(min(n, 900)+1, "?a", "*") + ")->int=fun[(" + each(min(n, 900)+1, "?a", "*") + ")->int] x->1 end\n" +
			literal(each(n, "val _:int=%0((1,f[d#]))\n", "")) + "in () end\n===stal===\nresult <>\ncode main:{sp:nil}\nmalloc r1,<>\nhalt[<>]\n"
	}},
}
