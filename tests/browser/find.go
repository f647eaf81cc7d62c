// Package browser tests the playground as a person uses it: the real command, in a real browser.
//
// With -screenshots DIR the tests also save a picture of each view.
package browser

import (
	"os"
	"os/exec"
)

// Missing is what to say where Find finds nothing.
const Missing = "The playground's browser tests are skipped: install Chromium, or name a browser of its kind in CERTC_BROWSER."

// Find returns the path of a browser, or "".
func Find() string {
	for _, name := range []string{os.Getenv("CERTC_BROWSER"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}
