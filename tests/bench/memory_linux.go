package main

import (
	"os"
	"syscall"
)

func peakMebibytes(s *os.ProcessState) float64 {
	return float64(s.SysUsage().(*syscall.Rusage).Maxrss) / 1024
}
