package property

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc"
	"github.com/certc/certc/tests/internal/shapes"
)

// The shapes that `make cost` measures are what they claim to be, and run alike on both engines.
func TestShapes(t *testing.T) {
	for _, shape := range shapes.All() {
		t.Run(shape.String(), func(t *testing.T) {
			t.Parallel()
			for _, text := range []string{shape.Text(3), shape.Within(4 << 10)} {
				file := certc.File{Name: "shape" + shape.Extension, Data: []byte(text)}
				if _, err := certc.Verify(t.Context(), file, certc.VerifyOptions{}); shape.Says != "" {
					require.Error(t, err)
					require.Regexp(t, shape.Says, err.Error())
				} else {
					require.NoError(t, err)
					requireSafe(t, file)
				}
			}
		})
	}
}
