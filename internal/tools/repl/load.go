package repl

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/ir/diag"
)

// Load builds or verifies a file, and shows its warnings.
func (s *Session) Load(ctx context.Context, path string) error {
	program, err := s.build(ctx, path)
	if err == nil {
		console.Show(s.Err, program.Warnings())
		s.program, s.files = program, []string{path}
	}
	return err
}

// build makes one program of some files.
func (s *Session) build(ctx context.Context, paths ...string) (*certc.Certificate, error) {
	file, err := certc.ReadFile(paths[0])
	if err != nil {
		return nil, err
	}
	if len(paths) > 1 {
		if !file.IsSource() {
			return nil, diag.Errorf(diag.Rejected, "%s is compiled already, so no file can be added to it", file.Name)
		}
		var text strings.Builder
		for _, path := range paths {
			fmt.Fprintf(&text, ":- ensure_loaded('%s').\n", strings.NewReplacer(`\`, `\\`, `'`, `\'`).Replace(path))
		}
		file.Name, file.Data = "loaded files"+filepath.Ext(file.Name), []byte(text.String())
	}
	return certc.Load(ctx, file, s.Build)
}

const (
	fileName = `(?:'[^'\\]*'|"[^"\\]*"|\p{Ll}[\pL\pN_/]*)`
	consult  = `^\s*(?:\?-\s*)?(?:\[\s*(` + fileName + `(?:\s*,\s*` + fileName + `)*)\s*\]|(?:consult|ensure_loaded)\(\s*(` + fileName + `)\s*\))\s*\.?\s*$`
)

// consulted returns the paths in a query such as `[family].`, or nil for any other.
func (q *query) consulted() (paths []string) {
	lists := regexp.MustCompile(consult).FindStringSubmatch(string(q.text))
	if lists == nil {
		return nil
	}
	for _, name := range regexp.MustCompile(fileName).FindAllString(lists[1]+lists[2], -1) {
		path := strings.Trim(name, `'"`)
		for _, extension := range []string{".pl", ".tpl"} {
			if _, err := os.Stat(path + extension); err == nil {
				path += extension
				break
			}
		}
		paths = append(paths, filepath.Clean(path))
	}
	return paths
}

// reload reads all the files again, with any that are named, and runs the directives of those. With none
// named, it runs all the directives if anything has changed. After an error, the program is as it was.
func (s *Session) reload(ctx context.Context, named []string, in input) error {
	files := slices.Clone(s.files)
	for _, path := range named {
		if _, err := certc.ReadFile(path); err != nil {
			return &diag.Error{Class: diag.Rejected, Diagnostics: diag.From(err).Diagnostics}
		}
		if !slices.ContainsFunc(files, func(other string) bool { return sameFile(path, other) }) {
			files = append(files, path)
		}
	}
	program, err := s.build(ctx, files...)
	if err != nil {
		return &diag.Error{Class: diag.Rejected, Diagnostics: diag.From(err).Diagnostics}
	}
	console.Show(s.Err, program.Warnings())
	changed := program.Text() != s.program.Text()
	if s.program, s.files = program, files; len(named) > 0 && len(files) > 1 {
		if alone, err := s.build(ctx, named...); err == nil { // if not, its directives need the other files
			program = alone
		}
	}
	if changed || named != nil {
		if err := s.direct(ctx, program, in); err != nil {
			return err
		}
	}
	return console.Print(s.Out, "true.\n")
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// complete extends the name that ends at a place in a line, as far as all the predicates that it may be agree.
// It also returns those, if there are several.
func complete(names []string, line string, at int) (completed string, end int, choices []string) {
	start := len(strings.TrimRight(line[:at], "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"))
	for _, name := range names {
		if start < at && strings.HasPrefix(name, line[start:at]) {
			choices = append(choices, name)
		}
	}
	if choices == nil {
		return line, at, nil
	}
	common := choices[0]
	for _, name := range choices {
		for !strings.HasPrefix(name, common) {
			common = common[:len(common)-1]
		}
	}
	if common = strings.ToValidUTF8(common, ""); len(choices) == 1 || len(common) > at-start {
		choices = nil
	}
	return line[:start] + common + line[at:], start + len(common), choices
}
