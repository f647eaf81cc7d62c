// Package suite runs golden-file tests: it finds programs, runs them, and compares what they do with the
// files beside them. It knows no language, and no flag of a run.
//
// A case passes only on an expectation that is written down. A time-out, a fault, a wrong request or a
// failure of the system always fails, and is never recorded.
package suite

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/certc/certc"
	"github.com/certc/certc/certify"
	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/ir/diag"
)

const (
	outputExtension  = ".out"
	errorsExtension  = ".err"
	runsExtension    = ".args"
	inputExtension   = ".in"
	archiveExtension = ".txtar"
	// fixedMarker is a file that keeps --update from the cases in its directory and below.
	fixedMarker = "expectations.fixed"
	// strayBuild is what certc build leaves behind. It is a case only if something is expected of it.
	strayBuild = "out.cert"
)

// Case is a program with the files that share its stem.
type Case struct {
	// Name is the program's path, or if that is missing the path of a file that expects it.
	Name   string
	folder folder
	// The names in the folder of those files that exist.
	program, output, errors, runs, input string
	fixedBy                              string // the path of the marker that applies, if any
}

func extension(name string) string { return strings.ToLower(filepath.Ext(name)) }

func stem(name string) string { return strings.TrimSuffix(name, filepath.Ext(name)) }

func isProgram(name string) bool {
	// The verifier lets a file go without a frame only under a machine's extension.
	_, err := certify.Sections(&diag.Source{Name: name})
	return err == nil || extension(name) == ".cert" || certc.File{Name: name}.IsSource()
}

func isExpectation(name string) bool {
	return slices.Contains([]string{outputExtension, errorsExtension, runsExtension}, extension(name))
}

// Reads reports whether a file of this name could be part of a suite.
func Reads(name string) bool {
	return isProgram(name) || isExpectation(name) || extension(name) == archiveExtension || extension(name) == inputExtension
}

// finder collects cases, each of them once.
type finder struct {
	cases []*Case
	names map[string]bool
	// visited has the real paths of directories and archives, so that a loop of links ends.
	visited map[string]bool
}

// Find returns the cases in the given files, archives and directories. It is an error if there is none.
func Find(paths ...string) ([]*Case, error) {
	f := finder{names: map[string]bool{}, visited: map[string]bool{}}
	for _, path := range paths {
		if err := f.search(filepath.Clean(path)); err != nil {
			return nil, &diag.Error{Class: diag.Usage, Diagnostics: diag.From(err).Diagnostics}
		}
	}
	if len(f.cases) == 0 {
		return nil, diag.Errorf(diag.Usage, "there is no program, machine code or certificate in %s", strings.Join(paths, ", "))
	}
	return f.cases, nil
}

func (f *finder) search(path string) error {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return textfile.Failure("read", path, err)
	case info.IsDir():
		return f.searchDirectory(path)
	case !Reads(path) || !info.Mode().IsRegular():
		return diag.Errorf(diag.Usage, "%s is not a program, machine code, a certificate, a .txtar archive or a folder", path)
	case extension(path) == archiveExtension:
		return f.searchArchive(path)
	}
	dir, name := filepath.Dir(path), filepath.Base(path)
	siblings, _, err := list(dir)
	siblings = slices.DeleteFunc(siblings, func(other string) bool {
		return other == name || stem(other) != stem(name) || isProgram(name) && isProgram(other)
	})
	f.add(directory(dir), dir, append(siblings, name))
	return err
}

func (f *finder) firstVisit(path string) bool {
	resolved, _ := filepath.EvalSymlinks(path) // the file is there, and if not, reading it says so
	resolved, _ = filepath.Abs(cmp.Or(resolved, path))
	first := !f.visited[resolved]
	f.visited[resolved] = true
	return first
}

func (f *finder) searchDirectory(dir string) error {
	if !f.firstVisit(dir) {
		return nil
	}
	files, nested, err := list(dir)
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(files, func(name string) bool { return isExpectation(name) && stem(name) == stem(strayBuild) }) {
		files = slices.DeleteFunc(files, func(name string) bool { return name == strayBuild })
	}
	f.add(directory(dir), dir, files)
	for _, name := range nested {
		if err := f.search(filepath.Join(dir, name)); err != nil {
			return err
		}
	}
	return nil
}

// list parts a directory's files from its directories and archives, and leaves out what is hidden.
func list(dir string) (files, nested []string, err error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, nil, textfile.Failure("read", dir, err)
	}
	for _, entry := range entries {
		name := entry.Name()
		if strings.HasPrefix(name, ".") {
			continue
		}
		if info, err := os.Stat(filepath.Join(dir, name)); err == nil && info.IsDir() || extension(name) == archiveExtension {
			nested = append(nested, name)
		} else {
			files = append(files, name)
		}
	}
	return files, nested, nil
}

func (f *finder) searchArchive(path string) error {
	if !f.firstVisit(path) {
		return nil
	}
	a, err := openArchive(path)
	if err == nil {
		f.add(a, filepath.Dir(path), a.names())
	}
	return err
}

// markerFor looks in a directory and in those above it, by its real path.
func markerFor(dir string) string {
	resolved, _ := filepath.EvalSymlinks(dir)
	resolved, _ = filepath.Abs(cmp.Or(resolved, dir))
	for above := ""; ; above = filepath.Join(above, "..") {
		at := filepath.Join(resolved, above)
		if _, err := os.Lstat(filepath.Join(at, fixedMarker)); err == nil {
			return filepath.Join(dir, above, fixedMarker)
		} else if at == filepath.Dir(at) {
			return ""
		}
	}
}

// add makes a case of each program, and of each expectation whose program is missing.
func (f *finder) add(in folder, dir string, names []string) {
	fixedBy := markerFor(dir)
	expectations, covered := map[string]string{}, map[string]bool{}
	for _, name := range names {
		if isProgram(name) {
			covered[stem(name)] = true
		} else if isExpectation(name) || extension(name) == inputExtension {
			expectations[stem(name)+extension(name)] = name
		}
	}
	for _, name := range names {
		s := stem(name)
		c := &Case{
			Name: in.path(name), folder: in, fixedBy: fixedBy,
			output: expectations[s+outputExtension], errors: expectations[s+errorsExtension], runs: expectations[s+runsExtension],
			input: expectations[s+inputExtension],
		}
		if isProgram(name) {
			c.program = name
		} else if covered[s] || !isExpectation(name) {
			continue
		}
		if covered[s] = true; !f.names[c.Name] {
			f.names[c.Name], f.cases = true, append(f.cases, c)
		}
	}
}
