package command

import (
	"context"
	"errors"
	"net"
	"net/http"
	"os"
	"os/signal"
	"strconv"
	"syscall"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc/internal/tools/console"
	"github.com/certc/certc/internal/tools/playground"
	"github.com/certc/certc/ir/diag"
)

const defaultAddress = "127.0.0.1:8047"

// workerVariable makes `certc serve` answer one request on its standard input, for the server that started it.
const workerVariable = "CERTC_PLAYGROUND_WORKER"

func (in *invocation) serveCommand() *cli.Command {
	return &cli.Command{
		Name:      "serve",
		Usage:     "start the playground, a page on which to edit, verify and step through programs",
		UsageText: "certc serve [--addr HOST:PORT]",
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "addr", Usage: "listen on `HOST:PORT`; port 0 is any (default: " + defaultAddress + ", or any port if that is taken)"},
		},
		Action: in.serve,
	}
}

func (in *invocation) serve(ctx *cli.Context) error {
	if os.Getenv(workerVariable) != "" {
		return playground.Work(ctx.Context, in.In, in.Out)
	}
	if ctx.NArg() > 0 {
		return usage(ctx.Command, "serve takes no file")
	}
	self, err := os.Executable()
	if err != nil {
		return diag.Errorf(diag.Usage, "cannot find certc's own program, which does the playground's work: %w", err)
	}
	host, listener, err := listen(ctx.String("addr"))
	if err != nil {
		return diag.Errorf(diag.Usage, "cannot listen: %w; --addr takes a host and a port, such as %s", err, defaultAddress)
	}
	defer listener.Close()
	address := listener.Addr().(*net.TCPAddr)
	shown := address.String()
	if address.IP.IsUnspecified() {
		shown = net.JoinHostPort("127.0.0.1", strconv.Itoa(address.Port))
	}
	if !address.IP.IsLoopback() {
		console.Show(in.Err, []diag.Diagnostic{{Severity: diag.SeverityWarning, Message: "whoever can reach this machine can run programs in the playground"}})
	}
	server := playground.New(playground.Config{Host: host, Worker: []string{self, "serve"}, WorkerSetting: workerVariable + "=1"})
	running, stop := signal.NotifyContext(ctx.Context, os.Interrupt, syscall.SIGTERM)
	defer stop()
	server.BaseContext = func(net.Listener) context.Context { return running }
	defer context.AfterFunc(running, func() { server.Close() })()
	if err := console.Print(in.Out, "The playground is at http://"+shown+"/ until you press Ctrl-C.\n"); err != nil {
		return err
	}
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return diag.Errorf(diag.Usage, "cannot go on serving: %w", err)
	}
	return nil
}

// listen takes a port without a host to be on this machine alone. All interfaces must be asked for, as 0.0.0.0.
func listen(address string) (host string, _ net.Listener, err error) {
	if address == "" {
		if listener, err := net.Listen("tcp", defaultAddress); err == nil {
			return "", listener, nil
		}
		address = ":0"
	}
	host, port, err := net.SplitHostPort(address)
	if err != nil {
		return "", nil, err
	}
	if host == "" {
		host = "127.0.0.1"
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(host, port))
	return host, listener, err
}
