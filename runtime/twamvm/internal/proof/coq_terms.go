package proof

import (
	"strconv"
	"strings"

	"github.com/certc/certc/certify/lfcheck"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// entity is something that needs a name in Coq. The prefix tells its kind, and keeps the name apart from
// Coq's keywords, its library and the file's fixed names.
type entity struct {
	prefix string
	lf.Functor
	at lf.Type
}

type names struct {
	given map[entity]string
	taken map[string]int
}

var symbolWords = map[rune]string{
	'+': "plus", '-': "minus", '*': "star", '/': "slash", '\\': "backslash", '<': "lt", '>': "gt", '=': "eq",
	':': "colon", '.': "dot", ',': "comma", ';': "semicolon", '^': "caret",
}

// of spells a name in ASCII. A later entity that is spelled the same gets a number after a prime, which
// no spelling has.
func (n *names) of(e entity) string {
	if name, ok := n.given[e]; ok {
		return name
	}
	var b strings.Builder
	b.WriteString(e.prefix)
	plain := e.Name
	if x, ok := lf.FloatOf(plain); ok {
		plain = "float_" + lf.FormatFloat(x)
	} else if text, ok := lf.StringOf(plain); ok {
		plain = "string_" + text
	}
	for _, r := range diag.Name(plain) {
		if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
			b.WriteRune(r)
		} else if word, ok := symbolWords[r]; ok {
			b.WriteString(word)
		} else {
			b.WriteByte('_')
		}
	}
	name := b.String()
	switch e.Functor {
	case lf.Functor{Name: lf.Nil}:
		name = e.prefix + "nil"
	case lf.Functor{Name: lf.Cons, Arity: 2}:
		name = e.prefix + "cons"
	}
	if n.taken[name]++; n.taken[name] > 1 {
		name += "'" + strconv.Itoa(n.taken[name])
	}
	n.given[e] = name
	return name
}

func (c *Coq) variable(name string) string {
	return c.names.of(entity{prefix: "v_", Functor: lf.Functor{Name: name}})
}

func (c *Coq) clause(k *Clause) string {
	return c.names.of(entity{prefix: "r_", Functor: lf.Functor{Name: k.Name}})
}

func (c *Coq) constructor(f lf.Functor, of lf.Type) string {
	if used := c.functors[of]; used != nil {
		used.add(f)
	}
	return c.names.of(entity{"c_", f, of})
}

func (c *Coq) predicate(p lf.Predicate) string {
	c.predicates.add(p)
	return c.names.of(entity{"p_", p.Functor, p.At})
}

func (c *Coq) typ(t lf.Type) string {
	name := lf.Type{Sort: t.Sort}.String()
	if t.Sort == lf.Named {
		name = c.names.of(entity{prefix: "t_", Functor: lf.Functor{Name: t.Name}})
	}
	return strings.Repeat("(list ", int(t.Lists)) + name + strings.Repeat(")", int(t.Lists))
}

// number returns the constructor that makes an int or a term of an integer.
func number(t lf.Type) string { return t.String() + "_of_Z" }

func (c *Coq) binders(keyword string, vars []lf.Binder, end string) string {
	if len(vars) == 0 {
		return ""
	}
	words := []string{keyword}
	for _, v := range vars {
		words = append(words, "("+c.variable(v.Name)+" : "+c.typ(v.Type)+")")
	}
	return strings.Join(words, " ") + end + " "
}

func (c *Coq) term(out *text, t *lf.Term, of lf.Type) {
	switch {
	case t.Kind == lf.Variable:
		out.add(c.variable(t.Name))
	case t.Kind == lf.Number && t.Int < 0:
		out.add("(", number(of), " (", t.String(), "))")
	case t.Kind == lf.Number:
		out.add("(", number(of), " ", t.String(), ")")
	case of.Lists > 0 && len(t.Args) == 0:
		out.add("nil")
	case len(t.Args) == 0:
		out.add(c.constructor(t.Functor(), of))
	default:
		if of.Lists > 0 {
			out.add("(cons")
		} else {
			out.add("(", c.constructor(t.Functor(), of))
		}
		c.arguments(out, t.Args, c.types.Constructor(t.Functor(), of))
		out.add(")")
	}
}

func (c *Coq) arguments(out *text, args []*lf.Term, types []lf.Type) {
	for i, arg := range args {
		out.add(" ")
		c.term(out, arg, types[i])
	}
}

func (c *Coq) proposition(out *text, p lf.Proposition) {
	switch lfcheck.RoleOf(p.Predicate().Functor) {
	case lfcheck.Falsehood:
		out.add("False")
	case lfcheck.Equality:
		out.add("@eq ", c.typ(p.At))
	default:
		out.add(c.predicate(p.Predicate()))
	}
	c.arguments(out, p.Args, c.types.Parameters(p.Predicate()))
}
