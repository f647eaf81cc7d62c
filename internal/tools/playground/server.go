// Package playground serves the page on which a person edits, verifies and steps through programs.
//
// The server keeps no state and opens no file. It hands each request to a process of its own (worker.go),
// since a compiler's time and memory can be bounded only from outside. The page is plain files in web.
package playground

import (
	"bytes"
	"context"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"mime"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"os"
	"os/exec"
	"path"
	"strings"
	"time"

	"github.com/certc/certc"
)

//go:embed web
var web embed.FS

// The limits of a request.
const (
	requestBytes = 1 << 20
	requestTime  = 15 * time.Second
	workers      = 4
	waiting      = 64 // requests that may queue for a worker
)

// Config says how to serve.
type Config struct {
	// Host is the name that the server was told to listen on. It may stand in a Host header.
	Host string
	// Worker is a command that calls Work, if it has the setting NAME=VALUE in its environment.
	Worker        []string
	WorkerSetting string
}

type server struct {
	Config
	admitted, working chan struct{}
	patience          time.Duration // with a worker, and in the queue for one
}

func newServer(config Config) *server {
	return &server{config, make(chan struct{}, workers+waiting), make(chan struct{}, workers), requestTime}
}

// New returns a server that is ready for a listener.
func New(config Config) *http.Server {
	return &http.Server{
		Handler: newServer(config).routes(), MaxHeaderBytes: 64 << 10,
		ReadTimeout: requestTime, WriteTimeout: 3 * requestTime, IdleTimeout: time.Minute,
	}
}

func (s *server) routes() http.Handler {
	files, _ := fs.Sub(web, "web") // fails only for a path that is not well formed
	routes := http.NewServeMux()
	routes.Handle("GET /", http.FileServerFS(files))
	routes.HandleFunc("GET /api/examples", listExamples)
	routes.HandleFunc("POST /api/work", s.work)
	return s.guard(routes)
}

// guard keeps out the pages of other sites: by Origin those that call directly, and by Host those whose
// own name has been pointed at this machine.
func (s *server) guard(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-cache")
		switch origin, given := r.Header["Origin"]; {
		case !s.isOwnHost(r):
			http.Error(w, "This server does not go by that name. Use the address that it printed.", http.StatusForbidden)
		case given && origin[0] != "http://"+r.Host:
			http.Error(w, "This server answers only its own page.", http.StatusForbidden)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

func (s *server) isOwnHost(r *http.Request) bool {
	host := (&url.URL{Host: r.Host}).Hostname()
	address, err := netip.ParseAddr(host)
	if err != nil {
		return strings.EqualFold(host, "localhost") || host != "" && strings.EqualFold(host, s.Host)
	}
	local, _ := r.Context().Value(http.LocalAddrContextKey).(*net.TCPAddr)
	return address.IsLoopback() || local != nil && local.AddrPort().Addr().Unmap() == address.Unmap()
}

func listExamples(w http.ResponseWriter, _ *http.Request) {
	type example struct {
		Name string `json:"name"`
		Text string `json:"text"`
	}
	var list []example
	names, _ := fs.Glob(certc.Examples(), "*") // the files are in the binary, so nothing here can fail
	for _, name := range names {
		if text, _ := fs.ReadFile(certc.Examples(), name); path.Ext(name) != ".out" && path.Ext(name) != ".md" {
			list = append(list, example{name, string(text)})
		}
	}
	w.Header().Set("Content-Type", "application/json")
	json.NewEncoder(w).Encode(list)
}

func (s *server) work(w http.ResponseWriter, r *http.Request) {
	if kind, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); kind != "application/json" {
		http.Error(w, "A request must be JSON.", http.StatusUnsupportedMediaType)
		return
	}
	select {
	case s.admitted <- struct{}{}:
		defer func() { <-s.admitted }()
	default:
		http.Error(w, busy, http.StatusServiceUnavailable)
		return
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, requestBytes))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		http.Error(w, fmt.Sprintf("The playground takes at most %d MiB. The command line takes more.", requestBytes>>20), http.StatusRequestEntityTooLarge)
		return
	}
	if err != nil || json.Unmarshal(body, new(request)) != nil {
		http.Error(w, "The request is not what the playground's page sends.", http.StatusBadRequest)
		return
	}
	select {
	case s.working <- struct{}{}:
		defer func() { <-s.working }()
		s.delegate(r.Context(), w, body)
	case <-time.After(s.patience):
		http.Error(w, busy, http.StatusServiceUnavailable)
	case <-r.Context().Done():
	}
}

const busy = "The server is busy. Try again in a moment."

func (s *server) delegate(ctx context.Context, w http.ResponseWriter, body []byte) {
	ctx, cancel := context.WithTimeout(ctx, s.patience)
	defer cancel()
	worker := exec.CommandContext(ctx, s.Worker[0], s.Worker[1:]...)
	worker.Stdin, worker.Env = bytes.NewReader(body), append(os.Environ(), s.WorkerSetting)
	answer, err := worker.Output()
	switch {
	case err == nil:
		w.Header().Set("Content-Type", "application/json")
		w.Write(answer)
	case ctx.Err() != nil:
		http.Error(w, fmt.Sprintf("This takes longer than the playground's %s. The command line has no such limit.", s.patience), http.StatusUnprocessableEntity)
	case worker.ProcessState != nil && worker.ProcessState.ExitCode() == tooLargeStatus:
		http.Error(w, "This needs more memory than the playground allows. The command line has no such limit.", http.StatusUnprocessableEntity)
	default:
		http.Error(w, "certc itself failed on this input: "+err.Error(), http.StatusInternalServerError)
	}
}
