package hbalequiv

import (
	"slices"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/linear"
)

// step is one action of the source. Its kind says which fields count.
type step struct {
	kind      stepKind
	pos       diag.Pos
	to        operand
	args      []operand
	name      string
	yes, no   int
	arms      map[string]int
	ofLogical bool  // it tests an && or an ||
	picked    *term // on the latest path, for messages
	match     *linear.Match
	call      *linear.Call
	sites     bound.Sites
}

type stepKind uint8

const (
	operate   stepKind = iota // to = args[0] name args[1]
	gather                    // to = the parts of the args
	construct                 // to = name(the parts of the args)
	pick                      // to = the parts of args[0] from yes up to no
	open                      // to = the parts of the args, with its fields in place of the last
	jump                      // to yes
	test                      // to yes unless args[0] is 0, else to no
	lastTest                  // the same; or to = args[0] != 0, and on after the step at no
	choose                    // to the arm for the constructor of args[0], else to no
	call                      // to = name(args), which is expression number yes
	finish                    // with the result args[0]
)

func (c *checker) value(p *path, o operand) *term {
	if o.slot < 0 {
		return c.constants[-o.slot-1]
	}
	return p.slots.get(o.slot)
}

func (c *checker) parts(p *path, args []operand) (parts []*term) {
	for _, arg := range args {
		parts = append(parts, c.value(p, arg).items()...)
		c.spend(2+len(c.value(p, arg).parts), 0)
	}
	return parts
}

// advance takes the source's next step, unless that can be observed, or is a test that the path's facts do not decide.
// The last operand of && or || need not be tested, so it stops the source only if the code may be about to test it.
func (c *checker) advance(p *path, beforeTest bool) (moved bool) {
	s, next := c.steps[p.next], p.next+1
	var value *term
	switch c.spend(2, 0); s.kind {
	case operate:
		if mayFail(s.name, c.value(p, s.args[1])) {
			return false
		}
		value = c.operate(s.name, c.value(p, s.args[0]), c.value(p, s.args[1]))
	case gather:
		if value = c.value(p, s.args[0]); len(s.args) > 1 {
			value = c.row(c.parts(p, s.args))
		}
	case construct:
		value = c.make(constructed, s.name, 0, c.parts(p, s.args)...)
	case pick:
		parts := c.value(p, s.args[0]).items()
		c.require(s.no <= len(parts), "the code has opened a value at another type than the source gives it")
		value = c.row(parts[s.yes:s.no])
		s.picked = value
	case open:
		last := len(s.args) - 1
		subject := c.resolve(p, c.value(p, s.args[last])) // constructed: no join lies between a choose and its open
		value = c.row(slices.Concat(c.parts(p, s.args[:last]), subject.parts))
	case jump:
		next = s.yes
	case test, lastTest:
		switch truth := c.resolve(p, c.operate("!=", c.value(p, s.args[0]), c.number(0))); {
		case truth.is(1):
			next = s.yes
		case truth.is(0):
			next = s.no
		case s.kind == lastTest && !beforeTest:
			value, next = truth, s.no+1
		default:
			return false
		}
	case choose:
		next = c.arm(p, s)
	default:
		return false
	}
	if value != nil {
		p.slots = c.set(p.stamp, p.slots, s.to.slot, value)
	}
	moved = next > 0
	p.next = max(p.next, next)
	return moved
}

// arm returns the first step of the arm that a match takes, or 0 if the facts do not say.
func (c *checker) arm(p *path, s *step) int {
	subject := c.resolve(p, c.value(p, s.args[0]))
	if subject.kind == constructed {
		if c.spend(len(subject.name)/16, 0); s.arms[subject.name] > 0 {
			return s.arms[subject.name]
		}
	} else if slices.ContainsFunc(s.match.Arms, func(a linear.Arm) bool { return !c.excluded(p, subject, a.Constructor) }) {
		return 0
	}
	return s.no
}

// excluded reports whether the facts say that an unknown value does not have a constructor.
func (c *checker) excluded(p *path, t *term, constructor string) bool {
	return c.resolve(p, c.madeBy(t, constructor)).is(0)
}

// run takes all the steps that it can, and returns the one that stops it.
func (c *checker) run(p *path, beforeTest bool) *step {
	for c.advance(p, beforeTest) {
	}
	return c.steps[p.next]
}

// observed takes the step that the code has just been seen to take too.
func (c *checker) observed(p *path, value *term) {
	p.slots = c.set(p.stamp, p.slots, c.steps[p.next].to.slot, value)
	p.next++
}

// unknowns returns a value of a type about which nothing is known.
func (c *checker) unknowns(t *linear.Type, origin *result) *term {
	parts := make([]*term, c.width(t))
	for i := range parts {
		parts[i] = c.add(term{kind: unknown, value: int64(i), origin: origin})
	}
	return c.row(parts)
}
