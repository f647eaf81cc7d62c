package playground

import (
	"context"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// TestMain also serves as a worker that goes wrong in some way.
func TestMain(m *testing.M) {
	switch os.Getenv("WORKER") {
	case "":
		m.Run()
	case "sound":
		Work(context.Background(), os.Stdin, os.Stdout)
	case "slow":
		time.Sleep(time.Hour)
	case "greedy":
		go watchMemory()
		hoard := make([]byte, workerBytes+1<<20)
		time.Sleep(time.Minute)
		os.Stdout.Write(hoard[:1])
	}
}

func testServer(worker string) *server {
	return newServer(Config{Host: "teacher.test", Worker: os.Args[:1], WorkerSetting: "WORKER=" + worker})
}

func ask(ctx context.Context, s *server, body io.Reader, change func(*http.Request)) *httptest.ResponseRecorder {
	ctx = context.WithValue(ctx, http.LocalAddrContextKey, &net.TCPAddr{IP: net.IPv4(192, 0, 2, 1), Port: 80})
	r := httptest.NewRequestWithContext(ctx, "POST", "http://127.0.0.1:80/api/work", body)
	if r.Header.Set("Content-Type", "application/json"); change != nil {
		change(r)
	}
	w := httptest.NewRecorder()
	s.routes().ServeHTTP(w, r)
	return w
}

func small() io.Reader {
	return strings.NewReader(`{"action": "run", "name": "p.ml", "text": "let () = print_int 42"}`)
}

func TestOnlyItsOwnPageIsAnswered(t *testing.T) {
	for _, c := range []struct {
		host, origin string
		allowed      bool
	}{
		{"127.0.0.1:80", "", true}, {"localhost:80", "http://localhost:80", true}, {"[::1]:80", "", true},
		{"teacher.test:80", "", true}, {"192.0.2.1", "http://192.0.2.1", true},
		{"other.test:80", "", false}, {"localhost.other.test", "", false}, {"192.0.2.2", "", false}, {"", "", false},
		{"127.0.0.1:80", "http://other.test", false}, {"127.0.0.1:80", "http://127.0.0.1:81", false}, {"127.0.0.1:80", "null", false},
	} {
		w := ask(t.Context(), testServer("sound"), small(), func(r *http.Request) {
			if r.Host = c.host; c.origin != "" {
				r.Header.Set("Origin", c.origin)
			}
		})
		require.Equal(t, c.allowed, strings.Contains(w.Body.String(), `"output":"42"`), "%+v", c)
		require.Equal(t, c.allowed, w.Code != http.StatusForbidden, "%+v", c)
	}
}

func TestBadRequests(t *testing.T) {
	s := testServer("sound")
	require.Equal(t, http.StatusRequestEntityTooLarge, ask(t.Context(), s, strings.NewReader(strings.Repeat(" ", requestBytes+1)), nil).Code)
	require.Equal(t, http.StatusBadRequest, ask(t.Context(), s, strings.NewReader(`{"text": 1}`), nil).Code)
	require.Equal(t, http.StatusUnsupportedMediaType, ask(t.Context(), s, small(), func(r *http.Request) { r.Header.Set("Content-Type", "text/plain") }).Code)
	require.Contains(t, ask(t.Context(), s, strings.NewReader(`{}`), nil).Body.String(), "there is no action")
}

func TestAWorkerIsBounded(t *testing.T) {
	require.Contains(t, ask(t.Context(), testServer("greedy"), small(), nil).Body.String(), "more memory")
	s := testServer("slow")
	s.patience = 50 * time.Millisecond
	require.Contains(t, ask(t.Context(), s, small(), nil).Body.String(), "takes longer")
}

func TestACrowdIsTurnedAway(t *testing.T) {
	s := testServer("slow")
	s.patience = time.Hour
	ctx, leave := context.WithCancel(t.Context())
	var crowd sync.WaitGroup
	for range workers + waiting {
		crowd.Go(func() { ask(ctx, s, small(), nil) })
	}
	for len(s.admitted) < workers+waiting || len(s.working) < workers {
		time.Sleep(time.Millisecond)
	}
	require.Equal(t, http.StatusServiceUnavailable, ask(ctx, s, small(), nil).Code)
	leave()
	crowd.Wait()
	require.Zero(t, len(s.admitted)+len(s.working))
}
