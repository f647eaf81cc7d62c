package certc

import (
	"context"
	"errors"
	"strings"
	"sync/atomic"
	"time"

	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/engine"
)

const (
	// leastMemory is the lowest that a run's limit is brought down to.
	leastMemory = 16 << 20
	// roomPerByte allows for an engine that maps its limit three times over, and for Go beside it.
	roomPerByte = 4
)

// running counts the runs of this process. One that finds no room waits a while for the others to give theirs back.
var running atomic.Int64

const (
	patience = 5 * time.Second
	pause    = 20 * time.Millisecond
)

// runAsFits runs code with less memory than was asked for if the system has no more, and on the reference engine
// if native code cannot start and was not demanded. A run that then fills its memory has not failed by itself.
func runAsFits(ctx context.Context, r request, nativeDemanded bool, run func(request) (engine.Stats, error)) (engine.Stats, error) {
	running.Add(1)
	defer running.Add(-1)
	asked, caution, waited := r.MaxMemory, r.Caution, time.Duration(0)
	fitting := min(asked, max(guard.Room()/roomPerByte>>20<<20, leastMemory))
	for r.MaxMemory = fitting; ; r.Caution = nil {
		stats, err := run(r)
		switch noRoom := errors.Is(err, guard.ErrNoRoom); {
		case r.Native && noRoom && r.MaxMemory >= 2*leastMemory:
			r.MaxMemory = r.MaxMemory >> 21 << 20
		case r.Native && noRoom && running.Load() > 1 && waited < patience && ctx.Err() == nil:
			time.Sleep(pause)
			waited += pause
		case r.Native && !nativeDemanded && (noRoom || errors.Is(err, guard.ErrNoCode)):
			if r.Native, r.MaxMemory = false, fitting; caution != nil {
				reason, _, _ := strings.Cut(diag.From(locate(err, &diag.Source{}, nil)).Diagnostics[0].Message, "; ")
				caution(reason + "; the slower reference engine runs it instead")
			}
		case r.MaxMemory < asked && errors.Is(err, guard.ErrFull):
			e := diag.Errorf(diag.Runtime, "out of memory: the system leaves this run only %d MiB, which is less than --max-memory allows; raise the system's limit, such as ulimit -v", r.MaxMemory>>20)
			e.Cause = guard.ErrEnvironment
			return stats, e
		default:
			return stats, err
		}
	}
}
