package lfpl

import (
	"strings"

	"github.com/certc/certc/ir/linear"
)

// tail checks e as the body of a let. It adds to that let the bindings that e starts with, and
// returns what remains of e.
func (b *body) tail(e expr, n need, into *linear.Let) linear.Expr {
	switch e := e.(type) {
	case *let:
		return b.let(e, n, into)
	case *match:
		if e.arms[0].constructor == "" {
			return b.unpack(e, n, into)
		}
		return b.match(e, n)
	}
	return b.expr(e, n)
}

func (b *body) let(e *let, n need, into *linear.Let) linear.Expr {
	height := len(b.bound)
	var taken []*variable
	for i := range e.bindings {
		p, value := &e.bindings[i].pattern, e.bindings[i].value
		made, t := b.infer(value)
		if v := b.subjectVariable(value); v != nil && len(p.names) > 1 {
			v.takenBy, taken = p, append(taken, v)
		}
		b.bindParts(p, t)
		into.Bindings = append(into.Bindings, linear.Binding{Names: p.names, Value: made})
	}
	rest := b.tail(e.body, n, into)
	for _, v := range taken {
		v.takenBy = nil
	}
	b.unbindTo(height)
	return rest
}

// subjectVariable returns the variable that e is, if it is one.
func (b *body) subjectVariable(e expr) *variable {
	if r, ok := e.(*reference); ok && !r.applied {
		return b.variables[r.name]
	}
	return nil
}

// bindParts binds a pattern without a constructor to a value of type t.
func (b *body) bindParts(p *pattern, t *term) {
	types := b.components(t, len(p.names))
	if types == nil && b.firstMismatch() {
		b.Errorf(p.pos, "this pattern takes apart a tuple of %d items, but the value has type %s", len(p.names), b.show(t))
	}
	b.bind(p.names, types, len(p.names) > 1)
}

// armBody checks the body of the next arm of the open branch, with the names that bind brings.
func (b *body) armBody(a *arm, subject *variable, bind func(), check func() linear.Expr) linear.Expr {
	height := len(b.bound)
	b.nextArm()
	bind()
	if subject != nil {
		subject.takenBy = &a.pattern
	}
	made := check()
	if subject != nil {
		subject.takenBy = nil
	}
	b.unbindTo(height)
	return made
}

// unpack checks a match whose first pattern fits every value, which makes it a binding.
func (b *body) unpack(e *match, n need, into *linear.Let) linear.Expr {
	first := &e.arms[0]
	value, t := b.infer(e.subject)
	subject := b.subjectVariable(e.subject)
	into.Bindings = append(into.Bindings, linear.Binding{Names: first.names, Value: value})
	b.openBranch()
	defer b.closeBranch()
	rest := b.armBody(first, subject,
		func() { b.bindParts(&first.pattern, t) },
		func() linear.Expr { return b.tail(first.body, n, into) })
	switch {
	case len(e.arms) == 1:
	case e.arms[1].isWildcard() && !first.isWildcard():
		last := &e.arms[1]
		b.armBody(last, subject, func() {}, func() linear.Expr { return b.expr(last.body, n) })
		if len(e.arms) > 2 {
			b.unreachable(e, &e.arms[2], last)
		}
	default:
		b.unreachable(e, &e.arms[1], first)
	}
	return rest
}

func (b *body) match(e *match, n need) linear.Expr {
	made := &linear.Match{At: e.At}
	var t *term
	made.Subject, t = b.infer(e.subject)
	subject := b.subjectVariable(e.subject)
	misfits := b.misfits
	var last *constructor
	covered := map[*constructor]*arm{}
	b.openBranch()
	defer b.closeBranch()
	for i := range e.arms {
		a := &e.arms[i]
		check := func() linear.Expr { return b.expr(a.body, n) }
		if a.isWildcard() {
			if rest := b.armBody(a, subject, func() {}, check); last != nil && len(covered) < len(last.siblings()) {
				made.Default = rest
			}
			if i+1 < len(e.arms) {
				b.unreachable(e, &e.arms[i+1], a)
			}
			return made
		}
		k, types := b.pattern(e, a, t)
		if k != nil && covered[k] != nil {
			b.unreachable(e, a, covered[k])
			return made
		}
		if k != nil {
			last, covered[k] = k, a
		}
		result := b.armBody(a, subject, func() { b.bind(a.names, types, true) }, check)
		made.Arms = append(made.Arms, linear.Arm{Pos: a.pos, Constructor: a.constructor, Names: a.names, Body: result})
	}
	// An arm that was wrong, here or in a match inside, may be the one that seems to be missing.
	if b.misfits == misfits && len(covered) < len(last.siblings()) {
		b.Errorf(e.Place(), "this match does not cover %s; add an arm for each constructor, or end with `| _ -> ...`", missing(last.siblings(), covered))
	}
	return made
}

// pattern returns the constructor of an arm and the types of its names, where the subject has
// type t. After an error either may be nil.
func (b *body) pattern(e *match, a *arm, t *term) (*constructor, []*term) {
	k := b.constructors[a.constructor]
	switch {
	case b.doubtful[a.constructor]:
	case a.constructor == "":
		b.Errorf(a.pos, "this arm needs a constructor or `_`, since the first arm has a constructor%s", danglingAdvice(e))
	case k == nil:
		advice := b.advise(a.constructor, nil)
		if advice == "" && a.names == nil {
			advice = "; a pattern cannot be a variable, so write `_` for any other value"
			b.ignore(a.constructor)
		}
		b.Errorf(a.pos, "there is no constructor %s%s", a.constructor, advice)
	default:
		made, fits := b.madeBy(k, t)
		if fits && len(a.names) != k.diamonds+k.arity {
			b.Errorf(a.pos, "%s", b.miscount(k, len(a.names), "name"))
			return k, nil
		}
		if fits && made != broken && b.find(t) != broken {
			return k, b.partsIn(k, made)
		}
		if !fits && b.firstMismatch() {
			b.Errorf(a.pos, "%s is a constructor of %s, but the value matched has type %s%s", k.name, b.show(made), b.show(t), danglingAdvice(e))
		}
	}
	b.misfits++
	b.faults++
	return nil, nil
}

// unreachable reports an arm. Neither it nor the later ones are checked, since they may have been
// meant for another match, with other names in scope.
func (b *body) unreachable(e *match, a, earlier *arm) {
	b.misfits++
	b.Report(b.Source.Errorf(a.pos, "this arm is never reached%s", danglingAdvice(e)).
		With(b.Source.Notef(earlier.pos, "this earlier arm takes all its values")))
}

func danglingAdvice(e *match) string {
	if e.endsArm {
		return "; a match inside an arm takes all later arms unless it is in parentheses"
	}
	return ""
}

// missing lists the first few constructors that have no arm.
func missing(all []*constructor, covered map[*constructor]*arm) string {
	const most = 8
	var names []string
	for _, k := range all {
		if covered[k] != nil {
			continue
		}
		if len(names) == most {
			return strings.Join(names, ", ") + " and more"
		}
		names = append(names, k.name)
	}
	return strings.Join(names, ", ")
}
