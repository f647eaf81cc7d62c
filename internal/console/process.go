package console

import (
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"syscall"
)

// PrepareProcess is for a command's main.
func PrepareProcess() {
	signal.Ignore(syscall.SIGPIPE) // a closed pipe is then an error with an exit status, like a full disk
	if os.Getenv("GOGC") == "" {
		headroom := uint64(usualHeadroom)
		if preferHugePages(os.Args[1:]) {
			headroom = hugeHeadroom
		}
		paceCollector(headroom)
	}
}

// The headroom is how far Go's heap may grow between collections while it is small. Most of what a compiler or a
// verifier makes stays alive, so early collections would only cost time. On huge pages, growing costs less.
const usualHeadroom, hugeHeadroom = 192 << 20, 416 << 20

// paceCollector has itself called again after the next collection.
func paceCollector(headroom uint64) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(int(max(100, 100*headroom/max(live[0].Value.Uint64(), 16<<20))))
	runtime.AddCleanup(new([16]byte), paceCollector, headroom)
}
