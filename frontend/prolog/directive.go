package prolog

import (
	"slices"
	"strings"

	"github.com/certc/certc/ir/lf"
)

// advisory has the directives that only give advice to other compilers.
var advisory = strings.Fields("mode discontiguous multifile meta_predicate module_transparent public volatile style_check license encoding")

// readDeclarations takes dynamic/1 out of the directives. It returns the predicates that several files may define.
func (c *checker) readDeclarations(sentences []*sentence) (shares map[lf.Functor]bool) {
	shares = map[lf.Functor]bool{}
	if slices.ContainsFunc(sentences, func(s *sentence) bool { return s.kind == clauseSentence && s.head.is("dynamic", 1) }) {
		return shares
	}
	for _, s := range sentences {
		if s.kind != directiveSentence && s.kind != querySentence {
			continue
		}
		goals, last := s.body.chain(",")
		rest := slices.DeleteFunc(append(goals, last), func(g *term) bool {
			if g.is("multifile", 1) {
				items, last := g.args[0].chain(",")
				for _, item := range append(items, last) {
					if item.is("/", 2) {
						shares[lf.Functor{Name: item.args[0].name, Arity: int(item.args[1].value)}] = true
					}
				}
			}
			declares := (g.name == "dynamic" || g.name == "thread_local") && len(g.args) > 0 && isGround(g)
			for i := 0; declares && i < len(g.args); i++ {
				c.declareDynamic(g.args[i])
			}
			return declares
		})
		if len(rest) == 0 {
			s.kind = loadingSentence
		} else if len(rest) <= len(goals) {
			s.body = all(rest...)
		}
	}
	return shares
}

// directive schedules the goal of a directive, unless it is advisory.
func (c *checker) directive(s *sentence, queries *schedule) {
	t := s.body
	switch {
	case t.kind == lf.Structure && c.isOwn(t.functor()):
		queries.add(c.query(s), false)
	case t.kind == lf.Structure && len(t.args) > 0 && slices.Contains(advisory, t.name):
	case t.is("initialization", 2) && !t.args[1].is("main", 0) && !t.args[1].is("after_load", 0):
		c.Errorf(t.args[1].pos, "the second argument of initialization/2 can only be main or after_load")
	case t.is("initialization", 1) || t.is("initialization", 2):
		s.body = t.args[0]
		queries.add(c.query(s), true)
	default:
		queries.add(c.query(s), false)
	}
}

// schedule holds queries and directives in the order of the file.
type schedule struct {
	entries []scheduled
	loaded  int // how many entries there are up to the last directive that is not an initialization
}

type scheduled struct {
	lf.Query
	initialization bool
}

func (s *schedule) add(q lf.Query, initialization bool) {
	if s.entries = append(s.entries, scheduled{q, initialization}); q.Directive && !initialization {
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
