package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/certc/certc/ir/diag"
)

// Decode returns a file's text in UTF-8, with no byte-order mark and with "\n" ending its lines.
func Decode(name string, data []byte) (*diag.Source, error) {
	if e := detect(data); e != nil {
		// These decoders replace what they cannot read, so they do not fail.
		data, _ = e.NewDecoder().Bytes(bytes.TrimPrefix(data, []byte(byteOrderMark)))
	}
	text := strings.TrimLeft(string(data), byteOrderMark)
	text = strings.TrimSuffix(text, "\x1a") // DOS's end of file, which `copy a+b` still adds
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	if i := strings.IndexByte(text, 0); i >= 0 {
		before := text[:i]
		pos := diag.Pos{
			Line: int32(1 + strings.Count(before, "\n")),
			Col:  int32(1 + utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])),
		}
		return nil, diag.Reject((&diag.Source{Name: name}).Errorf(pos, "this is not a text file: it has a zero byte here"))
	}
	return &diag.Source{Name: name, Text: text}, nil
}

const byteOrderMark = "\ufeff"

// detect returns nil for UTF-8.
func detect(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	// Without a mark, UTF-16 shows in the zero halves of its ASCII characters.
	var zeros [2]int
	sample := data[:min(len(data), 512)]
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostlyAt := func(half int) bool { return zeros[half] > len(sample)/8 && zeros[half] > 8*zeros[1-half] }
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe") || mostlyAt(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff") || mostlyAt(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case !utf8.Valid(data):
		return charmap.Windows1252
	}
	return nil
}
