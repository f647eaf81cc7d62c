package certc

import (
	"fmt"
	"slices"

	"github.com/certc/certc/certify"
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

// RequireBounds rejects a certificate unless it bounds both the heap and the stack of a function. Without a
// name that is the main one, or if the program has none, every function. A bound with a condition counts
// only for a main line that meets it.
func (c *Certificate) RequireBounds(entry string) error {
	return c.require(certify.Demand{Entry: entry})
}

// RequireTermination is the same for a bound on the steps, which shows that a run ends.
func (c *Certificate) RequireTermination(entry string) error {
	return c.require(certify.Demand{Entry: entry, Time: true})
}

func (c *Certificate) require(d certify.Demand) error {
	resource, what, flag := "memory", "the memory that %s needs", "--require-bounds"
	if d.Time {
		resource, what, flag = "time", "the time that %s takes", "--require-termination"
	}
	if c.verdict.Lacking == nil {
		return c.refuse(diag.Pos{Line: 1, Col: 1}, diag.Pos{}, c.verdict.Machine+" certifies no bounds on "+resource+", so "+flag+" cannot be met; LFPL and Safe have them")
	}
	name, pos := c.verdict.Lacking(d)
	if name == "" {
		return nil
	}
	lack := " has no certified bound, which " + flag + " demands; `certc check` on the source says why"
	if other, _ := c.verdict.Lacking(certify.Demand{Entry: name, Time: d.Time, LeftToRun: true}); other == "" {
		lack = " has a bound only under a condition that its arguments are not known to meet, and " + flag + " demands one; `certc run` checks it of those that it is given"
	}
	return c.refuse(pos, diag.Pos{}, fmt.Sprintf(what, name)+lack)
}

// admit comes before a run, which checks any conditions itself.
func (c *Certificate) admit(o RunOptions) error {
	if o.RequireBounds {
		if err := c.require(certify.Demand{Entry: o.Entry, LeftToRun: true}); err != nil {
			return err
		}
	}
	if o.RequireTermination {
		return c.require(certify.Demand{Entry: o.Entry, Time: true, LeftToRun: true})
	}
	return nil
}

// RequireEquivalence rejects a certificate unless it guarantees that its code does what its first stage says.
func (c *Certificate) RequireEquivalence() error {
	var lack string
	switch {
	case c.verdict.Equivalent:
		return nil
	case c.verdict.FirstStage == nil:
		lack = "this is machine code alone, with no source to be equivalent to"
	case c.pipeline().claimsEquivalence:
		lack = "this certificate does not claim that its code is equivalent to its source"
	default:
		lack = "a certificate from mini-ML ties only the types of its code to the source"
	}
	return c.refuse(diag.Pos{Line: 1, Col: 1}, diag.Pos{}, lack+", so --require-equivalence cannot be met; a build from LFPL, Prolog or Safe meets it")
}

// refuse rejects a valid certificate that guarantees too little.
func (c *Certificate) refuse(pos, origin diag.Pos, message string) error {
	return locate(&engine.Failure{Class: diag.Rejected, Pos: pos, Origin: origin, Message: message}, c.text, c.source)
}
