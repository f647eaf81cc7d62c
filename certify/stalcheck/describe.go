package stalcheck

import (
	"fmt"
	"strings"

	"github.com/certc/certc/ir/stal"
)

// shownParts and shownRegisters bound a message: a type may be far larger than its text.
const shownParts, shownRegisters = 48, 32

type describer struct {
	*checker
	budget, binders int
}

func (c *checker) show(t *typ) string { return (&describer{c, shownParts, 0}).text(t) }

// describe returns the types of the registers and of the stack.
func (c *checker) describe() string {
	var parts []string
	for r := stal.Reg(1); r <= shownRegisters; r++ {
		if t := c.typeOf(r); t != nil && c.regs[r].opened != nil {
			parts = append(parts, fmt.Sprint(r, ": ", c.show(t), " opened as ", clip(c.regs[r].opened.name)))
		} else if t != nil {
			parts = append(parts, fmt.Sprint(r, ": ", c.show(t)))
		}
	}
	return strings.Join(append(parts, "sp: "+c.show(c.stack)), ", ")
}

func clip(name string) string { return strings.ToValidUTF8(name[:min(len(name), 64)], "") }

func (d *describer) text(t *typ) string {
	if d.budget--; d.budget < 0 {
		return "..."
	}
	switch t.kind {
	case integer, top, text:
		return [...]string{integer: "int", top: "top", text: "string"}[t.kind]
	case free:
		return clip(d.variables[t.n-1])
	case bound:
		return fmt.Sprint("_", d.binders-int(t.n))
	case tuple:
		return "<" + d.items(t.a) + ">"
	case code:
		return "{" + strings.TrimPrefix(d.items(t.a)+", sp: ", ", ") + d.text(t.b) + "}"
	case forall, exists:
		d.binders++
		defer func() { d.binders-- }()
		if t.kind == exists {
			return fmt.Sprintf("exists _%d. ", d.binders) + d.text(t.a)
		}
		return fmt.Sprintf("forall[_%d%s] ", d.binders, strings.Repeat(": stack", int(t.n))) + d.text(t.a)
	case pointer:
		return "ptr[" + d.text(t.a) + "]"
	case data:
		return clip(d.program.Datatypes[t.n].Name) + strings.TrimSuffix("["+d.items(t.a)+"]", "[]")
	case word:
		return d.text(t.a) + " :: " + d.text(t.b)
	case splice:
		return strings.TrimSuffix(d.text(t.a)+" @ "+d.text(t.b), " @ nil")
	}
	return "nil"
}

func (d *describer) items(list *typ) string {
	var texts []string
	for ; list.kind != empty && d.budget >= 0; list = list.b {
		if list.n == 0 {
			texts = append(texts, d.text(list.a))
		} else {
			texts = append(texts, stal.Reg(list.n).String()+": "+d.text(list.a))
		}
	}
	return strings.Join(texts, ", ")
}
