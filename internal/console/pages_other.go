//go:build !linux

package console

func preferHugePages([]string) {}
