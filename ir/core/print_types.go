package core

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/internal/scan"
)

func itoa(n int) string { return strconv.Itoa(n) }

func join[T any](items []T, separator string, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return strings.Join(texts, separator)
}

// String writes a type as [a]@r, (a, b)@r or Tree(a)@r1@r2.
func (t *Type) String() string {
	text := join(t.Args, ", ", (*Type).String)
	switch {
	case t.Name == List:
		text = "[" + text + "]"
	case strings.HasPrefix(t.Name, "("):
		text = "(" + text + ")"
	case text != "":
		text = t.Name + "(" + text + ")"
	default:
		text = t.Name
	}
	if text += join(t.Regions, "", func(r string) string { return "@" + r }); t.Shown != "" {
		text += "#" + string(t.Shown)
	}
	return text
}

// FunctionName returns a name as certificates spell it: in quotes if it is an operator.
func FunctionName(name string) string {
	if scan.IsName(name) {
		return name
	}
	return scan.Quote(name)
}

// ConstructorName returns a name as certificates spell it.
func ConstructorName(name string) string {
	if name == Cons {
		return "(:)"
	}
	return name
}

func (l Literal) String() string {
	switch {
	case !l.IsBool:
		return strconv.FormatInt(l.Value, 10)
	case l.Value == 0:
		return "False"
	}
	return "True"
}

func (d *Datatype) String() string {
	return "data " + d.Type().String() + " = " + join(d.Constructors, " | ", func(c Constructor) string {
		return (&Type{Name: c.Name, Args: c.Fields}).String()
	})
}

func regions(names []string) string {
	if len(names) == 0 {
		return ""
	}
	return " @ " + strings.Join(names, " ")
}

// Heading returns the first line of the signature.
func (s *Signature) Heading() string {
	params := join(s.Params, ", ", func(p Param) string { return p.Name + ": " + p.Type.String() })
	return FunctionName(s.Name) + "(" + params + ")" + regions(s.Regions) + " : " + s.Result.String()
}

// String returns the signature's lines, without the last line's end.
func (s *Signature) String() string {
	layer := func(l Layer) string { return s.Params[l.Param].Name + "." + itoa(l.Index) }
	text := "fun " + s.Heading()
	clause := func(keyword, items string) {
		if items != "" {
			text += "\n  " + keyword + " " + items
		}
	}
	clause("destroys", join(s.Destroys, ", ", layer))
	clause("reaches", join(s.Reaches, ", ", func(f Flow) string { return itoa(f.To) + " <- " + layer(f.From) }))
	clause("shares", join(s.Shares, ", ", func(pair [2]int) string { return fmt.Sprint(pair[0], " ~ ", pair[1]) }))
	return text
}
