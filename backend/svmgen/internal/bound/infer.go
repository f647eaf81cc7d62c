package bound

import (
	"maps"
	"slices"

	"github.com/certc/certc/backend/internal/simplex"
	"github.com/certc/certc/ir/svm"
)

// inferGroup keeps what it has found when the work runs out.
func (a *analysis) inferGroup(group []*function) {
	within(func() {
		for _, f := range group {
			a.findPoints(f)
		}
		a.inferSizes(group)
		a.inferPeak(group, svm.StackBound)
		a.inferPeak(group, svm.HeapBound)
	})
	for _, f := range group {
		f.points, f.sizes = nil, slices.DeleteFunc(f.sizes, func(b sizeBound) bool { return b.limit == nil })
		for _, kind := range []svm.BoundKind{svm.HeapBound, svm.StackBound} {
			if *f.peak(kind) == nil && f.obstacles[kind] == "" {
				f.obstacles[kind] = "it has too many paths, calls or sizes to follow within the work limit"
			}
		}
	}
}

func (f *function) peak(kind svm.BoundKind) *polynomial {
	if kind == svm.HeapBound {
		return &f.heap
	}
	return &f.stack
}

// lowest solves at the lowest degree that it can. A function without sizes has only constants.
func (a *analysis) lowest(group []*function, guess func(s *system, degree int), constrain func(*system, *function, *point)) bool {
	for degree := 1; degree < len(mostSymbols); degree++ {
		if degree > 1 && !slices.ContainsFunc(group, func(f *function) bool { n := len(f.growing("")); return 0 < n && n <= mostSymbols[degree] }) {
			break
		}
		if a.solve(func(s *system) { guess(s, degree) }, func(s *system) {
			for _, f := range group {
				for i := 0; i < len(f.points) && !s.refuted; i++ {
					constrain(s, f, &f.points[i])
				}
			}
		}) {
			return true
		}
	}
	return false
}

// own gives a function's symbols their sizes at a point.
func (at *point) own(s symbol) polynomial {
	if int(s) < len(at.params) {
		return at.params[s]
	}
	return at.result[int(s)-len(at.params)]
}

// inferSizes takes the layers of the results kind by kind, so that one without a bound spoils no other.
// A second round is for those that needed a later kind, and a third for those that need each other.
func (a *analysis) inferSizes(group []*function) {
	var kinds []string
	for _, f := range group {
		for _, l := range f.layers[f.firstResult:] {
			if a.spend(1 + len(kinds)/8); l.grows && !slices.Contains(kinds, l.kind) {
				kinds = append(kinds, l.kind)
			}
		}
	}
	for range 2 {
		before := len(kinds)
		if kinds = slices.DeleteFunc(kinds, func(kind string) bool { return a.inferKinds(group, kind) }); len(kinds) == before {
			break
		}
	}
	if len(kinds) > 1 {
		a.inferKinds(group, kinds...)
	}
}

// inferKinds bounds each layer by itself, and then the sum of those of a kind. It keeps the sums if they
// say more, as they do of the halves of a list.
func (a *analysis) inferKinds(group []*function, kinds ...string) (found bool) {
	before := make([][]sizeBound, len(group))
	for i, f := range group {
		before[i] = slices.Clip(f.sizes)
	}
	best, least := before, 0.0
	defer func() {
		for i, f := range group {
			f.sizes = best[i]
		}
	}()
	for _, summed := range []bool{false, true} {
		known, differs := map[*function]int{}, false
		for i, f := range group {
			f.sizes, known[f] = append(before[i], f.unknownSizes(kinds, summed)...), len(before[i])
			differs = differs || slices.ContainsFunc(f.sizes[known[f]:], func(b sizeBound) bool { return len(b.symbols) > 1 })
		}
		if summed && !differs || !a.solveSizes(group, known) {
			continue
		}
		tried, cost := make([][]sizeBound, len(group)), 0.0
		for i, f := range group {
			tried[i] = f.sizes
			for _, b := range f.sizes[known[f]:] {
				cost += b.limit.cost()
			}
		}
		if !found || cost < least {
			best, least, found = tried, cost, true
		}
	}
	return found
}

func (f *function) unknownSizes(kinds []string, summed bool) (bounds []sizeBound) {
	for s := f.firstResult; int(s) < len(f.layers); s++ {
		l := f.layers[s]
		if !l.grows || !slices.Contains(kinds, l.kind) {
			continue
		}
		like := slices.IndexFunc(bounds, func(b sizeBound) bool {
			return f.layers[b.symbols[0]].kind == l.kind && f.layers[b.symbols[0]].variable == l.variable
		})
		if summed && like >= 0 {
			bounds[like].symbols = append(bounds[like].symbols, s)
		} else {
			bounds = append(bounds, sizeBound{symbols: []symbol{s}})
		}
	}
	return bounds
}

// solveSizes finds the bounds of each function after so many that are known. Where a recursive call is given
// the result of another, every term of its bound is charged for (see charge), so the second try has fewer.
func (a *analysis) solveSizes(group []*function, known map[*function]int) bool {
	a.chained = false
	return a.solveSizesBy(group, known, false) || a.chained && a.solveSizesBy(group, known, true)
}

func (a *analysis) solveSizesBy(group []*function, known map[*function]int, ownFamily bool) bool {
	return a.lowest(group, func(s *system, degree int) {
		for _, f := range group {
			for i := known[f]; i < len(f.sizes); i++ {
				l := f.layers[f.sizes[i].symbols[0]]
				s.guess(&f.sizes[i].limit, f, degree, l.variable)
				maps.DeleteFunc(f.sizes[i].limit, func(m monomial, _ simplex.Form) bool {
					return ownFamily && slices.ContainsFunc(m.symbols(), func(x symbol) bool { return f.layers[x].family != l.family })
				})
			}
		}
	}, func(s *system, f *function, at *point) {
		for i := known[f]; i < len(f.sizes) && at.result != nil; i++ {
			room := s.addSubstituted(polynomial{}, 1, f.sizes[i].limit, at.own)
			for _, x := range f.sizes[i].symbols {
				s.accumulate(room, number(-1), monomial{}, at.own(x))
			}
			s.prove(room, at)
		}
	})
}

// used returns the needs of a point, negated: before a call that starts there, and with it.
func (s *system) used(kind svm.BoundKind, at *point) []polynomial {
	before, base := constant(-at.peak), polynomial(nil)
	if kind == svm.HeapBound {
		before = s.loss(at, true)
	}
	if at.starts == nil {
		return []polynomial{before}
	}
	if base = maps.Clone(before); kind == svm.StackBound {
		base = constant(-s.Base[at.starts.Call])
	}
	return []polynomial{before, s.addSubstituted(base, -1, *at.starts.callee.peak(kind), at.starts.sizesAt("", 0))}
}

func (a *analysis) inferPeak(group []*function, kind svm.BoundKind) {
	obstacle, culprit := unboundedCallee(group, kind)
	if obstacle == "" && (kind == svm.StackBound || a.inferCells(group)) && a.lowest(group, func(s *system, degree int) {
		for _, f := range group {
			s.guess(f.peak(kind), f, degree, "")
		}
	}, func(s *system, f *function, at *point) {
		for _, need := range s.used(kind, at) {
			s.prove(s.addSubstituted(need, 1, *f.peak(kind), at.own), at)
		}
	}) {
		return
	}
	if obstacle == "" {
		obstacle, culprit = a.blame(group, kind)
	}
	for _, f := range group {
		if f.obstacles[kind] = obstacle; f != culprit {
			f.obstacles[kind] = "in " + culprit.Name + ", " + obstacle
		}
	}
}
