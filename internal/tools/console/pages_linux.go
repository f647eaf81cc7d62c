package console

import (
	"os"
	"runtime"

	"golang.org/x/sys/unix"
)

// hugeHeap is only address space until it is used.
const hugeHeap = 1 << 30

// preferHugePages puts Go's heap on huge pages, since on a large file page faults would otherwise take a
// quarter of the time. Go has no call for that, so the heap is grown, advised and freed.
func preferHugePages() (asked bool) {
	if !hasRoom() {
		return false
	}
	_ = unix.Madvise(make([]byte, hugeHeap), unix.MADV_HUGEPAGE) // only speed depends on it
	runtime.GC()
	return true
}

// hasRoom asks the system first, since Go cannot survive a refusal. Under a cap, the address space is needed for the run.
func hasRoom() bool {
	for _, resource := range []int{unix.RLIMIT_AS, unix.RLIMIT_DATA} {
		var limit unix.Rlimit
		if unix.Getrlimit(resource, &limit) != nil || limit.Cur != unix.RLIM_INFINITY {
			return false
		}
	}
	trial, err := unix.Mmap(-1, 0, hugeHeap+hugeHeap/2, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANON)
	return err == nil && unix.Munmap(trial) == nil
}

// saveAddressSpace starts the program again with one arena for the C library's allocator, if address space is
// capped. A build with cgo otherwise loses 64 MiB of it to each thread, and the library reads the setting only at its start.
func saveAddressSpace() {
	const arenas = "MALLOC_ARENA_MAX"
	var limit unix.Rlimit
	if os.Getenv(arenas) != "" || unix.Getrlimit(unix.RLIMIT_AS, &limit) != nil || limit.Cur == unix.RLIM_INFINITY {
		return
	}
	if self, err := os.Executable(); err == nil {
		_ = unix.Exec(self, os.Args, append(os.Environ(), arenas+"=1")) // if it fails, this process carries on
	}
}
