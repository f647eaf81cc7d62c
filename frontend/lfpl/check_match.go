package lfpl

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// names gives types to the name or the tuple of a let.
func (b *body) names(p *pattern, t *term) {
	if p.typ = t; p.kind == tuplePattern {
		for i, part := range b.tupleParts(p, t, "") {
			p.items[i].typ = part
		}
	}
}

// tupleParts returns nil after an error.
func (b *body) tupleParts(p *pattern, t *term, advice string) []*term {
	types := b.components(t, len(p.items))
	if types == nil && b.firstMismatch() {
		b.Errorf(p.pos, "this pattern takes apart a tuple of %d items, but the value has type %s%s", len(p.items), b.show(t), advice)
	}
	return types
}

// match checks all the patterns first. An arm that is never reached and those after it are not checked further,
// since they may have been meant for another match, with other names in scope.
func (b *body) match(e *match, n need) {
	misfits := b.misfits
	e.typ, e.result = b.infer(e.subject), n.typ
	b.inferred = append(b.inferred, inferred{e.subject.Place(), e.typ}, inferred{e.Place(), n.typ})
	isJudged := true
	for i := range e.arms {
		isJudged = b.pattern(e, e.arms[i].pattern, e.typ) && isJudged
	}
	var d *decider
	if isJudged {
		d = b.decide(e, nil)
	}
	for i := range e.arms {
		a := &e.arms[i]
		if d != nil && d.reached[i] == 0 && !isSpareDefault(e, i) {
			b.unreachable(e, i)
			return
		}
		height := len(b.bound)
		b.bindAll(a.pattern)
		if a.serial = b.count; a.guard != nil {
			b.expr(a.guard, need{b.integer, role{what: "a guard"}})
		}
		b.expr(a.body, n)
		b.unbindTo(height)
	}
	// An arm that was wrong, here or in a match inside, may be the one that seems to be missing.
	if d != nil && d.missing != nil && b.misfits == misfits {
		advice := "add an arm for each"
		if slices.ContainsFunc(e.arms, func(a arm) bool { return a.guard != nil }) {
			advice = "a guard may fail, so add an arm without one"
		}
		b.Errorf(e.Place(), "this match does not cover %s; %s, or end with `| _ -> ...`", d.missingCases(), advice)
	}
}

// isSpareDefault reports whether an arm is a last `_` after arms that name what they match, which may be left in.
func isSpareDefault(e *match, i int) bool {
	return i == len(e.arms)-1 && e.arms[i].pattern.isWildcard() && e.arms[i].guard == nil &&
		!slices.ContainsFunc(e.arms[:i], func(a arm) bool { return a.guard == nil && a.pattern.kind == namePattern })
}

// pattern gives types to the parts of a pattern for a value of type t, and reports whether it fits.
func (b *body) pattern(e *match, p *pattern, t *term) (fits bool) {
	p.typ = t
	var types []*term
	switch k := b.constructors[p.name]; {
	case p.kind == numberPattern:
		if fits = b.unify(t, b.integer) == nil; !fits && b.firstMismatch() {
			b.Errorf(p.pos, "this pattern is a number, but the value matched has type %s%s", b.show(t), danglingAdvice(e))
		}
	case p.kind == tuplePattern:
		types = b.tupleParts(p, t, danglingAdvice(e))
		fits = types != nil
	case k != nil || p.kind == constructorPattern:
		p.kind, p.constructor = constructorPattern, k
		types, fits = b.constructorPattern(e, p, t)
	default:
		return true
	}
	if fits = fits && b.find(t) != broken; !fits {
		b.misfits++
		b.faults++
		types = slices.Repeat([]*term{broken}, len(p.items))
	}
	for i, item := range p.items {
		fits = b.pattern(e, item, types[i]) && fits
	}
	return fits
}

func (b *body) constructorPattern(e *match, p *pattern, t *term) (parts []*term, fits bool) {
	k := p.constructor
	switch {
	case b.doubtful[p.name]:
		return nil, false
	case k == nil:
		b.Errorf(p.pos, "there is no constructor %s%s", p.name, b.advise(p.name, nil))
		return nil, false
	}
	made, fits := b.madeBy(k, t)
	switch {
	case fits && len(p.items) != k.diamonds+k.arity:
		b.Errorf(p.pos, "%s", b.miscount(k, len(p.items), "name"))
	case fits && made != broken:
		return b.partsIn(k, made), true
	case !fits && b.firstMismatch():
		b.Errorf(p.pos, "%s is a constructor of %s, but the value matched has type %s%s", k.name, b.show(made), b.show(t), danglingAdvice(e))
	}
	return nil, false
}

func (b *body) unreachable(e *match, i int) {
	b.misfits++
	p := e.arms[i].pattern
	d := b.Source.Errorf(p.pos, "this arm is never reached%s", danglingAdvice(e))
	earlier := slices.IndexFunc(e.arms[:i], func(a arm) bool { return a.guard == nil && a.pattern.covers(p) })
	if earlier < 0 {
		b.Report(d.With(b.Source.Notef(e.arms[0].pattern.pos, "the arms from here on take all its values between them")))
		return
	}
	q := e.arms[earlier].pattern
	d = d.With(b.Source.Notef(q.pos, "this earlier arm takes all its values"))
	q.names(func(name *pattern) {
		if near := b.meantConstructor(name); near != "" {
			d = b.Source.Errorf(name.pos, "there is no constructor %s%s", name.name, near).
				With(b.Source.Notef(p.pos, "as a variable it matches every value, so this arm is never reached"))
		}
	})
	b.Report(d)
}

// meantConstructor suggests one of the right type for a name in a pattern, if it is spelled much like it.
func (b *body) meantConstructor(name *pattern) string {
	t, near := b.find(name.typ), map[string]bool{}
	all := builtinConstructors[t.kind]
	if t.is(linear.Data) && t.datatype != nil {
		all = t.datatype.constructors
	}
	for _, k := range all {
		near[k.name] = true
	}
	if len(name.name) < 3 {
		return ""
	}
	return diag.Suggest(name.name, maps.Keys(near))
}

// covers reports whether that can be seen from the two patterns alone.
func (p *pattern) covers(q *pattern) bool {
	if p.kind == tuplePattern && !slices.ContainsFunc(p.items, func(item *pattern) bool { return item.kind != namePattern }) {
		return true
	}
	return p.kind == namePattern ||
		p.kind == q.kind && p.constructor == q.constructor && p.value == q.value && slices.EqualFunc(p.items, q.items, (*pattern).covers)
}

func danglingAdvice(e *match) string {
	if e.endsArm {
		return "; a match inside an arm takes all later arms unless it is in parentheses"
	}
	return ""
}
