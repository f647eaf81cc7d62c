package command

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/runtime/native"
)

func (in *invocation) versionCommand() *cli.Command {
	return &cli.Command{
		Name:      "version",
		Usage:     "print the build, the certificate format and the engines",
		UsageText: "certc version",
		Action: func(ctx *cli.Context) error {
			if ctx.NArg() > 0 {
				return usage(ctx.Command, "version takes no arguments")
			}
			version, engines := "(devel)", "reference"
			if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
				version = info.Main.Version
			}
			if native.Supported {
				engines = "native, reference"
			}
			return console.Print(in.Out, fmt.Sprintf("certc %s\nbuilt with %s for %s/%s\ncertificate format %d\nengines: %s\n",
				version, runtime.Version(), runtime.GOOS, runtime.GOARCH, cert.Latest, engines))
		},
	}
}
