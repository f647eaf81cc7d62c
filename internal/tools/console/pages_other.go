//go:build !linux

package console

func preferHugePages() bool { return false }

func saveAddressSpace() {}
