package safe

import (
	"maps"
	"slices"
	"strings"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// resolver finds what each name in a function means, and plans its matches from the inside out.
type resolver struct {
	*declarations
	function *function
	scope    map[string][]*variable // the innermost last
	bound    []*variable            // those in scope, in order
	count    int                    // of all variables so far
	uses     []*variable            // every use so far, in order
	coming   map[string]int         // the names that enclosing groups of bindings have yet to bind
	size     int                    // of the code so far, roughly in expressions
}

func (d *declarations) resolve() {
	for _, f := range d.functions {
		r := &resolver{declarations: d, function: f, scope: map[string][]*variable{}, coming: map[string]int{}}
		r.match(&f.match)
	}
}

func (r *resolver) leave(height int) {
	for _, v := range r.bound[height:] {
		r.scope[v.text] = r.scope[v.text][:len(r.scope[v.text])-1]
	}
	r.bound = r.bound[:height]
}

func (r *resolver) lookup(name string) *variable {
	if all := r.scope[name]; len(all) > 0 {
		return all[len(all)-1]
	}
	return nil
}

// pattern binds the variables of p, which must differ from those numbered from first on.
func (r *resolver) pattern(p *pattern, first int) {
	switch p.kind {
	case variablePattern:
		if other := r.lookup(p.text); other != nil && other.index >= first {
			r.Twice(p.pos, other.pos, "%s is bound twice", p.text)
		}
		p.variable = &variable{name: p.name, index: r.count, marked: p.marked}
		r.count++
		r.bound, r.scope[p.text] = append(r.bound, p.variable), append(r.scope[p.text], p.variable)
	case constructorPattern:
		if p.constructor = r.constructor(p.name); p.constructor != nil && len(p.args) != len(p.constructor.params) {
			r.Errorf(p.pos, "%s has %s, but this pattern gives it %d", p.text, diag.Count(len(p.constructor.params), "field"), len(p.args))
		}
	}
	for _, arg := range p.args {
		r.pattern(arg, first)
	}
}

func (p *pattern) each(visit func(*pattern)) {
	visit(p)
	for _, arg := range p.args {
		arg.each(visit)
	}
}

func (r *resolver) bindings(group []*binding) {
	expect := func(b *binding, change int) {
		b.pattern().each(func(p *pattern) { r.coming[p.text] += change })
	}
	for _, b := range group {
		expect(b, 1)
	}
	first := r.count
	for _, b := range group {
		r.expr(b.value)
		expect(b, -1)
		if r.pattern(b.pattern(), first); b.pattern().kind != variablePattern || b.pattern().marked {
			r.plan(&b.match)
		}
	}
}

// mostWatched keeps guards within guards from costing the square of their depth.
const mostWatched = 500

func (r *resolver) match(m *match) {
	outside := r.count
	starts := make([]int, len(m.clauses)) // where the uses of each clause start
	for i, c := range m.clauses {
		height, first, size := len(r.bound), r.count, r.size
		starts[i] = len(r.uses)
		marks := 0
		for _, p := range c.patterns {
			r.pattern(p, first)
			p.each(func(p *pattern) {
				if r.size++; p.marked {
					marks++
				}
			})
		}
		inner := r.count
		watch := func(from int) {
			m.waits = m.waits || marks > 0 && len(r.uses)-from > mostWatched
			for i := from; marks > 0 && !m.waits && i < len(r.uses); i++ {
				if v := r.uses[i]; v.index < outside || v.marked && v.index < inner {
					m.watched = append(m.watched, v)
				}
			}
		}
		if r.bindings(c.where); c.bodies[0].guard != nil {
			watch(starts[i])
		}
		for j := range c.bodies {
			if g, from := &c.bodies[j], len(r.uses); g.guard != nil {
				if r.expr(g.guard); alwaysHolds(g.guard) {
					g.guard = nil
				}
				watch(from)
			}
			r.expr(c.bodies[j].body)
		}
		r.leave(height)
		c.size = r.size - size
	}
	if inFirst := r.plan(m); len(m.trees) > 1 {
		seen := map[*variable]bool{}
		for _, v := range r.uses[starts[inFirst]:] {
			if v.index < outside && !seen[v] {
				seen[v], m.free = true, append(m.free, v)
			}
		}
	}
}

func alwaysHolds(guard expr) bool {
	switch e := guard.(type) {
	case *literal:
		return e.value == core.Literal{IsBool: true, Value: 1}
	case *apply:
		return e.primitive == primitives["otherwise"]
	}
	return false
}

func (r *resolver) exprs(items ...expr) {
	for _, e := range items {
		r.expr(e)
	}
}

func (r *resolver) expr(e expr) {
	r.size++
	switch e := e.(type) {
	case *apply:
		r.apply(e, len(e.args))
		r.exprs(e.args...)
	case *list:
		r.exprs(e.items...)
	case *chain:
		before := r.Count()
		for _, op := range e.operators {
			r.apply(op, 2)
		}
		// The operands of an unknown operator, such as `.`, may be anything.
		if r.Count() == before {
			r.exprs(e.operands...)
		}
	case *copyExpr:
		r.expr(e.from)
	case *ifExpr:
		r.exprs(e.condition, e.yes, e.no)
	case *letExpr:
		height := len(r.bound)
		for _, group := range e.groups {
			r.bindings(group)
		}
		r.expr(e.body)
		r.leave(height)
	case *caseExpr:
		r.expr(e.subject)
		r.match(&e.match)
	case *wildcard:
		r.Errorf(e.pos, "`_` binds nothing, so it is not an expression; give the value a name")
	case *marked:
		r.Errorf(e.pos, "`!` marks a pattern, not an expression; to free a cell, match it with `case!`")
	}
}

// global returns the function that a name means here, or nil.
func (r *resolver) global(name string) *function {
	if f := r.own[name]; f != nil && !r.function.prelude {
		return f
	}
	if r.function.prelude || !strings.HasSuffix(name, "'") {
		return r.prelude[name]
	}
	return nil
}

func (r *resolver) apply(e *apply, given int) {
	want, regions := 0, 1
	if e.isConstructor {
		if e.constructor = r.constructor(name{e.pos, e.name}); e.constructor == nil {
			return
		}
		want = len(e.constructor.params)
	} else if e.variable = r.lookup(e.name); e.variable != nil {
		e.variable.used, r.uses = true, append(r.uses, e.variable)
		if given > 0 {
			r.Errorf(e.pos, "%s is a variable, and cannot be applied: Safe has no higher-order functions", e.name)
			return
		}
	} else if e.function = r.global(e.name); e.function != nil {
		want, regions = len(e.function.clauses[0].patterns), len(e.regions)
		if e.name == core.Main {
			r.Errorf(e.pos, "main cannot be called; give its body another name")
		} else if e.function.signature == nil {
			r.function.callees = append(r.function.callees, e.function.index)
		}
	} else if e.primitive = primitives[e.name]; e.primitive != nil {
		want, regions = e.primitive.arity, 0
	} else {
		r.undefined(e)
		return
	}
	switch {
	case given < want:
		r.Errorf(e.pos, "%s takes %s, but has %d here: Safe has no partial application or higher-order functions", e.name, diag.Count(want, "argument"), given)
	case given > want:
		r.Errorf(e.pos, "%s takes %s, but has %d here", e.name, diag.Count(want, "argument"), given)
	case len(e.regions) > regions:
		r.Errorf(e.pos, "%s takes %s, but has %d here", e.name, diag.Count(regions, "region"), len(e.regions))
	}
}

const noHigherOrder = "Safe has no higher-order functions"

// foreignNames has advice for the functions of other languages that a program is likeliest to miss.
var foreignNames = map[string]string{
	".": "Safe has no function composition", "$": "use parentheses", "!=": "\"not equal\" is written `/=`",
	"/": "division is written `div`", "%": "the remainder is written `mod`", "negate": "write `-x`",
	"map": noHigherOrder, "filter": noHigherOrder, "foldr": noHigherOrder, "foldl": noHigherOrder, "zipWith": noHigherOrder,
	"print": foreignTypes["IO"], "putStrLn": foreignTypes["IO"], "show": noStrings,
	"error": "leave the case out, and the run ends with an error there", "undefined": "leave the case out, and the run ends with an error there",
}

func (r *resolver) undefined(e *apply) {
	switch {
	case r.coming[e.name] > 0:
		r.Errorf(e.pos, "%s has no value yet: bindings are not recursive, and are evaluated in the order written", e.name)
	case foreignNames[e.name] != "":
		r.Errorf(e.pos, "`%s` is not defined; %s", e.name, foreignNames[e.name])
	default:
		known := slices.AppendSeq(mapped(r.bound, func(v *variable) string { return v.text }), maps.Keys(r.own))
		known = slices.AppendSeq(slices.AppendSeq(known, maps.Keys(r.prelude)), maps.Keys(primitives))
		known = slices.DeleteFunc(known, func(name string) bool {
			return isOperator(name) || r.prelude[name] != r.global(name) && r.own[name] == nil
		})
		r.Errorf(e.pos, "`%s` is not defined%s", e.name, diag.Suggest(e.name, slices.Values(known)))
	}
}
