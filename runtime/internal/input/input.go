// Package input is the standard input of a run. It reads only when asked, and stops waiting when a context ends.
package input

import (
	"context"
	"io"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/internal/stop"
)

// Buffer holds what has been read and not yet taken. The zero Buffer is empty.
type Buffer struct {
	From io.Reader
	// Bytes is for the caller to cut what it takes from.
	Bytes   []byte
	waiting chan piece // nil unless a read is under way
}

type piece struct {
	bytes []byte
	err   error
}

// More adds to Bytes, or reports false at the end of the input.
func (b *Buffer) More(ctx context.Context) (bool, error) {
	if b.From == nil {
		return false, nil
	}
	if b.waiting == nil {
		b.waiting = make(chan piece, 1)
		go func(from io.Reader, to chan<- piece) {
			bytes := make([]byte, 16<<10)
			n, err := io.ReadAtLeast(from, bytes, 1)
			to <- piece{bytes[:n], err}
		}(b.From, b.waiting)
	}
	select {
	case <-ctx.Done():
		return false, stop.Cancelled(ctx)
	case p := <-b.waiting:
		if b.waiting, b.Bytes = nil, append(b.Bytes, p.bytes...); p.err != nil && p.err != io.EOF {
			return false, diag.Errorf(diag.Usage, "cannot read the input: %w", p.err)
		}
		return p.err == nil, nil
	}
}
