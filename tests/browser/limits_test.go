package browser

import (
	"encoding/json"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

type request struct {
	Action string   `json:"action"`
	Name   string   `json:"name"`
	Text   string   `json:"text"`
	Args   []string `json:"args"`
}

func post(t *testing.T, r request) (status int, body string) {
	text, err := json.Marshal(r)
	require.NoError(t, err)
	response, err := http.Post(site+"/api/work", "application/json", strings.NewReader(string(text)))
	require.NoError(t, err)
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	return response.StatusCode, string(answer)
}

func TestRunsAreBounded(t *testing.T) {
	for want, program := range map[string]string{
		"time limit":    "let () = while true do () done",
		"out of memory": "let rec grow l = grow (1 :: l)\nlet () = grow []",
		"shows at most": "let () = while true do print_int 1234567890 done",
	} {
		t.Run(want, func(t *testing.T) {
			t.Parallel()
			status, body := post(t, request{Action: "run", Name: "p.ml", Text: program})
			require.Equal(t, http.StatusOK, status)
			require.Contains(t, body, want)
		})
	}
}

// The server's folder has a file secret.lfpl.
func TestNoFileIsRead(t *testing.T) {
	for _, r := range []request{
		{Action: "run", Name: "p.lfpl", Text: "def int same(int n) = n\nmain = same(1)", Args: []string{"@secret.lfpl"}},
		{Action: "compile", Name: "secret.lfpl"},
	} {
		status, body := post(t, r)
		require.Equal(t, http.StatusOK, status)
		require.NotContains(t, body, "12345")
	}
	for _, path := range []string{"/secret.lfpl", "/../secret.lfpl", "/..%2fsecret.lfpl"} {
		response, err := http.Get(site + path)
		require.NoError(t, err)
		response.Body.Close()
		require.NotEqual(t, http.StatusOK, response.StatusCode, path)
	}
}
