package shapes

import (
	"fmt"
	"strings"
)

func lfplClaim(source, code string) string {
	return "certc certificate 2\nclaims equivalence\n=== linear ===\n" + source + "\n=== hbal ===\ndiamond 1\n" + code
}

func prologClaim(source, signature, code string) string {
	return "certc certificate 2\nclaims equivalence\n=== clauses ===\n" + source + "\n=== twam ===\n" + signature + "\n" + code
}

const intToInt = "(int @ r1)->int @ r1\n"

// equivalenceShapes load the links, where the typing rules have little to do.
var equivalenceShapes = []Shape{
	{Name: "a large body, often unfolded", Extension: ".cert", Costly: true, Text: func(n int) string {
		return lfplClaim("def g(x:int):int=x"+times(n, "+0")+"\ndef f(x:int):int="+times(n, "let x=g(x)in ")+"x",
			"sub g"+intToInt+"ret\nsub f"+intToInt+"unfolds "+unfoldings(n)+"\nret\n")
	}},
	{Name: "a long source, many returns", Extension: ".cert", Costly: true, Text: func(n int) string {
		return lfplClaim("def f(x:int):int=let y=x==0||x*x in "+times(n, "let y=y+1 in ")+"x", "sub f"+intToInt+"bnz r1 a0\nret\na0:\n"+each(n, "bne r1 # a#\nret\na#:\n", "")+"ret\n")
	}},
	{Name: "a wide frame, many joins", Extension: ".cert", Costly: true, Text: func(n int) string {
		return lfplClaim("def f(x:int):int=x", "sub f"+intToInt+fmt.Sprintf("salloc %d\n", n+1)+each(n, "store sp[#]<-#\nbeq r1 # l\n", "")+
			fmt.Sprintf("l:{r1:int,sp:[?%d*[code]]}\nsfree %[1]d\nret\n", n+1))
	}},
	{Name: "large copies", Extension: ".cert", Costly: true, Text: func(n int) string {
		k := min(n/50+1, 20)
		return lfplClaim("def f(x:int):int=x", doubled("t", "?", k)+"sub f"+intToInt+fmt.Sprintf("salloc %d\n", 2<<k)+
			times(n, fmt.Sprintf("copy sp[0]<-sp[%d],t%d\n", 1<<k, k))+fmt.Sprintf("sfree %d\nret\n", 2<<k))
	}},
	{Name: "a large clause, many arms", Extension: ".cert", Costly: true, Text: func(n int) string {
		return prologClaim("p:term->prop.\n{X}p(X):-fail"+times(n, ",nl")+".", "p:term->prop.\nclause p$1:{X}fail->p X.",
			"code p/1{A}(r1:S(A))\nswitch r1,"+each(n, "# ->l#", ",")+"\nfail\n"+each(n, "l#:\nfail\n", ""))
	}},
	{Name: "many clauses, many arms", Extension: ".cert", Costly: true, Text: func(n int) string {
		return prologClaim("p:term->prop.\n"+times(n, "{X}p(X):-'<'(1,0).\n"), "p:term->prop.\n"+each(n, "clause p$#:{X}'<' 1 0->p X.\n", ""),
			"code p/1{A}(r1:S(A))\nswitch r1,"+each(n, "# ->l#", ",")+"\nfail\n"+each(n, "l#:\nfail\n", ""))
	}},
}

// unfoldings numbers n calls, each of one variable, of a function of n+2 expressions, in a chain of let.
func unfoldings(n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprint(&b, ",", 2+i*(n+4))
	}
	return b.String()[1:]
}
