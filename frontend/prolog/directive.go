package prolog

import (
	"slices"

	"github.com/certc/certc/ir/lf"
)

// directive schedules the goal of a directive, unless it only gives advice to other compilers.
func (c *checker) directive(s *sentence, queries *schedule) {
	t := s.body
	switch {
	case t.kind == lf.Structure && c.isOwn(t.functor()):
		queries.add(c.query(s), false)
	case t.kind == lf.Structure && len(t.args) > 0 && (t.name == "mode" || t.name == "discontiguous"):
	case t.is("initialization", 2) && !t.args[1].is("main", 0):
		c.Errorf(t.args[1].pos, "the second argument of initialization/2 can only be main")
	case t.is("initialization", 1) || t.is("initialization", 2):
		s.body = t.args[0]
		queries.add(c.query(s), true)
	default:
		queries.add(c.query(s), false)
	}
}

// schedule holds queries and directives in the order of the file.
type schedule struct {
	entries []entry
	loaded  int // how many entries there are up to the last directive that is not an initialization
}

type entry struct {
	lf.Query
	initialization bool
}

func (s *schedule) add(q lf.Query, initialization bool) {
	if s.entries = append(s.entries, entry{q, initialization}); q.Directive && !initialization {
		s.loaded = len(s.entries)
	}
}

// inOrder puts off each initialization goal until the other directives have run, and no longer.
func (s *schedule) inOrder() []lf.Query {
	var early, late []lf.Query
	for i, e := range s.entries {
		if i < s.loaded && !e.initialization {
			early = append(early, e.Query)
		} else {
			late = append(late, e.Query)
		}
	}
	return slices.Concat(early, late)
}
