// Package guard keeps a piece of work from taking its caller with it: by a panic, by outlasting its
// context, or by a failure of the system that passes for the program's own.
package guard

import (
	"context"

	"github.com/certc/certc/ir/diag"
)

// Recover, when deferred, turns a panic into a fault, so that no one is shown a stack trace.
func Recover(err *error) {
	if raised := recover(); raised != nil {
		*err = diag.Errorf(diag.Fault, "a fault in certc itself: %v; please report it, with the input", raised)
	}
}

// Await does work that does not look at a context. If the context ends first it returns at once with the
// error that stopped makes, and leaves the work to finish by itself, which the limits on input see to. So
// the work must write nothing that its caller reads, and hold nothing that needs closing.
func Await[T any](ctx context.Context, work func() (T, error), stopped func(context.Context) error) (result T, err error) {
	if ctx.Done() == nil {
		return work()
	}
	type outcome struct {
		result T
		err    error
	}
	if ctx.Err() == nil {
		done := make(chan outcome, 1)
		go func() {
			var o outcome
			defer func() { done <- o }()
			defer Recover(&o.err)
			o.result, o.err = work()
		}()
		select {
		case o := <-done:
			return o.result, o.err
		case <-ctx.Done():
		}
	}
	return result, stopped(ctx)
}
