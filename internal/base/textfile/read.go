// Package textfile reads files as people save them, and writes them so that none is lost.
package textfile

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/certc/certc/ir/diag"
)

// Read returns the bytes of a file that has at most so many. The noun says what kind of file it is.
func Read(path string, most int, noun string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, Failure("read", path, err)
	}
	defer f.Close()
	var data bytes.Buffer
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
		if info.Size() > int64(most) {
			return nil, TooLarge(path, most, noun)
		}
		data.Grow(int(info.Size()) + bytes.MinRead)
	}
	if _, err := data.ReadFrom(io.LimitReader(f, int64(most)+1)); err != nil {
		return nil, Failure("read", path, err)
	}
	if data.Len() > most {
		return nil, TooLarge(path, most, noun)
	}
	return data.Bytes(), nil
}

// TooLarge is the rejection of a file over its limit.
func TooLarge(path string, most int, noun string) error {
	src := diag.Source{Name: path}
	return diag.Reject(src.Errorf(diag.Pos{Line: 1, Col: 1}, "%s may have at most %d MiB, and this one has more", noun, most>>20))
}

// Failure names the user's path, not that of a temporary file or a system call.
func Failure(verb, path string, err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	} else if e, ok := errors.AsType[*os.LinkError](err); ok {
		err = e.Err
	}
	return diag.Errorf(diag.Usage, "cannot %s %s: %w", verb, path, err)
}
