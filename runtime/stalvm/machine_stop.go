package stalvm

import "github.com/certc/certc/runtime/engine"

func (m *machine) stuck(format string, args ...any) { stop(engine.Stuck(m.pos, format, args...)) }

// spend counts work, and now and then stops the run if its context has ended.
func (m *machine) spend(work int64) {
	if m.work += work; m.work > 1<<14 {
		if m.work = 0; m.ctx.Err() != nil {
			stop(engine.Stopped(m.ctx))
		}
	}
}

// stopped carries the error that ends a run of the reference engine from inside a step to catch.
type stopped struct{ error }

func stop(err error) { panic(stopped{err}) }

func stopIf(err error) {
	if err != nil {
		stop(err)
	}
}

func catch(err *error) {
	switch raised := recover().(type) {
	case nil:
	case stopped:
		*err = raised.error
	default:
		panic(raised)
	}
}
