package safe

import (
	"strconv"
	"strings"

	"github.com/certc/certc/ir/core"
)

func variableName(i int) string {
	if i < 26 {
		return string(rune('a' + i))
	}
	return "t" + strconv.Itoa(i)
}

// describer writes the types of one message.
type describer struct {
	walk
	names map[*typ]string
}

func newDescriber() *describer { return &describer{names: map[*typ]string{}} }

func show(t *typ) string { return newDescriber().show(t) }

func (d *describer) show(t *typ) string {
	d.parts = mostParts - 40
	return d.text(t, false)
}

func (d *describer) text(t *typ, isArgument bool) string {
	t = t.resolved()
	var args []string
	for i, arg := range t.args {
		if d.exhausted() {
			args = append(args, "...")
			break
		}
		args = append(args, d.text(arg, t.name != core.List && t.name[0] != '(' && (t.name != arrowName || i == 0 && arg.isFunction())))
	}
	text := strings.Join(append([]string{baseOf(t.name)}, args...), " ")
	switch {
	case t.name == "":
		if d.names[t] == "" {
			d.names[t] = "t" + strconv.Itoa(len(d.names)+1)
		}
		return d.names[t]
	case t.name == core.List:
		return "[" + args[0] + "]"
	case t.name[0] == '(':
		return "(" + strings.Join(args, ", ") + ")"
	case t.name == arrowName:
		text = strings.Join(args, " -> ")
	}
	if isArgument && args != nil {
		return "(" + text + ")"
	}
	return text
}

// context writes the classes that some variables have or lack, with the `=>` and a space, if there are any.
func (d *describer) context(variables []*typ) string {
	var parts []string
	for _, v := range variables {
		all := v.classes | v.lacks
		if all&ord != 0 {
			all &^= eq
		}
		for i, class := range classNames {
			if all&(1<<i) != 0 {
				parts = append(parts, class+" "+d.text(v, true))
			}
		}
	}
	switch len(parts) {
	case 0:
		return ""
	case 1:
		return parts[0] + " => "
	}
	return "(" + strings.Join(parts, ", ") + ") => "
}

// String writes a scheme as a signature would.
func (s scheme) String() string {
	d := newDescriber()
	for i, v := range s.variables {
		d.names[v] = variableName(i)
	}
	return d.context(s.variables) + d.text(arrows(s.params, s.result), false)
}
