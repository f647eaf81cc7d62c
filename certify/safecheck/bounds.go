package safecheck

import (
	"github.com/certc/certc/certify/internal/boundcheck"
	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/svm"
)

// checkBounds takes the functions as they were read back, once all else has passed.
func (v *Verified) checkBounds(section cert.Section, costs bound.Costs) error {
	claims := make([]boundcheck.Function, len(v.code.Functions))
	for i, f := range v.code.Functions {
		claims[i] = boundcheck.Function{Bounds: f.Bounds, Params: f.ParamNames(), Regions: f.Regions}
	}
	return boundcheck.Check(section, func(b bound.Budget) *bound.Program { return bound.OfCore(v.program, costs, b) }, claims)
}

// Evaluate returns a function's bound of a kind for some arguments, which must have its parameters' types. It is nil if
// none is certified for them, if that is beyond 64 bits, or if a part of an argument has too large a type.
func (v *Verified) Evaluate(f *svm.Function, kind svm.BoundKind, args []core.Input) *int64 {
	value, _ := bound.List(f.Bounds).Evaluate(kind, bound.CoreArguments(v.code.Datatypes, &f.Signature, args))
	return value
}
