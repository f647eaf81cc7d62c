package stal

import (
	"strconv"
	"strings"

	"github.com/certc/certc/ir/internal/scan"
)

// writer takes all of a type or an operand, so that no part is copied once for each level above it.
type writer struct{ strings.Builder }

func (t *Type) String() string {
	var w writer
	w.typ(t)
	return w.String()
}

func (o *Operand) String() string {
	var w writer
	w.operand(o)
	return w.String()
}

func (w *writer) types(opener string, types []*Type, closer string) {
	w.WriteString(opener)
	for i, t := range types {
		w.WriteString(either(i > 0, ", ", ""))
		w.typ(t)
	}
	w.WriteString(closer)
}

func (w *writer) typ(t *Type) {
	switch t.Kind {
	case Named:
		if w.WriteString(t.Name); len(t.Args) > 0 {
			w.types("[", t.Args, "]")
		}
	case Tuple:
		w.types("<", t.Args, ">")
	case Code:
		if len(t.Params) > 0 {
			w.WriteString("forall" + bracketed(t.Params) + " ")
		}
		w.WriteString("{")
		for i, r := range t.Regs {
			w.WriteString(either(i > 0, ", ", "") + r.Reg.String() + ": ")
			w.typ(r.Type)
		}
		w.WriteString("}")
	case Exists:
		w.WriteString("exists " + t.Params[0].Name + ". ")
		w.item(t.Args[0])
	case Stacked:
		for i, item := range t.Args {
			if w.item(item); i < len(t.Spliced) {
				w.WriteString(either(t.Spliced[i], " @ ", " :: "))
			}
		}
	}
}

func (w *writer) item(t *Type) {
	if t.Kind == Stacked {
		w.types("(", []*Type{t}, ")")
	} else {
		w.typ(t)
	}
}

func (w *writer) operand(o *Operand) {
	switch o.Kind {
	case Register:
		w.WriteString(o.Reg.String())
	case Integer:
		w.WriteString(strconv.FormatInt(o.Int, 10))
	case Label:
		w.WriteString(o.Name)
	case Text:
		w.WriteString(scan.Quote(o.Name))
	case Nonsense:
		w.WriteString("ns")
	case Instantiated:
		if w.operand(o.Of); len(o.Types) > 0 {
			w.types("[", o.Types, "]")
		}
	case Packed:
		w.types("pack[", o.Types[:1], ", ")
		w.operand(o.Of)
		w.types("] as ", o.Types[1:], "")
	}
}
