package prolog

import (
	"maps"
	"slices"

	"github.com/certc/certc/frontend/internal/parsing"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/limit"
)

// declare reads the declarations of a T-Prolog program, types first.
func (c *checker) declare(sentences []*sentence) {
	for _, s := range sentences {
		if s.kind == declarationSentence && s.body.is("type", 0) {
			c.declareType(s)
		}
	}
	for _, s := range sentences {
		if s.kind == declarationSentence && !s.body.is("type", 0) {
			c.declareConstant(s)
		}
	}
}

// declaredNames reads `name` or `name/arity`, for a declaration that has so many arguments. After an
// error it returns what seems to be meant, which may be any number of names.
func (c *checker) declaredNames(t *term, arity int) (names []string) {
	if t.is("/", 2) && t.args[0].isAtom() && t.args[1].kind == lf.Number {
		if t, stated := t.args[0], t.args[1]; stated.value != int64(arity) {
			c.Errorf(stated.pos, "%s is declared with arity %d, but its type has %s", spell(t.name), stated.value, diag.Count(arity, "argument"))
		}
		return []string{t.args[0].name}
	}
	if !t.isAtom() {
		c.Errorf(t.pos, "a declaration starts with one name, or with name/arity, as in `succ : nat -> nat.`")
	}
	items, last := t.chain(",")
	for _, item := range append(items, last) {
		if item.kind == lf.Structure {
			names = append(names, item.name)
		}
	}
	return names
}

func (c *checker) declareType(s *sentence) {
	for _, name := range c.declaredNames(s.head, 0) {
		switch first, twice := c.types[name]; {
		case name == "int" || name == "list":
			c.Errorf(s.pos, "the type %s is built in, so it cannot be declared", name)
		case name == "type" || name == "prop":
			c.Errorf(s.pos, "`%s` ends a declaration, so it cannot be the name of a type", name)
		case twice:
			c.Twice(s.pos, first.Pos, "the type %s is declared twice", spell(name))
		default:
			c.addType(lf.TypeDeclaration{Pos: s.pos, Name: name})
		}
	}
}

// declareConstant declares a constructor or a predicate. It reports one error at most, and then the name is spoilt.
func (c *checker) declareConstant(s *sentence) {
	errors := c.Count()
	written, last := s.body.chain("->")
	names := c.declaredNames(s.head, len(written))
	var args []lf.Type
	for i := 0; i < len(written) && c.Count() == errors; i++ {
		args = append(args, c.dataType(written[i]))
	}
	switch {
	case c.Count() > errors:
	case last.is("prop", 0):
		c.declarePredicate(s.pos, lf.Functor{Name: names[0], Arity: len(args)}, args)
	case last.is("type", 0):
		c.Errorf(last.pos, "a type takes no arguments; only the built-in list does")
	default:
		if result := c.dataType(last); c.Count() == errors {
			c.declareConstructor(lf.Constructor{Pos: s.pos, Name: names[0], Args: args, Result: result}, last.pos)
		}
	}
	if c.Count() > errors {
		for _, name := range names {
			c.spoilt[name] = true
		}
	}
}

func (c *checker) declarePredicate(pos diag.Pos, f lf.Functor, args []lf.Type) {
	if first := c.predicates[f]; first != nil {
		c.Twice(pos, first.Pos, "the predicate %s is declared twice", indicator(f))
	} else if c.mayDefine(pos, f) {
		c.addPredicate(&horn.Predicate{Family: lf.Family{Pos: pos, Name: f.Name, Args: args}})
	}
}

func (c *checker) declareConstructor(k lf.Constructor, resultPos diag.Pos) {
	f := lf.Functor{Name: k.Name, Arity: len(k.Args)}
	switch first := c.constructors[f]; {
	case k.Result.Sort != lf.Named || k.Result.Lists > 0:
		c.Errorf(resultPos, "the type %s is built in, so it cannot get a constructor; the type of a predicate ends in `prop`",
			c.describeType(typ{Type: k.Result}))
	case f == lf.Functor{Name: lf.Nil} || f == lf.Functor{Name: lf.Cons, Arity: 2} || f == lf.Functor{Name: ".", Arity: 2}:
		c.Errorf(k.Pos, "%s is a constructor of lists, so it cannot be declared", indicator(f))
	case first != nil:
		c.Twice(k.Pos, first.Pos, "the constructor %s is declared twice", indicator(f))
	default:
		c.addConstructor(k)
	}
}

// dataType resolves the type of an argument or of a constructor's result.
func (c *checker) dataType(t *term) (resolved lf.Type) {
	for ; t.is("list", 1); t = t.args[0] {
		resolved.Lists++
	}
	declared, isDeclared := c.types[t.name]
	switch {
	case resolved.Lists > limit.Nesting:
		c.Report(parsing.TooDeep(c.Source, t.pos))
	case t.kind == lf.Variable:
		c.Errorf(t.pos, "%s is a type variable, but predicates have one type, and so do constructors; declare one for each type that you need",
			t.variable.spelt)
	case t.isAtom() && isDeclared:
		resolved.Sort, resolved.Name = lf.Named, declared.Name
	case t.is("int", 0):
		resolved.Sort = lf.Integer
	case t.is("order", 0):
		resolved.Sort = lf.Order
	case t.is("list", 0) || t.is(lf.Cons, 2):
		c.Errorf(t.pos, "the type of a list is written list(T), as in list(int)")
	case t.is("->", 2) || t.is("prop", 0) || t.is("type", 0):
		c.Errorf(t.pos, "an argument is data: it cannot be a function, a predicate or a type")
	case t.is("*", 2) || t.is(",", 2):
		c.Errorf(t.operator, "the types of arguments are joined by `->`, as in `plus : nat -> nat -> nat -> prop.`")
	case !t.isAtom():
		c.Errorf(t.pos, "expected a type: int, list(T) or a declared name")
	default:
		known := append(slices.Collect(maps.Keys(c.types)), "int", "order", "prop", "type")
		c.Errorf(t.pos, "the type %s is not declared%s", spell(t.name), diag.Suggest(t.name, slices.Values(known)))
	}
	return resolved
}
