package imports

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/go/packages"
)

const module = "github.com/certc/certc"

// under reports whether an import path is in one of the module's folders.
func under(path string, folders ...string) bool {
	return slices.ContainsFunc(folders, func(folder string) bool { return strings.HasPrefix(path+"/", module+"/"+folder+"/") })
}

func standard(path string) bool {
	first, _, _ := strings.Cut(path, "/")
	return !strings.Contains(first, ".")
}

// layers is the table in docs/architecture.md: for each folder, its last column.
type layers map[string]string

func readLayers(t *testing.T) layers {
	page, err := os.ReadFile("../../docs/architecture.md")
	require.NoError(t, err)
	_, table, _ := strings.Cut(string(page), "| Folder | Job | May import |\n")
	table, _, _ = strings.Cut(table, "\n\n")
	found := layers{}
	for _, row := range regexp.MustCompile("(?m)^\\| `(.+?)` \\|.*\\|(.*)\\|$").FindAllStringSubmatch(table, -1) {
		found[row[1]] = row[2]
	}
	require.NotEmpty(t, found)
	return found
}

// names reports whether an entry of the table covers an import path.
func names(entry, path string) bool {
	return entry == "." && path == module || under(path, entry) || strings.HasPrefix(path+"/", entry+"/")
}

// broken returns the rule that an import breaks, or "".
func (l layers) broken(from, to string) string {
	switch {
	case to == "unsafe" && !under(from, "runtime/native"):
		return "unsafe is for runtime/native alone"
	case to == "runtime/cgo" || to == "C":
		return "certc builds without a C compiler"
	}
	for folder, column := range l {
		if !names(folder, from) {
			continue
		}
		allows := func(entry string) bool { return names(strings.Trim(entry, "`"), to) }
		if standard(to) || allows(folder) || strings.TrimSpace(column) == "anything" || slices.ContainsFunc(regexp.MustCompile("`.+?`").FindAllString(column, -1), allows) {
			return ""
		}
		return "the table allows " + folder + " only:" + column
	}
	return "the table has no row for it"
}

func isANTLR(path string) bool { return strings.HasPrefix(path, "github.com/antlr4-go/") }

func TestRulesCanFail(t *testing.T) {
	in := func(folder string) string { return module + "/" + folder }
	for _, forbidden := range [][2]string{
		{in("ir/hbal"), in("internal/base/textfile")},
		{in("ir/hbal"), "golang.org/x/text/encoding"},
		{in("certify"), in("backend/hbalgen")},
		{in("certify/hbalcheck"), "unsafe"},
		{in("frontend/lfpl"), in("backend/hbalgen")},
		{in("frontend/lfpl"), in("certify/linearcheck")},
		{in("backend/hbalgen"), in("runtime/engine")},
		{in("runtime/hbalvm"), in("frontend/lfpl")},
		{in("runtime/nativeish"), "unsafe"},
		{in("runtime/native"), "C"},
		{module, "github.com/antlr4-go/antlr/v4"},
		{module, in("tests/golden")},
		{module, in("internal/tools/console")},
		{in("runtime/hbalvm"), in("internal/tools/console")},
		{in("runtime/hbalvm"), module},
		{in("internal/base/trace"), in("runtime/engine")},
		{in("internal/stray"), "fmt"},
	} {
		assert.NotEmpty(t, readLayers(t).broken(forbidden[0], forbidden[1]), forbidden)
	}
}

func TestImports(t *testing.T) {
	// go test caches a result until a file that this process looked at changes, and go list is another process.
	require.NoError(t, filepath.WalkDir("../..", func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && (entry.Name() == ".git" || entry.Name() == "testdata") {
			return fs.SkipDir
		}
		return err
	}))
	// One platform with the native engine and one without cover the build constraints.
	for _, platform := range [][2]string{{"linux", "amd64"}, {"windows", "arm64"}} {
		t.Run(platform[0], func(t *testing.T) {
			// With cgo off, a file that uses it would be left out unseen.
			all := load(t, platform, "1", packages.NeedName|packages.NeedFiles, "./...")
			assert.Empty(t, readLayers(t).forbiddenImports(all))
			assert.Empty(t, strayAssembly(all))
			assert.Empty(t, sharedNames(all))

			i := slices.IndexFunc(all, func(p *packages.Package) bool { return p.PkgPath == module+"/cmd/certcheck" })
			require.NotEqual(t, -1, i, "certcheck was not loaded")
			assert.Empty(t, untrustedIn(all[i]), "certcheck links more than the verifier")
		})
	}
}

// Checking types from source is much quicker than compiling the standard library for each platform.
func TestOtherPlatformsTypeCheck(t *testing.T) {
	for _, platform := range [][2]string{{"darwin", "arm64"}, {"windows", "amd64"}, {"linux", "arm64"}} {
		require.Len(t, load(t, platform, "0", packages.NeedTypes|packages.NeedSyntax, "./cmd/..."), 2)
	}
}

// load returns packages with all that they import, as they are on a platform. None may have an error.
func load(t *testing.T, platform [2]string, cgo string, mode packages.LoadMode, pattern string) []*packages.Package {
	all, err := packages.Load(&packages.Config{
		Mode: mode | packages.NeedImports | packages.NeedDeps,
		Dir:  "../..",
		Env:  append(os.Environ(), "GOOS="+platform[0], "GOARCH="+platform[1], "CGO_ENABLED="+cgo),
	}, pattern)
	require.NoError(t, err)
	require.Zero(t, packages.PrintErrors(all), platform)
	return all
}

func (l layers) forbiddenImports(all []*packages.Package) (found []string) {
	for _, p := range all {
		for path := range p.Imports {
			if rule := l.broken(p.PkgPath, path); rule != "" {
				found = append(found, fmt.Sprintf("%s imports %s, but %s", p.PkgPath, path, rule))
			}
		}
	}
	return found
}

// strayAssembly finds all that the Go tool would build besides Go, whichever platform it is for.
func strayAssembly(all []*packages.Package) (found []string) {
	for _, p := range all {
		for _, file := range slices.Concat(p.OtherFiles, p.IgnoredFiles) {
			if !strings.HasSuffix(file, ".go") && !under(p.PkgPath, "runtime/native") {
				found = append(found, file)
			}
		}
	}
	return found
}

func sharedNames(all []*packages.Package) (found []string) {
	owners := map[string]string{}
	for _, p := range all {
		if other, taken := owners[p.Name]; taken && p.Name != "main" {
			found = append(found, other+" and "+p.PkgPath)
		}
		owners[p.Name] = p.PkgPath
	}
	return found
}

func untrustedIn(command *packages.Package) (found []string) {
	packages.Visit([]*packages.Package{command}, nil, func(p *packages.Package) {
		if p.PkgPath == module || under(p.PkgPath, "frontend", "backend", "runtime") || isANTLR(p.PkgPath) {
			found = append(found, p.PkgPath)
		}
	})
	return found
}
