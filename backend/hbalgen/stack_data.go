package hbalgen

import (
	"slices"

	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/ir/linear"
)

func plus(a hbal.Address, words int) hbal.Address {
	a.Offset += words
	return a
}

// construct evaluates a constructor's arguments, and moves them to the result or to the diamonds.
func (g *stacker) construct(e *linear.Construct) stacked {
	v := g.of(e.Type).byName[e.Constructor]
	result, count := g.reserve(v.of), len(e.Args)-len(v.fields)
	args := g.pushAll(e.Args, append(slices.Repeat([]*rep{g.diamond}, count), v.fields...))
	diamonds, fields := args[:count], args[count:]
	use := func(diamond stacked, t *hbal.Type) {
		g.emit(hbal.Load{To: r2, From: g.address(diamond)}, hbal.Use{Cell: r2, Type: t})
	}
	next := plus(g.address(result), v.offset)
	if v.inCell() {
		use(diamonds[0], g.cellType(v))
		next = hbal.Address{Base: r2, Offset: v.offset}
	}
	inPlace := len(fields) - v.behind
	for _, field := range fields[:inPlace] {
		g.copy(next, field)
		next.Offset += field.size
	}
	for i, field := range fields[inPlace:] {
		use(diamonds[i], field.typ)
		g.copy(hbal.Address{Base: r2}, field)
		g.emit(hbal.Store{To: plus(next, i), From: register(r2)})
	}
	g.popTo(result.position + result.size)
	fold := hbal.Fold{Type: v.of.typ, Constructor: v.name, At: hbal.Place{Address: g.address(result)}}
	if v.inCell() {
		fold.At = inRegister(r2)
		g.emit(fold, hbal.Store{To: g.address(result), From: register(r2)})
	} else {
		g.emit(fold)
	}
	return g.fill(result)
}

func (g *stacker) match(e *linear.Match) stacked {
	result := g.reserve(g.survey.repOf(e))
	subject := g.push(e.Subject)
	test := hbal.Case{Type: subject.owned().typ, At: hbal.Place{Address: g.address(subject)}}
	if subject.word {
		g.emit(hbal.Load{To: r2, From: g.address(subject)})
		test.At = inRegister(r2)
	}
	g.frame.clear(subject.position, g.frame.depth)

	// The arm that falls through comes first: the default, or else the first constructor's.
	arms := slices.Clone(e.Arms)
	slices.SortStableFunc(arms, func(a, b linear.Arm) int {
		return subject.byName[a.Constructor].tag - subject.byName[b.Constructor].tag
	})
	if e.Default != nil {
		arms = slices.Insert(arms, 0, linear.Arm{Body: e.Default})
	}
	labels := make([]string, len(arms))
	for i, arm := range arms {
		if i > 0 || len(arms) == 1 {
			labels[i] = g.newLabel()
			test.Arms = append(test.Arms, hbal.Arm{Constructor: arm.Constructor, Target: labels[i]})
		}
	}
	g.emit(test)

	before, outer, done := g.frame, g.variables.depth(), g.newLabel()
	var ends []frame
	for i, arm := range arms {
		if i > 0 {
			g.emit(hbal.Jump{Target: done})
		}
		if g.frame = before; labels[i] != "" {
			g.emit(hbal.Label{Name: labels[i]})
		}
		if len(arm.Names) > 0 {
			g.from(arm.Pos)
			for j, part := range g.open(subject, subject.byName[arm.Constructor]) {
				g.variables.bind(arm.Names[j], g.fill(part))
			}
		}
		g.finish(result, arm.Body, subject.position)
		g.variables.leave(outer)
		ends = append(ends, g.frame)
	}
	g.meet(done, ends...)
	return result
}

// open brings the diamonds and fields of a matched value into the frame. A diamond takes the word
// of the pointer that it comes from.
func (g *stacker) open(subject stacked, v *variant) []stacked {
	var diamonds, fields []stacked
	diamond, reps := g.view(g.diamond, subject.mode), g.viewAll(v.fields, subject.mode)
	fetch := func(field *rep, offset int) {
		fields = append(fields, g.reserve(field))
		g.emit(hbal.Copy{To: hbal.Address{Base: hbal.SP}, From: hbal.Address{Base: r2, Offset: offset}, Type: field.typ})
	}
	release := func(diamond stacked) {
		diamonds = append(diamonds, diamond)
		g.emit(hbal.Discard{Cell: r2}, hbal.Store{To: g.address(diamond), From: register(r2)})
	}
	if v.inCell() {
		offset := v.offset
		for _, field := range reps {
			fetch(field, offset)
			offset += field.size
		}
		release(stacked{subject.position, diamond})
		return append(diamonds, fields...)
	}
	inPlace, top := len(v.fields)-v.behind, subject.position+subject.size
	fields = row(top-v.offset, reps[:inPlace])
	for i, field := range reps[inPlace:] {
		pointer := stacked{top - v.size + v.behind - 1 - i, diamond}
		g.emit(hbal.Load{To: r2, From: g.address(pointer)})
		fetch(field, 0)
		release(pointer)
	}
	return append(diamonds, fields...)
}
