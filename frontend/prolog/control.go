package prolog

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/horn"
	"github.com/certc/certc/ir/lf"
)

// A body of more than longestBody goals keeps keptGoals of them, and calls a part for the rest. What
// the compiler and the verifier carry from one goal to the next then stays small.
const (
	longestBody = 24
	keptGoals   = 16
)

// goal has a call or a part, unless it is a cut or a commit.
type goal struct {
	kind horn.GoalKind
	pos  diag.Pos
	call *call
	part *part
}

// call is of a predicate that has a name in the source.
type call struct {
	*term
	at       typ  // of a built-in or library predicate, in T-Prolog
	borrowed bool // from the library
}

// part is a piece of a sentence that becomes a predicate. The whole sentence is one too.
type part struct {
	purpose string // for its name
	pos     diag.Pos
	opaque  bool // a cut inside it goes no further
	// Its text is a term, each alternative of which becomes a branch, or else the goals of one branch.
	source *term
	goals  []goal

	branches    []branch
	transparent bool
	escaping    []count // of the variables that also occur outside it
	args        []*term // those of them that the clause which calls it has too
	name        string
}

type branch struct {
	pos   diag.Pos
	goals []goal
}

// lowering is a sentence without control constructs.
type lowering struct {
	*checker
	*sentence
	parts     []*part // the whole first, and each before those that it calls
	calls     []*call
	collected [][2]*term // the '$keep' and the '$solutions' of each findall
}

func (c *checker) lower(s *sentence) *lowering {
	whole := &part{pos: s.pos, opaque: true}
	l := &lowering{checker: c, sentence: s, parts: []*part{whole}}
	if s.body != nil {
		whole.goals = l.conjunction(s.body)
	}
	for i := 0; i < len(l.parts); i++ {
		p := l.parts[i]
		t := p.source
		if t == nil {
			l.addBranch(p, p.pos, p.goals)
			continue
		}
		for ; t.isDisjunction() && !t.isSoftCut(); t = t.args[1] {
			l.addBranch(p, t.args[0].pos, l.alternative(t.args[0]))
		}
		l.addBranch(p, t.pos, l.alternative(t))
	}
	return l
}

func (l *lowering) addBranch(p *part, pos diag.Pos, goals []goal) {
	if len(goals) > longestBody {
		rest := &part{purpose: "rest", pos: goals[keptGoals].pos, goals: goals[keptGoals:]}
		goals = append(goals[:keptGoals:keptGoals], rest.goal())
	}
	for _, g := range goals {
		if g.part != nil {
			l.parts = append(l.parts, g.part)
		}
	}
	p.branches = append(p.branches, branch{pos, goals})
}

func (p *part) goal() goal { return goal{pos: p.pos, part: p} }

func enclose(purpose string, t *term) goal {
	return (&part{purpose: purpose, pos: t.pos, source: t, opaque: true}).goal()
}

// alternative returns the goals of one branch of a choice.
func (l *lowering) alternative(t *term) []goal {
	if !t.is("->", 2) {
		return l.conjunction(t)
	}
	var condition []goal
	if hasCut(t.args[0]) {
		condition = []goal{enclose("test", t.args[0])}
	} else {
		condition = l.conjunction(t.args[0])
	}
	then := l.conjunction(t.args[1])
	// A commit cuts only the predicate that it stands in, so it must be among the goals that are kept.
	if len(condition) >= keptGoals && len(condition)+1+len(then) > longestBody {
		condition = []goal{(&part{purpose: "test", pos: t.pos, goals: condition, opaque: true}).goal()}
	}
	return slices.Concat(condition, []goal{{kind: horn.Commit, pos: t.operator}}, then)
}

func (l *lowering) conjunction(body *term) (goals []goal) {
	for todo := []*term{body}; len(todo) > 0; {
		t := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if expansion := l.expand(t); expansion != nil {
			todo = append(todo, expansion)
			continue
		}
		switch {
		case t.inner && t.name == scope:
			goals = append(goals, enclose(t.args[0].name, t.args[1]))
		case t.inner:
			goals = append(goals, l.call(t))
		case t.is(",", 2):
			todo = append(todo, t.args[1], t.args[0])
		case t.is("true", 0):
		case t.is("false", 0):
			goals = append(goals, l.call(apply(t.pos, "fail")))
		case t.is("!", 0):
			goals = append(goals, goal{kind: horn.Cut, pos: t.pos})
		case t.is("->", 2) || t.isDisjunction() && t.args[0].is("->", 2):
			goals = append(goals, (&part{purpose: "if", pos: t.pos, source: t}).goal())
		case t.isDisjunction():
			goals = append(goals, (&part{purpose: "or", pos: t.pos, source: t}).goal())
		case t.is(`\+`, 1):
			goals = append(goals, l.negation(t))
		default:
			goals = append(goals, l.call(t))
		}
	}
	return goals
}

func (l *lowering) call(t *term) goal {
	c := &call{term: t}
	l.calls = append(l.calls, c)
	return goal{pos: t.pos, call: c}
}

func (l *lowering) negation(t *term) (g goal) {
	negated := t.args[0]
	for negated.is("call", 1) && negated.args[0].isCallable() && isBody(negated.args[0]) {
		negated = negated.args[0]
	}
	switch f := negated.functor(); {
	case opposites[f] != "":
		return l.call(apply(t.pos, opposites[f], negated.args...))
	case negated.inner && negated.name == "$load" || negated.kind == lf.Structure && (l.isOwn(f) || isShared(f)):
		g = l.call(negated)
	default:
		g = enclose("not", negated)
	}
	g.kind, g.pos = horn.Not, t.pos
	return g
}

// hasCut reports whether a goal has a cut that would reach its clause. It stays out of conditions,
// negations and phrases, about which it is asked in turn, so no term is visited twice.
func hasCut(t *term) bool {
	for {
		switch {
		case t.is(",", 2) || t.isDisjunction():
			if hasCut(t.args[0]) {
				return true
			}
		case !t.is("->", 2) && !t.is("*->", 2):
			return t.is("!", 0)
		}
		t = t.args[1]
	}
}
