package stop

import (
	"context"
	"errors"
	"fmt"

	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/engine"
)

// Cancelled is the error of a run whose context has ended.
func Cancelled(ctx context.Context) error {
	message := "the run was interrupted"
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		message = "the run was stopped at its time limit; allow more with --timeout"
	}
	err := diag.Errorf(diag.Runtime, "%s", message)
	err.Cause = ctx.Err()
	return err
}

// Stuck is the failure of a machine that has no step to take. Verified code never has one.
func Stuck(pos diag.Pos, format string, args ...any) *engine.Failure {
	return &engine.Failure{Class: diag.Fault, Pos: pos, Message: "the machine is stuck: " + fmt.Sprintf(format, args...)}
}

// Load does a part of loading that does not look at the context, and returns at once if that ends first. See
// guard.Await for what the work may do.
func Load[T any](ctx context.Context, work func() (T, error)) (T, error) {
	return guard.Await(ctx, work, Cancelled)
}

// CannotMap is the error of a native run that the system does not let start. It must come before the run does
// anything, since the run may then be tried again with less memory or on the reference engine.
func CannotMap(err error) error {
	advice, cause := "try a lower --max-memory, or --engine reference", guard.ErrNoRoom
	if errors.Is(err, guard.ErrNoCode) {
		advice, cause = "use --engine reference", guard.ErrNoCode
	}
	e := diag.Errorf(diag.Runtime, "the native engine cannot start: %v; %s", err, advice)
	e.Cause = errors.Join(guard.ErrEnvironment, cause, err)
	return e
}
