package golden

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/tools/suite"
)

const fence = "```"

// tutorialStep is a file to save, an edit to make, or a transcript.
var tutorialStep = regexp.MustCompile(strings.ReplaceAll(
	`(?s)Save this as ´([^´]+)´:\s+´´´\w*\n(.*?)´´´|In ´([^´]+)´, change ´([^´]+)´ to ´([^´]+)´|´´´console\n(.*?)´´´`, "´", "`"))

func TestTutorial(t *testing.T) {
	path, err := filepath.Abs("../../docs/tutorial.md")
	require.NoError(t, err)
	page, commands := read(t, path), 0
	t.Chdir(t.TempDir())
	got := tutorialStep.ReplaceAllStringFunc(page, func(step string) string {
		switch parts := tutorialStep.FindStringSubmatch(step); {
		case parts[1] != "":
			write(t, parts[1], parts[2])
		case parts[3] != "":
			runCommand(t, "replace", parts[3:6])
		default:
			step = fence + "console\n"
			for line := range strings.Lines(parts[6]) {
				if typed, ok := strings.CutPrefix(line, "$ certc "); ok {
					args, err := suite.Words(strings.TrimSpace(typed))
					require.NoError(t, err)
					r := call(t, args...)
					step, commands = step+line+filepath.ToSlash(r.stdout)+r.stderr, commands+1
				}
			}
			step += fence
		}
		return step
	})
	require.Greater(t, commands, 10)
	if *update {
		write(t, path, got)
	} else {
		assert.Equal(t, page, got, "if the change is meant, run with -update")
	}
}

// The server is started by the tests in a browser.
func TestReadmeCommands(t *testing.T) {
	lines := regexp.MustCompile(`(?m)^(?:go run \./cmd/)?certc ([a-z]+ [^#\n]*?) *#.*$`).FindAllStringSubmatch(read(t, "../../README.md"), -1)
	require.Greater(t, len(lines), 4)
	t.Chdir(t.TempDir())
	require.NoError(t, os.CopyFS("examples", certc.Examples()))
	for _, line := range lines {
		args, err := suite.Words(line[1])
		require.NoError(t, err)
		if args[0] != "serve" {
			succeed(t, args...)
		}
	}
}

func eachPage(t *testing.T, test func(path, text string)) {
	require.NoError(t, filepath.WalkDir("../..", func(path string, entry fs.DirEntry, err error) error {
		if name := filepath.Base(path); entry != nil && entry.IsDir() && (name == "node_modules" || name == "dist" || name == ".git" || name == ".tools") {
			return filepath.SkipDir
		}
		if filepath.Ext(path) == ".md" {
			test(path, read(t, path))
		}
		return err
	}))
}

func TestTheMachinesSamplesRun(t *testing.T) {
	sample, found := regexp.MustCompile("(?s)"+fence+"\n([^`]*)"+fence+"\n\nSave that as `([^`]+)`"), 0
	eachPage(t, func(_, text string) {
		for _, parts := range sample.FindAllStringSubmatch(text, -1) {
			path := filepath.Join(t.TempDir(), parts[2])
			write(t, path, parts[1])
			assert.NotEmpty(t, succeed(t, "run", path), parts[2])
			found++
		}
	})
	require.GreaterOrEqual(t, found, 3)
}

func TestLinksLeadSomewhere(t *testing.T) {
	link, heading := regexp.MustCompile(`[^\x60]\[[^\]\x60]+\]\(([\w./-]*\.\w+)?(?:#([\w-]+))?\)`), regexp.MustCompile(`(?m)^#+ (.*)`)
	eachPage(t, func(path, text string) {
		for _, parts := range link.FindAllStringSubmatch(text, -1) {
			target := path
			if parts[1] != "" {
				target = filepath.Join(filepath.Dir(path), parts[1])
			}
			if !assert.FileExists(t, target, path) || parts[2] == "" {
				continue
			}
			var anchors []string
			for _, title := range heading.FindAllStringSubmatch(read(t, target), -1) {
				anchors = append(anchors, strings.ReplaceAll(strings.ToLower(regexp.MustCompile(`[^\w -]`).ReplaceAllString(title[1], "")), " ", "-"))
			}
			assert.Contains(t, anchors, parts[2], path)
		}
	})
}
