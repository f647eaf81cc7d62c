package twamgen

import (
	"maps"
	"math/bits"
	"strconv"

	"github.com/certc/certc/ir/twam"
)

// A variable is fresh while it is unbound and nothing else that the code can read leads to it. Binding one needs
// no test and no occurs check, so a predicate gets a version for each way in which calls give it such arguments.

// modes has a bit for each of the first arguments that is fresh.
type modes uint64

func (m modes) has(argument int) bool { return m>>argument&1 != 0 }

// version is one procedure of a predicate.
type version struct {
	*predicate
	modes     modes
	label     string
	procedure *twam.Procedure
}

// A small predicate may have more versions than a large one.
const (
	smallPredicate               = 600
	mostVersions, fewestVersions = 5, 2
)

// version returns one that a call with these fresh arguments can use, and sees that it is compiled.
func (g *generator) version(p *predicate, offered modes) *version {
	var best *version
	for _, v := range p.versions {
		if v.modes&^offered == 0 && (best == nil || bits.OnesCount64(uint64(v.modes)) > bits.OnesCount64(uint64(best.modes))) {
			best = v
		}
	}
	if best != nil && best.modes == offered {
		return best
	}
	if n := len(p.versions) + 1; n >= mostVersions || n >= fewestVersions && size(p.clauses) > smallPredicate {
		if offered = 0; best != nil {
			return best
		}
	}
	v := &version{predicate: p, modes: offered, label: p.Predicate().String()}
	if p.versions = append(p.versions, v); len(p.versions) > 1 {
		v.label += "/" + strconv.Itoa(len(p.versions))
	}
	g.wanted = append(g.wanted, v)
	return v
}

// findFresh marks the steps that can use what is fresh, by the verifier's rules.
func (f *flat) findFresh() {
	fresh, later := map[*variable]bool{}, map[*variable]int{}
	for _, e := range f.equations {
		if e.fact == isFresh {
			fresh[e.variable] = true
		}
	}
	for i := range f.steps {
		f.steps[i].reads(func(v *variable) { later[v]++ })
	}
	steps := f.steps
	f.steps = make([]step, 0, len(steps))
	for _, s := range steps {
		now := map[*variable]int{}
		s.reads(func(v *variable) {
			if later[v]--; fresh[v] || now[v] > 0 {
				now[v]++
				delete(fresh, v)
			}
		})
		switch {
		case s.kind == stepFresh:
			fresh[s.result] = true
		case s.kind == stepUnify && now[s.subject] == 1:
			s.binds = true
		case s.kind == stepUnify && now[s.args[0].variable] == 1:
			s.binds, s.subject, s.args = true, s.args[0].variable, []operand{{variable: s.subject}}
		case s.kind == stepMatch && now[s.subject] == 1 && later[s.subject] > 0:
			built := f.temp(s.subject.typ)
			f.steps = append(f.steps, step{kind: stepBuild, pos: s.pos, result: built, name: s.name, args: s.args})
			s = step{kind: stepUnify, pos: s.pos, subject: s.subject, args: []operand{{variable: built}}, binds: true}
		case s.kind == stepMatch && now[s.subject] == 1:
			s.binds = true
			for _, arg := range s.args {
				if arg.defines && later[arg.variable] > 0 {
					fresh[arg.variable] = true
				}
			}
			for _, arg := range s.args { // a new variable may stand in the structure again
				if !arg.defines {
					delete(fresh, arg.variable)
				}
			}
		case s.calls():
			for i, arg := range s.args {
				if now[arg.variable] == 1 {
					s.offered |= 1 << i
				}
			}
			s.staysFresh = maps.Clone(fresh)
		}
		f.steps = append(f.steps, s)
	}
}
