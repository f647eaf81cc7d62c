package stalvm

import (
	"bufio"
	"context"
	"io"
	"sync"
	"time"

	"github.com/certc/certc/ir/diag"
)

// flushDelay is the longest that text waits in the buffer.
const flushDelay = 50 * time.Millisecond

// output buffers what a run prints. A timer flushes it, since code may print and then compute for a long
// time without calling on Go. Nothing is written after close.
type output struct {
	mutex  sync.Mutex
	buffer *bufio.Writer // keeps its first error
	timer  *time.Timer   // nil unless a flush is due
	endRun context.CancelFunc
}

func newOutput(w io.Writer, endRun context.CancelFunc) *output {
	return &output{buffer: bufio.NewWriterSize(w, 32<<10), endRun: endRun}
}

func (o *output) write(text string) error {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	if o.timer == nil {
		o.timer = time.AfterFunc(flushDelay, func() {
			if o.flush() != nil {
				o.endRun()
			}
		})
	}
	_, err := o.buffer.WriteString(text)
	return cannotWrite(err)
}

func (o *output) flush() error {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	if o.timer != nil {
		o.timer.Stop()
		o.timer = nil
	}
	return cannotWrite(o.buffer.Flush())
}

func (o *output) close() error {
	defer o.endRun()
	return o.flush()
}

func cannotWrite(err error) error {
	if err == nil {
		return nil
	}
	return diag.Errorf(diag.Usage, "cannot write the output: %w", err)
}
