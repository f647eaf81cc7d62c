//go:build !linux

package console

func preferHugePages([]string) bool { return false }
