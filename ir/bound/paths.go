package bound

import (
	"iter"
	"maps"
	"slices"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/ratio"
)

// Options say which paths a walk follows, and what they know.
type Options struct {
	Tests bool // they learn from tests on integers, and from the arm for the last constructor
	Given bool // they also start from the function's conditions
	Timed bool // they go on as one only where they differ by a number of steps
	// Lemmas are the functions with Members that calls may be taken together as.
	Lemmas []*Function
}

// Point is a place on a path at which the bounds must hold. It is valid only during its visit.
// Its polynomials are in the symbols of their time, and Expand brings them up to date.
type Point struct {
	Pos diag.Pos
	// Last is the latest call that has returned.
	Last *Call
	// Gained is at least what the function itself has added to each region, and Total to all.
	Gained map[string]Polynomial
	Total  Polynomial
	Peak   int   // of the stack
	Steps  int64 // of the function itself, and of calls that are no longer among the earlier ones

	Starts *Call // if a call starts here
	Ends   bool  // the function returns here, or fails
	Result bool  // it returns

	*walker
	*path
}

// Call is one that a path makes, or a function with Members that some earlier ones amount to. Without a callee
// it only says that a symbol is at most a limit.
type Call struct {
	Pos     diag.Pos
	Earlier *Call
	Callee  *Function
	// Sizes has, for each of the callee's symbols, what it stands for: one thing, or for a type variable one for each layer of its instance.
	Sizes   [][]Polynomial
	Regions map[string]string
	Under   int  // the words of the stack that stay under it
	Meets   bool // its arguments are known to meet the callee's conditions

	Symbol Symbol
	Limit  Polynomial

	members  []*Call
	args     []*value
	wrapping []int
	result   *value
}

// IsMade reports whether it is a call that the path makes.
func (c *Call) IsMade() bool { return c.result != nil }

// HasArgumentsOf is for calls that are made on one path that learns from tests.
func (c *Call) HasArgumentsOf(other *Call) bool {
	return slices.EqualFunc(c.args, other.args, (*value).is)
}

// Wrapping returns the sum that an argument is but for wrapping, if it is not known to fit. Otherwise it is nil.
func (c *Call) Wrapping(param int) *Polynomial {
	if param < 0 || param >= len(c.args) || !slices.Contains(c.wrapping, param) {
		return nil
	}
	return c.args[param].sum
}

// At gives the callee's symbols their sizes. Its claims hold whatever sizes the values of its type variables are taken to
// have: here 0, but for one layer of one variable's instance.
func (c *Call) At(variable string, layer int) func(Symbol) Polynomial {
	return func(s Symbol) Polynomial {
		if int(s) >= len(c.Callee.Symbols) || c.Callee.Symbols[s].Variable == "" {
			return c.Sizes[s][0]
		} else if c.Callee.Symbols[s].Variable == variable {
			return c.Sizes[s][layer]
		}
		return nil
	}
}

// Facts yields what tells of sizes, from the newest. Calls that are taken together come as one, where the first of them was.
func (at *Point) Facts() iter.Seq[*Call] {
	return func(yield func(*Call) bool) {
		var covered map[*Call]*Call
		for c := at.Last; c != nil; c = c.Earlier {
			at.Spend(2+4*len(c.members), 0)
			switch lemma := covered[c]; {
			case c.members != nil && !slices.ContainsFunc(c.members, func(m *Call) bool { return covered[m] != nil }):
				if covered == nil {
					covered = map[*Call]*Call{}
				}
				for _, m := range c.members {
					covered[m] = c
				}
			case c.members != nil:
			case lemma == nil && !yield(c), lemma != nil && lemma.members[0] == c && !yield(lemma):
				return
			}
		}
	}
}

// Own returns what a symbol of the function is here.
func (at *Point) Own(s Symbol) Polynomial {
	if f := at.function; s < f.FirstResult {
		return Of(s)
	} else if int(s) >= len(f.Symbols) {
		return at.maxima[int(s)-len(f.Symbols)]
	}
	return at.value.sizes[s-at.function.FirstResult]
}

// Expand writes a polynomial in the symbols that the path has learnt nothing more of.
func (at *Point) Expand(q Polynomial) Polynomial { return at.expand(at.path, q) }

// Learnt is the same at two points of a walk only if Expand is.
func (at *Point) Learnt() int { return at.learnt }

// Name says what a symbol is the size of.
func (at *Point) Name(s Symbol) string {
	o := at.symbols[s]
	name := o.name
	if len(name) > 80 {
		name = diag.Name(name)
	}
	switch {
	case o.line > 0:
		name = "the result on line " + strconv.Itoa(int(o.line))
	case name == "":
		return "some integer"
	}
	if o.layer > 0 {
		name += "." + strconv.Itoa(o.layer)
	}
	return "|" + name + "|"
}

// value is one as the bounds see it. Unless it has a constructor, each size is one symbol.
type value struct {
	sizes  []Polynomial // of each layer
	first  Symbol
	tag    int
	fields []*value
	integer
}

// path is what holds on one way through a function.
type path struct {
	values []*value
	shared bool                  // another path has the same slice of values
	opened map[*value]*value     // what a case has found a value to be
	split  map[Symbol]Polynomial // what a symbol has been found to be
	learnt int                   // the number of its latest lesson
	notes  *Note

	last    *Call
	gained  map[string]Polynomial
	total   Polynomial
	changes int // how many steps may have changed the heap
	peak    int
	steps   int64

	value *value
	pos   diag.Pos
}

type symbol struct {
	name  string
	line  int32 // of the call whose result it belongs to
	layer int
	// An integer may be negative, and is not counted. A list's length is small.
	isInteger, isLength bool
	maximum             *Polynomial // of which it is the greater and 0
}

type walker struct {
	Algebra
	Options
	function *Function
	visit    func(*Point)
	symbols  []symbol
	maxima   []Polynomial
	lessons  int
	named    map[string]Symbol // each maximum that is undecided, by its sum
}

// Walk visits the points of a function. Between two, the heap can only grow.
func (p *Program) Walk(f *Function, names []string, options Options, visit func(*Point)) {
	w := &walker{Algebra: p.Algebra, Options: options, function: f.Declare(), visit: visit, symbols: make([]symbol, 1)}
	start := &path{}
	for i, param := range f.params {
		v := w.unknown(symbol{name: "#" + strconv.Itoa(i+1)}, param)
		if param.isInteger {
			v = &value{}
			v.own = w.newSymbol(symbol{isInteger: true})
		}
		for s := v.first; i < len(names) && s < v.first+Symbol(param.layers); s++ {
			w.symbols[s].name = names[i]
		}
		start.values = append(start.values, v)
	}
	for _, sum := range f.Maxima {
		w.maxima = append(w.maxima, w.maximum(sum))
	}
	if options.Given && !w.assumeAll(start, f.Conditions) {
		return
	}
	if f.Members != nil {
		w.together(start, f.Members, nil)
		return
	}
	for _, end := range w.follow(nil, f.code(), start, false) {
		w.point(end, func(at *Point) { at.Ends, at.Result = true, true })
	}
}

// together follows each function in turn from the same arguments.
func (w *walker) together(p *path, members []*Function, sizes []Polynomial) {
	if len(members) == 0 {
		p.value = &value{sizes: sizes}
		w.point(p, func(at *Point) { at.Ends, at.Result = true, true })
		return
	}
	for _, end := range w.follow(nil, members[0].code(), p, false) {
		layers := len(sizes) + len(end.value.sizes)
		w.Spend(2*layers, 24*layers)
		end.values = end.values[:len(w.function.params)]
		w.together(end, members[1:], slices.Concat(sizes, end.value.sizes))
		w.Spend(0, -24*layers)
	}
}

func (w *walker) point(p *path, set func(*Point)) {
	w.Spend(16, 0)
	at := Point{Pos: p.pos, Last: p.last, Gained: p.gained, Total: p.total, Peak: p.peak, Steps: p.steps, walker: w, path: p}
	if set != nil {
		set(&at)
	}
	w.visit(&at)
}

func (w *walker) fork(p *path) *path {
	entries := len(p.opened) + len(p.split)
	w.Spend(32+2*entries, 256+48*entries)
	p.shared = true
	q := *p
	q.opened, q.split = maps.Clone(p.opened), maps.Clone(p.split)
	return &q
}

// bind puts some values on the stack, after so many.
func (w *walker) bind(p *path, depth int, values ...*value) {
	if p.values = p.values[:depth]; p.shared && len(values) > 0 {
		w.Spend(depth/4, 8*depth)
		p.values, p.shared = slices.Clip(p.values), false
	}
	w.Spend(4*len(values), 16*len(values))
	p.values = append(p.values, values...)
}

func (w *walker) expand(p *path, q Polynomial) Polynomial {
	isKnown := func(s Symbol) bool { _, is := p.split[s]; return is || w.symbols[s].maximum != nil }
	if w.Spend(8+len(q), 0); !q.Mentions(isKnown) {
		return q
	}
	return w.Substitute(q, func(s Symbol) Polynomial {
		if parts, is := p.split[s]; is {
			return w.expand(p, parts)
		} else if sum := w.symbols[s].maximum; sum != nil {
			return w.decide(w.expand(p, *sum))
		}
		return Of(s)
	})
}

func (w *walker) newSymbol(s symbol) Symbol {
	w.Spend(32, 128)
	w.symbols = append(w.symbols, s)
	return Symbol(len(w.symbols) - 1)
}

func (w *walker) learn(p *path, s Symbol, is Polynomial) {
	if p.split == nil {
		p.split = map[Symbol]Polynomial{}
	}
	w.lessons++
	p.split[s], p.learnt = is, w.lessons
}

// nothing is a value without cells of which nothing is asked.
var nothing = &value{}

func (w *walker) unknown(origin symbol, s shape) *value {
	if s.layers == 0 && !w.Tests {
		return nothing
	}
	w.Spend(8, 128)
	v := &value{first: Symbol(len(w.symbols))}
	for layer := range s.layers {
		origin.layer, origin.isLength = layer, s.isList && layer == 0
		v.sizes = append(v.sizes, Of(w.newSymbol(origin)))
	}
	return v
}

// built gives a layer the sizes of all that lies in it.
func (w *walker) built(l layout, fields []*value) *value {
	v := &value{sizes: make([]Polynomial, l.layers), tag: l.tag, fields: fields}
	w.Spend(32+8*l.layers+4*len(fields), 160+24*l.layers+8*len(fields))
	if l.counts {
		v.sizes[0] = unit
	}
	for i, homes := range l.homes {
		for own, layer := range homes {
			w.Spend(1, 0)
			v.sizes[layer] = w.Plus(v.sizes[layer], one, fields[i].sizes[own])
		}
	}
	for _, size := range v.sizes {
		w.Spend(0, partBytes*len(size))
	}
	return v
}

func (w *walker) gain(p *path, region string, cells Polynomial) {
	gained := make(map[string]Polynomial, len(p.gained)+1)
	maps.Copy(gained, p.gained)
	gained[region], p.total = w.Plus(gained[region], one, cells), w.Plus(p.total, one, cells)
	w.Spend(8*len(gained)+len(region)/16, partBytes*len(cells))
	p.gained, p.changes = gained, p.changes+1
}

func (w *walker) valueOf(p *path, a atom) *value {
	if w.Spend(2, 0); a.variable >= 0 {
		return p.values[a.variable]
	} else if !w.Tests {
		return nothing
	}
	return w.number(a.number)
}

func (w *walker) valuesOf(p *path, atoms []atom) []*value {
	values := make([]*value, len(atoms))
	for i, a := range atoms {
		values[i] = w.valueOf(p, a)
	}
	return values
}

// follow appends a path for each way in which a block gives its value. It may change the one that it is given.
// If it merges, the value has no cells.
func (w *walker) follow(ends []*path, b *block, start *path, merges bool) []*path {
	paths, depth := []*path{start}, len(start.values)
	start.steps += int64(b.steps)
	for i, l := range b.lets {
		last, isChoice := b.end.(choice)
		isTested := w.Tests && isChoice && last.subject.variable == depth+i
		var next []*path
		for _, p := range paths {
			next = w.follow(next, l.value, p, l.layers == 0 && !isTested)
		}
		for _, p := range next {
			w.bind(p, depth+i, p.value)
		}
		if paths = next; paths == nil {
			return ends
		}
	}
	for _, p := range paths {
		w.Spend(16, 0)
		p.pos, p.peak = b.pos, max(p.peak, b.peak)
		switch e := b.end.(type) {
		case choice:
			ends = w.choose(ends, e, p, merges)
			continue
		case operation:
			ends = w.operate(ends, e, p)
			continue
		case failure:
			w.point(p, func(at *Point) { at.Ends = true })
			continue
		case atom:
			p.value = w.valueOf(p, e)
		case build:
			if p.value = w.built(e.layout, w.valuesOf(p, e.args)); e.region != "" {
				w.gain(p, e.region, unit)
			}
		case duplicate: // each cell of the spine but its top is a recursive field of one that counts
			p.value = w.valueOf(p, e.from)
			w.gain(p, e.region, w.Plus(unit, ratio.Of(int64(e.widest)), p.value.sizes[0]))
		case invoke:
			w.call(e, p)
		}
		ends = append(ends, p)
	}
	return ends
}

func (w *walker) call(e invoke, p *path) {
	f := e.callee
	c := &Call{Pos: p.pos, Callee: f, Regions: e.regions, Under: e.under, args: w.valuesOf(p, e.args), Meets: f.Conditions == nil}
	c.result, c.Sizes = w.unknown(symbol{line: p.pos.Line}, e.result), make([][]Polynomial, len(f.Symbols), len(f.Symbols)+len(f.Maxima))
	w.Spend(32+4*cap(c.Sizes), 256+24*cap(c.Sizes))
	for s := 1; s < len(f.Symbols); s++ {
		v, at := c.result, e.spans[s]
		if param := f.Symbols[s].Param; param != Result {
			v = c.args[param]
		}
		if f.Symbols[s].Index != Itself {
			c.Sizes[s] = v.sizes[at.start : at.start+at.count]
		} else if w.Tests {
			if c.Sizes[s] = []Polynomial{w.exactly(p, v)}; v.sum != nil && !slices.Equal(*v.sum, c.Sizes[s][0]) {
				c.wrapping = append(c.wrapping, f.Symbols[s].Param)
			}
		}
	}
	w.passIntegers(p, c)
	w.point(p, func(at *Point) { at.Starts = c })
	c.Earlier, p.last, p.changes = p.last, c, p.changes+e.changes
	if p.value = c.result; w.Tests {
		w.relate(p, c, e.result.isInteger)
	}
}

// mostRecalled is how far back a path looks for a call or a note.
const mostRecalled = 48

// relate looks for earlier calls with the same arguments. One of the same function gave the same integer.
func (w *walker) relate(p *path, c *Call, isInteger bool) {
	var same []*Call
	for earlier, n := c, 0; earlier != nil && n < mostRecalled; earlier, n = earlier.Earlier, n+1 {
		if w.Spend(2+len(c.args), 0); earlier.IsMade() && earlier.HasArgumentsOf(c) {
			if same = append(same, earlier); isInteger && earlier.Callee == c.Callee && earlier.result.sizes == nil {
				p.value = earlier.result
			}
		}
	}
	for _, lemma := range w.Lemmas {
		both := &Call{Pos: c.Pos, Earlier: p.last, Callee: lemma, Sizes: slices.Clip(c.Sizes[:c.Callee.FirstResult]), Meets: true}
		for _, f := range lemma.Members {
			w.Spend(2+len(same)+len(f.Symbols), 0)
			if i := slices.IndexFunc(same, func(c *Call) bool { return c.Callee == f }); i >= 0 {
				both.members, both.Sizes = append(both.members, same[i]), append(both.Sizes, same[i].Sizes[f.FirstResult:len(f.Symbols)]...)
			}
		}
		if len(both.members) == len(lemma.Members) && slices.Contains(both.members, c) && sameInstance(both.members) {
			w.Spend(8*len(both.Sizes), 256+24*len(both.Sizes))
			slices.SortFunc(both.members, func(a, b *Call) int { return slices.Index(same, b) - slices.Index(same, a) })
			p.last = both
		}
	}
}

// sameInstance is for calls of functions that have the same symbols.
func sameInstance(calls []*Call) bool {
	symbols := len(calls[0].Callee.Symbols)
	return !slices.ContainsFunc(calls, func(c *Call) bool {
		return !slices.EqualFunc(c.Sizes[:symbols], calls[0].Sizes[:symbols], func(a, b []Polynomial) bool { return len(a) == len(b) })
	})
}

// choose follows each arm that may be taken. If it merges, the paths that changed nothing in the heap go on as one.
func (w *walker) choose(ends []*path, e choice, p *path, merges bool) []*path {
	earlier, depth, subject := len(ends), len(p.values), w.valueOf(p, e.subject)
	if w.point(p, nil); e.frees != "" {
		w.gain(p, e.frees, Constant(-1))
	}
	if p.opened[subject] != nil {
		subject = p.opened[subject]
	}
	otherwise := e.otherwise
	for i := range e.arms {
		a := &e.arms[i]
		if w.Spend(1, 0); subject.tag != 0 && a.tag != subject.tag {
			continue
		}
		q, found := w.fork(p), subject
		if subject.tag != 0 {
			otherwise = nil
		} else if a.tag != 0 {
			found = w.open(q, subject, a)
		} else if w.Tests && !w.assumeIs(q, subject, a.number) {
			continue
		}
		w.bind(q, depth, found.fields[:len(a.fields)]...)
		ends = w.follow(ends, a.body, q, merges)
	}
	if otherwise != nil {
		q := w.fork(p)
		if w.Tests && subject.tag == 0 && e.leftover != nil {
			w.open(q, subject, e.leftover)
		}
		if !w.Tests || w.assumeIsNone(q, subject, e.arms) {
			ends = w.follow(ends, otherwise, q, merges)
		}
	}
	if !merges {
		return ends
	}
	return w.merge(ends, earlier, p)
}

// merge goes back to the path before a choice, which takes the most steps that any of those that it stands for took.
func (w *walker) merge(ends []*path, earlier int, p *path) []*path {
	all, steps := len(ends), p.steps
	apart := slices.DeleteFunc(ends[earlier:], func(q *path) bool {
		if w.Spend(2, 0); q.changes != p.changes {
			return false
		}
		own := q.steps
		for c := q.last; c != p.last && w.Timed; c = c.Earlier {
			if w.Spend(2, 0); c.IsMade() {
				if own += c.Callee.Steps; c.Callee.Steps == 0 || own > mostSteps {
					return false
				}
			}
		}
		w.point(q, nil)
		steps = max(steps, own)
		return true
	})
	if ends = ends[:earlier+len(apart)]; len(ends) == all {
		return ends
	}
	p.steps, p.value = steps, w.unknown(symbol{}, shape{})
	return append(ends, p)
}

const mostSteps = 1 << 40

// open splits each size of a value into those of its fields.
func (w *walker) open(p *path, v *value, a *arm) *value {
	fields := make([]*value, len(a.fields))
	for i, f := range a.fields {
		fields[i] = w.unknown(symbol{name: f.name}, f.shape)
	}
	found := w.built(a.layout, fields)
	if v == nothing {
		return found
	} else if p.opened == nil {
		p.opened = map[*value]*value{}
	}
	p.opened[v] = found
	for layer, parts := range found.sizes {
		s := v.first + Symbol(layer)
		if _, isKnown := p.split[s]; !isKnown || !w.solve(p, w.expand(p, w.Plus(Of(s), minusOne, parts))) {
			w.learn(p, s, parts)
		}
	}
	return found
}
