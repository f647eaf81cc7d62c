package certc_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"

	"github.com/certc/certc"
	"github.com/certc/certc/ir/diag"
)

var reverse = certc.File{Name: "reverse.lfpl", Data: []byte(`
def list onto(list l, list done) =
  match l with
  | nil -> done
  | cons(d, h, t) -> onto(t, cons(d, h, done))

def list reverse(list l) = onto(l, nil)

main = reverse([1..5])
`)}

// A producer builds a certificate and sends its text. A consumer verifies that text and runs it.
func Example() {
	ctx := context.Background()
	built, err := certc.Build(ctx, reverse, certc.BuildOptions{})
	if err != nil {
		log.Fatal(err)
	}
	sent := certc.File{Name: "reverse.cert", Data: []byte(built.Text())}

	verified, err := certc.Verify(ctx, sent, certc.VerifyOptions{})
	if err != nil {
		log.Fatal(err)
	}
	if _, err := certc.Run(ctx, verified, certc.RunOptions{Output: os.Stdout}); err != nil {
		log.Fatal(err)
	}
	// Output: [5, 4, 3, 2, 1]
}

// An error has a class, and a diagnostic for each cause.
func ExampleBuild_rejected() {
	source := certc.File{Name: "twice.lfpl", Data: []byte("def list * list twice(list l) = (l, l)")}
	_, err := certc.Build(context.Background(), source, certc.BuildOptions{})
	if e, ok := errors.AsType[*diag.Error](err); ok && e.Class == diag.Rejected {
		d := e.Diagnostics[0]
		fmt.Printf("rejected at %s:%d:%d; first used in column %d\n", d.File, d.Line, d.Col, d.Notes[0].Col)
	}
	// Output: rejected at twice.lfpl:1:37; first used in column 34
}

func ExampleCheck() {
	summary, err := certc.Check(context.Background(), reverse, certc.BuildOptions{})
	if err != nil {
		log.Fatal(err)
	}
	for _, signature := range summary.Signatures {
		fmt.Println(signature)
	}
	// Output:
	// onto : (list(int), list(int)) -> list(int)
	// reverse : (list(int)) -> list(int)
}

func ExampleEmit() {
	source := certc.File{Name: "half.lfpl", Data: []byte("def int half(int n) = n / 2")}
	text, err := certc.Emit(context.Background(), source, "linear", certc.BuildOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
	// Output: def half(n: int): int = n / 2
}

// Machine code from any compiler is a certificate by itself.
func ExampleVerify() {
	code := certc.File{Name: "double.hbal", Data: []byte(`
diamond 2
sub double(int @ r1) -> int @ r1
    arith r1 <- r1 + r1
    ret
`)}
	verified, err := certc.Verify(context.Background(), code, certc.VerifyOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(verified.Report().Machine)
	// Output: HBAL
}

// A run can start at any function, with limits. The reference engine counts what it uses.
func ExampleRun() {
	ctx := context.Background()
	certificate, err := certc.Load(ctx, reverse, certc.BuildOptions{})
	if err != nil {
		log.Fatal(err)
	}
	stats, err := certc.Run(ctx, certificate, certc.RunOptions{
		Output:    os.Stdout,
		Engine:    certc.Reference,
		Entry:     "onto",
		Args:      []certc.File{{Name: "l", Data: []byte("[2, 1]")}, {Name: "done", Data: []byte("[3]")}},
		MaxMemory: 1 << 20,
		MaxSteps:  10_000,
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("cells gained:", *stats.HeapDelta)
	// Output:
	// [1, 2, 3]
	// cells gained: 0
}
