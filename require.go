package certc

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/seck"
	"github.com/certc/certc/runtime/engine"
)

var effectKinds = []seck.EffectKind{seck.Init, seck.Read, seck.Write, seck.Print}

// RequireEffects rejects a certificate unless it guarantees that its code has only these kinds of effect,
// which may be none. Only etySECK's can.
func (c *Certificate) RequireEffects(allowed ...seck.EffectKind) error {
	for _, kind := range allowed {
		if !slices.Contains(effectKinds, kind) {
			return diag.Errorf(diag.Usage, "there is no kind of effect %q; the kinds are init, read, write and print", kind)
		}
	}
	if c.verdict.SECK == nil {
		return c.refuse(diag.Pos{Line: 1, Col: 1}, diag.Pos{}, c.verdict.Machine+" certifies no effects, so --allow-effects cannot be met; mini-ML has them with --target seck")
	}
	excess, cause := c.verdict.SECK.Beyond(allowed)
	if len(excess) == 0 {
		return nil
	}
	return c.refuse(cause.Pos, cause.Origin, "the program's certified effect includes "+excess.String()+", which --allow-effects does not allow")
}

// refuse rejects a valid certificate that guarantees too little.
func (c *Certificate) refuse(pos, origin diag.Pos, message string) error {
	return locate(&engine.Failure{Class: diag.Rejected, Pos: pos, Origin: origin, Message: message}, c.text, c.source)
}
