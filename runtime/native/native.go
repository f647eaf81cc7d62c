// Package native runs a low-level program as machine code, in this process and without cgo.
//
// It is trusted: it checks that a program is well formed, not that it is safe. Only the lowering of
// verified code can supply one, because the type of programs is internal to the runtime.
//
// A machine's code, registers, stack and memory all lie outside Go's heap, so Go's collector neither
// sees nor moves them. No page is ever writable and executable at once.
//
// Go cannot preempt code that it did not compile, and one thread that does not stop would hold up
// every other at the next collection. So the code runs in slices: each Poll burns a unit of fuel,
// and when none is left the code saves its registers and returns. Go then yields if it has been asked
// to, looks at the context, and enters again. Signals need no such care: Go takes them on a stack of
// its own, and leaves a thread alone when it does not know the address that the thread has reached.
package native

import (
	"context"
	"errors"
	"fmt"

	"github.com/certc/certc/runtime/internal/lir"
	"github.com/certc/certc/runtime/internal/stop"
	"github.com/certc/certc/runtime/native/internal/amd64"
)

// fuelPerSlice makes a slice long enough to hide the cost of leaving, and short enough to go unnoticed.
const fuelPerSlice = 100_000

var (
	errUnsupported = errors.New("the native engine needs Linux on x86-64; use --engine reference")
	errClosed      = errors.New("the native machine is closed")
)

// Listing returns the x86-64 code of a program in Intel syntax. It works on every platform.
func Listing(p *lir.Program) (string, error) { return amd64.Listing(p) }

// Machine is a loaded program with its registers, stack and memory. Machines share nothing, but each
// is for one goroutine at a time.
type Machine struct {
	labels    []int32 // by label: the offset in the code, or amd64.Undefined
	code      int64   // the address of the code
	entry     int64   // the address through which Go enters it
	data      []int64 // what the code and Go share, laid out by amd64; nil once closed
	stack     region
	reserved  [][]byte // every mapping, for Close
	registers []int64  // the part of data that holds SP and then the general registers
}

// Load translates a program and gives it a stack. SP starts at the top of the stack, the limit that
// CheckStack tests is stackBytes below that, and every other register is 0.
func Load(p *lir.Program, stackBytes int64) (*Machine, error) {
	if !Supported {
		return nil, errUnsupported
	}
	image, err := amd64.Translate(p)
	if err != nil {
		return nil, err
	}
	return mapImage(image, stackBytes)
}

// Start is Load for the program that lower makes, with the errors that end a run. It returns at once if the context
// ends, and lower then finishes by itself, so what that writes may be read only if there is no error.
func Start(ctx context.Context, lower func() *lir.Program, stackBytes int64) (*Machine, error) {
	if !Supported {
		return nil, stop.CannotMap(errUnsupported)
	}
	image, err := stop.Load(ctx, func() (_ *amd64.Image, err error) {
		defer stop.Catch(&err)
		return amd64.Translate(lower())
	})
	if err != nil {
		return nil, err
	}
	m, err := mapImage(image, stackBytes)
	if err != nil {
		return nil, stop.CannotMap(err)
	}
	return m, nil
}

func mapImage(image *amd64.Image, stackBytes int64) (*Machine, error) {
	m := &Machine{labels: image.Labels}
	if err := m.mapCode(image); err != nil {
		return nil, errors.Join(err, m.Close())
	}
	if err := m.mapStack(stackBytes); err != nil {
		return nil, errors.Join(err, m.Close())
	}
	return m, nil
}

// Stack returns the address and the words of the whole stack, from the slack below its limit to its top.
func (m *Machine) Stack() (base int64, mem []int64) { return m.stack.base, m.stack.words }

// Get returns the value of a register, which may be SP.
func (m *Machine) Get(r lir.Reg) int64 { return m.registers[r-lir.SP] }

// Set changes the value of a register, which may be SP.
func (m *Machine) Set(r lir.Reg, v int64) { m.registers[r-lir.SP] = v }

// Run starts at a label, with the registers and SP as they are, and returns the code of the first Exit.
// If the context ends first, it returns the context's error, and Resume can carry on from there.
func (m *Machine) Run(ctx context.Context, at lir.Label) (code int32, err error) {
	if m.data == nil {
		return 0, errClosed
	}
	if at < 1 || int(at) >= len(m.labels) || m.labels[at] == amd64.Undefined {
		return 0, fmt.Errorf("the native machine cannot start at label %d, which is not defined", at)
	}
	m.data[amd64.ResumeWord] = m.code + int64(m.labels[at])
	return m.Resume(ctx)
}

// Resume is like Run, but starts at the instruction after the last Exit.
func (m *Machine) Resume(ctx context.Context) (code int32, err error) {
	if m.data == nil {
		return 0, errClosed
	}
	if m.data[amd64.ResumeWord] == 0 {
		return 0, errors.New("the native machine cannot resume: it has not started, or has reached its end")
	}
	for ctx.Err() == nil {
		m.data[amd64.FuelWord] = fuelPerSlice
		enter(m.entry)
		if code := int32(m.data[amd64.ExitWord]); code != amd64.OutOfFuel {
			return code, nil
		}
	}
	return 0, ctx.Err()
}

// Close releases the code, the stack and all that Map returned. None of it may be touched afterwards,
// nor may the registers. Closing again does nothing.
func (m *Machine) Close() error {
	var err error
	for _, mapping := range m.reserved {
		err = errors.Join(err, release(mapping))
	}
	*m = Machine{}
	return err
}
