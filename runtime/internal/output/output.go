// Package output buffers what a run prints. A timer flushes it, since code may print and then compute for
// a long time without calling on Go.
package output

import (
	"bufio"
	"io"
	"sync"
	"time"

	"github.com/certc/certc/ir/diag"
)

// flushDelay is the longest that text waits in the buffer.
const flushDelay = 50 * time.Millisecond

// Buffer writes nothing after its last call, which must be Flush.
type Buffer struct {
	mutex  sync.Mutex
	buffer *bufio.Writer // keeps its first error
	timer  *time.Timer   // nil unless a flush is due
	broken func()
}

// New returns a buffer. If a write fails while the run is busy elsewhere, broken is called from another
// goroutine, and the next call returns the error.
func New(w io.Writer, broken func()) *Buffer {
	return &Buffer{buffer: bufio.NewWriterSize(w, 1<<16), broken: broken}
}

// Print adds text.
func (b *Buffer) Print(text string) error {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.timer == nil {
		b.timer = time.AfterFunc(flushDelay, func() {
			if b.Flush() != nil {
				b.broken()
			}
		})
	}
	_, err := b.buffer.WriteString(text)
	return cannotWrite(err)
}

// Flush writes out all that is buffered.
func (b *Buffer) Flush() error {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.timer != nil {
		b.timer.Stop()
		b.timer = nil
	}
	return cannotWrite(b.buffer.Flush())
}

func cannotWrite(err error) error {
	if err == nil {
		return nil
	}
	return diag.Errorf(diag.Usage, "cannot write the output: %w", err)
}
