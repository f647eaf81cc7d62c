// Package mutant is what the verifier's checks call in the build that tests/mutate makes of it.
//
// The check whose number is in the variable Off has no effect. The file named in the variable Log gets the
// number of each check that fails.
package mutant

import (
	"fmt"
	"os"
	"strconv"
	"sync"

	"github.com/certc/certc/ir/diag"
)

// The names of the variables of the environment.
const Off, Log = "CERTC_MUTANT_OFF", "CERTC_MUTANT_LOG"

var (
	off, _ = strconv.Atoi(os.Getenv(Off))
	logged sync.Map
)

// Holds stands for a premise.
func Holds(number int, premise bool) bool {
	if premise {
		return true
	}
	if _, before := logged.LoadOrStore(number, true); !before && os.Getenv(Log) != "" {
		if log, err := os.OpenFile(os.Getenv(Log), os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o666); err == nil {
			fmt.Fprintln(log, number)
			log.Close()
		}
	}
	return number == off
}

// Guard is deferred around a statement that may reject. It is armed once the statement's operands have been
// evaluated, since those may hold other checks.
func Guard(number int, armed *bool) {
	raised := recover()
	if _, isRejection := raised.(*diag.Error); raised != nil && !(isRejection && *armed && Holds(number, false)) {
		panic(raised)
	}
}
