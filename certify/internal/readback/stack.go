package readback

import (
	"slices"

	"github.com/certc/certc/certify/internal/corecheck"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/svm"
)

// word is a value if it has a type, or else a region, or else half of a continuation.
type word struct {
	name    string
	literal core.Literal
	typ     *core.Type
	region  string
}

func (w word) String() string {
	switch {
	case w.typ != nil:
		return corecheck.Brief(w.typ)
	case w.region != "":
		return "region " + corecheck.Clipped(w.region, corecheck.LongestName)
	}
	return "continuation"
}

// stack is a function's own part of the machine's stack, with a log by which it can be put back.
type stack struct {
	words   []word
	height  int
	log     []overwritten
	guarded int // how many words some mark needs to be put back
}

type overwritten struct {
	index int
	word
}

// push leaves the first word on top.
func (s *stack) push(words ...word) {
	for _, w := range slices.Backward(words) {
		if s.height == len(s.words) {
			s.words = append(s.words, w)
		} else {
			if s.height < s.guarded {
				s.log = append(s.log, overwritten{s.height, s.words[s.height]})
			}
			s.words[s.height] = w
		}
		s.height++
	}
}

func (s *stack) mark() (height, logged, guarded int) {
	guarded, s.guarded = s.guarded, max(s.guarded, s.height)
	return s.height, len(s.log), guarded
}

func (s *stack) restore(height, logged, guarded int) {
	for _, old := range slices.Backward(s.log[logged:]) {
		s.words[old.index] = old.word
	}
	s.height, s.log, s.guarded = height, s.log[:logged], guarded
}

func (r *reader) at(position int) word {
	r.Require(position < r.height, "there is no position %d: this function has %s on the stack", position, diag.Count(r.height, "word"))
	w := r.words[r.height-1-position]
	r.Require(w.typ != nil || w.region != "", "position %d is part of a continuation", position)
	r.Spend(1 + (len(w.name)+len(w.region))/16)
	return w
}

// take pops words of the block, and returns so many of the uppermost.
func (r *reader) take(count, wanted, base int) []word {
	r.Require(count <= r.height-base, "this needs %s, but the block has %d", diag.Count(count, "word"), r.height-base)
	words := make([]word, wanted)
	for i := range words {
		r.Spend(8)
		r.Borrow(80) // for its entry in the log
		words[i] = r.at(i)
	}
	r.height -= count
	return words
}

func (r *reader) key(k svm.Key) word {
	switch k.Kind {
	case svm.Literal:
		return word{literal: k.Literal, typ: corecheck.LiteralType(k.Literal)}
	case svm.Self:
		return word{region: core.Self}
	}
	return r.at(k.Position)
}

func (r *reader) keys(keys []svm.Key) []word {
	words := make([]word, len(keys))
	for i, k := range keys {
		words[i] = r.key(k)
	}
	return words
}

func (r *reader) value(w word) core.Atom {
	r.Require(w.typ != nil, "a value is needed, but this is the %s", w)
	return core.Atom{At: core.At{Pos: r.Pos}, Name: w.name, Literal: w.literal}
}

func (r *reader) values(words []word) []core.Atom {
	atoms := make([]core.Atom, len(words))
	for i, w := range words {
		atoms[i] = r.value(w)
	}
	return atoms
}

func (r *reader) region(w word) string {
	r.Require(w.region != "", "a region is needed, but this is a value of type %s", w)
	return w.region
}
