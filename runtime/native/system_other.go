//go:build !(linux && amd64)

package native

// Supported reports whether Load works on this platform.
const Supported = false

// Load refuses before any of these is needed.

func enter(int64)                   { panic(errUnsupported) }
func reserve(int64) ([]byte, error) { return nil, errUnsupported }
func release([]byte) error          { return errUnsupported }
func makeWritable([]byte) error     { return errUnsupported }
func makeExecutable([]byte) error   { return errUnsupported }
func adviseHugePages([]byte)        {}
