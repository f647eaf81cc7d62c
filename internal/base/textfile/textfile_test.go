package textfile

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/diag"
)

func TestDecode(t *testing.T) {
	for _, c := range []struct{ name, data, want string }{
		{"empty", "", ""},
		{"UTF-8", "é ◇\n", "é ◇\n"},
		{"UTF-8 with a mark", "\xef\xbb\xbfé", "é"},
		{"two marks", "\xef\xbb\xbf\xef\xbb\xbfa", "a"},
		{"UTF-16LE", "\xff\xfea\x00\xc7\x25\r\x00\n\x00", "a◇\n"},
		{"UTF-16BE with a pair", "\xfe\xff\x00a\xd8\x35\xdc\x65", "a𝑥"},
		{"UTF-16LE without a mark", "a\x00\xe9\x00", "aé"},
		{"UTF-16BE without a mark", "\x00a\x00\xe9", "aé"},
		{"UTF-16 cut short", "\xff\xfea\x00b", "a\ufffd"},
		{"UTF-32LE", "\xff\xfe\x00\x00a\x00\x00\x00", "a"},
		{"UTF-32BE", "\x00\x00\xfe\xff\x00\x00\x00a", "a"},
		{"Windows-1252", "caf\xe9 \x80\xa0", "café €\u00a0"},
		{"Windows-1252 after a UTF-8 mark", "\xef\xbb\xbfcaf\xe9", "café"},
		{"line ends", "a\r\nb\rc\r\r\nd\n\n", "a\nb\nc\nd\n\n"},
		{"DOS end of file", "a\r\n\x1a", "a\n"},
	} {
		src, err := Decode("f", []byte(c.data))
		require.NoError(t, err, c.name)
		assert.Equal(t, c.want, src.Text, c.name)
	}
}

func TestDecodeRejectsBinary(t *testing.T) {
	_, err := Decode("f", []byte("the first line\r\nné\x00"))
	assert.EqualError(t, err, "f:2:3: error: this is not a text file: it has a zero byte here")
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"a\r\n", "\xff\xfe\x00\xd8", "\x00\x00\xfe\xff\xff\xff\xff\xff", "\x81\xff"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		src, err := Decode("f", data)
		if err != nil {
			require.Equal(t, diag.Rejected, diag.From(err).Class)
			return
		}
		require.True(t, utf8.ValidString(src.Text))
		require.False(t, strings.ContainsAny(src.Text, "\r\x00"))
	})
}

func TestRead(t *testing.T) {
	const most = 1 << 20
	path := filepath.Join(t.TempDir(), "f")
	_, err := Read(path, most, "a file")
	require.ErrorIs(t, err, fs.ErrNotExist)
	assert.Equal(t, diag.Usage, diag.From(err).Class)

	require.NoError(t, os.WriteFile(path, make([]byte, most), 0o666))
	data, err := Read(path, most, "a file")
	require.NoError(t, err)
	assert.Equal(t, most, len(data))

	require.NoError(t, os.Truncate(path, most+1))
	_, err = Read(path, most, "a file")
	require.ErrorContains(t, err, "a file may have at most 1 MiB")
	assert.Equal(t, diag.Rejected, diag.From(err).Class)
}

func TestWriteReplacesTheFile(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, Write("f", "the old text"))
	require.NoError(t, os.Link("f", "before"))
	require.NoError(t, Write("f", "new"))
	// The other name shows that the old file was never written to.
	assert.Equal(t, map[string]string{"f": "new", "before": "the old text"}, files(t))
}

func TestWriteKeepsLinksAndPermissions(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs symbolic links and permission bits")
	}
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("target", []byte("old"), 0o600))
	require.NoError(t, os.Symlink("target", "link"))
	require.NoError(t, Write("link", "new"))
	assert.Equal(t, map[string]string{"target": "new", "link": "new"}, files(t))
	info, err := os.Stat("target")
	require.NoError(t, err)
	assert.Equal(t, fs.FileMode(0o600), info.Mode())
}

func TestFailedWriteLeavesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, path := range []string{"missing/f", ".", "", strings.Repeat("long", 100)} {
		err := Write(path, "text")
		require.ErrorContains(t, err, "cannot write "+diag.Visible(path)+": ")
		assert.NotContains(t, err.Error(), ".certc-")
		assert.Empty(t, files(t), path)
	}
}

// files returns the text of each file in the current directory.
func files(t *testing.T) map[string]string {
	entries, err := os.ReadDir(".")
	require.NoError(t, err)
	texts := map[string]string{}
	for _, entry := range entries {
		data, err := os.ReadFile(entry.Name())
		require.NoError(t, err)
		texts[entry.Name()] = string(data)
	}
	return texts
}
