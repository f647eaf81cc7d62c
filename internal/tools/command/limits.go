package command

import (
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
)

// limits are the bounds on a run that flags give. Zero is the default.
type limits struct {
	memory, steps, answers int64
	time                   time.Duration
}

func readLimits(ctx *cli.Context) (l limits, err error) {
	if l.memory, err = positive(ctx, "max-memory", "a size, such as 64MiB or 2GiB", parseSize); err != nil {
		return l, err
	}
	if l.steps, err = positive(ctx, "max-steps", "a whole number", parseCount); err != nil {
		return l, err
	}
	if l.answers, err = positive(ctx, "limit", "a whole number", parseCount); err != nil {
		return l, err
	}
	if ctx.Bool("all") && l.answers > 0 {
		return l, diag.Errorf(diag.Usage, "--all and --limit cannot both be given")
	} else if ctx.Bool("all") {
		l.answers = certc.AllAnswers
	}
	l.time, err = positive(ctx, "timeout", "a duration, such as 500ms or 10s", parseDuration)
	return l, err
}

// positive reads a flag with a parser that gives 0 for what it cannot read.
func positive[T ~int64](ctx *cli.Context, flag, wanted string, parse func(string) T) (T, error) {
	if !ctx.IsSet(flag) {
		return 0, nil
	}
	value := parse(ctx.String(flag))
	if value <= 0 {
		return 0, diag.Errorf(diag.Usage, "--%s needs %s, above zero, but has %q", flag, wanted, ctx.String(flag))
	}
	return value, nil
}

var sizeUnits = map[string]float64{
	"": 1, "b": 1,
	"k": 1 << 10, "kib": 1 << 10, "kb": 1e3,
	"m": 1 << 20, "mib": 1 << 20, "mb": 1e6,
	"g": 1 << 30, "gib": 1 << 30, "gb": 1e9,
	"t": 1 << 40, "tib": 1 << 40, "tb": 1e12,
}

func parseSize(text string) int64 {
	digits := strings.TrimRightFunc(text, unicode.IsLetter)
	n, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	if n *= sizeUnits[strings.ToLower(text[len(digits):])]; err != nil || !(n > 0 && n < math.MaxInt64) {
		return 0
	}
	return int64(n)
}

func parseCount(text string) int64 {
	n, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		return 0
	}
	return n
}

// parseDuration takes a bare number as seconds.
func parseDuration(text string) time.Duration {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	d, _ := time.ParseDuration(text)
	return d
}
