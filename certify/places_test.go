package certify

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/diag"
)

// The archives in tests/forged pin the line of a rejection. This pins its column.
func TestRejectionPointsAtItsWord(t *testing.T) {
	for name, c := range map[string]struct {
		text string
		want diag.Pos
	}{
		"instruction.hbal":  {"diamond 1\nsub f() -> int\n  move r1 <- r2", diag.Pos{Line: 3, Col: 3}},
		"target.hbal":       {"diamond 1\nsub f() -> int\n  jmp l\nret", diag.Pos{Line: 3, Col: 7}},
		"type.hbal":         {"diamond 1\ntype int = ?", diag.Pos{Line: 2, Col: 6}},
		"datatype.cert":     {linearStage("datatype t = A(t)"), diag.Pos{Line: 3, Col: 10}},
		"abbreviation.cert": {linearStage("type t = int\ntype t = int"), diag.Pos{Line: 4, Col: 6}},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := Verify(&diag.Source{Name: name, Text: c.text}, nil)
			require.Error(t, err)
			require.Equal(t, c.want, diag.From(err).Diagnostics[0].Pos, "%v", err)
		})
	}
}
