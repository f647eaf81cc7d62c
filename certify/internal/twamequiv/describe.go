package twamequiv

import (
	"cmp"
	"slices"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// Nothing in this file decides whether code is accepted.

func brief(text string) string {
	const most = 160
	if line, _, cut := strings.Cut(text, "\n"); cut || len(line) > most {
		return strings.ToValidUTF8(line[:min(len(line), most)], "") + "..."
	}
	return text
}

func isInfix(t *lf.Term) bool {
	return len(t.Args) == 2 && (t.Name == "is" || t.Name == "mod" || t.Name == "rem" || t.Name != "" && strings.Trim(t.Name, `+-*/\<>=:@.`) == "")
}

// prolog writes a term with the built-in operators between their operands.
func prolog(t *lf.Term) string {
	if isInfix(t) {
		return operand(t.Args[0]) + " " + t.Name + " " + operand(t.Args[1])
	}
	var b strings.Builder
	lf.Bracketed.Term(&b, t, false)
	return b.String()
}

func operand(t *lf.Term) string {
	var b strings.Builder
	if lf.Bracketed.Term(&b, t, false); isInfix(t) && b.Len() < 200 {
		return "(" + prolog(t) + ")"
	}
	return b.String()
}

func goalText(g horn.Goal) string {
	if g.Kind != horn.Call {
		return brief(g.String())
	}
	return brief(prolog(lf.Apply(g.Name, g.Args...)))
}

func (c *checker) describeClause(clause horn.Clause) string {
	text := prolog(lf.Apply(c.predicate.Name, clause.Head...))
	for i, g := range clause.Body[:min(len(clause.Body), 8)] {
		text += []string{" :- ", ", "}[min(i, 1)] + goalText(g)
	}
	return brief(text)
}

// shown returns a term of either side, with the clause's names for its variables where it has them.
func (r *runner) shown(n *node, parts *int) *lf.Term {
	switch n = n.root(); {
	case *parts > 30:
		return lf.Var("...")
	case n.shape == nil:
		return lf.Var(diag.Name(r.nameOf(n)))
	case n.shape.isInteger:
		return lf.Int(n.shape.integer)
	case len(n.shape.args) < n.shape.Arity:
		*parts += 15
		return n.shape.written
	}
	t := lf.Apply(n.shape.Name)
	for _, arg := range n.shape.args {
		if *parts++; *parts <= 32 {
			t.Args = append(t.Args, r.shown(arg, parts))
		}
	}
	return t
}

func (r *runner) nameOf(n *node) string {
	if r.letters != nil {
		r.letters[n] = cmp.Or(r.letters[n], string(rune('A'+len(r.letters)%26)))
		return r.letters[n]
	}
	other := n
	if n.twin != nil {
		other = n.twin
	} else if i := slices.IndexFunc(r.pending, func(p pair) bool { return p.code.root() == n && p.source.root().shape == nil }); i >= 0 {
		other = r.pending[i].source.root()
	}
	var names []string
	for name, v := range r.source.variables {
		if v = v.root(); name[0] != '#' && (v == n || v == other || v.value != nil && (v.value.root() == n || v.value.root() == other)) {
			names = append(names, name)
		}
	}
	if names != nil {
		return slices.Min(names)
	}
	return cmp.Or(n.name, "_")
}

func (r *runner) show(name string, args ...*node) string {
	t, parts := lf.Apply(name), 0
	for _, arg := range args[:min(len(args), 30)] {
		t.Args = append(t.Args, r.shown(arg, &parts))
	}
	if name == "" && len(args) == 1 {
		t = t.Args[0]
	}
	return "`" + brief(prolog(t)) + "`"
}

var verbs = [...]string{evaluates: "evaluates ", computes: "computes ", compares: "tests ", runs: "runs ", calls: "calls ", negates: "negates "}

func (r *runner) describeStep(kind stepKind, name string, args []*node) string {
	if kind == succeeds {
		return "succeeds"
	}
	return verbs[kind] + r.show(name, args...)
}

func (r *runner) reject(d diag.Diagnostic, s step) {
	if s.goal == nil {
		panic(diag.Reject(d.With(r.file.Notef(r.clause.Pos, "the clause is here"))))
	}
	panic(diag.Reject(d.With(r.file.Notef(s.goal.Pos, "the goal is here"))))
}

// differ rejects code that does something where the source takes another step.
func (r *runner) differ(does string, s step) {
	source := "succeeds"
	if s.goal != nil {
		source = "is at `" + goalText(*s.goal) + "`"
	}
	r.reject(r.errorf(r.line, "the code %s, but the source %s", does, source), s)
}

func (r *runner) unlike(p pair) {
	code, source := r.show("", p.code), r.show("", p.source)
	if code == source || p.code.root().shape == nil && p.source.root().shape == nil && r.head(0) != r.head(1) {
		code, source = r.head(0), r.head(1)
	}
	d := r.errorf(r.line, "the code has %s where the source has %s", code, source)
	if p.line.Pos != r.line.Pos {
		d = d.With(r.file.Notef(p.line.Pos, "the term is used here"))
	}
	r.reject(d, step{})
}

// head shows what one side has made of the arguments, with a letter for each variable.
func (r *runner) head(side int) string {
	r.letters = map[*node]string{}
	defer func() { r.letters = nil }()
	return r.show(r.predicate.Name, each(r.arguments, func(in *input) *node { return r.inputs[in][side] })...)
}

func (r *runner) unequallyDoomed() {
	if r.code.doomed {
		r.reject(r.errorf(r.line, "the code makes a cyclic term before this, and so fails, but the source need not"), step{})
	}
	r.reject(r.errorf(r.line, "the code gets this far, but the source's unifications cannot succeed"), step{})
}
