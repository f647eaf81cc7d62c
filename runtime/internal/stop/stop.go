// Package stop carries the error that ends a run from deep inside a step to the engine's entry point,
// and has the errors that every engine may end with.
package stop

type stopped struct{ error }

// With ends the run.
func With(err error) { panic(stopped{err}) }

// If ends the run unless the error is nil.
func If(err error) {
	if err != nil {
		With(err)
	}
}

// Catch must be deferred. Any other panic goes on.
func Catch(err *error) {
	switch raised := recover().(type) {
	case nil:
	case stopped:
		*err = raised.error
	default:
		panic(raised)
	}
}
