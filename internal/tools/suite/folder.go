package suite

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"sync"

	"golang.org/x/tools/txtar"

	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

// folder holds cases: it is a directory or an archive.
type folder interface {
	// path names a file for a person.
	path(name string) string
	read(name string) ([]byte, error)
	// contains reports false if a name leads out of the folder by a link.
	contains(name string) bool
	write(name, text string) error
	remove(name string) error
}

type directory string

func (d directory) path(name string) string { return filepath.Join(string(d), name) }

func (d directory) read(name string) ([]byte, error) {
	if info, err := os.Stat(d.path(name)); err == nil && !info.Mode().IsRegular() { // opening a pipe could wait for ever
		return nil, diag.Errorf(diag.Usage, "cannot read %s: it is not a plain file", d.path(name))
	}
	return textfile.Read(d.path(name), limit.CertificateBytes, "a file of a test")
}

func (d directory) contains(name string) bool {
	root, rootErr := filepath.EvalSymlinks(string(d))
	file, err := filepath.EvalSymlinks(d.path(name))
	if rootErr != nil || err != nil {
		return true // reading it will fail
	}
	root, _ = filepath.Abs(root)
	file, _ = filepath.Abs(file)
	inside, err := filepath.Rel(root, file)
	return err == nil && filepath.IsLocal(inside)
}

func (d directory) write(name, text string) error { return textfile.Write(d.path(name), text) }

func (d directory) remove(name string) error {
	if err := os.Remove(d.path(name)); err != nil {
		return textfile.Failure("remove", d.path(name), err)
	}
	return nil
}

// archive is a txtar file. Each change to a member rewrites it whole.
type archive struct {
	file     string
	changing sync.RWMutex
	txtar.Archive
}

var paddedHeading = regexp.MustCompile(`(?m)^(-- .* --)[ \t]+$`)

// parseArchive takes a heading for one even if blanks follow it, since nobody can see them.
func parseArchive(text string) txtar.Archive {
	return *txtar.Parse([]byte(paddedHeading.ReplaceAllString(text, "$1")))
}

func openArchive(file string) (*archive, error) {
	data, err := textfile.Read(file, limit.CertificateBytes, "an archive")
	if err != nil {
		return nil, err
	}
	text, err := textfile.Decode(file, data)
	if err != nil {
		return nil, err
	}
	a := &archive{file: file, Archive: parseArchive(text.Text)}
	seen := map[string]bool{}
	for _, name := range a.names() {
		if seen[name] {
			return nil, diag.Errorf(diag.Usage, "%s has two members named %s", file, name)
		}
		seen[name] = true
	}
	return a, nil
}

func (a *archive) names() (names []string) {
	for _, f := range a.Files {
		names = append(names, f.Name)
	}
	return names
}

func (a *archive) index(name string) int {
	return slices.IndexFunc(a.Files, func(f txtar.File) bool { return f.Name == name })
}

func (a *archive) path(name string) string { return a.file + "/" + name }

func (a *archive) contains(string) bool { return true }

func (a *archive) read(name string) ([]byte, error) {
	a.changing.RLock()
	defer a.changing.RUnlock()
	if i := a.index(name); i >= 0 {
		return a.Files[i].Data, nil
	}
	return nil, diag.Errorf(diag.Usage, "%s has no member %s", a.file, name)
}

// write puts a new member after the last one with the same stem.
func (a *archive) write(name, text string) error {
	if _, err := textfile.Decode(name, []byte(text)); err != nil || len(parseArchive(lines(text)).Files) > 0 {
		return diag.Errorf(diag.Usage, "%s cannot hold this %s, which has a zero byte or a line like -- NAME --; move the case to a folder", a.file, name)
	}
	return a.change(func(files []txtar.File) []txtar.File {
		member := txtar.File{Name: name, Data: []byte(text)}
		if i := a.index(name); i >= 0 {
			return slices.Replace(files, i, i+1, member)
		}
		at := len(files)
		for at > 0 && stem(files[at-1].Name) != stem(name) {
			at--
		}
		return slices.Insert(files, at, member)
	})
}

func (a *archive) remove(name string) error {
	return a.change(func(files []txtar.File) []txtar.File {
		return slices.DeleteFunc(files, func(f txtar.File) bool { return f.Name == name })
	})
}

func (a *archive) change(edit func([]txtar.File) []txtar.File) error {
	a.changing.Lock()
	defer a.changing.Unlock()
	changed := txtar.Archive{Comment: a.Comment, Files: edit(slices.Clone(a.Files))}
	if err := textfile.Write(a.file, string(txtar.Format(&changed))); err != nil {
		return err
	}
	a.Archive = changed
	return nil
}
