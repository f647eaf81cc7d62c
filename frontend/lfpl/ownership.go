package lfpl

import (
	"cmp"
	"math"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// owners follows who owns each value that holds cells, in a function whose types are final.
type owners struct {
	*checker
	paths
	// In a guard, the variables up to this serial can only be read.
	readOnly  int
	callStart int // the time before the arguments of the call that lends
	guard     *arm
	match     *match
}

// usage is what that finds of a variable.
type usage struct {
	usedAt   diag.Pos
	time     int       // of the latest use that consumed it, or 0
	takenBy  *pattern  // took the value apart at that use, and its names are in scope
	lender   *variable // the borrowed parameter that it is, or is a part of; or what a guard reads
	reported bool

	isUsed     bool
	inOwnGuard bool // it owns cells, and the guard of its own pattern reads it
	boundBy    *arm
}

// borrowing is an expression's value, if that is borrowed: a use of a variable that it comes from.
type borrowing = *reference

func (c *checker) checkOwnership(s *signature) {
	o := &owners{checker: c, callStart: math.MaxInt}
	for i, v := range s.bound {
		if v != nil && s.params[i].borrowed && v.typ.heap {
			v.lender = v
		}
	}
	o.flow(s.body, "returned")
}

func (o *owners) hasCells(t *term, pos diag.Pos) bool { return o.finish(t, pos, 0).heap }

// flow checks an expression. If it has a fate, which ends the phrase "it cannot be", its value must be owned.
func (o *owners) flow(e expr, fate string) borrowing {
	switch e := e.(type) {
	case *reference:
		return o.reference(e, fate)
	case *tuple:
		return o.tuple(e, fate)
	case *conditional:
		o.flow(e.cond, "")
		o.openBranch()
		defer o.closeBranch()
		first := o.flow(e.then, fate)
		o.nextArm()
		return o.either(e.then, first, e.otherwise, o.flow(e.otherwise, fate))
	case *let:
		for _, b := range e.bindings {
			o.bind(b.pattern, o.flow(b.value, ""), nil)
			if v := variableIn(b.value); v != nil && b.kind == tuplePattern {
				v.takenBy = b.pattern
				defer func() { v.takenBy = nil }()
			}
		}
		return o.flow(e.body, fate)
	case *match:
		return o.arms(e, fate)
	}
	parts(e, func(part expr) { o.flow(part, "") })
	return nil
}

// variableIn returns the variable that e is, if it is one.
func variableIn(e expr) *variable {
	if r, ok := e.(*reference); ok && !r.applied {
		return r.variable
	}
	return nil
}

func lenderOf(from borrowing) *variable {
	if from == nil {
		return nil
	}
	return cmp.Or(from.variable.lender, from.variable)
}

func (o *owners) bind(p *pattern, from borrowing, by *arm) {
	p.names(func(p *pattern) {
		if v := p.variable; v != nil {
			if v.boundBy = by; o.hasCells(v.typ, v.Pos) {
				v.lender = lenderOf(from)
			}
		}
	})
}

func (o *owners) reference(e *reference, fate string) borrowing {
	switch {
	case e.constructor != nil:
		for i, arg := range e.args {
			if i < e.constructor.diamonds {
				o.flow(arg, "spent on a new cell")
			} else {
				o.flow(arg, "stored in a "+e.name)
			}
		}
	case e.applied:
		o.call(e)
	default:
		return o.use(e, fate)
	}
	return nil
}

func (o *owners) use(e *reference, fate string) borrowing {
	v := e.variable
	if v.isUsed = true; !o.hasCells(v.typ, v.Pos) {
		return nil
	}
	if v.lender == nil && v.serial > o.readOnly {
		if o.available(e, "used") {
			o.clock++
			v.usedAt, v.time, v.takenBy = e.Place(), o.clock, nil
		}
		return nil
	}
	if o.read(e); v.lender == nil {
		o.match.liftedGuards[o.guard] = true
	}
	if fate != "" {
		o.escapes(e, fate)
		return nil
	}
	return e
}

// read is a use that leaves the variable its value.
func (o *owners) read(e *reference) {
	v := e.variable
	if e.isLent, v.isUsed = true, true; v.lender == nil && o.hasCells(v.typ, v.Pos) {
		o.available(e, "lent")
		v.inOwnGuard = v.inOwnGuard || v.boundBy != nil && v.boundBy.inGuard
	}
}

func (o *owners) escapes(e *reference, fate string) {
	v, lender := e.variable, lenderOf(e)
	if v.reported {
		return
	}
	switch v.reported = true; {
	case lender.lender == nil:
		o.Report(o.Source.Errorf(e.Place(), "%s cannot be %s here: a guard may read and lend a value, but consumes nothing", v.Text, fate).
			With(o.Source.Notef(o.guard.guard.Place(), "the guard starts here")))
	case lender == v:
		o.Report(o.Source.Errorf(e.Place(), "%s is borrowed, so it cannot be %s; the caller still has it", v.Text, fate).
			With(o.Source.Notef(v.Pos, "%s is lent to this function here; without the `&`, the function would own it", v.Text)))
	default:
		o.Report(o.Source.Errorf(e.Place(), "%s is borrowed, as a part of %s, so it cannot be %s; the caller still has it", v.Text, lender.Text, fate).
			With(o.Source.Notef(lender.Pos, "%s is lent to this function here; without the `&`, the function would own it", lender.Text)))
	}
}

// available reports whether a variable still has its value, and says so once if it has not.
func (o *owners) available(e *reference, how string) bool {
	v := e.variable
	if v.reported || !o.onThisPath(v.time) {
		return !v.reported
	}
	v.reported = true
	t := o.find(v.typ)
	message, note := "is used twice; a value that holds a list, tree, recursive datatype or diamond may be used only once on each path", "is first used here"
	switch {
	case v.takenBy != nil:
		message, note = "is "+how+" after it was taken apart; "+rebuilding(v.takenBy), "is taken apart here"
	case how == "lent" && v.time > o.callStart:
		message, note = "is lent here, but is consumed before the call is made; one call cannot both borrow a value and consume it", "is consumed here"
	case how == "lent":
		message, note = "is lent here, but has been consumed; lend it before its last use", "is consumed here"
	case t.is(linear.Diamond):
		message = "is used twice; a diamond holds one cell, so it may be used only once on each path"
	case t.generic:
		message = "is used twice; a type variable may stand for a type that holds cells, so such a value may be used only once on each path"
	}
	o.Report(o.Source.Errorf(e.Place(), "%s, of type %s, %s", v.Text, o.show(t), message).With(o.Source.Notef(v.usedAt, "%s %s", v.Text, note)))
	return false
}

// rebuilding says how to get back the value that a pattern took apart.
func rebuilding(p *pattern) string {
	hasWildcard := false
	p.names(func(p *pattern) { hasWildcard = hasWildcard || p.isWildcard() })
	switch text := diag.Name(p.String()); {
	case p.isWildcard():
		return "write a name in place of `_`, and use that"
	case p.kind == namePattern:
		return "use " + text + ", which is the same value"
	case hasWildcard:
		return "give each `_` in " + text + " a name, and rebuild the value from those names"
	default:
		return "rebuild it by writing " + text
	}
}

// call lends variables last, as the code does.
func (o *owners) call(e *reference) {
	start := o.clock
	defer func() { o.callStart = math.MaxInt }()
	for i, p := range e.callee.params {
		switch arg := e.args[i]; {
		case p.function != nil:
			o.functionArgument(arg.(*reference), p.function)
		case !p.borrowed:
			o.flow(arg, "passed to "+e.name+", which consumes its argument "+strconv.Itoa(i+1))
		case variableIn(arg) == nil:
			o.flow(arg, "")
		}
	}
	o.callStart = start
	for i, p := range e.callee.params {
		if p.borrowed && variableIn(e.args[i]) != nil {
			o.read(e.args[i].(*reference))
		}
	}
}

func (o *owners) functionArgument(e *reference, want *callable) {
	for i, p := range want.params {
		if p.borrowed && !e.callee.params[i].borrowed && o.hasCells(p.typ, e.Place()) {
			o.Report(o.Source.Errorf(e.Place(), "%s consumes its argument %d, but here it may only borrow it", e.name, i+1).
				With(o.Source.Notef(e.defined().Pos, "%s is defined here; write `&` before that parameter's type", e.name)))
		}
	}
}

func (o *owners) tuple(e *tuple, fate string) (from borrowing) {
	owns := false
	for i, t := range o.components(e.typ, len(e.items)) {
		item := o.flow(e.items[i], fate)
		from, owns = cmp.Or(from, item), owns || item == nil && o.hasCells(t, e.Place())
	}
	if from != nil && owns {
		o.escapes(from, "stored in a tuple beside a value that is owned")
		return nil
	}
	return from
}

// either is for two branches, which must agree.
func (o *owners) either(first expr, a borrowing, second expr, b borrowing) borrowing {
	if (a == nil) == (b == nil) {
		return a
	}
	if a == nil {
		a, second = b, first
	}
	if !a.variable.reported {
		a.variable.reported = true
		o.Report(o.Source.Errorf(a.Place(), "%s is borrowed, but another branch gives a value that is owned; use each value in its own branch", a.name).
			With(o.Source.Notef(second.Place(), "the other branch is here")))
	}
	return a
}

// arms never builds a subject that is written as a tuple, so each item is owned or borrowed by itself.
func (o *owners) arms(e *match, fate string) (result borrowing) {
	items := []expr{e.subject}
	if written, ok := e.subject.(*tuple); ok {
		items = written.items
	}
	from := make([]borrowing, len(items))
	for i, item := range items {
		from[i] = o.flow(item, "")
		e.borrowed = append(e.borrowed, from[i] != nil)
	}
	o.openBranch()
	defer o.closeBranch()
	for i := range e.arms {
		a := &e.arms[i]
		o.nextArm()
		o.bindItems(a, a.pattern, items, from, o.components(e.typ, len(items)))
		if a.guard != nil {
			o.checkGuard(e, a)
		}
		if value := o.flow(a.body, fate); i == 0 {
			result = value
		} else {
			result = o.either(e.arms[0].body, result, a.body, value)
		}
	}
	for _, item := range items {
		if v := variableIn(item); v != nil {
			v.takenBy = nil
		}
	}
	e.givesBorrowed = result != nil
	return result
}

// bindItems binds a pattern to one or more items of a subject.
func (o *owners) bindItems(a *arm, p *pattern, items []expr, from []borrowing, types []*term) {
	for len(items) > 1 && p.kind == tuplePattern {
		o.bindItems(a, p.items[0], items[:1], from[:1], types[:1])
		p, items, from, types = tupleOf(p.items[1].pos, p.items[1:]), items[1:], from[1:], types[1:]
	}
	var some borrowing
	owns := false
	for i, item := range items {
		some, owns = cmp.Or(some, from[i]), owns || from[i] == nil && o.hasCells(types[i], p.pos)
		if v := variableIn(item); v != nil {
			v.takenBy = p
		}
	}
	if some != nil && owns && !p.isWildcard() && len(items) > 1 {
		o.escapes(some, "stored in the tuple "+p.name+" beside a value that is owned")
	}
	o.bind(p, some, a)
}

func (o *owners) checkGuard(e *match, a *arm) {
	if e.liftedGuards == nil {
		e.liftedGuards = map[*arm]bool{}
	}
	readOnly, guard, match := o.readOnly, o.guard, o.match
	o.readOnly, o.guard, o.match, a.inGuard = a.serial, a, e, true
	o.flow(a.guard, "")
	o.readOnly, o.guard, o.match, a.inGuard = readOnly, guard, match, false
}
