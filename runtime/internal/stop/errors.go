package stop

import (
	"context"
	"errors"
	"fmt"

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

// CannotMap is the error of a native run that the system gives no memory.
func CannotMap(err error) error {
	return diag.Errorf(diag.Runtime, "the native engine cannot start: %w; try a lower --max-memory, or --engine reference", err)
}
