package textfile

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// Write replaces a file with a text, or else leaves it whole: the text goes to a new file beside it,
// which is then renamed. A link is followed, and a device or pipe is written directly.
func Write(path, text string) error {
	if err := write(path, text); err != nil {
		return Failure("write", path, err)
	}
	return nil
}

func write(path, text string) error {
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() {
		return writeTo(path, os.O_WRONLY, text)
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	temporary := filepath.Join(filepath.Dir(path), ".certc-"+rand.Text()[:10])
	err = writeTo(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, text)
	if errors.Is(err, fs.ErrExist) {
		return err // the file is someone else's, so it must not be removed
	}
	if err == nil && old != nil {
		err = os.Chmod(temporary, old.Mode().Perm())
	}
	if err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		os.Remove(temporary)
	}
	return err
}

func writeTo(path string, flags int, text string) error {
	f, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return err
	}
	_, err = f.WriteString(text)
	if closing := f.Close(); err == nil {
		err = closing
	}
	return err
}
