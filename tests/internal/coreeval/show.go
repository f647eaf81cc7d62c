package coreeval

import (
	"strings"

	"github.com/certc/certc/ir/core"
)

// show is Haskell's derived show. A field of a named constructor may need parentheses.
func (e *evaluator) show(v value, isField bool) string {
	if v.cell == nil {
		return parenthesise(v.Literal.String(), isField && v.Value < 0)
	}
	c, items := e.follow(v), []string(nil)
	if c.constructor == core.Nil || c.constructor == core.Cons {
		for ; c.constructor == core.Cons; c = e.follow(c.fields[1]) {
			items = append(items, e.show(c.fields[0], false))
		}
		return "[" + strings.Join(items, ",") + "]"
	}
	isTuple := c.constructor == core.Tuple(len(c.fields))
	for _, field := range c.fields {
		items = append(items, e.show(field, !isTuple))
	}
	if isTuple {
		return "(" + strings.Join(items, ",") + ")"
	}
	return parenthesise(strings.Join(append([]string{c.constructor}, items...), " "), isField && len(items) > 0)
}

func parenthesise(text string, needed bool) string {
	if needed {
		return "(" + text + ")"
	}
	return text
}
