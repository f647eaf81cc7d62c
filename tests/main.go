// Tests runs every test of the module, as `go test ./...` does, and then says what had to be skipped,
// which that does not. Its arguments go to `go test`.
package main

import (
	"fmt"
	"os"
	"os/exec"

	"github.com/certc/certc/tests/browser"
)

func main() {
	test := exec.Command("go", append([]string{"test", "github.com/certc/certc/..."}, os.Args[1:]...)...)
	test.Stdout, test.Stderr = os.Stdout, os.Stderr
	err := test.Run()
	if browser.Find() == "" {
		fmt.Println(browser.Missing)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "go test:", err)
		os.Exit(1)
	}
}
