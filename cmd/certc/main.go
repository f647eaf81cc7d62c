// Certc compiles programs to certificates, verifies them, and runs them. See docs/cli.md.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/certc/certc/internal/command"
)

func main() {
	signal.Ignore(syscall.SIGPIPE) // a closed pipe is then an error with an exit status, like a full disk
	os.Exit(command.Main(context.Background(), os.Args[1:], command.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}))
}
