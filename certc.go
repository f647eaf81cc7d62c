// Package certc is a certifying compiler. Build compiles a program to typed machine code inside a
// certificate, Verify checks a certificate with no help from the compiler, and Run runs what has
// been checked.
//
// Every error is a *diag.Error, whose class says if the input was rejected, the request was wrong,
// the program failed, or certc did. All functions are safe for concurrent use, and return soon after
// their context ends.
package certc

import (
	"context"
	"os"

	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

// File is an input. The extension of Name tells its language, in upper or lower case. Data may be
// UTF-8, UTF-16 or Windows-1252, with any line ends.
type File struct {
	Name string
	Data []byte
	// Open, if set, reads the files that a Prolog program includes or consults. Each path is joined to the
	// folder of Name. ReadFile sets it.
	Open func(path string) ([]byte, error)
}

// ReadFile reads a file, unless it is over the size limit for its kind.
func ReadFile(path string) (File, error) {
	most, noun := File{Name: path}.sizeLimit()
	data, err := textfile.Read(path, most, noun)
	return File{Name: path, Data: data, Open: readLoaded}, err
}

func readLoaded(path string) ([]byte, error) {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() { // reading a pipe could wait for ever
		return nil, diag.Errorf(diag.Usage, "cannot read %s: it is not a plain file", path)
	}
	return textfile.Read(path, limit.SourceBytes, "a source file")
}

// opener returns nil if the file can load no other.
func (f File) opener() func(path string) (*diag.Source, error) {
	if f.Open == nil {
		return nil
	}
	return func(path string) (*diag.Source, error) {
		data, err := f.Open(path)
		if err != nil {
			return nil, err
		} else if len(data) > limit.SourceBytes {
			return nil, textfile.TooLarge(path, limit.SourceBytes, "a source file")
		}
		return textfile.Decode(path, data)
	}
}

// IsSource reports whether the file's name is that of a program in a source language.
func (f File) IsSource() bool { return len(pipelinesFor(f.Name)) > 0 }

func (f File) sizeLimit() (bytes int, noun string) {
	if f.IsSource() {
		return limit.SourceBytes, "a source file"
	}
	return limit.CertificateBytes, "a certificate"
}

func (f File) decode() (*diag.Source, error) {
	if most, noun := f.sizeLimit(); len(f.Data) > most {
		return nil, textfile.TooLarge(f.Name, most, noun)
	}
	return textfile.Decode(f.Name, f.Data)
}

// stage does one step of compiling or verifying, and returns at once if the context ends first.
func stage[T any](ctx context.Context, step func() (T, error)) (T, error) {
	return guard.Await(ctx, step, func(ctx context.Context) error { return diag.Errorf(diag.Runtime, "stopped: %w", ctx.Err()) })
}
