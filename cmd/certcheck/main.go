// Certcheck verifies certificates. It holds the verifier alone: no compiler and no engine.
//
//	certcheck FILE...
package main

import (
	"io"
	"os"
	"slices"
	"strings"

	"github.com/certc/certc/certify"
	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/internal/base/textfile"
	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/limit"
)

const usage = "usage: certcheck FILE...\nEach FILE is a certificate, or machine code in a file with the machine's extension."

func main() {
	console.PrepareProcess()
	os.Exit(run(os.Args[1:], os.Stdout, os.Stderr))
}

func run(args []string, stdout, stderr io.Writer) (status int) {
	if slices.Contains(args, "-h") || slices.Contains(args, "--help") {
		return console.Report(stderr, console.Print(stdout, usage+"\n"))
	}
	if len(args) == 0 || slices.ContainsFunc(args, func(arg string) bool { return strings.HasPrefix(arg, "-") }) {
		io.WriteString(stderr, "error: "+usage+"\n")
		return int(diag.Usage)
	}
	for _, path := range args {
		status = max(status, console.Report(stderr, check(path, stdout)))
	}
	return status
}

func check(path string, stdout io.Writer) (err error) {
	defer guard.Recover(&err)
	data, err := textfile.Read(path, limit.CertificateBytes, "a certificate")
	if err != nil {
		return err
	}
	src, err := textfile.Decode(path, data)
	if err != nil {
		return err
	}
	verdict, err := certify.Verify(src, nil)
	if err != nil {
		return err
	}
	return console.Print(stdout, diag.Visible(path)+": "+verdict.Report.String())
}
