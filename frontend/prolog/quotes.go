package prolog

import (
	"slices"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// flags are Prolog's. An empty one has not been set.
type flags struct{ quotes, unknown string }

// quotation is text in double quotes. Its term is a string until the whole program has been read.
type quotation struct {
	*term
	flag string // as it was at that place
}

// settleQuotes gives each quotation its meaning, and warns where codes are about to be written.
func (c *checker) settleQuotes(f *file) {
	own, byDefault := map[string]bool{}, "codes"
	for _, s := range f.sentences {
		if s.head != nil {
			own[s.head.name] = true
		}
	}
	var written []*term
	for _, s := range f.sentences {
		eachGoal(s.body, s.kind == ruleSentence, func(g *term, more int) {
			f := lf.Functor{Name: g.name, Arity: len(g.args) + more}
			switch {
			case own[g.name] || c.typed || c.inLibrary || g.kind != lf.Structure:
			case isStringBuiltIn(f):
				byDefault = "string"
			case f.Arity == 1 && slices.Contains([]string{"write", "writeln", "print", "writeq"}, f.Name):
				written = append(written, g.args...)
			case g.is("format", 2) && !strings.Contains(g.args[0].name, "~s") && g.args[0].isAtom():
				items, _ := g.args[1].chain(lf.Cons)
				written = append(written, items...)
			}
		})
	}
	if c.flags.quotes == "" || byDefault == "string" && c.flags.quotes == defaultCodes {
		c.flags.quotes = byDefault
	}
	unflagged := map[*term]bool{}
	for _, q := range f.quotations {
		if q.flag == "" {
			q.flag = byDefault
			if c.asking {
				q.flag = c.flags.quotes
			}
			unflagged[q.term] = q.flag == "codes"
		}
		q.settle()
	}
	slices.SortFunc(written, func(a, b *term) int { return comparePlaces(a.pos, b.pos) })
	for _, t := range written {
		if unflagged[t] {
			c.warn(t.pos, "double quotes make a list of codes here, so this writes numbers; use single quotes, or `:- set_prolog_flag(double_quotes, string).`")
		}
	}
}

const defaultCodes = "codes"

// isStringBuiltIn leaves out the non-terminals of dcg/basics.
func isStringBuiltIn(f lf.Functor) bool {
	return strings.Contains(f.Name, "string") && isPublic(f) && f != lf.Functor{Name: "string", Arity: 3} && f.Name != "string_without"
}

func (q quotation) settle() {
	text, _ := lf.StringOf(q.name)
	switch q.flag {
	case "atom":
		q.name = text
	case "codes", "chars":
		*q.term = *characters(q.pos, text, q.flag == "chars")
	}
}

// characters returns a list of codes, or of atoms.
func characters(pos diag.Pos, text string, atoms bool) *term {
	list := apply(pos, lf.Nil)
	for _, code := range slices.Backward([]rune(text)) {
		item := integer(pos, int64(code))
		if atoms {
			item = apply(pos, string(code))
		}
		list = apply(pos, lf.Cons, item, list)
	}
	return list
}

// metaArguments has, for the predicates that call their arguments, how many more each is given. A dash is no goal.
var metaArguments = func() map[lf.Functor]string {
	table := map[lf.Functor]string{}
	enter(table, "00", `, ; | -> *-> forall`, 2)
	enter(table, "0", `\+ not once ignore time initialization`, 1)
	enter(table, "0-", "initialization", 2)
	enter(table, "-0", "^ : >> with_output_to", 2)
	enter(table, "-0-", "findall bagof setof aggregate aggregate_all findall", 3)
	enter(table, "-0--", "findall", 4)
	enter(table, "0-0", "catch", 3)
	enter(table, "1--", "include exclude", 3)
	enter(table, "1---", "partition", 4)
	enter(table, "3--", "predsort", 3)
	for n := 1; n <= 8; n++ {
		enter(table, string(rune('0'+n-1))+strings.Repeat("-", n-1), "call maplist foldl", n)
	}
	return table
}()

// eachGoal visits what a body calls, as far as that can be seen, with the number of arguments that each goal lacks.
func eachGoal(body *term, grammar bool, visit func(g *term, more int)) {
	type called struct {
		*term
		more    int
		grammar bool
	}
	for todo := []called{{body, 0, grammar}}; len(todo) > 0 && body != nil; {
		g := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		switch {
		case g.grammar && g.is("{}", 1):
			todo = append(todo, called{term: g.args[0]})
		case g.grammar && roles[g.functor()] != control:
			visit(g.term, 2)
		default:
			visit(g.term, g.more)
			for i, more := range metaArguments[g.functor()] {
				if more != '-' {
					todo = append(todo, called{g.args[i], int(more - '0'), g.grammar})
				}
			}
		}
	}
}
