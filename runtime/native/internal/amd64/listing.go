package amd64

import (
	"fmt"
	"strings"

	"golang.org/x/arch/x86/x86asm"

	"github.com/certc/certc/runtime/internal/lir"
)

// origin is where a listing pretends the code is. x86asm offers 32-bit constants for naming along with
// addresses, and this keeps the two apart.
const origin = 1 << 40

var dataNames = [RegisterWords]string{
	ResumeWord: "resume",
	ExitWord:   "exit",
	FuelWord:   "fuel",
	LimitWord:  "stack_limit",
	goSPWord:   "go_rsp",
	goBPWord:   "go_rbp",
}

// Listing disassembles the code that Translate makes, so it shows what would really run.
func Listing(p *lir.Program) (string, error) {
	t, err := translate(p, maxCodeBytes)
	if err != nil {
		return "", err
	}
	code := t.link()
	names, namesAt := t.labelNames(p)
	symbol := func(address uint64) (string, uint64) {
		offset := int64(address - origin)
		switch {
		case offset < -DataBytes || offset > int64(len(code)):
		case offset < 0:
			return dataName((offset + DataBytes) / 8), address
		case len(namesAt[int32(offset)]) > 0:
			return namesAt[int32(offset)][0], address
		}
		return "", 0
	}

	var out strings.Builder
	for offset := int32(0); offset < t.textEnd; {
		for _, name := range namesAt[offset] {
			fmt.Fprintf(&out, "%s:\n", name)
		}
		inst, err := decode(code[offset:t.textEnd])
		if err != nil {
			return "", fmt.Errorf("cannot disassemble the machine code at offset %#x: %w", offset, err)
		}
		fmt.Fprintf(&out, "  %06x  %s\n", offset, x86asm.IntelSyntax(inst, origin+uint64(offset), symbol))
		offset += int32(inst.Len)
	}
	for _, table := range t.tables {
		name := names[table.label]
		fmt.Fprintf(&out, "%s:\n", name)
		for i, target := range table.targets {
			fmt.Fprintf(&out, "  %06x  dd %s - %s\n", int(t.offsets[table.label])+4*i, names[target], name)
		}
	}
	return out.String(), nil
}

// decode reads one instruction. x86asm leaves a 32-bit offset unsigned, where the processor does not.
func decode(code []byte) (x86asm.Inst, error) {
	inst, err := x86asm.Decode(code, 64)
	for i, arg := range inst.Args {
		if mem, ok := arg.(x86asm.Mem); ok {
			mem.Disp = int64(int32(mem.Disp))
			inst.Args[i] = mem
		}
	}
	return inst, err
}

// labelNames gives each label a name of its own, and lists the names at each offset, the program's first.
func (t *translator) labelNames(p *lir.Program) (names []string, namesAt map[int32][]string) {
	names, namesAt = make([]string, len(t.offsets)), map[int32][]string{}
	taken := map[string]bool{}
	give := func(l lir.Label, name string) {
		if names[l] != "" {
			return
		}
		if name == "" {
			name = fmt.Sprintf(".L%d", l)
		}
		for taken[name] {
			name = fmt.Sprintf("%s.%d", name, l)
		}
		names[l], taken[name] = name, true
		namesAt[t.offsets[l]] = append(namesAt[t.offsets[l]], name)
	}
	for _, in := range p.Code {
		if mark, ok := in.(lir.Mark); ok {
			give(mark.Label, mark.Name)
		}
	}
	give(t.enter, "native.enter")
	give(t.yield, "native.yield")
	give(t.leave, "native.leave")
	for i, p := range t.polls {
		give(p.stub, fmt.Sprintf(".poll%d", i+1))
	}
	for i, table := range t.tables {
		give(table.label, fmt.Sprintf(".table%d", i+1))
	}
	for _, h := range t.holes {
		if h.kind != markHole && h.label != dataLabel && len(namesAt[t.offsets[h.label]]) == 0 {
			give(h.label, "")
		}
	}
	return names, namesAt
}

func dataName(word int64) string {
	switch {
	case word < RegisterWords:
		return "native." + dataNames[word]
	case word == RegisterWords:
		return "native.sp"
	}
	return fmt.Sprintf("native.reg%d", word-RegisterWords-1)
}
