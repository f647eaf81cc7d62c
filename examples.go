package certc

import (
	"embed"
	"io/fs"
)

//go:embed examples
var examples embed.FS

// Examples returns the example programs, each with a file NAME.out that holds what it prints, and a README.md.
func Examples() fs.FS {
	files, _ := fs.Sub(examples, "examples") // fails only for a path that is not well formed
	return files
}
