package native

import "golang.org/x/sys/unix"

// Supported reports whether Load works on this platform.
const Supported = true

// enter calls the machine code at an address.
func enter(entry int64)

// reserve takes addresses that cannot be touched yet, and commits no memory to them.
func reserve(size int64) ([]byte, error) {
	return unix.Mmap(-1, 0, int(size), unix.PROT_NONE, unix.MAP_PRIVATE|unix.MAP_ANONYMOUS|unix.MAP_NORESERVE)
}

func release(mapping []byte) error { return unix.Munmap(mapping) }

func makeWritable(pages []byte) error { return unix.Mprotect(pages, unix.PROT_READ|unix.PROT_WRITE) }

func makeExecutable(pages []byte) error { return unix.Mprotect(pages, unix.PROT_READ|unix.PROT_EXEC) }

// adviseHugePages may be refused, which costs only speed.
func adviseHugePages(pages []byte) { _ = unix.Madvise(pages, unix.MADV_HUGEPAGE) }
