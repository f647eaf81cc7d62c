package seckgen

import (
	"slices"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

// Accepts rejects the first construct in the text that the machine has nothing for.
func Accepts(src *diag.Source, p *lambda.Program) error {
	var found []diag.Diagnostic
	refuse := func(pos diag.Pos, what string) {
		if len(found) == 0 || pos.Line > 0 && pos.Line < found[0].Line {
			found = []diag.Diagnostic{src.Errorf(pos, "%s cannot be compiled for etySECK, which has no variants or exceptions; use --target stal", what)}
		}
	}
	typed := func(pos diag.Pos, types ...*lambda.Type) {
		if name := datatypeIn(types); name != "" && len(found) == 0 {
			refuse(pos, "the type "+name)
		}
	}
	for e := range lambda.Exprs(p.Main) {
		switch e := e.(type) {
		case *lambda.Construct:
			refuse(e.Pos, constructorPhrase(e.Constructor))
		case *lambda.Raise:
			refuse(e.Pos, raisePhrase(e))
		case *lambda.Try:
			refuse(e.Pos, "`try`")
		case *lambda.Case:
			if len(e.Arms) > 0 && e.Arms[0].Constructor != "" {
				refuse(e.Pos, "a `match` on "+constructorPhrase(e.Arms[0].Constructor))
			}
		}
	}
	for e := range lambda.Exprs(p.Main) {
		switch e := e.(type) {
		case *lambda.Fun:
			typed(e.Pos, e.Type)
		case *lambda.Var:
			typed(e.Pos, e.TypeArgs...)
		}
	}
	if found != nil {
		return diag.Reject(found...)
	}
	return nil
}

func sourceName(name string) string {
	name, _, _ = strings.Cut(name, "$")
	return name
}

func constructorPhrase(name string) string {
	if name = sourceName(name); name == "Nil" || name == "Cons" {
		return "a list"
	}
	return "the constructor " + name
}

func raisePhrase(e *lambda.Raise) string {
	if k, ok := e.Exception.(*lambda.Construct); ok && k.Constructor == "Match_failure" {
		return "a `match` or pattern that can fail, and so raise Match_failure,"
	}
	return "`raise` or `failwith`"
}

var coreTypes = []string{lambda.Int, lambda.Bool, lambda.Unit, lambda.String, lambda.Arrow, lambda.Product, lambda.Ref}

func datatypeIn(types []*lambda.Type) string {
	for _, t := range types {
		if !t.IsVariable && !slices.Contains(coreTypes, t.Name) {
			return sourceName(t.Name)
		}
		if name := datatypeIn(t.Args); name != "" {
			return name
		}
	}
	return ""
}
