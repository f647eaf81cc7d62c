package seckcheck

import (
	"slices"

	"github.com/certc/certc/ir/seck"
)

// Beyond returns the part of the program's effect that is of none of some kinds, and the first command of
// the program's own body that may do any of it. If no command does, that is the declaration.
func (v *Verified) Beyond(allowed []seck.EffectKind) (excess seck.Effect, cause seck.Line) {
	cause.Pos = v.program.Pos
	for _, a := range v.program.Effect {
		if slices.Contains(allowed, a.Kind) {
			continue
		}
		excess = append(excess, a)
		if line := v.causes[a]; line != nil && (cause.Command == nil || line.Pos.Line < cause.Pos.Line) {
			cause = *line
		}
	}
	return clippedEffect(excess), cause
}
