package seckcheck

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/certc/certc/ir/seck"
)

// scheme is a type, which is polymorphic if it has variables.
type scheme struct {
	types, regions []string
	body           *seck.Type
}

func (s scheme) isPolymorphic() bool { return len(s.types)+len(s.regions) > 0 }

var integer, boolean, unit, text = &seck.Type{Name: "int"}, &seck.Type{Name: "bool"}, &seck.Type{Name: "unit"}, &seck.Type{Name: "string"}

// bind brings variables into scope. Being new, they are free in no type that is there.
func (c *checker) bind(scope map[string]bool, names []string) {
	for _, name := range names {
		c.require(!scope[name], "%s is in scope already, so it cannot be bound here", name)
		scope[name] = true
	}
}

func unbind(scope map[string]bool, names []string) {
	for _, name := range names {
		delete(scope, name)
	}
}

func (c *checker) requireRegion(name string) {
	c.require(c.regions[name], "there is no region %s in scope", name)
}

func (c *checker) wellFormedEffect(e seck.Effect) {
	for _, a := range e {
		if a.Kind != seck.Print {
			c.requireRegion(a.Region)
		}
	}
}

func (c *checker) wellFormed(t *seck.Type) {
	c.require(t.Kind != seck.Variable || c.types[t.Name], "there is no type %s in scope", t.Name)
	if c.wellFormedEffect(t.Effect); t.Kind == seck.Reference {
		c.requireRegion(t.Name)
	}
	for _, arg := range t.Args {
		c.wellFormed(arg)
	}
}

// charge counts the work of reading the top of a type.
func (c *checker) charge(t *seck.Type) {
	c.spend(1 + len(t.Name)/16)
	for _, a := range t.Effect {
		c.spend(4 + len(a.Region)/4)
	}
}

// mostNesting admits any instance of a written type. Only ref and tuple can build a deeper one.
const mostNesting = 2 * seck.MaxTypeParts

func (c *checker) equal(a, b *seck.Type) bool {
	if a == b {
		return true
	}
	c.charge(a)
	c.nesting++
	c.require(c.nesting <= mostNesting, "these types are nested too deeply to compare")
	same := a.Kind == b.Kind && a.Name == b.Name && slices.Equal(a.Effect, b.Effect) && slices.EqualFunc(a.Args, b.Args, c.equal)
	c.nesting--
	return same
}

func (c *checker) sameScheme(a, b scheme) bool {
	for _, name := range slices.Concat(a.types, a.regions) {
		c.spend(1 + len(name)/16)
	}
	c.spend(1)
	return slices.Equal(a.types, b.types) && slices.Equal(a.regions, b.regions) && c.equal(a.body, b.body)
}

func members(e seck.Effect) map[seck.Action]bool {
	set := make(map[seck.Action]bool, len(e))
	for _, a := range e {
		set[a] = true
	}
	return set
}

// within reports whether a is b, but for smaller effects on the arrows that are reached through results and tuples.
func (c *checker) within(a, b *seck.Type) bool {
	switch c.charge(a); {
	case a.Kind == seck.Product && b.Kind == seck.Product:
		return slices.EqualFunc(a.Args, b.Args, c.within)
	case a.Kind == seck.Arrow && b.Kind == seck.Arrow:
		allowed := members(b.Effect)
		return !slices.ContainsFunc(a.Effect, func(done seck.Action) bool { return !allowed[done] }) &&
			c.equal(a.Args[0], b.Args[0]) && c.within(a.Args[1], b.Args[1])
	}
	return c.equal(a, b)
}

// substitution gives all the variables of a scheme their values at once.
type substitution struct {
	types   map[string]*seck.Type
	regions map[string]string
}

func (s substitution) region(name string) string {
	if region, ok := s.regions[name]; ok {
		return region
	}
	return name
}

func (c *checker) substitute(s substitution, t *seck.Type) *seck.Type {
	c.spend(8)
	if c.charge(t); t.Kind == seck.Variable && s.types[t.Name] != nil {
		return s.types[t.Name]
	}
	if t.Kind == seck.Basic {
		return t
	}
	c.afford(c.meter.Keep(80 + 8*len(t.Args) + 32*len(t.Effect)))
	result := &seck.Type{Kind: t.Kind, Name: t.Name}
	if t.Kind == seck.Reference {
		result.Name = s.region(t.Name)
	}
	for _, a := range t.Effect {
		result.Effect = append(result.Effect, seck.Action{Kind: a.Kind, Region: s.region(a.Region)})
	}
	for _, arg := range t.Args {
		result.Args = append(result.Args, c.substitute(s, arg))
	}
	c.spend(len(t.Effect) * bits.Len(uint(len(t.Effect))))
	result.Effect = seck.NewEffect(result.Effect...)
	return result
}

// shown writes a type for a message, and only if that is printed. A type may be far larger than its text.
type shown struct{ *seck.Type }

func (t shown) String() string {
	budget := 1000 // about so many bytes
	return clipped(t.Type, &budget).String()
}

func clipped(t *seck.Type, budget *int) *seck.Type {
	if *budget < 0 {
		return &seck.Type{Name: "..."}
	}
	short := &seck.Type{Kind: t.Kind, Name: clip(t.Name), Effect: clippedEffect(t.Effect)}
	*budget -= 16 + len(short.Name) + len(short.Effect.String())
	for i, arg := range t.Args {
		spent := *budget < 0
		if short.Args = append(short.Args, clipped(arg, budget)); spent && i > 0 {
			break
		}
	}
	return short
}

func clippedEffect(e seck.Effect) (short seck.Effect) {
	const most = 24
	for _, a := range e[:min(len(e), most)] {
		short = append(short, seck.Action{Kind: a.Kind, Region: clip(a.Region)})
	}
	if len(e) > most {
		short = append(short, seck.Action{Kind: "and", Region: "more"})
	}
	return short
}

func clip(name string) string { return strings.ToValidUTF8(name[:min(len(name), 64)], "") }

func (s scheme) String() string {
	if !s.isPolymorphic() {
		return shown{s.body}.String()
	}
	var names []string
	for _, name := range slices.Concat(s.types[:min(len(s.types), 16)], s.regions[:min(len(s.regions), 16)]) {
		names = append(names, clip(name))
	}
	return "forall " + strings.Join(names, " ") + ". " + shown{s.body}.String()
}
