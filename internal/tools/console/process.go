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
	saveAddressSpace()
	signal.Ignore(syscall.SIGPIPE) // a closed pipe is then an error with an exit status, like a full disk
	if os.Getenv("GOGC") == "" {
		input := largestFile(os.Args[1:])
		p := pace{headroom: usualHeadroom, ceiling: ceilingPerByte * max(input, 1<<20)}
		if input >= largeFile && preferHugePages() {
			p.headroom = hugeHeadroom
		}
		p.set()
	}
}

func largestFile(args []string) (bytes int64) {
	for _, arg := range args {
		if info, err := os.Stat(arg); err == nil {
			bytes = max(bytes, info.Size())
		}
	}
	return bytes
}

// pace says when Go's collector runs. Most of what a compiler or a verifier makes stays alive, so early
// collections would only cost time.
type pace struct {
	// headroom is how far the heap may grow between collections while it is small. On huge pages, growing costs less.
	headroom int64
	// ceiling keeps garbage from taking a file past the memory that its size allows it.
	ceiling int64
}

const (
	usualHeadroom, hugeHeadroom = 192 << 20, 416 << 20
	ceilingPerByte              = 160
	largeFile                   = 64 << 10
)

// set has itself called again after the next collection.
func (p pace) set() {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/stack:bytes"}}
	metrics.Read(sample)
	live := max(int64(sample[0].Value.Uint64()+sample[1].Value.Uint64()), 16<<20)
	growth := max(live, p.headroom)
	if live < p.ceiling*9/8 { // more than that is a run's, which has a limit of its own
		growth = min(growth, max(p.ceiling-live, live/6))
	}
	debug.SetGCPercent(int(100 * growth / live))
	runtime.AddCleanup(new([16]byte), pace.set, p)
}
