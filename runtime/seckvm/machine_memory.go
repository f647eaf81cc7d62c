package seckvm

import (
	"github.com/certc/certc/ir/seck"
	"github.com/certc/certc/runtime/internal/stop"
)

type kind uint8

const (
	unit kind = iota
	integer
	boolean
	text
	cell
	tuple
	function
	polymorphic
)

func (k kind) String() string {
	return [...]string{"()", "an integer", "a Boolean", "a string", "a cell", "a tuple", "a function", "a polymorphic function"}[k]
}

// value has an object unless it is (), an integer or a Boolean.
type value struct {
	kind   kind
	number int64
	*object
}

type object struct {
	name    string // a string's text, or a cell's region
	items   []value
	closure *closure
	seen    int64 // the last census that reached it
}

// frame is an environment, newest value first.
type frame struct {
	value value
	rest  *frame
	seen  int64
	count int // of values, with this one
}

func (f *frame) length() int {
	if f == nil {
		return 0
	}
	return f.count
}

func (v value) as(m *machine, k kind) value {
	if v.kind != k {
		m.stuck("%s is used as %s", v.kind, k)
	}
	return v
}

func truth(holds bool) value {
	if holds {
		return value{kind: boolean, number: 1}
	}
	return value{kind: boolean}
}

func (m *machine) constant(in seck.Quote) value {
	switch in.Type {
	case "int":
		return value{kind: integer, number: in.Value}
	case "bool":
		return truth(in.Value != 0)
	case "string":
		v := m.allocate(text)
		v.name = in.Text
		return v
	}
	return value{kind: unit}
}

// meter holds the machine to its limit. Go's collector frees what is dead, so now and then a census
// counts what is not.
type meter struct {
	heap     int64 // bytes that were live at the last census, or have been made since
	censusAt int64
	censuses int64
}

// These are about the bytes that Go takes for each.
const valueBytes, frameBytes, objectBytes, closureBytes, regionBytes, continuationBytes = 24, 48, 64, 112, 64, 56

func (o *object) bytes() int64 {
	size := objectBytes + valueBytes*len(o.items)
	if o.closure != nil {
		size += closureBytes + regionBytes*len(o.closure.group.Regions)
	}
	return int64(size)
}

func (m *machine) allocate(k kind, items ...value) value {
	v := value{kind: k, object: &object{items: items}}
	m.heap += v.bytes()
	return v
}

func (m *machine) extend(env *frame, v value) *frame {
	m.heap += frameBytes
	return &frame{value: v, rest: env, count: env.length() + 1}
}

// checkMemory lets a quarter of the limit pass between censuses, so that they cost no more than the run.
func (m *machine) checkMemory() {
	stack := int64(valueBytes*len(m.stack) + continuationBytes*len(m.dump))
	if m.heap+stack <= max(m.censusAt, m.MaxMemory) {
		return
	}
	if m.census(); m.heap+stack > m.MaxMemory {
		if 4*stack > m.heap {
			stop.With(m.OutOfMemory("the stack is full"))
		}
		stop.With(m.OutOfMemory("the heap is full"))
	}
	m.censusAt = m.heap + stack + m.MaxMemory/4
}

func (m *machine) census() {
	m.censuses++
	m.heap = 0
	var waiting []*object
	reach := func(values ...value) {
		for _, v := range values {
			if v.object != nil && v.seen != m.censuses {
				v.seen, m.heap, waiting = m.censuses, m.heap+v.bytes(), append(waiting, v.object)
			}
		}
	}
	reachAll := func(env *frame) {
		for ; env != nil && env.seen != m.censuses; env = env.rest {
			env.seen, m.heap = m.censuses, m.heap+frameBytes
			reach(env.value)
		}
	}
	reach(m.stack...)
	reachAll(m.env)
	for _, k := range m.dump {
		reachAll(k.env)
	}
	for len(waiting) > 0 {
		m.spend(1)
		o := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if reach(o.items...); o.closure != nil {
			reachAll(o.closure.env)
		}
	}
}
