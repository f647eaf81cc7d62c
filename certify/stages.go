package certify

import (
	"cmp"

	"github.com/certc/certc/certify/internal/parallel"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
)

// checkStages checks the machine's code, and at the same time the stage before it, if there is one. Neither
// knows of the other until they are linked. An error in the first stage comes first.
func checkStages[First, Code any, O ~func(diag.Pos, string, string)](sections []cert.Section, observer Observer,
	checkFirst func(cert.Section) (*First, error), checkCode func(cert.Section, O) (*Code, error),
) (first *First, code *Code, err error) {
	var firstErr error
	parallel.Both(func() { code, err = checkCode(sections[len(sections)-1], observer) }, func() {
		if len(sections) > 1 {
			first, firstErr = checkFirst(sections[0])
		}
	})
	return first, code, cmp.Or(firstErr, err)
}
