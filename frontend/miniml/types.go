package miniml

import (
	"fmt"
	"math"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

const (
	mostTypeParts = 2000
	// generic is the level of a type parameter.
	generic = math.MaxInt32
)

// typ is a type constructor with its arguments, or without a head a variable.
type typ struct {
	head     *typeName
	args     []*typ
	origin   diag.Pos // what made it this type, or made the variable compared
	link     *typ     // what a variable stands for
	level    int32    // how many polymorphic bindings enclose all uses of a variable
	compared bool     // the variable can only be int or bool
}

// typeName is a built-in type, a variant type or an abbreviation.
type typeName struct {
	pos          diag.Pos
	name         string
	params       []*typ
	constructors []*constructor
	abbreviation *typeDef
	expansion    *typ
	expanding    bool
}

type constructor struct {
	pos    diag.Pos // zero if it is built in
	name   string
	of     *typeName
	fields []*typ
}

// variable has a type in which params are generic.
type variable struct {
	pos     diag.Pos
	name    string
	typ     *typ
	params  []*typ
	builtin *builtin
	isUsed  bool
}

func (t *typ) resolved() *typ {
	root := t
	for root.link != nil {
		root = root.link
	}
	for t.link != nil {
		t.link, t = root, t.link
	}
	return root
}

func (t *typ) is(name string) bool {
	return t.head != nil && t.head.name == name && t.head.pos == diag.Pos{}
}

// typePrinter names variables by first appearance, in all the types that it prints.
type typePrinter struct {
	names map[*typ]string
	weak  map[*typ]string // if set, it names those that are not generic
	left  int             // how many more parts to show
}

// How tightly the context of a type binds.
const (
	anywhere = iota
	inArrow
	inProduct
)

func (p *typePrinter) text(t *typ, mostParts int) string {
	var out strings.Builder
	p.left = mostParts
	p.write(&out, t, anywhere)
	return out.String()
}

func (p *typePrinter) write(out *strings.Builder, t *typ, context int) {
	t = t.resolved()
	in := func(context int) func(*typ, *strings.Builder) {
		return func(t *typ, out *strings.Builder) { p.write(out, t, context) }
	}
	switch p.left--; {
	case p.left < 0:
		out.WriteString("...")
	case t.head == nil:
		out.WriteString(p.variable(t))
	case t.is(lambda.Arrow) && context >= inArrow, t.is(lambda.Product) && context >= inProduct:
		p.left++
		enclose(out, "(", []*typ{t}, "", ")", in(anywhere))
	case t.is(lambda.Arrow):
		enclose(out, "", t.args[:1], "", " -> ", in(inArrow))
		p.write(out, t.args[1], anywhere)
	case t.is(lambda.Product):
		enclose(out, "", t.args[:min(len(t.args), p.left+1)], " * ", "", in(inProduct))
	case len(t.args) == 0:
		out.WriteString(t.head.name)
	case len(t.args) == 1:
		enclose(out, "", t.args, "", " "+t.head.name, in(inProduct))
	default:
		enclose(out, "(", t.args, ", ", ") "+t.head.name, in(anywhere))
	}
}

func (p *typePrinter) variable(t *typ) string {
	switch {
	case p.weak != nil && t.compared:
		return lambda.Int
	case p.weak != nil && t.level != generic:
		if p.weak[t] == "" {
			p.weak[t] = fmt.Sprint("'_weak", len(p.weak)+1)
		}
		return p.weak[t]
	case p.names[t] == "":
		p.names[t] = "'" + letter(len(p.names))
	}
	return p.names[t]
}

func letter(i int) string {
	if i < 26 {
		return string(rune('a' + i))
	}
	return fmt.Sprint(letter(i%26), i/26)
}

// signature lists the top-level names, whose types are final.
func (c *checker) signature(items []item) (lines []string) {
	weak := map[*typ]string{}
	for _, it := range items {
		if it.let == nil {
			continue
		}
		for _, b := range it.let.bindings {
			for _, v := range b.pattern.variables(nil) {
				name, p := v.name, typePrinter{names: map[*typ]string{}, weak: weak}
				if isOperator(name) {
					name = "( " + name + " )"
				}
				line := fmt.Sprintf("val %s : %s", name, p.text(v.typ, mostTypeParts))
				c.pos = v.pos
				c.spend(len(line) / 8)
				lines = append(lines, line)
			}
		}
	}
	return lines
}

func isOperator(name string) bool {
	return namedLevels[name] != 0 || strings.ContainsAny(name[:1], "!-=<>|&$@^+*/%")
}
