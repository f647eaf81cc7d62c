package suite

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/ir/diag"
)

// Spec is what a case's files and comments say.
type Spec struct {
	// Program is named without its folder, so that messages are the same wherever the suite is run from.
	Program certc.File
	// Runs has a line of flags and arguments for each run.
	Runs []string
	// Output is the bytes of NAME.out, or nil if there is none.
	Output []byte
	// Input is NAME.in.
	Input []byte
	// Failure is nil if every run must succeed.
	Failure *Failure
}

// Failure is an expected rejection or run-time error.
type Failure struct {
	// Text, if set, is the whole of the errors. Otherwise each phrase must be in one of their messages.
	Text    string
	Phrases []string
	// Class and Line are demanded unless they are zero.
	Class diag.Class
	Line  int

	inComment bool
}

// Load reads a case's files.
func (c *Case) Load() (s Spec, err error) {
	if c.program == "" {
		return s, errors.New("its program is missing")
	}
	s.Program.Name, s.Runs = path.Base(c.program), []string{""}
	if s.Program.Data, err = c.folder.read(c.program); err != nil {
		return s, err
	}
	if c.output != "" {
		data, err := c.folder.read(c.output)
		if err != nil {
			return s, err
		}
		s.Output = append([]byte{}, data...)
	}
	if c.input != "" {
		if s.Input, err = c.folder.read(c.input); err != nil {
			return s, err
		} else if text, err := textfile.Decode(c.input, s.Input); err == nil { // as any editor may have saved it
			s.Input = []byte(text.Text)
		}
	}
	s.Program.Open = c.readLoaded
	if c.runs != "" {
		text, err := c.readText(c.runs)
		if err != nil {
			return s, err
		}
		s.Runs = runsIn(text)
	} else if source, err := textfile.Decode(c.program, s.Program.Data); err == nil { // if not, the run rejects it
		s.readComments(source.Text)
	}
	if c.errors != "" {
		text, err := c.readText(c.errors)
		if err != nil {
			return s, err
		}
		s.Failure = failureIn(text, s.Program.Name)
	}
	return s, nil
}

func (c *Case) readText(name string) (string, error) {
	data, err := c.folder.read(name)
	if err != nil {
		return "", err
	}
	source, err := textfile.Decode(c.folder.path(name), data)
	if err != nil {
		return "", err
	}
	return strings.ReplaceAll(source.Text, "\u00a0", " "), nil
}

// readInput reads the file of an @path argument. A program names it, so it must lie with that program.
func (c *Case) readInput(name string) ([]byte, error) {
	if !filepath.IsLocal(name) {
		return nil, diag.Errorf(diag.Usage, "@%s is outside the folder of the case", name)
	}
	return c.folder.read(path.Join(path.Dir(c.program), name))
}

// readLoaded reads a file that the program loads. No link may lead it out of the folder either.
func (c *Case) readLoaded(name string) ([]byte, error) {
	local := path.Join(path.Dir(c.program), filepath.ToSlash(name))
	if !filepath.IsLocal(name) || !c.folder.contains(local) {
		return nil, diag.Errorf(diag.Usage, "%s is outside the folder of the case", name)
	}
	data, err := c.folder.read(local)
	if err != nil {
		return nil, diag.Errorf(diag.Usage, "cannot read %s in the folder of the case", name)
	}
	return data, nil
}

func filledLines(text string) (filled []string) {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" {
			filled = append(filled, line)
		}
	}
	return filled
}

func runsIn(text string) (runs []string) {
	for _, line := range filledLines(text) {
		if line[0] != '#' {
			runs = append(runs, line)
		}
	}
	if runs == nil {
		return []string{""}
	}
	return runs
}

var errorHeading = regexp.MustCompile(`(?m)^(.*: )?error: `)

func failureIn(text, program string) *Failure {
	switch phrases := filledLines(text); {
	case errorHeading.MatchString(text):
		// The file may have been made by `certc run` from another directory.
		folders := regexp.MustCompile(`(?m)^\S.*[/\\](` + regexp.QuoteMeta(program) + `:\d+:\d+: )`)
		return &Failure{Text: folders.ReplaceAllString(text, "$1")}
	case phrases == nil:
		return &Failure{Class: diag.Rejected}
	default:
		return &Failure{Phrases: phrases}
	}
}

var marker = regexp.MustCompile(`(?m)(?://|%|--|\(\*|/\*|\{-)[ \t]*(ARGS|ERROR|TRAP)\b(.*?)(?:\*\)|\*/|-\})?[ \t]*$`)

// readComments lets no comment turn a case that must print something into one that must be rejected.
func (s *Spec) readComments(text string) {
	text = strings.ReplaceAll(text, "\u00a0", " ")
	for _, at := range marker.FindAllStringSubmatchIndex(text, -1) {
		switch name, rest := text[at[2]:at[3]], strings.TrimSpace(text[at[4]:at[5]]); {
		case name == "ARGS" && strings.HasPrefix(rest, "-"):
			s.Runs[0] = cmp.Or(s.Runs[0], rest)
		case s.Failure != nil:
		case name == "TRAP":
			s.Failure = &Failure{Class: diag.Runtime, Phrases: strings.Fields(rest), inComment: true}
		case name == "ERROR" && s.Output == nil:
			s.Failure = &Failure{Class: diag.Rejected, Phrases: strings.Fields(rest), Line: 1 + strings.Count(text[:at[0]], "\n"), inComment: true}
		}
	}
}

var wordPart = regexp.MustCompile(`^(?:'([^']*)'|"([^"]*)"|([^ \t'"]+))`)

// Words splits a line at its blanks. It reads quotes as a shell does, but has no escapes and expands nothing.
func Words(line string) (words []string, err error) {
	for rest := strings.TrimLeft(line, " \t"); rest != ""; rest = strings.TrimLeft(rest, " \t") {
		var word strings.Builder
		for rest != "" && rest[0] != ' ' && rest[0] != '\t' {
			part := wordPart.FindStringSubmatch(rest)
			if part == nil {
				return nil, fmt.Errorf("a quote is not closed in: %s", line)
			}
			word.WriteString(part[1] + part[2] + part[3])
			rest = rest[len(part[0]):]
		}
		words = append(words, word.String())
	}
	return words, nil
}
