// Certc compiles programs to certificates, verifies them, and runs them. See docs/cli.md.
package main

import (
	"context"
	"os"

	"github.com/certc/certc/internal/tools/command"
	"github.com/certc/certc/internal/tools/console"
)

func main() {
	console.PrepareProcess()
	os.Exit(command.Main(context.Background(), os.Args[1:], command.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}))
}
