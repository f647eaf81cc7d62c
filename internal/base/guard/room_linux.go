package guard

import (
	"fmt"
	"math"
	"os"
	"syscall"
)

// Room returns how many more bytes the process may map, under its limits on address space and on data.
func Room() int64 {
	var space, data syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &space) != nil || syscall.Getrlimit(syscall.RLIMIT_DATA, &data) != nil || min(space.Cur, data.Cur) >= math.MaxInt64 {
		return math.MaxInt64
	}
	var spacePages, dataPages, other int64
	if status, err := os.ReadFile("/proc/self/statm"); err == nil {
		_, _ = fmt.Sscan(string(status), &spacePages, &other, &other, &other, &other, &dataPages) // what is unknown counts as 0
	}
	page := int64(os.Getpagesize())
	return min(int64(min(space.Cur, math.MaxInt64))-spacePages*page, int64(min(data.Cur, math.MaxInt64))-dataPages*page)
}
