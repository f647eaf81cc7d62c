package safe

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/graph"
)

// resolver finds what each name in a function means, and plans its matches from the inside out.
type resolver struct {
	*declarations
	function *function              // of the top level
	inner    *function              // at hand
	scope    map[string][]*variable // the innermost last
	bound    []*variable            // those in scope, in order
	count    int                    // of all variables so far
	uses     []*variable            // every use so far, in order
	size     int                    // of the code so far, roughly in expressions
}

// group is the bindings of one let or where.
type group struct {
	current   *binding // whose definition is at hand, if any
	isOrdered bool     // they are all values
}

func (d *declarations) resolve(f *function) {
	r := &resolver{declarations: d, function: f, inner: f, scope: map[string][]*variable{}}
	r.match(&f.match)
	f.size = r.size
}

func (r *resolver) leave(height int) {
	for _, v := range r.bound[height:] {
		r.scope[v.text] = r.scope[v.text][:len(r.scope[v.text])-1]
	}
	r.bound = r.bound[:height]
}

// firstPrelude has the names that the prelude had before local bindings could look ahead.
var firstPrelude = strings.Fields("length reverse head tail null fst snd min max div mod not otherwise")

// lookup returns the variable that a name means here, if any. Where all bindings are values, one that is not yet made
// gives way to an earlier meaning of its name, so that `let x = x + 1` counts on.
func (r *resolver) lookup(name string) (ahead *variable) {
	for _, v := range slices.Backward(r.scope[name]) {
		if g := v.group; g == nil || !g.isOrdered || g.current == nil || v.binding.index < g.current.index {
			return v
		}
		ahead = cmp.Or(ahead, v)
	}
	if ahead != nil && !r.function.prelude && (r.own.functions[name] != nil || slices.Contains(firstPrelude, name)) {
		return nil
	}
	return ahead
}

// pattern binds the variables of p, which must differ from those numbered from first on.
func (r *resolver) pattern(p *pattern, first int) {
	if v := p.binds; v.text != "" {
		if others := r.scope[v.text]; len(others) > 0 && others[len(others)-1].index >= first {
			r.Twice(v.pos, others[len(others)-1].pos, "%s is bound twice", v.text)
		}
		p.variable = &variable{name: v, index: r.count, marked: p.marked}
		r.count++
		r.bound, r.scope[v.text] = append(r.bound, p.variable), append(r.scope[v.text], p.variable)
	}
	if p.kind == constructorPattern {
		if p.constructor = r.constructorNamed(p.name, false); p.constructor != nil && len(p.args) != len(p.constructor.params) {
			r.Errorf(p.pos, "%s has %s, but this pattern gives it %d", p.text, diag.Count(len(p.constructor.params), "field"), len(p.args))
		}
	}
	for _, arg := range p.args {
		r.pattern(arg, first)
	}
}

func (r *resolver) constructorNamed(n name, qualified bool) *constructor {
	if t := r.function.derivedFor; t != nil && n.text[0] == 'C' {
		index, _ := strconv.Atoi(n.text[1:])
		return t.constructors[index]
	}
	return r.constructor(n, qualified || r.function.prelude)
}

func (p *pattern) each(visit func(*pattern)) {
	visit(p)
	for _, arg := range p.args {
		arg.each(visit)
	}
}

// bindings also puts them in an order in which each value comes after all that it needs.
func (r *resolver) bindings(all []*binding) {
	if all == nil {
		return
	}
	g, first := &group{isOrdered: true}, r.count
	for i, b := range all {
		height := len(r.bound)
		r.pattern(b.pattern(), first)
		for _, v := range r.bound[height:] {
			v.group, v.binding, v.function = g, b, b.function
		}
		b.index, g.isOrdered = i, g.isOrdered && b.function == nil
	}
	for _, b := range all {
		if g.current = b; b.function != nil {
			r.local(b.function)
		} else if r.expr(b.value); b.pattern().kind != variablePattern || b.pattern().marked {
			r.plan(&b.match)
		}
	}
	g.current = nil
	written, next := slices.Clone(all), 0
	graph.Components(mapped(written, func(b *binding) []int { return b.needs }), func(component []int, cyclic bool) {
		start := next
		for _, i := range slices.Sorted(slices.Values(component)) {
			b := written[i]
			if b.component, all[next], next = start, b, next+1; cyclic && b.function == nil {
				r.Errorf(b.pattern().pos, "this value needs itself, which only a lazy language can give it; a function may be recursive")
				cyclic = false
			}
		}
	})
}

// local resolves a function within the one at hand, and keeps one use of each variable that is bound outside it.
func (r *resolver) local(f *function) {
	outside, start, size := r.count, len(r.uses), r.size
	f.parent, f.prelude, r.inner = r.inner, r.function.prelude, f
	r.match(&f.match)
	seen := map[*variable]bool{}
	for _, v := range r.uses[start:] {
		if v.index < outside && !seen[v] {
			seen[v], f.uses = true, append(f.uses, v)
		}
	}
	f.size, r.inner, r.uses = r.size-size, f.parent, append(r.uses[:start], f.uses...)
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
		return e.isPrimitive("otherwise")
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
		r.apply(e)
		r.exprs(e.args...)
	case *list:
		r.exprs(e.items...)
	case *chain:
		for _, op := range e.operators {
			r.apply(op)
		}
		r.exprs(e.operands...)
	case *copyExpr:
		r.expr(e.from)
	case *lambda:
		r.local(e.function)
	case *annotated:
		r.expr(e.inner)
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

func (e *apply) isPrimitive(name string) bool {
	return e.function != nil && e.function.primitive && e.name == name
}

// global returns the function that a name means here, or nil.
func (r *resolver) global(e *apply) *function {
	if f := r.own.functions[e.name]; f != nil && !r.function.prelude && !e.prelude {
		return f
	} else if !r.function.prelude && isPrivate(e.name) {
		return nil
	}
	return r.library(e.name)
}

func (r *resolver) apply(e *apply) {
	regions := 1
	if e.isConstructor {
		e.constructor = r.constructorNamed(name{e.pos, e.name}, e.prelude)
	} else if v := r.lookup(e.name); v != nil && !e.prelude {
		e.variable, v.used, r.uses = v, true, append(r.uses, v)
		if v.group != nil && v.group.current != nil {
			v.group.current.needs = append(v.group.current.needs, v.binding.index)
		}
	} else if e.function = r.global(e); e.function == nil {
		r.undefined(e)
	} else if regions = 0; !e.function.primitive {
		regions, r.function.calls, r.function.recursive = len(e.regions), true, r.function.recursive || e.function == r.function
		if e.name == core.Main {
			r.Errorf(e.pos, "main cannot be called; give its body another name")
		} else if e.function.signature == nil {
			r.function.callees = append(r.function.callees, e.function.index)
		}
	}
	if len(e.regions) > regions {
		r.Errorf(e.pos, "%s takes %s, but has %d here", e.name, diag.Count(regions, "region"), len(e.regions))
	}
}

const (
	noEndlessLists = "Safe is strict, so it has no endless lists"
	noInput        = "Safe has no input; use --entry to give a function its arguments"
	noMonads       = "Safe has no monads; use concatMap, or `case`"
)

// foreignNames has advice for the functions of other languages that a program is likeliest to miss.
var foreignNames = map[string]string{
	"!=": "\"not equal\" is written `/=`", "/": "division is written `div`", "%": "the remainder is written `mod`",
	"sqrt": noFloats, "**": noFloats, "floor": noFloats, "ceiling": noFloats, "round": noFloats, "truncate": noFloats, "pi": noFloats,
	"repeat": noEndlessLists, "cycle": noEndlessLists, "iterate": noEndlessLists,
	"getLine": noInput, "getContents": noInput, "readLn": noInput, "interact": noInput, "readFile": noInput, "read": "Safe has no class Read",
	">>=": noMonads, "=<<": noMonads, "<*>": noMonads, "<$>": "Safe has no class Functor; use map", "fmap": "Safe has no class Functor; use map",
}

func (r *resolver) undefined(e *apply) {
	if advice := foreignNames[e.name]; advice != "" {
		r.Errorf(e.pos, "`%s` is not defined; %s", e.name, advice)
		return
	}
	known := slices.DeleteFunc(slices.Collect(maps.Keys(paragraphs())), isPrivate)
	known = slices.AppendSeq(append(known, mapped(r.bound, func(v *variable) string { return v.text })...), maps.Keys(r.own.functions))
	known = slices.DeleteFunc(known, func(name string) bool { return isOperator(name) || strings.Contains(name, "$") })
	r.Errorf(e.pos, "`%s` is not defined%s", e.name, diag.Suggest(e.name, slices.Values(known)))
}
