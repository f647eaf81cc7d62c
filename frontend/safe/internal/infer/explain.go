package infer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// An explanation has at most maxNotes notes, chosen from the first maxReasons reasons.
const (
	maxNotes   = 4
	maxReasons = 1 << 18
)

// reason says why there is an edge: either one expression gave cells of from to made, or two reasons combine.
type reason struct {
	by         core.Expr
	pos        diag.Pos  // of the pattern, if by is a case
	made, from *variable // from is nil if a callee made the sharing itself

	first, second *reason
}

func chain(first, second *reason) *reason {
	if first == nil || second == nil {
		return cmp.Or(first, second)
	}
	return &reason{first: first, second: second}
}

// steps returns the single reasons in r, the oldest first. It leaves out those that only pass cells from
// one temporary to another, unless there are no others.
func (r *reason) steps() []*reason {
	var named, all []*reason
	seen := map[*reason]bool{nil: true}
	for stack := []*reason{r}; len(stack) > 0 && len(seen) < maxReasons; {
		r, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if seen[r] {
			continue
		}
		if seen[r] = true; r.by == nil {
			stack = append(stack, r.first, r.second)
			continue
		}
		all = append(all, r)
		if r.from == nil || !isTemporary(r.made.name) || !isTemporary(r.from.name) || r.from.param >= 0 {
			named = append(named, r)
		}
	}
	if named == nil {
		return all
	}
	return named
}

// explain adds notes on how the sharing came about. Of a long story it tells the start and the end.
func (a *analysis) explain(d diag.Diagnostic, why *reason) diag.Diagnostic {
	steps := why.steps()
	if len(steps) > maxNotes {
		steps = slices.Delete(steps, maxNotes/2, len(steps)-maxNotes/2)
	}
	for _, r := range steps {
		d = a.note(d, cmp.Or(r.pos, r.by.Place()), a.tell(r))
	}
	return d
}

// note adds a note, unless it has no place or has been made already.
func (a *analysis) note(d diag.Diagnostic, pos diag.Pos, message string) diag.Diagnostic {
	same := func(n diag.Diagnostic) bool { return n.Pos == pos && n.Message == message }
	if pos == (diag.Pos{}) || slices.ContainsFunc(d.Notes, same) {
		return d
	}
	return d.With(a.src.Notef(pos, "%s", message))
}

func (a *analysis) tell(r *reason) string {
	// made names the new value, which the expression at the note's place gives.
	made := func(otherwise string) string {
		if isTemporary(r.made.name) {
			return otherwise
		}
		return quote(r.made.name)
	}
	switch e := r.by.(type) {
	case *core.Copy:
		return made("this") + " is a copy of only the spine of " + a.describe(r.from) + ", so the two share their elements"
	case *core.Construct:
		if r.from.name != "" && uses(e.Args, r.from.name) > 1 {
			return made(constructed(e)) + " holds " + a.describe(r.from) + " twice"
		}
		return made(constructed(e)) + " holds " + a.describe(r.from)
	case *core.Call:
		result := "the result of " + quote(e.Function)
		if !isTemporary(r.made.name) {
			result = quote(r.made.name) + ", " + result + ","
		}
		if r.from == nil {
			return result + " may hold the same cells twice"
		}
		return result + " may hold cells of " + a.describe(r.from)
	case *core.Case:
		return made("a field of this pattern") + " is a part of " + a.describe(r.from)
	}
	return made("the value here") + " is the same structure as " + a.describe(r.from)
}

func uses(atoms []core.Atom, name string) (n int) {
	for _, atom := range atoms {
		if atom.Name == name {
			n++
		}
	}
	return n
}

// describe names a variable, or says what a temporary is.
func (a *analysis) describe(v *variable) string {
	prefix := ""
	for isTemporary(v.name) {
		if alias, ok := v.value.(*core.Atom); ok && alias.Name != "" {
			v = a.variables[alias.Name]
		} else if v.whole != nil {
			prefix, v = "a part of ", v.whole
		} else {
			break
		}
	}
	switch {
	case !isTemporary(v.name):
		return prefix + quote(v.name)
	case v.param >= 0:
		return prefix + a.position(v)
	}
	switch e := v.value.(type) {
	case *core.Copy:
		if isTemporary(e.From.Name) {
			return prefix + "the copy"
		}
		return prefix + "the copy of " + quote(e.From.Name)
	case *core.Construct:
		return prefix + "the new " + kind(e.Constructor)
	case *core.Call:
		return prefix + "the result of " + quote(e.Function)
	}
	return prefix + "the value of the `if` or `case`"
}

func (a *analysis) position(param *variable) string {
	switch {
	case a.f.Numbers == nil:
		return fmt.Sprintf("parameter %d of %s", param.param+1, quote(a.f.Name))
	case param.param < len(a.f.Numbers):
		return fmt.Sprintf("parameter %d of %s", a.f.Numbers[param.param], quote(a.f.Name))
	}
	return "a value that a function has captured"
}

func constructed(e *core.Construct) string { return "this " + kind(e.Constructor) }

func kind(constructor string) string {
	switch {
	case constructor == core.Nil || constructor == core.Cons:
		return "list"
	case strings.HasPrefix(constructor, "("):
		return "tuple"
	}
	return quote(constructor)
}

func destroyer(e core.Expr) string {
	if call, ok := e.(*core.Call); ok {
		return "this call of " + quote(call.Function)
	}
	return "this match"
}
