package command

import (
	"strings"
	"unicode"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/seck"
)

func allowEffectsFlag() cli.Flag {
	return &cli.StringFlag{Name: "allow-effects", Usage: "reject code with an effect not among `KINDS`: any of init,read,write,print, or none"}
}

func requireBoundsFlag() cli.Flag {
	return switchFlag("require-bounds", "reject a program whose entry has no certified bounds on heap and stack")
}

func requireTerminationFlag() cli.Flag {
	return switchFlag("require-termination", "reject a program whose entry has no certified bound on its steps")
}

func requireEquivalenceFlag() cli.Flag {
	return switchFlag("require-equivalence", "reject code that is not shown to do what its source says")
}

// meetBounds is for a certificate that is not run. A run checks the same, and also its arguments.
func meetBounds(ctx *cli.Context, certificate *certc.Certificate) error {
	if ctx.Bool("require-bounds") {
		if err := certificate.RequireBounds(""); err != nil {
			return err
		}
	}
	if ctx.Bool("require-termination") {
		return certificate.RequireTermination("")
	}
	return nil
}

// meetDemands holds a certificate to what the other flags demand of it.
func meetDemands(ctx *cli.Context, certificate *certc.Certificate) error {
	if ctx.Bool("require-equivalence") {
		if err := certificate.RequireEquivalence(); err != nil {
			return err
		}
	}
	if !ctx.IsSet("allow-effects") {
		return nil
	}
	var kinds []seck.EffectKind
	for _, kind := range strings.FieldsFunc(ctx.String("allow-effects"), func(r rune) bool { return r == ',' || unicode.IsSpace(r) }) {
		if kind != "none" {
			kinds = append(kinds, seck.EffectKind(kind))
		}
	}
	return certificate.RequireEffects(kinds...)
}
