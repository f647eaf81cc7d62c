package proof

import (
	"slices"
	"strings"

	"github.com/certc/certc/certify/lfcheck"
	"github.com/certc/certc/ir/lf"
)

// Induction principles are off, since their names could be those of other things.
const preamble = `Require Import BinInt.
Local Open Scope Z_scope.
Unset Elimination Schemes.

`

// shift is Z.shiftl, but takes few steps for a huge count whenever the result is small.
const arithmetic = `Definition unary (f : Z -> Z) (a : option Z) := option_map f a.
Definition binary (f : Z -> Z -> Z) (a b : option Z) :=
  match a, b with Some x, Some y => Some (f x y) | _, _ => None end.
Definition dividing (f : Z -> Z -> Z) (a b : option Z) :=
  match b with Some 0 => None | _ => binary f a b end.
Definition comparing (f : Z -> Z -> bool) (a b : option Z) :=
  match a, b with Some x, Some y => f x y | _, _ => false end.
Definition shift (x n : Z) :=
  if x =? 0 then 0 else Z.shiftl x (Z.max n (- Z.log2 (Z.abs x) - 1)).
`

var (
	unary  = map[string]string{"-": "unary Z.opp", "+": "unary (fun x => x)", "abs": "unary Z.abs"}
	binary = map[string]string{
		"+": "binary Z.add", "-": "binary Z.sub", "*": "binary Z.mul", "min": "binary Z.min", "max": "binary Z.max",
		"//": "dividing Z.quot", "mod": "dividing Z.modulo", "rem": "dividing Z.rem", `/\`: "binary Z.land", `\/`: "binary Z.lor",
		"<<": "binary shift", ">>": "binary (fun x n => shift x (- n))",
	}
	comparisons = map[string]string{
		"<": "Z.ltb", ">": "Z.gtb", "=<": "Z.leb", ">=": "Z.geb", "=:=": "Z.eqb", `=\=`: "(fun x y => negb (x =? y))",
	}
)

// declarations returns all that precedes the theorems. The clauses are spelled first, since they too use
// functors and predicates.
func (c *Coq) declarations() string {
	var out, predicates text
	c.inductivePredicates(&predicates)
	out.add(preamble)
	c.data(&out)
	c.builtins(&out)
	out.add(predicates.String())
	return out.String()
}

// inductivePredicates defines all in one block, so that any may refer to any. Each has all its clauses.
func (c *Coq) inductivePredicates(out *text) {
	keyword := "Inductive "
	for i := 0; i < len(c.predicates.members); i++ {
		f := c.signature.families[c.predicates.members[i]]
		if f == nil {
			continue
		}
		out.add(keyword, c.predicate(f.Predicate()), " : ", c.arrows(f.Args), "Prop :=")
		for _, k := range f.clauses {
			out.add("\n  | ", c.clause(k), " : ", c.binders("forall", k.Vars, ","))
			for _, premise := range k.Premises {
				c.proposition(out, premise)
				out.add(" -> ")
			}
			c.proposition(out, k.Conclusion)
		}
		keyword = "\nwith "
	}
	if out.Len() > 0 {
		out.add(" .\n\n")
	}
}

func (c *Coq) arrows(types []lf.Type) string {
	var b strings.Builder
	for _, t := range types {
		b.WriteString(c.typ(t) + " -> ")
	}
	return b.String()
}

// data gives int and term only the functors that the file uses.
func (c *Coq) data(out *text) {
	constructor := func(f lf.Functor, of lf.Type) {
		out.add("\n  | ", c.constructor(f, of), " : ", c.arrows(c.types.Constructor(f, of)), c.typ(of))
	}
	for _, t := range []lf.Type{{Sort: lf.Integer}, {}} {
		out.add("Inductive ", c.typ(t), " : Set :=\n  | ", number(t), " : Z -> ", c.typ(t))
		for _, f := range c.functors[t].members {
			constructor(f, t)
		}
		out.add(".\n")
	}
	out.add("Inductive order : Set :=")
	for _, name := range []string{"<", "=", ">"} {
		constructor(lf.Functor{Name: name}, lf.Type{Sort: lf.Order})
	}
	declared := map[string][]lf.Constructor{}
	for _, k := range c.signature.Constructors {
		declared[k.Result.Name] = append(declared[k.Result.Name], k)
	}
	keyword := ".\nInductive "
	for _, t := range c.signature.Types {
		out.add(keyword, c.typ(lf.Type{Sort: lf.Named, Name: t.Name}), " : Set :=")
		for _, k := range declared[t.Name] {
			constructor(lf.Functor{Name: k.Name, Arity: len(k.Args)}, k.Result)
		}
		keyword = "\nwith "
	}
	out.add(" .\n\n")
}

func (c *Coq) builtins(out *text) {
	start := out.Len()
	var computed []lf.Predicate
	var evaluated ordered[lf.Type]
	for _, p := range c.predicates.members {
		switch lfcheck.RoleOf(p.Functor) {
		case lfcheck.Inspection, lfcheck.Assumption:
			out.add("Parameter ", c.predicate(p), " : ", c.arrows(c.types.Parameters(p)), "Prop.\n")
		case lfcheck.Evaluation, lfcheck.Comparison:
			computed = append(computed, p)
			evaluated.add(p.At)
		}
	}
	if computed != nil {
		out.add(arithmetic)
	}
	for _, t := range evaluated.members {
		c.evaluator(out, t)
	}
	for _, p := range computed {
		value := "value_of_" + c.typ(p.At)
		name, parameters := c.predicate(p), " (a b : "+c.typ(p.At)+") : Prop := "
		computation, hasValues := "option_map "+number(p.At)+" ("+value+" b) = Some a", value+" b, "+value+" b"
		if test, ok := comparisons[p.Name]; ok {
			computation, hasValues = "comparing "+test+" ("+value+" a) ("+value+" b) = true", value+" a, "+value+" b"
		}
		if c.open { // the axioms say nothing of what can be computed, so they cannot contradict it
			out.add("Parameter beyond_", name, " : ", c.arrows([]lf.Type{p.At, p.At}), "Prop.\n")
			computation = "match " + hasValues + " with Some _, Some _ => " + computation + " | _, _ => beyond_" + name + " a b end"
		}
		out.add("Definition ", name, parameters, computation, ".\n")
	}
	out.add(c.axioms.String())
	if out.Len() > start {
		out.add("\n")
	}
}

// evaluator defines the value of an expression. Coq refuses a case that is never reached, and warns of a
// Fixpoint that does not recurse.
func (c *Coq) evaluator(out *text, t lf.Type) {
	value, functors, keyword := "value_of_"+c.typ(t), c.functors[t].members, "Definition "
	if slices.ContainsFunc(functors, lfcheck.IsArithmetic) {
		keyword = "Fixpoint "
	}
	out.add(keyword, value, " (e : ", c.typ(t), ") : option Z :=\n  match e with\n  | ", number(t), " n => Some n\n")
	rest := ""
	for _, f := range functors {
		switch {
		case !lfcheck.IsArithmetic(f):
			rest = "  | _ => None\n"
		case f.Arity == 1:
			out.add("  | ", c.constructor(f, t), " a => ", unary[f.Name], " (", value, " a)\n")
		default:
			out.add("  | ", c.constructor(f, t), " a b => ", binary[f.Name], " (", value, " a) (", value, " b)\n")
		}
	}
	out.add(rest, "  end.\n")
}
