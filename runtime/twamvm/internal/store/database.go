package store

import (
	"slices"

	"github.com/certc/certc/ir/lf"
)

// database holds the dynamic predicates. They are data: the library interprets them.
//
// Each change starts a generation, and a search sees the clauses of the one in which it began. So an erased clause
// stays linked while a search that may reach it is pinned. A pin lasts until the choice points are seen to be no
// higher than when it was made, since the library makes one to go on with the search.
type database struct {
	tables     map[int64]*predicate // by functor word
	declared   []int64
	latest     *predicate // to be searched
	clauses    []*clause  // by number, from 1
	unused     []int64    // numbers
	generation int64
	pins       []pin
	bytes      int64
}

type predicate struct {
	functor int64
	count   int
	all     chain
	// A clause is also in a bucket, by the key of its first argument, or in unkeyed if that is a variable.
	buckets []chain
	unkeyed chain
	pins    []int // its own, as indexes
}

// bucket keeps neighbouring integers together, which spares a large table most misses of the cache.
func (p *predicate) bucket(key int64) *chain {
	if key == 0 {
		return &p.unkeyed
	}
	hash := uint64(key) >> TagBits
	return &p.buckets[(hash+(hash>>9)*0x9E3779B97F4A7C15>>32)%uint64(len(p.buckets))]
}

// resize keeps the number of buckets near that of the clauses. A search that is under way goes on in the new ones.
func (p *predicate) resize() {
	if n := len(p.buckets); p.count < n && n < 8*p.count+16 {
		return
	}
	p.buckets, p.unkeyed = make([]chain, 2*p.count+1), chain{}
	for k := p.all.first; k != nil; k = k.next[ofAll] {
		k.previous[ofKey], k.next[ofKey] = nil, nil
		p.bucket(k.key).link(k, ofKey, true)
	}
}

type pin struct {
	*predicate
	height, generation int64
	erased             []*clause
}

type chain struct{ first, last *clause }

// The two chains that a clause is in.
const (
	ofAll = iota
	ofKey
)

type clause struct {
	owner          *predicate
	words          []int64 // a record of the head and the body
	previous, next [2]*clause
	number, key    int64
	order          int64 // among its predicate's
	born, died     int64 // died is 0 until it has
}

// clauseOverhead is about what the database spends on a clause or a predicate, besides its record.
const clauseOverhead = 176

func (c *chain) link(k *clause, which int, atEnd bool) {
	switch {
	case c.first == nil:
		c.first, c.last = k, k
	case atEnd:
		k.previous[which], c.last.next[which], c.last = c.last, k, k
	default:
		k.next[which], c.first.previous[which], c.first = c.first, k, k
	}
}

func (c *chain) unlink(k *clause, which int) {
	before, after := &c.first, &c.last
	if k.previous[which] != nil {
		before = &k.previous[which].next[which]
	}
	if k.next[which] != nil {
		after = &k.next[which].previous[which]
	}
	*before, *after = k.next[which], k.previous[which]
}

// keyOf is the principal functor of a head's first argument, or 0.
func (s *Store) keyOf(head int64) int64 {
	if IsCompound(head) {
		if first, _ := s.Arguments(head); !IsRef(s.Deref(first)) {
			return s.Principal(s.Deref(first))
		}
	}
	return 0
}

func (s *Store) tableOf(head int64) (*predicate, error) {
	if IsRef(head) || s.IsNumber(head) || IsString(head) {
		return nil, s.mistyped("the database", "callable", "a clause", head)
	}
	d, f := &s.world.database, s.Principal(head)
	if d.tables[f] == nil {
		d.tables[f], d.declared, d.bytes = &predicate{functor: f, buckets: make([]chain, 1)}, append(d.declared, f), d.bytes+clauseOverhead
	}
	return d.tables[f], s.reserve(0)
}

// declare is '$declare'(Head).
func declare(s *Store, args []int64) (bool, error) {
	_, err := s.tableOf(s.Deref(args[0]))
	return true, err
}

// tables is '$tables'(List), of Name/Arity.
func tables(s *Store, args []int64) (bool, error) {
	declared := s.world.database.declared
	return s.unifyList(args[0], len(declared), 3, func(i int) int64 {
		f := s.table.functor(declared[i])
		return s.term("/", s.term(f.Name), Int(int64(f.Arity)))
	})
}

// assertClause is '$assert'(Head, Body, Where). The clause goes first if Where is 0.
func assertClause(s *Store, args []int64) (bool, error) {
	d, head, atEnd := &s.world.database, s.Deref(args[0]), s.Deref(args[2]) != Int(0)
	p, err := s.tableOf(head)
	if err != nil {
		return false, err
	}
	words, err := s.record(head, args[1])
	if err != nil {
		return false, err
	}
	d.generation++
	k := &clause{owner: p, words: words, key: s.keyOf(head), order: d.generation, born: d.generation, number: int64(len(d.clauses))}
	if !atEnd {
		k.order = -k.order
	}
	if n := len(d.unused); n > 0 {
		k.number, d.unused = d.unused[n-1], d.unused[:n-1]
	} else {
		d.clauses = append(d.clauses, nil)
	}
	p.all.link(k, ofAll, atEnd)
	p.bucket(k.key).link(k, ofKey, atEnd)
	d.clauses[k.number], p.count, d.bytes = k, p.count+1, d.bytes+k.bytes()
	p.resize()
	return true, s.reserve(0)
}

func (k *clause) bytes() int64 { return clauseOverhead + int64(len(k.words))*WordBytes }

// numbered returns nil for a term that is not the number of a clause.
func (s *Store) numbered(w int64) *clause {
	if w = s.Deref(w); IsInt(w) && uint64(IntValue(w)) < uint64(len(s.world.database.clauses)) {
		return s.world.database.clauses[IntValue(w)]
	}
	return nil
}

func (k *clause) word() int64 {
	if k == nil {
		return Int(0)
	}
	return Int(k.number)
}

// erase is '$erase'(Number).
func erase(s *Store, args []int64) (bool, error) {
	if d, k := &s.world.database, s.numbered(args[0]); k != nil && k.died == 0 {
		d.generation++
		k.died = d.generation
		d.unpin(s.ChoiceBytes())
		d.release(k)
	}
	return true, nil
}

// release frees an erased clause, or leaves it with the oldest pin that sees it.
func (d *database) release(k *clause) {
	p := k.owner
	i, _ := slices.BinarySearchFunc(p.pins, k.born, func(pin int, born int64) int { return int(d.pins[pin].generation - born) })
	if i < len(p.pins) {
		d.pins[p.pins[i]].erased = append(d.pins[p.pins[i]].erased, k)
		return
	}
	p.all.unlink(k, ofAll)
	p.bucket(k.key).unlink(k, ofKey)
	p.count--
	p.resize()
	d.clauses[k.number], d.unused, d.bytes = nil, append(d.unused, k.number), d.bytes-k.bytes()
}

// unpin ends the pins that were made at a height or above it.
func (d *database) unpin(height int64) {
	for n := len(d.pins) - 1; n >= 0 && d.pins[n].height >= height; n-- {
		last := d.pins[n]
		d.pins[n] = pin{}
		d.pins, last.pins = d.pins[:n], last.pins[:len(last.pins)-1]
		for _, k := range last.erased {
			d.release(k)
		}
	}
}

// visible returns the first clause from k on that a generation has, and that may have a key.
func (s *Store) visible(k *clause, key, generation int64) *clause {
	for ; k != nil && (k.born > generation || k.died != 0 && k.died <= generation || !k.mayHave(key)); k = k.after(key) {
		s.visited++
	}
	return k
}

func (k *clause) mayHave(key int64) bool { return key == 0 || k.key == 0 || k.key == key }

func (p *predicate) mayHave(k *clause, key int64) bool {
	return k == nil || k.owner == p && k.mayHave(key)
}

func (k *clause) after(key int64) *clause {
	if key == 0 {
		return k.next[ofAll]
	}
	return k.next[ofKey]
}

// stored is '$stored'(Goal, From, Head, Body, Number, Next). It copies out the first clause that may match a goal, from
// a cursor on, or fails if there is none. A search starts from [], and Next is [] at its end. Any other cursor has the
// generation, and the next clause of each of two chains.
func stored(s *Store, args []int64) (bool, error) {
	d, head, from := &s.world.database, s.Deref(args[0]), s.Deref(args[1])
	p := d.latest
	if f := s.Principal(head); p == nil || p.functor != f {
		if p = d.tables[f]; p == nil {
			return false, nil
		}
		d.latest = p
	}
	key, height, generation := s.keyOf(head), s.ChoiceBytes(), d.generation
	var a, b *clause
	if s.Principal(from) == cursorFunctor {
		first, _ := s.Arguments(from)
		generation, a, b = IntValue(s.Deref(first)), s.numbered(first+WordBytes), s.numbered(first+2*WordBytes)
		if !IsInt(s.Deref(first)) || !p.mayHave(a, key) || !p.mayHave(b, key) { // no search has left it
			return false, nil
		}
		d.unpin(height + 1)
	} else if d.unpin(height); key == 0 {
		a = s.visible(p.all.first, key, generation)
	} else {
		a, b = s.visible(p.bucket(key).first, key, generation), s.visible(p.unkeyed.first, key, generation)
	}
	for a != nil || b != nil {
		if a == nil || b != nil && b.order < a.order {
			a, b = b, a
		}
		k := a
		a = s.visible(a.after(key), key, generation)
		if !s.mayMatch(head, k.words) {
			if err := s.reserve(1); err != nil {
				return false, err
			}
			continue
		}
		root, err := s.load(k.words)
		if err != nil {
			return false, err
		}
		next := int64(Nil)
		if a != nil || b != nil {
			cursor := s.Allocate(4)
			copy(s.heap.slice(cursor, s.H), []int64{cursorFunctor, Int(generation), a.word(), b.word()})
			if next = cursor | TagStructure | GroundBit; from == Nil {
				p.pins, d.pins = append(p.pins, len(d.pins)), append(d.pins, pin{predicate: p, height: height, generation: generation})
			}
		}
		return s.unifyAll(args, s.Load(root), s.Load(root+WordBytes), k.word(), next)
	}
	return false, s.poll()
}

// cursorFunctor is =/3.
const cursorFunctor = Equal | 3<<TagBits

// mayMatch compares the principal functors of a head's arguments with those of one of its clauses.
func (s *Store) mayMatch(head int64, record []int64) bool {
	if !IsCompound(head) {
		return true
	}
	first, end := s.Arguments(head)
	theirs := record[(Address(record[0])+first-Address(head))/WordBytes:]
	for i := range (end - first) / WordBytes {
		if w := theirs[i]; isAtomic(w) {
			if ours := s.Deref(first + i*WordBytes); ours != w && !IsRef(ours) {
				return false
			}
		}
	}
	return true
}

// Database returns the dynamic predicates, and the functors that stand in their clauses.
func (w *World) Database() (predicates, named []lf.Functor) {
	for _, f := range w.database.declared {
		predicates = append(predicates, w.names.functor(f))
	}
	seen := map[int64]bool{}
	for _, k := range w.database.clauses {
		for i := 0; k != nil && i < len(k.words); i++ {
			if f := k.words[i]; IsAtom(f) && !seen[f] {
				seen[f], named = true, append(named, w.names.functor(f))
			}
		}
	}
	return predicates, named
}
