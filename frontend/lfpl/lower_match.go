package lfpl

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/linear"
)

// mostCopied is the size of the largest arm or guard that is written out at each leaf that reaches it. A larger one becomes a function.
const mostCopied = 40

// enter and leave bracket each level of the IR. The parser has bounded those that the source has itself.
func (l *lowerer) enter(pos diag.Pos) {
	l.spend(1, pos)
	if l.depth++; l.depth >= limit.Nesting && l.inTrees > 0 {
		l.Fail(l.Source.Errorf(pos, "written out as single tests, this match is nested more than %d deep; split it", limit.Nesting))
	}
}

func (l *lowerer) leave() { l.depth-- }

func (l *lowerer) newName(hint string) string {
	l.names++
	return hint + "$" + strconv.Itoa(l.names)
}

func (p *pattern) isFlat() bool {
	return p.kind != numberPattern && !slices.ContainsFunc(p.items, func(item *pattern) bool { return item.kind != namePattern })
}

// flatNames returns the name that a pattern is, or else those of its items.
func flatNames(p *pattern) (names []linear.Name) {
	p.names(func(p *pattern) { names = append(names, linear.Name{Pos: p.pos, Text: p.name}) })
	return names
}

// isFlat reports whether the IR has a match, or a let, of the same form.
func (e *match) isFlat() bool {
	if first := e.arms[0]; first.pattern.kind != constructorPattern {
		return first.guard == nil && first.pattern.isFlat() && (len(e.borrowed) == 1 || !slices.Contains(e.borrowed, true))
	}
	return !slices.ContainsFunc(e.arms, func(a arm) bool {
		return a.guard != nil || !a.pattern.isFlat() || a.pattern.kind == namePattern && !a.pattern.isWildcard()
	})
}

func (l *lowerer) match(e *match, into *linear.Let) linear.Expr {
	first := e.arms[0]
	if !e.isFlat() {
		return l.tree(e, into)
	} else if first.pattern.kind != constructorPattern {
		into.Bindings = append(into.Bindings, linear.Binding{Names: flatNames(first.pattern), Value: l.expr(e.subject)})
		return l.tail(first.body, into)
	}
	made := &linear.Match{At: e.At, Subject: l.expr(e.subject)}
	for _, a := range e.arms {
		if !a.pattern.isWildcard() {
			made.Arms = append(made.Arms, linear.Arm{Pos: a.pattern.pos, Constructor: a.pattern.name, Names: flatNames(a.pattern), Body: l.expr(a.body)})
		} else if len(made.Arms) < len(first.pattern.constructor.siblings()) {
			made.Default = l.expr(a.body)
		}
	}
	return made
}

// treeWriter lowers the tree of one match. Each place gets a name that nothing else has, and a pattern's names stand for those.
type treeWriter struct {
	*lowerer
	*decider
	lifted map[expr]*lifted
}

func (l *lowerer) tree(e *match, into *linear.Let) linear.Expr {
	if e.decider == nil {
		e.decider = l.decide(e, e.borrowed)
	}
	w, items := treeWriter{l, e.decider, map[expr]*lifted{}}, []expr{e.subject}
	if written, ok := e.subject.(*tuple); ok {
		items = written.items
	}
	for i, value := range l.exprs(items) {
		hint := w.items[i].hint
		if v := variableIn(items[i]); v != nil {
			hint = v.Text
		}
		w.items[i].name = w.bindNew(into, hint, value)
	}
	l.inTrees++
	defer func() { l.inTrees-- }()
	return w.node(w.decider.tree, into)
}

func (w treeWriter) bindNew(into *linear.Let, hint string, value linear.Expr) string {
	name := w.newName(cmp.Or(hint, "value"))
	into.Bindings = append(into.Bindings, linear.Binding{Names: []linear.Name{{Pos: value.Place(), Text: name}}, Value: value})
	return name
}

func (w treeWriter) nested(d *decision) linear.Expr {
	pos := w.decider.match.Place()
	w.enter(pos)
	defer w.leave()
	return block(pos, func(into *linear.Let) linear.Expr { return w.node(d, into) })
}

// open names the parts of a place, and writes what follows with that known.
func (w treeWriter) open(at *place, c branchCase, pos diag.Pos, next func(names []linear.Name)) {
	var names []linear.Name
	for _, part := range c.parts {
		defer func(outer string) { part.name = outer }(part.name)
		part.name = w.newName(cmp.Or(part.hint, "part"))
		names = append(names, linear.Name{Pos: pos, Text: part.name})
	}
	at.known = c.opening
	next(names)
	at.known = nil
}

func (w treeWriter) node(d *decision, into *linear.Let) (made linear.Expr) {
	if d.place == nil {
		return w.leaf(d, into)
	}
	at := linear.At(d.pos)
	subject := func() linear.Expr { return &linear.Var{At: at, Name: d.place.name} }
	switch first := d.cases[0]; {
	case first.opening == nil:
		last := &made
		for _, c := range d.cases {
			w.enter(d.pos)
			defer w.leave()
			is := &linear.Chain{At: at, First: subject(), Steps: []linear.Step{{Pos: d.pos, Op: linear.Equal, Operand: &linear.Number{At: at, Value: c.value}}}}
			test := &linear.If{At: at, Cond: is, Then: w.nested(c.next)}
			*last, last = test, &test.Else
		}
		*last = w.nested(d.otherwise)
	case first.constructor == nil:
		w.open(d.place, first, d.pos, func(names []linear.Name) {
			into.Bindings = append(into.Bindings, linear.Binding{Names: names, Value: subject()})
			made = w.node(first.next, into)
		})
	default:
		m := &linear.Match{At: at, Subject: subject()}
		for _, c := range d.cases {
			w.open(d.place, c, d.pos, func(names []linear.Name) {
				m.Arms = append(m.Arms, linear.Arm{Pos: d.pos, Constructor: c.constructor.name, Names: names, Body: w.nested(c.next)})
			})
		}
		if made = m; d.otherwise != nil {
			m.Default = w.nested(d.otherwise)
		}
	}
	return made
}

// whole returns the value at a place, which is built again if taking it apart used it up.
func (w treeWriter) whole(p *place, pos diag.Pos) linear.Expr {
	at := linear.At(pos)
	if p.known == nil || p.shared && p.name != "" {
		return &linear.Var{At: at, Name: p.name}
	}
	w.enter(pos)
	defer w.leave()
	var parts []linear.Expr
	for _, part := range p.known.parts {
		parts = append(parts, w.whole(part, pos))
	}
	t := w.final(p.typ, pos)
	if p.known.constructor == nil {
		return &linear.Tuple{At: at, Items: parts}
	}
	return &linear.Construct{At: at, Type: t.final, Constructor: p.known.constructor.name, Args: parts}
}

// name makes the names of an arm stand for their places: those that its guard needs, or else all that are used.
func (w treeWriter) name(d *decision, into *linear.Let, forGuard bool) {
	for _, b := range d.binds {
		v := b.pattern.variable
		if !v.isUsed || forGuard && b.place.known != nil && v.lender == nil && w.lowerer.find(v.typ).heap {
			continue
		}
		value := w.whole(b.place, b.pattern.pos)
		if named, ok := value.(*linear.Var); ok {
			v.alias = named.Name
		} else {
			v.alias = w.bindNew(into, v.Text, value)
		}
	}
}

func (w treeWriter) leaf(d *decision, into *linear.Let) linear.Expr {
	e := w.decider.match
	a := &e.arms[d.arm]
	body := func(into *linear.Let) linear.Expr {
		if w.name(d, into, false); e.givesBorrowed || !w.isLifted(a.body, d.arm) {
			return w.tail(a.body, into)
		}
		return w.callOf(a.body, e.result, a)
	}
	if a.guard == nil {
		return body(into)
	}
	closed := map[*place]*opening{}
	for _, p := range d.rebuilt {
		defer func(outer string) { p.name = outer }(p.name)
		p.name = w.bindNew(into, p.hint, w.whole(p, a.pattern.pos))
		p.close(closed)
	}
	w.name(d, into, true)
	made := &linear.If{At: linear.At(a.guard.Place())}
	if e.liftedGuards[a] || w.isLifted(a.guard, d.arm) {
		made.Cond = w.callOf(a.guard, w.lowerer.integer, a)
	} else {
		made.Cond = w.expr(a.guard)
	}
	w.enter(a.body.Place())
	made.Then = block(a.body.Place(), body)
	w.leave()
	made.Else = w.nested(d.otherwise)
	for p, known := range closed {
		p.known = known
	}
	return made
}

// isLifted is for the body or the guard of an arm. One with a tree of its own counts as large, so copies never multiply.
func (w treeWriter) isLifted(e expr, arm int) bool {
	size := 0
	var walk func(expr)
	walk = func(e expr) {
		if m, ok := e.(*match); ok && size <= mostCopied && !m.isFlat() {
			size += mostCopied
		}
		if size++; size <= mostCopied {
			parts(e, walk)
		}
	}
	if w.lifted[e] == nil && w.reached[arm] > 1 {
		walk(e)
	}
	return w.lifted[e] != nil || size > mostCopied
}

func (w treeWriter) callOf(e expr, result *term, a *arm) linear.Expr {
	if w.lifted[e] == nil {
		w.lifted[e] = w.lift(e, result, a.serial)
	}
	w.lowerer.spend(len(w.lifted[e].free), e.Place())
	return w.lifted[e].call(e.Place())
}
