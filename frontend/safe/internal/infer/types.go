package infer

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/certc/certc/ir/core"
)

// TypeOf returns a function's type with its regions and marks, such as
//
//	inssortD :: [a]!@r1 -> r2 -> [a]@r2
func TypeOf(f *core.Function) string { return prefixName(f.Name) + " :: " + arrowType(f) }

func arrowType(f *core.Function) string {
	var parts []string
	for i, param := range f.Params {
		w := typeWriter{regions: true, destroyed: func(layer int) bool {
			return slices.Contains(f.Destroys, core.Layer{Param: i, Index: layer})
		}}
		parts = append(parts, w.text(param.Type, false))
	}
	result := typeWriter{regions: true}
	return strings.Join(append(append(parts, f.Regions...), result.text(f.Result, false)), " -> ")
}

// plainType writes a type as the source does. If it is nested it is one word, or in brackets.
func plainType(t *core.Type, nested bool) string { return new(typeWriter).text(t, nested) }

type typeWriter struct {
	regions   bool
	destroyed func(layer int) bool // nil if none is
	layer     int                  // the next one
}

func (w *typeWriter) text(t *core.Type, nested bool) string {
	own, suffix := len(t.Regions), ""
	if t.IsVariable {
		own = 1
	}
	for range own {
		if w.destroyed != nil && w.destroyed(w.layer) {
			suffix = "!"
		}
		w.layer++
	}
	if w.regions && len(t.Regions) > 0 {
		suffix += "@" + strings.Join(t.Regions, "@")
	}
	isTuple := strings.HasPrefix(t.Name, "(")
	var args []string
	for _, arg := range t.Args {
		args = append(args, w.text(arg, t.Name != core.List && !isTuple))
	}
	switch {
	case w.regions && t.Shown == core.AsChar:
		return "Char"
	case w.regions && t.Name == core.List && t.Args[0].Shown == core.AsText:
		return "IO ()" + suffix
	case t.Name == core.List:
		return "[" + args[0] + "]" + suffix
	case isTuple:
		return "(" + strings.Join(args, ", ") + ")" + suffix
	case args == nil && (!nested || suffix == ""):
		return t.Name + suffix
	}
	// Brackets keep the regions of the last argument apart from those of the whole.
	if last := len(args) - 1; last >= 0 && strings.Contains(args[last], "@") && !strings.HasSuffix(args[last], ")") {
		args[last] = "(" + args[last] + ")"
	}
	text := strings.Join(append([]string{t.Name}, args...), " ") + suffix
	if nested {
		return "(" + text + ")"
	}
	return text
}

func isOperator(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return first != '_' && !unicode.IsLetter(first)
}

// prefixName returns a function's name as it stands before its arguments.
func prefixName(name string) string {
	if isOperator(name) {
		return "(" + name + ")"
	}
	return name
}
