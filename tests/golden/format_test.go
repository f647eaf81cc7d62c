package golden

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/certc/certc/ir/cert"
)

func TestEveryFormatIsStillRead(t *testing.T) {
	for version := 1; version <= cert.Latest; version++ {
		paths, err := filepath.Glob(fmt.Sprintf("testdata/formats/%d/*.cert", version))
		require.NoError(t, err)
		require.NotEmpty(t, paths, "format %d needs sample certificates", version)
		for _, path := range paths {
			t.Run(fmt.Sprintf("%d/%s", version, filepath.Base(path)), func(t *testing.T) {
				title, _, _ := strings.Cut(read(t, path), "\n")
				assert.Equal(t, fmt.Sprintf("certc certificate %d", version), title)
				succeed(t, "verify", path)
				for _, engine := range engines() {
					assert.Equal(t, read(t, strings.TrimSuffix(path, ".cert")+".out"), succeed(t, "run", path, "--engine", engine), engine)
				}
			})
		}
	}
}
