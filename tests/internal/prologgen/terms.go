package prologgen

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
)

// typ is spelt as T-Prolog declares it. In Prolog, a tree may also be an integer or a list cell.
type typ string

const (
	integer typ = "int"
	list    typ = "list(int)"
	tree    typ = "t"
)

type variable struct {
	name string
	typ
	ground bool
}

func (g *generator) anyType() typ   { return pick(g, integer, integer, list, tree, tree) }
func (g *generator) number() string { return strconv.Itoa(pick(g, 0, 1, 2, g.IntN(12)-3)) }

// hidden returns a variable that answers do not show and that other goals do not use.
func (g *generator) hidden() string {
	g.names++
	return fmt.Sprint("_H", g.names)
}

func (g *generator) fresh(t typ, ground bool) string {
	g.names++
	g.scope = append(g.scope, variable{fmt.Sprint("V", g.names), t, ground})
	return g.scope[len(g.scope)-1].name
}

// existing returns a variable in scope, or "".
func (g *generator) existing(t typ, ground bool) string {
	fitting := slices.DeleteFunc(slices.Clone(g.scope), func(v variable) bool { return v.typ != t || ground && !v.ground })
	if len(fitting) == 0 {
		return ""
	}
	return pick(g, fitting...).name
}

// construct returns a term that is not a variable.
func (g *generator) construct(t typ, depth int, field func(typ, int) string) string {
	switch depth--; {
	case t == integer:
		return g.number()
	case t == list && (depth < 0 || g.chance(4)):
		return "[]"
	case t == list:
		return "[" + field(integer, depth) + "|" + field(list, depth) + "]"
	case depth < 0 || g.chance(3):
		return pick(g, "a", "a", "b", "c")
	case !g.typed && g.chance(8):
		return g.number()
	case !g.typed && g.chance(8):
		return "[" + field(tree, depth) + "|" + field(tree, depth) + "]"
	}
	switch g.IntN(6) {
	case 0, 1:
		return apply("s", field(tree, depth))
	case 2:
		return apply("n", field(integer, depth))
	case 3:
		return apply("g", field(list, depth), field(tree, depth), field(integer, depth))
	}
	return apply("f", field(tree, depth), field(tree, depth))
}

// pattern returns any term. If it will be unified with a ground one, its new variables are ground.
func (g *generator) pattern(t typ, depth int, ground bool) string {
	if v := g.existing(t, false); v != "" && g.chance(3) {
		return v
	}
	if g.chance(2) || depth <= 0 && g.chance(2) {
		return g.fresh(t, ground)
	}
	return g.construct(t, depth, func(t typ, depth int) string { return g.pattern(t, depth, ground) })
}

func (g *generator) ground(t typ, depth int) string {
	if v := g.existing(t, true); v != "" && !g.chance(4) {
		return v
	}
	return g.construct(t, depth, g.ground)
}

// subject is most often a variable in scope.
func (g *generator) subject(t typ) string {
	if v := g.existing(t, false); v != "" && !g.chance(5) {
		return v
	}
	return g.pattern(t, 2, false)
}

var variableName = regexp.MustCompile(`V\d+`)

// makeGround returns goals after which a term is ground.
func (g *generator) makeGround(term string) (goals []string) {
	for _, name := range variableName.FindAllString(term, -1) {
		v := &g.scope[slices.IndexFunc(g.scope, func(v variable) bool { return v.name == name })]
		if !v.ground {
			goals = append(goals, name+" = "+g.ground(v.typ, 2))
			v.ground = true
		}
	}
	return goals
}
