package svm

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// String returns the text form, which Parse reads.
func (p *Program) String() string {
	var b strings.Builder
	for _, d := range p.Datatypes {
		b.WriteString(d.String() + "\n")
	}
	for _, f := range p.Functions {
		b.WriteString("\n" + f.Signature.String() + "\n")
		for _, claim := range f.Bounds {
			b.WriteString("  " + claim.Text(f.ParamNames()) + "\n")
		}
		var origin diag.Pos
		for _, s := range f.Sequences {
			if s.Label != "" {
				b.WriteString(s.Label + ":\n")
			}
			for _, line := range s.Body {
				if line.Origin != origin && line.Origin.Line > 0 {
					origin = line.Origin
					fmt.Fprintf(&b, "    at %d:%d\n", origin.Line, origin.Col)
				}
				b.WriteString("    " + line.String() + "\n")
			}
		}
	}
	return b.String()
}

func list[T any](items []T, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return "[" + strings.Join(texts, ", ") + "]"
}

func (k Key) String() string {
	switch {
	case k.Kind == Position:
		return strconv.Itoa(k.Position)
	case k.Kind == Self:
		return core.Self
	}
	return "#" + k.Literal.String()
}

func otherwise(label string) string {
	if label == "" {
		return ""
	}
	return " else " + label
}

func (in BuildEnv) String() string { return "BUILDENV " + list(in.Keys, Key.String) }
func (in PrimOp) String() string   { return "PRIMOP " + string(in.Op) }
func (Copy) String() string        { return "COPY" }
func (in Slide) String() string    { return fmt.Sprint("SLIDE ", in.Keep, " ", in.Drop) }
func (DecRegion) String() string   { return "DECREGION" }
func (in PushCont) String() string { return "PUSHCONT " + in.Label + " : " + in.Type.String() }
func (PopCont) String() string     { return "POPCONT" }
func (in Call) String() string     { return "CALL " + core.FunctionName(in.Function) }
func (in Error) String() string {
	return "ERROR " + (&core.Fail{Function: in.Function, Reason: in.Reason}).Text()
}

func (in BuildCls) String() string {
	return "BUILDCLS " + core.ConstructorName(in.Constructor) + " " + list(in.Fields, Key.String) + " " + in.Region.String() + " : " + in.Type.String()
}

func (in Match) String() string {
	mnemonic := "MATCH "
	if in.Destroys {
		mnemonic = "MATCH! "
	}
	return mnemonic + strconv.Itoa(in.Position) + " " + list(in.Labels, func(l string) string { return cmp.Or(l, "_") }) + otherwise(in.Else)
}

func (in Switch) String() string {
	return "SWITCH " + in.Subject.String() + " " + list(in.Arms, func(a Arm) string { return a.Literal.String() + " -> " + a.Label }) + otherwise(in.Else)
}
