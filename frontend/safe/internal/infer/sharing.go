package infer

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// analysis is one run of the sharing analysis over a function, given what its callees declare so far.
type analysis struct {
	*program
	f         *function
	lastUses  map[string]int
	variables map[string]*variable
	clock     int // ticks after each expression, and after the pattern of each arm
	stamp     int
	lost      []*variable // those put out of use on this path, in order
	destroys  map[core.Layer]bool
	err       *diag.Diagnostic
}

// inferSharing finds the least Destroys, Reaches and Shares of a component's functions.
func (p *program) inferSharing(group []*function) {
	lastUses := map[*function]map[string]int{}
	for _, f := range group {
		if f.Destroys, f.Reaches, f.Shares = nil, nil, nil; f.err == nil {
			lastUses[f] = map[string]int{}
			findLastUses(f.Body, lastUses[f], 0)
		}
	}
	settle(group, func(f *function) bool {
		if lastUses[f] == nil {
			return false
		}
		before := len(f.Destroys) + len(f.Reaches) + len(f.Shares)
		a := &analysis{program: p, f: f, lastUses: lastUses[f], variables: map[string]*variable{}, destroys: map[core.Layer]bool{}}
		a.run()
		return len(f.Destroys)+len(f.Reaches)+len(f.Shares) != before
	})
}

// findLastUses runs the clock as the analysis does, and returns the time at the block's end.
func findLastUses(b *core.Block, last map[string]int, clock int) int {
	for _, let := range b.Lets {
		clock = findLastUses(let.Value, last, clock)
	}
	for _, operand := range core.Operands(b.Result) {
		last[operand.Name] = clock
	}
	clock++
	if c, ok := b.Result.(*core.Case); ok {
		for _, arm := range arms(c) {
			if len(arm.Fields) > 0 {
				last[c.Subject.Name] = clock
			}
			clock = findLastUses(arm.Body, last, clock+1)
		}
	}
	return clock
}

func (a *analysis) run() {
	f := a.f
	for i, param := range f.Params {
		v := a.declare(param.Name, param.Type)
		v.param, v.lastUse, v.bound = i, math.MaxInt, true
		if i < len(f.Marks) && f.Marks[i] {
			if v.nodes == nil {
				a.report(a.src.Errorf(f.Pos, "parameter %d of %s is marked with `!`, but a value of type %s has no cells to destroy",
					i+1, quote(f.Name), param.Type.Name))
			} else {
				a.destroys[core.Layer{Param: i}] = true
			}
		}
	}
	result := a.declare("_$", f.Result)
	result.lastUse = math.MaxInt
	a.block(f.Body, result)
	reaches, shares := map[core.Flow]bool{}, map[[2]int]bool{}
	for _, n := range result.nodes {
		for _, e := range n.edges {
			if to := e.to; to.owner.param >= 0 {
				reaches[core.Flow{To: n.layer, From: core.Layer{Param: to.owner.param, Index: to.layer}}] = true
			} else if to.owner == result {
				shares[[2]int{min(n.layer, to.layer), max(n.layer, to.layer)}] = true
			}
		}
	}
	f.Destroys = slices.SortedFunc(maps.Keys(a.destroys), compareLayers)
	f.Reaches = slices.SortedFunc(maps.Keys(reaches), func(x, y core.Flow) int {
		return cmp.Or(x.To-y.To, compareLayers(x.From, y.From))
	})
	f.Shares = slices.SortedFunc(maps.Keys(shares), func(x, y [2]int) int { return slices.Compare(x[:], y[:]) })
	f.err = a.err
}

func compareLayers(x, y core.Layer) int { return cmp.Or(x.Param-y.Param, x.Index-y.Index) }

func (a *analysis) declare(name string, t *core.Type) *variable {
	v := &variable{name: name, typ: t, param: -1, lastUse: a.lastUses[name]}
	if n := countLayers(t); n > 0 {
		v.nodes = make([]node, n+1)
	}
	for i := range v.nodes {
		v.nodes[i] = node{owner: v, layer: max(i-1, 0)}
	}
	a.spend(a.f, 1+len(v.nodes))
	a.variables[name] = v
	return v
}

// block collects in v the edges of each way in which b ends.
func (a *analysis) block(b *core.Block, v *variable) {
	for _, let := range b.Lets {
		bound := a.declare(let.Name, let.Type)
		bound.value = let.Value.Result
		a.block(let.Value, bound)
		a.bind(bound)
	}
	var args []*variable
	for _, operand := range core.Operands(b.Result) {
		args = append(args, a.use(operand, b.Result))
	}
	switch e := b.Result.(type) {
	case *core.Atom:
		why := &reason{by: e, made: v, from: args[0]}
		var sources []source
		for i := range v.nodes {
			sources = append(sources, source{&v.nodes[i], &args[0].nodes[i], 0, why})
		}
		a.derive(sources)
	case *core.Copy:
		why := &reason{by: e, made: v, from: args[0]}
		var sources []source
		for _, i := range a.layout(v.typ).kept() {
			sources = append(sources, source{v.layer(i), args[0].layer(i), 0, why})
		}
		a.derive(sources)
	case *core.Construct:
		a.construct(e, args, v)
	case *core.Call:
		a.call(e, args, v)
	case *core.Case:
		a.choose(e, args[0], v)
		return
	}
	a.clock++
}

func (a *analysis) construct(e *core.Construct, args []*variable, v *variable) {
	var sources []source
	l := a.layout(v.typ)
	for i, field := range l.fields[e.Constructor] {
		arg, within := args[i], l.within(field)
		why := &reason{by: e, made: v, from: arg}
		for j := range arg.nodes {
			sources = append(sources, source{v.layer(within[arg.nodes[j].layer]), &arg.nodes[j], i, why})
		}
	}
	a.derive(sources)
}

func (a *analysis) call(e *core.Call, args []*variable, v *variable) {
	callee := a.functions[e.Function]
	result := spans(callee.Result, v.typ)
	params, whys := make([][]span, len(args)), make([]*reason, len(args))
	for i, arg := range args {
		params[i], whys[i] = spans(callee.Params[i].Type, arg.typ), &reason{by: e, made: v, from: arg}
	}
	a.spend(a.f, len(args)+len(callee.Reaches)+len(callee.Shares))
	var sources []source
	for _, flow := range callee.Reaches {
		i := flow.From.Param
		to, from := result[flow.To], params[i][flow.From.Index]
		for k := range to.count {
			for _, heir := range v.withTop(to.start + k) {
				for _, n := range args[i].withTop(from.start + k) {
					sources = append(sources, source{heir, n, i, whys[i]})
				}
			}
		}
	}
	a.derive(sources)
	for _, pair := range callee.Shares {
		x, y, why := result[pair[0]], result[pair[1]], &reason{by: e, made: v}
		for k := range x.count {
			a.spend(a.f, edgeSteps)
			m, n := v.layer(x.start+k), v.layer(y.start+k)
			m.edges, n.edges = append(m.edges, edge{n, why}), append(n.edges, edge{m, why})
		}
	}
	passed := map[*variable]int{}
	for _, arg := range args {
		passed[arg]++
	}
	for _, layer := range callee.Destroys {
		s := params[layer.Param][layer.Index]
		for k := range s.count {
			for _, n := range args[layer.Param].withTop(s.start + k) {
				a.checkAlone(n, e, passed)
				a.destroy(n, e)
			}
		}
	}
}

// choose follows each arm from the same state. Afterwards, what any arm put out of use stays so.
func (a *analysis) choose(e *core.Case, subject, v *variable) {
	if e.Destroys && subject.nodes != nil {
		a.destroy(subject.top(), e)
	}
	a.clock++
	type outcome struct {
		*variable
		how *loss
	}
	var outcomes []outcome
	start := len(a.lost)
	for _, arm := range arms(e) {
		if len(arm.Fields) > 0 {
			a.bindFields(e, arm, subject)
		}
		a.clock++
		a.block(arm.Body, v)
		a.spend(a.f, len(a.lost)-start)
		for _, lost := range a.lost[start:] {
			outcomes, lost.lost = append(outcomes, outcome{lost, lost.lost}), nil
		}
		a.lost = a.lost[:start]
	}
	for _, o := range outcomes {
		a.lose(o.variable, o.how)
	}
}

func (a *analysis) bindFields(e *core.Case, arm core.Arm, subject *variable) {
	var fields []*variable
	var sources []source
	l := a.layout(subject.typ)
	for i, name := range arm.Fields {
		field, within := a.declare(name, a.f.types[name]), l.within(l.fields[arm.Constructor][i])
		field.whole, fields = subject, append(fields, field)
		why := &reason{by: e, pos: arm.Pos, made: field, from: subject}
		for j := range field.nodes {
			sources = append(sources, source{&field.nodes[j], subject.layer(within[field.nodes[j].layer]), 0, why})
		}
	}
	a.derive(sources)
	a.bind(fields...)
}
