package prolog

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// Bounds on the files that one program reads.
const (
	mostFiles       = 1000
	mostLoadedBytes = 64 << 20
)

// loading is where the reader is among the files of a program.
type loading struct {
	open   Opener
	stack  []string // the paths of the files that are being read
	unit   int      // which consulted file this is; an included one belongs to the file that includes it
	loaded []string
	bytes  int
}

// load carries out a goal of a directive, if it is one that reads files or changes how they are read.
func (r *reader) load(g *term) bool {
	switch {
	case g.is("op", 3):
		r.declareOperators(g.args[0], g.args[1], g.args[2])
	case g.is("module", 2):
		exports, _ := g.args[1].chain(lf.Cons)
		for _, export := range exports {
			if export.is("op", 3) {
				r.load(export)
			}
		}
	case g.is("set_prolog_flag", 2) && (g.args[0].is("double_quotes", 0) || g.args[0].is("unknown", 0)):
		r.setFlag(g.args[0].name, g.args[1])
	case g.is(lf.Cons, 2):
		r.loadFiles(g, false)
	case g.is("use_module", 1), g.is("use_module", 2), g.is("ensure_loaded", 1), g.is("consult", 1), g.is("include", 1):
		r.loadFiles(g.args[0], g.name == "include")
	default:
		return false
	}
	return true
}

func (r *reader) setFlag(name string, value *term) {
	flag, values := &r.file.flags.unknown, []string{"error", "fail", "warning"}
	if name == "double_quotes" {
		flag, values = &r.file.flags.quotes, []string{"codes", "chars", "atom", "string"}
	}
	switch {
	case !value.isAtom() || !slices.Contains(values, value.name):
		r.Errorf(value.pos, "the flag %s is one of %s", name, strings.Join(values, ", "))
	case r.typed && value.name != values[0]:
		r.Errorf(value.pos, "in T-Prolog the flag %s is always %s", name, values[0])
	default:
		*flag = value.name
	}
}

func (r *reader) loadFiles(files *term, included bool) {
	items, last := files.chain(lf.Cons)
	if !last.is(lf.Nil, 0) {
		items = append(items, last)
	}
	for _, item := range items {
		switch path := pathOf(item); {
		case item.is("library", 1):
			r.useLibrary(item.args[0])
		case path == "":
			r.Errorf(item.pos, "a file is named by an atom, as in `:- ensure_loaded(helpers).`")
		default:
			r.loadFile(item.pos, path, included)
		}
	}
}

// pathOf reads a name, a string, or names with slashes between them. It returns "" for any other term.
func pathOf(t *term) string {
	if t.is("/", 2) && t.args[1].isAtom() {
		if folder := pathOf(t.args[0]); folder != "" {
			return folder + "/" + pathOf(t.args[1])
		}
	}
	if name, _ := lf.StringOf(t.name); t.isAtom() {
		return name
	}
	return ""
}

func (r *reader) useLibrary(name *term) {
	switch path := pathOf(name); {
	case strings.Contains(path, "clp") || path == "chr":
		r.Errorf(name.pos, "library(%s) is not supported: %s", diag.Name(path), noConstraint)
	case !slices.Contains(strings.Fields(libraryNames), path) && len(r.file.warnings) < mostFiles:
		r.file.warnings = append(r.file.warnings, r.Source.Warningf(name.pos, "there is no library(%s), so this loads nothing", diag.Name(path)))
	}
}

// libraryNames are those that SWI-Prolog has for the parts of the library, which is always there.
const libraryNames = "lists apply pairs ordsets assoc yall random dcg/basics aggregate error readutil statistics strings between sort terms " +
	"apply_macros listing backcomp edinburgh quintus"

// loadFile reads a file in the place of the directive, unless it has been consulted already.
func (r *reader) loadFile(pos diag.Pos, path string, included bool) {
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(r.stack[len(r.stack)-1]), path)
	}
	if r.open == nil {
		r.Errorf(pos, "%s cannot be loaded: only the program's own text is at hand here", diag.Name(path))
		return
	}
	src, err := r.open(path + filepath.Ext(r.stack[0]))
	if err != nil {
		if other, otherErr := r.open(path); otherErr == nil || filepath.Ext(path) != "" {
			src, err = other, otherErr
		}
	}
	switch {
	case err != nil:
		if d := diag.From(err).Diagnostics[0]; d.Line > 0 {
			r.Report(d)
		} else {
			r.Errorf(pos, "%s", d.Message)
		}
	case included && slices.Contains(r.stack, src.Name):
		r.Errorf(pos, "%s includes itself: %s", src.Name, strings.Join(append(slices.Clone(r.stack), src.Name), " includes "))
	case !included && slices.Contains(r.loaded, src.Name):
	case len(r.loaded) >= mostFiles || r.bytes+len(src.Text) > mostLoadedBytes:
		r.Fail(r.Source.Errorf(pos, "a program can load at most %d files, and %d MiB", mostFiles, mostLoadedBytes>>20))
	default:
		outer := r.unit
		if r.loaded, r.bytes = append(r.loaded, src.Name), r.bytes+len(src.Text); !included {
			r.unit = len(r.loaded)
		}
		r.stack = append(r.stack, src.Name)
		r.readText(src.Text, r.Source.Append(src))
		r.stack, r.unit = r.stack[:len(r.stack)-1], outer
	}
}
