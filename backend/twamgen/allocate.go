package twamgen

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/twam"
)

// fastRegisters are those that the native engine keeps in the processor, with ret, which holds only
// the success continuation.
var fastRegisters = []twam.Reg{twam.Env, twam.R(6), twam.R(5), twam.R(4), twam.R(3), twam.R(2), twam.R(1)}

const firstSlow = twam.Ret + 7

// placement says which variable is in which register.
type placement struct {
	where map[*variable]twam.Reg
	holds map[twam.Reg]*variable
	// lowestFree is a bound below which no slow register is free.
	lowestFree twam.Reg
}

func newPlacement() placement {
	return placement{map[*variable]twam.Reg{}, map[twam.Reg]*variable{}, firstSlow}
}

func (p placement) clone() placement {
	return placement{maps.Clone(p.where), maps.Clone(p.holds), p.lowestFree}
}

func (p *placement) place(v *variable, r twam.Reg) { p.where[v], p.holds[r] = r, v }

func (p *placement) release(v *variable) {
	if r, ok := p.where[v]; ok {
		delete(p.where, v)
		delete(p.holds, r)
		p.lowestFree = max(firstSlow, min(p.lowestFree, r))
	}
}

// placed lists the variables in the order of their registers.
func (p *placement) placed() []*variable {
	return each(slices.Sorted(maps.Keys(p.holds)), func(r twam.Reg) *variable { return p.holds[r] })
}

func (p *placement) keepOnly(wanted func(*variable) bool) {
	for v := range p.where {
		if !wanted(v) {
			p.release(v)
		}
	}
}

func (e *emitter) registerOf(v *variable) twam.Reg {
	r, ok := e.where[v]
	if !ok {
		panic("the variable " + v.name + " is in no register")
	}
	return r
}

// read returns the register of a variable, which is free again after its last use.
func (e *emitter) read(v *variable) twam.Reg {
	r := e.registerOf(v)
	if e.uses[v]--; e.uses[v] == 0 {
		e.release(v)
	}
	return r
}

// write finds a register for a new variable: the one in which the next call wants it, or else one that
// the call wants for nothing.
func (e *emitter) write(v *variable) twam.Reg {
	r, hinted := e.hints[v]
	if !hinted || e.holds[r] != nil {
		r = e.freeRegister()
	}
	if e.uses[v] > 0 {
		e.place(v, r)
	}
	return r
}

func (e *emitter) freeRegister() twam.Reg {
	for _, r := range fastRegisters {
		if e.holds[r] == nil && e.optimise {
			return r
		}
	}
	for r := twam.R(1); r < firstSlow; r++ {
		if e.holds[r] == nil {
			return r
		}
	}
	for e.holds[e.lowestFree] != nil {
		e.lowestFree++
	}
	if e.lowestFree > twam.R(twam.MaxRegister) {
		panic(diag.Reject(e.source.Errorf(e.pos, "this clause needs more than %d variables at once; split it", twam.MaxRegister)))
	}
	return e.lowestFree
}

// hint notes where the first call among the steps wants its arguments.
func (e *emitter) hint(steps []step) {
	e.hints = map[*variable]twam.Reg{}
	if i := slices.IndexFunc(steps, func(s step) bool { return s.calls() }); i >= 0 && e.optimise {
		for n, arg := range slices.Backward(steps[i].passed()) {
			e.hints[arg.variable] = twam.R(n + 1)
		}
	}
}

func (s *step) passed() []operand {
	if s.subject == nil {
		return s.args
	}
	return append(slices.Clip(s.args), operand{variable: s.subject})
}

// move copies registers all at once: register n+1 gets sources[n], unless that is ret.
func (e *emitter) move(sources []twam.Reg, fresh modes) {
	readers, from := map[twam.Reg]int{}, map[twam.Reg]twam.Reg{}
	for n, source := range sources {
		if to := twam.R(n + 1); source != twam.Ret && source != to {
			from[to] = source
			readers[source]++
		}
	}
	// fill makes the move to a register that nothing reads, then the move to its source, and so on.
	fill := func(to twam.Reg) {
		for source, waiting := from[to]; waiting && readers[to] == 0; source, waiting = from[to] {
			e.emit(twam.Mov{To: to, From: twam.Operand{Reg: source}, Fresh: fresh.has(int(to - twam.R(1)))})
			delete(from, to)
			readers[source]--
			to = source
		}
	}
	for n := range sources {
		fill(twam.R(n + 1))
	}
	for n := range sources { // only cycles are left, and env is in none
		to := twam.R(n + 1)
		if source, waiting := from[to]; waiting {
			e.emit(twam.Mov{To: twam.Env, From: twam.Operand{Reg: source}, Fresh: fresh.has(n)})
			from[to] = twam.Env
			readers[source]--
			fill(source)
		}
	}
}
