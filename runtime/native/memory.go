package native

import (
	"fmt"
	"unsafe"

	"github.com/certc/certc/internal/base/guard"
	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/native/internal/amd64"
)

const (
	wordBytes     = 8
	pageBytes     = 4 << 10
	hugePageBytes = 2 << 20
	// shallowStackBytes of the stack have small pages, so that a short run does not clear a huge one.
	shallowStackBytes = 256 << 10
	// lowestAddress lets a machine tell a small number from a pointer.
	lowestAddress = 1 << 20
	// maxBytes is more than a process can map, and small enough that sums of sizes cannot overflow.
	maxBytes = 1 << 47
)

// region is memory as the machine and as Go see it.
type region struct {
	base  int64
	words []int64
}

// Map returns the address and the words of new, zeroed memory, which lasts until Close. The address is
// above 1<<20. Pages cost nothing until touched; dense says that they will be touched in long runs,
// which makes huge pages worth their size.
func (m *Machine) Map(words int64, dense bool) (base int64, mem []int64, err error) {
	if m.data == nil {
		return 0, nil, errClosed
	}
	if words < 0 || words > maxBytes/wordBytes {
		return 0, nil, fmt.Errorf("cannot map %d words of memory", words)
	}
	size, unit := max(words*wordBytes, 1), int64(pageBytes)
	if dense && size >= hugePageBytes {
		unit = hugePageBytes
	}
	area, err := m.allocate(roundUp(size, unit), 0, unit)
	if err != nil {
		return 0, nil, err
	}
	if unit == hugePageBytes {
		adviseHugePages(area)
	}
	return address(area), asWords(area)[:words:words], nil
}

// mapCode puts the data just below the code, where the code expects it.
func (m *Machine) mapCode(image *amd64.Image) error {
	area, err := m.allocate(amd64.DataBytes+roundUp(int64(len(image.Code)), pageBytes), 0, pageBytes)
	if err != nil {
		return err
	}
	data, code := area[:amd64.DataBytes], area[amd64.DataBytes:]
	copy(code, image.Code)
	if err := makeExecutable(code); err != nil {
		return fmt.Errorf("%w: %w", guard.ErrNoCode, err)
	}
	m.code = address(code)
	m.entry = m.code + int64(image.Entry)
	m.data = asWords(data)
	m.registers = m.data[amd64.RegisterWords:][:1+lir.Registers]
	return nil
}

func (m *Machine) mapStack(stackBytes int64) error {
	if stackBytes < 0 || stackBytes > maxBytes {
		return fmt.Errorf("cannot map a stack of %d bytes", stackBytes)
	}
	used := roundUp(stackBytes+lir.StackSlack, wordBytes)
	size := roundUp(used, pageBytes)
	deep := max(size-shallowStackBytes, 0)
	area, err := m.allocate(size, deep, hugePageBytes)
	if err != nil {
		return err
	}
	adviseHugePages(area[:deep])
	area = area[size-used:]
	m.stack = region{address(area), asWords(area)}
	top := m.stack.base + used
	m.Set(lir.SP, top)
	m.data[amd64.LimitWord] = top - stackBytes
	return nil
}

// allocate returns whole, writable pages with a guard page on each side, so placed that the byte at
// offset has an address that is a multiple of unit.
func (m *Machine) allocate(size, offset, unit int64) ([]byte, error) {
	mapping, err := reserve(size + unit + pageBytes)
	if err != nil {
		return nil, fmt.Errorf("cannot map %d bytes of memory: %w", size, err)
	}
	m.reserved = append(m.reserved, mapping)
	base := address(mapping)
	if base < lowestAddress {
		return nil, fmt.Errorf("cannot map %d bytes of memory: the system chose the low address %#x", size, base)
	}
	start := roundUp(base+pageBytes+offset, unit) - offset - base
	area := mapping[start : start+size]
	if err := makeWritable(area); err != nil {
		return nil, fmt.Errorf("cannot map %d bytes of memory: %w", size, err)
	}
	return area, nil
}

func roundUp(n, unit int64) int64 { return (n + unit - 1) / unit * unit }

func address(b []byte) int64 { return int64(uintptr(unsafe.Pointer(unsafe.SliceData(b)))) }

func asWords(b []byte) []int64 {
	return unsafe.Slice((*int64)(unsafe.Pointer(unsafe.SliceData(b))), len(b)/wordBytes)
}
