package safe

import (
	"maps"
	"slices"
	"strings"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// typeReader gives their meaning to the types of one signature or declaration.
type typeReader struct {
	*declarations
	inPrelude bool
	named     map[string]*typ
	lists     map[string]bool // the variables that are Foldable
	variables []*typ
	// variable makes one that is new.
	variable func(name) *typ
	parts    int
}

func (d *declarations) reader(inPrelude bool, variable func(name) *typ) *typeReader {
	return &typeReader{declarations: d, inPrelude: inPrelude, named: map[string]*typ{}, variable: variable}
}

func (d *declarations) readerOfParameters(of name, params []name, inPrelude bool) *typeReader {
	r := d.reader(inPrelude, func(v name) *typ {
		d.Errorf(v.pos, "the type variable %s is not a parameter of %s", v.text, of.text)
		return &typ{isVariable: true}
	})
	for _, param := range params {
		r.named[param.text] = &typ{name: param.text, isVariable: true}
		r.variables = append(r.variables, r.named[param.text])
	}
	return r
}

// synonymAtItsParameters finds the errors in one that may never be used.
func (d *declarations) synonymAtItsParameters(s *synonym) {
	if d.Count() == 0 {
		s.expanding = true
		d.readerOfParameters(s.name, s.params, false).whole(s.body)
		s.expanding = false
	}
}

// declareSignature gives a function the type that is written for it, with variables of a level.
func (d *declarations) declareSignature(f *function, s *signature, level int) {
	r := d.reader(f.prelude, func(v name) *typ { return &typ{name: v.text, isVariable: true, level: level} })
	before := d.Count()
	whole := r.signature(s).saturated()
	if len(whole.params) < f.arity() {
		if d.Count() == before {
			d.Report(d.Source.Errorf(f.pos, "%s has %s here, but %d in its signature", f.text, diag.Count(f.arity(), "parameter"), len(whole.params)).
				With(d.Source.Notef(s.pos, "the signature is here")))
		}
		return
	}
	f.signature, f.general = s, true
	f.scheme = scheme{whole.params[:f.arity()], arrows(whole.params[f.arity():], whole.result), r.variables}
	for i, marked := range s.marks {
		if t := whole.params[i]; marked && (t.isBasic() || t.isFunction()) {
			d.Errorf(s.params[i].pos, "`!` marks cells to destroy, but %s has none", show(t))
		}
	}
}

func (r *typeReader) signature(s *signature) scheme {
	var others []*typeExpr
	for _, c := range s.context {
		switch {
		case c.isVariable || len(c.args) != 1 || !c.args[0].isVariable || c.args[0].args != nil:
			r.Errorf(c.pos, "a context has classes of type variables, as in `(Ord a, Show b) =>`")
		case c.text == "Num" || c.text == "Integral" || c.text == "Real":
			r.named[c.args[0].text] = intType
		case c.text == "Foldable":
			if r.lists == nil {
				r.lists = map[string]bool{}
			}
			r.lists[c.args[0].text] = true
		case slices.Contains(classNames, c.text):
			others = append(others, c)
		case strings.Contains(c.text, "Frac") || strings.Contains(c.text, "Float"):
			r.Errorf(c.pos, noFloats)
		default:
			r.Errorf(c.pos, "Safe has no class %s; it has Num, Integral, Foldable, %s", c.text, strings.Join(classNames, ", "))
		}
	}
	for _, c := range others {
		if v := r.whole(c.args[0]); v.isVariable {
			if v.classes |= 1 << slices.Index(classNames, c.text); v.classes&ord != 0 {
				v.classes |= eq
			}
		}
	}
	return scheme{params: mapped(s.params, r.whole), result: r.whole(s.result)}
}

func (r *typeReader) whole(e *typeExpr) *typ {
	r.parts = 0
	t := r.read(e, e.pos)
	if t.isTooLarge() {
		r.Fail(typeTooLarge(r.Source, e.pos))
	}
	return t
}

var foreignTypes = map[string]string{
	"Double": noFloats, "Float": noFloats, "Rational": "Safe has no fractions; use a pair of Int",
	misplacedMark: "in a signature, `!` follows the whole type of a parameter",
}

// mostExpanded bounds the work on one type, in which synonyms may drop their arguments.
const mostExpanded = 16 * mostParts

func (r *typeReader) read(e *typeExpr, start diag.Pos) *typ {
	if r.parts++; r.parts > mostExpanded {
		r.Fail(typeTooLarge(r.Source, start))
	}
	t := &typ{name: e.text, args: mapped(e.args, func(arg *typeExpr) *typ { return r.read(arg, start) })}
	fail := func(format string, args ...any) *typ {
		r.Errorf(e.pos, format, args...)
		return &typ{isVariable: true}
	}
	in, want := r.own, 0
	if r.inPrelude || in.datatypes[e.text] == nil && in.synonyms[e.text] == nil {
		in = r.prelude
	}
	switch declared, synonym := in.datatypes[e.text], in.synonyms[e.text]; {
	case e.isVariable && r.lists[e.text]:
		t.name, want = core.List, 1
	case e.isVariable && e.args != nil:
		return fail("the type variable %s cannot take arguments, unless it is Foldable, which means a list", e.text)
	case e.isVariable:
		if r.named[e.text] == nil {
			r.named[e.text] = r.variable(e.name)
			r.variables = append(r.variables, r.named[e.text])
		}
		return r.named[e.text]
	case e.text == core.List || e.text[0] == '(' || e.text == arrowName:
		return t
	case declared != nil:
		t.name, t.data, want = declared.text, declared, len(declared.params)
	case synonym != nil && synonym.expanding:
		r.Fail(r.Source.Errorf(e.pos, "the type %s is defined by itself; declare it with `data`", e.text))
	case synonym != nil:
		if want = len(synonym.params); want == len(t.args) {
			return r.expand(synonym, t.args, start)
		}
	case e.text == "Integer":
		if t = intType; !r.warnedOfInteger {
			r.warnedOfInteger, r.warnings = true, append(r.warnings, r.Source.Warningf(e.pos, "Integer is Int here: it has 64 bits, and wraps around"))
		}
	case e.text == intType.name:
		t = intType
	case e.text == boolType.name:
		t = boolType
	case e.text == "Char":
		t = charType
	case e.text == "String":
		t = listOf(charType)
	case e.text == "IO":
		t.name, want = outputName, 1
	case foreignTypes[e.text] != "":
		return fail("%s", foreignTypes[e.text])
	default:
		known := slices.AppendSeq(slices.Collect(maps.Keys(r.own.datatypes)), maps.Keys(r.own.synonyms))
		return fail("the type %s is not declared%s", e.text, diag.Suggest(e.text, slices.Values(known)))
	}
	if len(e.args) != want {
		return fail("the type %s takes %s, but has %d here", e.text, diag.Count(want, "argument"), len(e.args))
	}
	return t
}

func (r *typeReader) expand(s *synonym, args []*typ, start diag.Pos) *typ {
	inner, before := r.readerOfParameters(s.name, nil, false), r.Count()
	for i, param := range s.params {
		inner.named[param.text] = args[i]
	}
	inner.parts, s.expanding = r.parts, true
	t := inner.read(s.body, start)
	if r.parts, s.expanding = inner.parts, false; r.Count() > before {
		r.StopIfFailed() // each use would repeat it
	}
	return t
}
