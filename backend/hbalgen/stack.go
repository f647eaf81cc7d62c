package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

// stacker is the paper's translation: the code of an expression leaves its value on top of the
// stack, and a variable is a position in the frame.
type stacker struct {
	emitter
	survey    *survey
	function  *function
	frame     frame
	variables scope[stacked]
}

// stacked is a value in the frame.
type stacked struct {
	position int
	*rep
}

const (
	r1 hbal.Reg = 1
	r2 hbal.Reg = 2
)

func stackSubroutine(l *layout, s *survey, f *function) *hbal.Subroutine {
	g := &stacker{emitter: newEmitter(l, f.Name), survey: s, function: f}
	result := stacked{0, l.of(f.Result)}
	sub := &hbal.Subroutine{Name: f.Name, Params: make([]hbal.Param, len(f.Params)), Result: hbal.Param{Type: result.typ}}
	g.frame = frame{result.size + 1, g.frame.slots.Set(result.size, g.returnSlot())}
	for i, p := range slices.Backward(f.Params) {
		param := stacked{g.frame.depth, l.ofParam(p)}
		g.frame.depth += param.size
		g.variables.bind(p.Name, g.fill(param))
		sub.Params[i].Type = param.typ
	}
	g.finish(result, f.Body, result.size+1)
	g.emit(hbal.Ret{From: f.Name})
	sub.Body = g.lines
	return sub
}

func (g *stacker) address(v stacked) hbal.Address { return g.frame.address(v.position, v.size) }

// reserve pushes room for a value.
func (g *stacker) reserve(r *rep) stacked {
	g.emit(hbal.Salloc{Type: r.typ})
	g.frame.depth += r.size
	g.deepestFrame = max(g.deepestFrame, g.frame.depth)
	return stacked{g.frame.depth - r.size, r}
}

// fill records that a value is now in its place.
func (g *stacker) fill(v stacked) stacked {
	g.frame.clear(v.position, v.position+v.size)
	g.frame.slots = g.frame.slots.Set(v.position, slot{typ: v.typ, size: v.size})
	return v
}

func (g *stacker) popTo(depth int) {
	if g.frame.depth > depth {
		g.emit(hbal.Sfree{Type: g.types.Unset(g.frame.depth - depth)})
		g.frame.clear(depth, g.frame.depth)
		g.frame.depth = depth
	}
}

func (g *stacker) copy(to hbal.Address, from stacked) {
	g.emit(hbal.Copy{To: to, From: g.address(from), Type: from.typ})
	if from.linear {
		g.frame.clear(from.position, from.position+from.size)
	}
}

// finish evaluates e into room that lies lower in the frame, and pops down to a depth.
func (g *stacker) finish(result stacked, e linear.Expr, depth int) {
	value := g.push(e)
	g.copy(g.address(result), value)
	g.fill(result)
	g.popTo(depth)
}

// meet defines a label that several paths reach, each with its frame.
func (g *stacker) meet(label string, frames ...frame) {
	for _, f := range frames {
		g.frame.keepCommon(f)
	}
	g.emit(hbal.Label{Name: label, Context: []hbal.Assumption{{Reg: hbal.SP, Type: g.frameTypes.of(g.frame, 0)}}})
}

func (g *stacker) push(e linear.Expr) stacked {
	g.from(e.Place())
	switch e := e.(type) {
	case *linear.Number:
		v := g.reserve(g.integer)
		g.compute(v, linear.Step{Op: linear.Add}, hbal.R0, constant(e.Value))
		return g.fill(v)
	case *linear.Var:
		from := g.variables.find(e.Name)
		v := g.reserve(from.rep)
		g.copy(g.address(v), from)
		return g.fill(v)
	case *linear.Negate:
		v := g.push(e.Operand)
		g.emit(hbal.Load{To: r1, From: g.address(v)})
		g.compute(v, linear.Step{Op: linear.Subtract}, hbal.R0, register(r1))
		return v
	case *linear.Chain:
		return g.chain(e)
	case *linear.Call:
		return g.call(e)
	case *linear.Tuple:
		v := stacked{g.frame.depth, g.survey.repOf(e)}
		g.pushAll(e.Items, v.components(len(e.Items)))
		return g.fill(v)
	case *linear.If:
		return g.conditional(e)
	case *linear.Let:
		return g.let(e)
	case *linear.Construct:
		return g.construct(e)
	}
	return g.match(e.(*linear.Match))
}

// row returns where values lie that are side by side below a position, the first of them on top.
func row(top int, reps []*rep) []stacked {
	values := make([]stacked, len(reps))
	for i, r := range reps {
		top -= r.size
		values[i] = stacked{top, r}
	}
	return values
}

// pushAll leaves the first expression's value on top. The paper evaluates the last first to get
// there, which is done here too unless that changes the order of calls, divisions or branches,
// or may use up what an earlier expression lends.
func (g *stacker) pushAll(exprs []linear.Expr, reps []*rep) []stacked {
	ordered := 0
	for _, e := range exprs {
		if g.survey.lending[e] {
			ordered += 2
		} else if g.survey.ordered[e] {
			ordered++
		}
	}
	for i, e := range slices.Backward(exprs) {
		if ordered > 1 {
			g.reserve(reps[i])
		} else {
			g.push(e)
		}
	}
	values := row(g.frame.depth, reps)
	for i := 0; ordered > 1 && i < len(exprs); i++ {
		g.finish(values[i], exprs[i], g.frame.depth)
	}
	return values
}

// compute stores a op b in an integer's place.
func (g *stacker) compute(v stacked, step linear.Step, a hbal.Reg, b hbal.Operand) {
	g.arith(step.Pos, hbal.Arith{To: r1, A: a, Op: hbal.Op(step.Op), B: b})
	g.emit(hbal.Store{To: g.address(v), From: register(r1)})
}

func (g *stacker) chain(e *linear.Chain) stacked {
	v := g.push(e.First)
	for _, step := range e.Steps {
		if step.Op != linear.And && step.Op != linear.Or {
			operand := g.push(step.Operand)
			g.emit(hbal.Load{To: r1, From: g.address(v)}, hbal.Load{To: r2, From: g.address(operand)})
			g.popTo(operand.position)
			g.compute(v, step, r1, register(r2))
			continue
		}
		g.logical(v, step)
	}
	return v
}

// logical combines v with the operand of && or ||. It stores the answer that either can decide alone, and the other if neither does.
func (g *stacker) logical(v stacked, step linear.Step) {
	decides, answer := hbal.Branch{A: r1, Op: hbal.Equal, B: constant(0), Target: g.newLabel()}, int64(0)
	if step.Op == linear.Or {
		decides.Op, answer = hbal.NotEqual, 1
	}
	g.emit(hbal.Load{To: r1, From: g.address(v)}, hbal.Store{To: g.address(v), From: constant(answer)}, decides)
	skipping, operand := g.frame, g.push(step.Operand)
	g.emit(hbal.Load{To: r1, From: g.address(operand)})
	g.popTo(operand.position)
	g.emit(decides, hbal.Store{To: g.address(v), From: constant(1 - answer)})
	g.meet(decides.Target, skipping)
}

func (g *stacker) call(e *linear.Call) stacked {
	callee := g.survey.functions[e.Function]
	result := g.reserve(g.of(callee.Result))
	g.function.makes(g.function.cost.Calls, e, callee).Under = result.position
	link := g.reserve(&rep{typ: g.returnSlot().typ, size: 1})
	params := make([]*rep, len(e.Args))
	for i, p := range callee.Params {
		params[i] = g.ofParam(p)
	}
	reclaims := false
	if g.survey.lending[e] {
		reclaims = g.pushAndLend(e, params)
	} else {
		g.pushAll(e.Args, params)
	}
	g.from(e.Place())
	if g.emit(hbal.Call{Target: e.Function}, hbal.Sfree{Type: link.typ}); reclaims {
		g.emit(hbal.Reclaim{})
	}
	g.frame.clear(link.position, g.frame.depth)
	g.frame.depth = link.position
	return g.fill(result)
}

// pushAndLend makes the loans last, since another argument may reclaim. It reports whether a variable is lent.
func (g *stacker) pushAndLend(e *linear.Call, params []*rep) bool {
	for _, r := range slices.Backward(params) {
		g.reserve(r)
	}
	args := row(g.frame.depth, params)
	owners := slices.Clone(args)
	for i, arg := range e.Args {
		if v, isVariable := arg.(*linear.Var); !g.survey.isLent(e, i) {
			g.finish(args[i], arg, g.frame.depth)
		} else if owners[i].rep = params[i].owned(); isVariable {
			owners[i] = g.variables.find(v.Name)
		} else {
			g.finish(owners[i], arg, g.frame.depth)
		}
	}
	loans, lendsVariable := map[int]stacked{}, false
	for i, owner := range owners {
		if loan, again := loans[owner.position]; again {
			g.copy(g.address(args[i]), loan)
		} else if g.survey.isLent(e, i) {
			g.emit(hbal.Lend{To: hbal.Place{Address: g.address(args[i])}, From: hbal.Place{Address: g.address(owner)}, Type: owner.typ})
			loans[owner.position] = stacked{args[i].position, g.view(owner.rep, hbal.Loan)}
			lendsVariable = lendsVariable || owner.position != args[i].position
		}
	}
	return lendsVariable
}

func (g *stacker) conditional(e *linear.If) stacked {
	cond, otherwise, done := g.push(e.Cond), g.newLabel(), g.newLabel()
	g.emit(hbal.Load{To: r1, From: g.address(cond)})
	g.popTo(cond.position)
	g.emit(hbal.Branch{A: r1, Op: hbal.Equal, B: constant(0), Target: otherwise})
	before := g.frame
	g.push(e.Then)
	g.emit(hbal.Jump{Target: done}, hbal.Label{Name: otherwise})
	then := g.frame
	g.frame = before
	v := g.push(e.Else)
	g.meet(done, then)
	return v
}

func (g *stacker) let(e *linear.Let) stacked {
	defer g.variables.leave(g.variables.depth())
	result := g.reserve(g.survey.repOf(e))
	for _, b := range e.Bindings {
		v := g.push(b.Value)
		for i, part := range row(g.frame.depth, v.components(len(b.Names))) {
			g.variables.bind(b.Names[i], g.fill(part))
		}
	}
	g.finish(result, e.Body, result.position+result.size)
	return result
}
