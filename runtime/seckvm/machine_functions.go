package seckvm

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/seck"
)

// closure is one function of a group. Until a polymorphic one is instantiated, its environment is that of
// the fn, without the group's own functions.
type closure struct {
	group   seck.Fn
	index   int
	env     *frame
	regions *regionScope
}

// regionScope stands for the substitutions of tapp. It gives each name one of the program's own regions.
type regionScope struct {
	actual map[string]string
	outer  *regionScope
}

func newScope(outer *regionScope, names, actual []string) *regionScope {
	if len(names) == 0 {
		return outer
	}
	s := &regionScope{make(map[string]string, len(names)), outer}
	for i, name := range names {
		s.actual[name] = actual[i]
	}
	return s
}

func (m *machine) region(name string) string {
	s := m.regions
	for ; s != nil && s.actual[name] == ""; s = s.outer {
		m.spend(1)
	}
	if s == nil {
		m.stuck("there is no region %s", name)
	}
	return s.actual[name]
}

// perform records what happens. No step leads beyond the effect that the program declares.
func (m *machine) perform(kind seck.EffectKind, region string) {
	a := seck.Action{Kind: kind, Region: region}
	if m.happened[a] = true; !m.declared[a] {
		m.stuck("this does %s, which the program does not declare", a)
	}
}

func (m *machine) effects() []string {
	names := []string{}
	for _, a := range seck.NewEffect(slices.Collect(maps.Keys(m.happened))...) {
		names = append(names, a.String())
	}
	return names
}

// close makes the functions of a group. Recursive ones that are ready to be called see each other.
func (m *machine) close(c closure, k kind) []value {
	values := make([]value, len(c.group.Functions))
	for i := range values {
		values[i] = m.allocate(k)
		if c.group.Recursive && k == function {
			c.env = m.extend(c.env, values[i])
		}
	}
	for i, v := range values {
		v.closure = &closure{c.group, i, c.env, c.regions}
	}
	m.spend(len(values))
	return values
}

func (m *machine) pushFunctions(in seck.Fn) {
	k := function
	if len(in.Types)+len(in.Regions) > 0 {
		k = polymorphic
	}
	for _, v := range slices.Backward(m.close(closure{group: in, env: m.env, regions: m.regions}, k)) {
		m.push(v)
	}
}

func (m *machine) instantiate(in seck.TApp) {
	c := *m.pop().as(m, polymorphic).closure
	if len(in.Types) != len(c.group.Types) || len(in.Regions) != len(c.group.Regions) {
		m.stuck("the function takes %s and %s", diag.Count(len(c.group.Types), "type"), diag.Count(len(c.group.Regions), "region"))
	}
	actual := make([]string, len(in.Regions))
	for i, name := range in.Regions {
		actual[i] = m.region(name)
	}
	c.regions = newScope(c.regions, c.group.Regions, actual)
	m.push(m.close(c, function)[c.index])
}

func (m *machine) apply(tail bool) {
	argument, f := m.pop(), m.pop().as(m, function).closure
	if !tail {
		m.dump = append(m.dump, continuation{m.control, true})
	} else if len(m.stack) > m.base {
		m.stuck("a tail call leaves %s on the stack", diag.Count(len(m.stack)-m.base, "value"))
	}
	for len(m.dump) > 0 && !m.dump[len(m.dump)-1].isCall {
		m.dump = m.dump[:len(m.dump)-1]
	}
	m.control = control{f.group.Functions[f.index].Body, m.extend(f.env, argument), f.regions, len(m.stack)}
}
