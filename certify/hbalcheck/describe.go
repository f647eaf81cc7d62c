package hbalcheck

import (
	"fmt"
	"strings"

	"github.com/certc/certc/ir/hbal"
)

// describedBytes is where a type is cut short: written out, it may be exponentially long.
const describedBytes = 240

func (w *words) String() string {
	var b strings.Builder
	if !w.describe(&b) {
		b.WriteString("...")
	}
	return b.String()
}

func (w *words) describe(b *strings.Builder) (whole bool) {
	if b.Len() > describedBytes {
		return false
	}
	if w.kind != product {
		b.WriteString([...]string{borrowed: "&", loan: "~", lent: "!", owed: ""}[w.mode])
	}
	switch w.kind {
	case hole:
		if b.WriteString("hole("); w.left != nil && !w.left.describe(b) {
			return false
		}
		b.WriteString(")")
	case product:
		if !w.left.describe(b) {
			return false
		}
		b.WriteString(" * ")
		return w.right.describe(b)
	case pointer:
		if b.WriteString("["); !w.left.describe(b) {
			return false
		}
		b.WriteString("]")
	case folded:
		if w.typ.Kind == hbal.Sum {
			fmt.Fprintf(b, "(%s)", w.typ)
		} else {
			b.WriteString(w.typ.String())
		}
	case unset:
		if b.WriteString("?"); w.size > 1 {
			fmt.Fprint(b, w.size)
		}
	default:
		b.WriteString([...]string{integer: "int", returnAddress: "[code]", diamond: "<>"}[w.kind])
	}
	return true
}

func (w *words) inRegister() string {
	if w.kind == unset {
		return "nothing"
	}
	return w.String()
}

// around describes the n words at an offset, without hiding a folded value that they cut through.
func (w *words) around(at, n int) string {
	for _, edge := range [...]int{at, at + n - 1} {
		if leaf, offset := w.narrow(edge, 1); leaf.kind != unset && (edge-offset < at || edge-offset+leaf.size > at+n) {
			return "a part of " + leaf.String()
		}
	}
	return w.slice(at, at+n).String()
}

func (ctx *context) String() string {
	var b strings.Builder
	for r, w := range ctx.regs {
		if w != nil && w.kind != unset {
			fmt.Fprintf(&b, "%s: %s, ", hbal.Reg(r), w)
		}
	}
	return fmt.Sprintf("{%ssp: [%s]}", &b, ctx.frame)
}
