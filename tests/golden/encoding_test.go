package golden

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// saving is one way in which an editor, a shell or a mailer leaves a file.
type saving struct {
	name      string
	edit      func(text string) string
	encoding  encoding.Encoding
	upperCase bool // of the extension
	// moves says that it changes columns, and so makes another program of one under the layout rule.
	moves bool
}

var savings = []saving{
	{name: "utf-8_mark", edit: accents, encoding: unicode.UTF8BOM},
	{name: "utf-16le_mark_crlf", edit: crlf, encoding: unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
	{name: "utf-16be_mark", edit: accents, encoding: unicode.UTF16(unicode.BigEndian, unicode.UseBOM)},
	{name: "utf-16le", edit: accents, encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{name: "utf-16be_crlf", edit: crlf, encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	{name: "windows-1252", edit: func(s string) string { return crlf(blanks("\u00a0")(accents(s))) }, encoding: charmap.Windows1252},
	{name: "crlf_upper_case", edit: crlf, encoding: unicode.UTF8, upperCase: true},
	{name: "cr", edit: strings.NewReplacer("\n", "\r").Replace, encoding: unicode.UTF8},
	{name: "tabs", edit: blanks("\t"), encoding: unicode.UTF8, moves: true},
	{name: "tab_stops", edit: tabStops, encoding: unicode.UTF8},
	{name: "non-breaking_spaces", edit: blanks("\u00a0"), encoding: unicode.UTF8},
	{name: "no_final_newline", edit: func(s string) string { return strings.TrimRight(s, "\n") }, encoding: unicode.UTF8},
}

func crlf(text string) string { return strings.ReplaceAll(text, "\n", "\r\n") }

// commentStart leaves out a comment whose first word is in capitals, and so is an expectation.
var commentStart = regexp.MustCompile(`(?m)^( *(?://|%|\(\*|--) )([^A-Z]|[A-Z][^A-Z])`)

func accents(text string) string { return commentStart.ReplaceAllString(text, "${1}déjà vu, ${2}") }

// blanks replaces spaces, but not on a line where they could be in a string.
func blanks(blank string) func(string) string {
	return func(text string) string {
		var b strings.Builder
		for line := range strings.Lines(text) {
			if !strings.ContainsAny(line, `"'`) {
				line = strings.ReplaceAll(line, " ", blank)
			}
			b.WriteString(line)
		}
		return b.String()
	}
}

// tabStops puts a tab for each space that ends at a tab stop, which moves nothing.
func tabStops(text string) string {
	var b strings.Builder
	for line := range strings.Lines(text) {
		for column, r := range []rune(line) {
			if r == ' ' && column%8 == 7 && !strings.ContainsAny(line, `"'`) {
				r = '\t'
			}
			b.WriteRune(r)
		}
	}
	return b.String()
}

// save writes a case's files in this way, and returns its program's path. Only the program has blanks that mean nothing.
func (s saving) save(t *testing.T, extension, text string, expected map[string]string) (path string) {
	dir := t.TempDir()
	put := func(extension, text string) string {
		data, err := s.encoding.NewEncoder().String(text)
		if err != nil {
			t.Skip("the text has a character that the encoding lacks")
		}
		if s.upperCase {
			extension = strings.ToUpper(extension)
		}
		write(t, filepath.Join(dir, "saved"+extension), data)
		return filepath.Join(dir, "saved"+extension)
	}
	for extension, text := range expected {
		if utf8.ValidString(text) {
			put(extension, crlf(text))
		} else { // output that is no text has no other encoding
			write(t, filepath.Join(dir, "saved"+extension), text)
		}
	}
	return put(extension, s.edit(text))
}

func TestSavedFiles(t *testing.T) {
	eachProgram(t, func(t *testing.T, p program) {
		if p.boundsMemory() {
			t.Skip("too long a run to repeat")
		} else if strings.Contains(p.path, "prolog-library") && p.Input == nil {
			t.Skip("too long a build to repeat")
		}
		certificate := ""
		if !p.isRejected() && p.Program.IsSource() {
			certificate = strings.Replace(succeed(t, "build", p.path, "-o", "-"), "\n", "\n// as sent by mail\n", 1)
		}
		for _, s := range savings {
			if s.moves && filepath.Ext(p.path) == ".safe" {
				continue
			}
			t.Run(s.name, func(t *testing.T) {
				path := s.save(t, filepath.Ext(p.path), string(p.Program.Data), p.output())
				assertPasses(t, path)
				if certificate != "" {
					saved := s.save(t, ".cert", certificate, p.expectations())
					succeed(t, "verify", saved, "--source", path)
					assertPasses(t, saved)
				}
			})
		}
	})
}
