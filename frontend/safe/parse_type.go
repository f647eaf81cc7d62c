package safe

import (
	"slices"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/core"
)

// declaredAt reads the name and the parameters after `data` or `type`.
func declaredAt(n parsing.Node) (_ name, params []name) {
	from, _ := n.Span()
	for i := from + 2; n.Token(i).Type == tokenName; i++ {
		params = append(params, nameOf(n.Token(i)))
	}
	return nameOf(n.Token(from + 1)), params
}

func datatypeAt(n parsing.Node) *datatype {
	d := &datatype{}
	d.name, d.params = declaredAt(n)
	d.constructors = parsing.Map(n, ruleConstructor, func(n parsing.Node) *constructor {
		return &constructor{name: nameOf(n.First()), written: parsing.Map(n, ruleSimpleType, typeAt)}
	})
	return d
}

// misplacedMark names a type that is only an error.
const misplacedMark = "!"

func typeAt(n parsing.Node) *typeExpr {
	first := n.First()
	if n.Rule() == ruleArrows {
		var t *typeExpr
		for _, part := range slices.Backward(slices.Collect(n.Children())) {
			if _, to := part.Span(); part.Token(to).Type == tokenBang {
				return &typeExpr{name: name{part.Token(to).Pos, misplacedMark}}
			} else if t == nil {
				t = typeAt(part)
			} else {
				t = &typeExpr{name: name{part.First().Pos, arrowName}, args: []*typeExpr{typeAt(part), t}}
			}
		}
		return t
	}
	if first.Type == tokenName || first.Type == tokenConstructor {
		return &typeExpr{nameOf(first), first.Type == tokenName, parsing.Map(n, ruleSimpleType, typeAt)}
	}
	args := parsing.Map(n.Child(0), ruleArrows, typeAt)
	switch {
	case first.Type == tokenOpenBracket:
		return &typeExpr{name: name{first.Pos, core.List}, args: args}
	case len(args) == 1:
		return args[0]
	}
	return &typeExpr{name: name{first.Pos, core.Tuple(len(args))}, args: args}
}

// signature reads what follows a `::`.
func (b *builder) signature(n parsing.Node) (s signature) {
	parts := slices.Collect(n.Children())
	for _, context := range parts[:len(parts)-1] {
		if t := typeAt(context); t.text[0] == '(' {
			s.context = append(s.context, t.args...)
		} else {
			s.context = append(s.context, t)
		}
	}
	for part := range parts[len(parts)-1].Children() {
		_, to := part.Span()
		s.params, s.marks = append(s.params, typeAt(part)), append(s.marks, part.Token(to).Type == tokenBang)
	}
	last := len(s.params) - 1
	if s.marks[last] {
		b.Errorf(s.params[last].pos, "only a parameter can be marked with `!`, not the result")
	}
	s.pos, s.params, s.marks, s.result = n.First().Pos, s.params[:last], s.marks[:last], s.params[last]
	return s
}

// signatures returns one for each name before the `::`.
func (b *builder) signatures(n parsing.Node) (all []*signature) {
	heads := parsing.Map(n, ruleHead, b.operators)
	s := b.signature(n.Child(len(heads)))
	for _, head := range heads {
		if a, ok := head.(*apply); ok && !a.isConstructor && !a.prelude && a.args == nil && a.regions == nil {
			s.name = name{a.pos, a.name}
			all = append(all, new(s))
		} else {
			b.Errorf(head.base().pos, "only a name can stand before `::`")
		}
	}
	return all
}
