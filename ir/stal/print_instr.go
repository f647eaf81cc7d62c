package stal

import (
	"fmt"
	"strconv"
)

func line(mnemonic string, operands ...fmt.Stringer) string {
	return mnemonic + " " + join(operands, ", ")
}

func either(first bool, a, b string) string {
	if first {
		return a
	}
	return b
}

func (in Arith) String() string  { return line(in.Op, in.To, in.A, in.B) }
func (in Mov) String() string    { return line("mov", in.To, in.From) }
func (in GetSP) String() string  { return line("mov", in.To, SP) }
func (in SetSP) String() string  { return line("mov", SP, in.From) }
func (in Malloc) String() string { return line("malloc", in.To) + ", <" + join(in.Items, ", ") + ">" }
func (in Load) String() string   { return line(either(in.OnStack, "sld", "ld"), in.To, in.From) }
func (in Store) String() string  { return line(either(in.OnStack, "sst", "st"), in.To, in.From) }
func (in Unpack) String() string {
	return "unpack [" + in.Name + ", " + in.To.String() + "], " + in.From.String()
}
func (in Salloc) String() string      { return "salloc " + strconv.Itoa(in.Words) }
func (in Sfree) String() string       { return "sfree " + strconv.Itoa(in.Words) }
func (in Push) String() string        { return line("push", in.From) }
func (in Pop) String() string         { return line("pop", in.To) }
func (in LoadGlobal) String() string  { return line("gld", in.To) + ", " + in.Name }
func (in StoreGlobal) String() string { return "gst " + in.Name + ", " + in.From.String() }
func (in Print) String() string       { return line(either(in.IsText, "prints", "print"), in.From) }
func (in Declare) String() string     { return "label " + in.Label + ": " + in.Type.String() }
func (in Jump) String() string        { return line("jmp", in.Target) }
func (in Halt) String() string        { return "halt[" + in.Type.String() + "]" }
func (in Abort) String() string       { return "abort " + in.Datatype }

func (in Case) String() string {
	return line("case", in.On) + either(len(in.Arms) > 0, ", ", "") + join(in.Arms, ", ")
}

func (in Branch) String() string {
	if in.B.Kind == Integer && in.B.Int == 0 {
		return line(in.Op, in.A, in.Target)
	}
	return line(in.Op, in.A, in.B, in.Target)
}

func (in Inject) String() string {
	return line("inject", in.To) + ", " + in.Constructor + bracketed(in.Types) + parenthesised(in.Items)
}

func (in NameType) String() string {
	if in.Tail == nil {
		return "name " + in.Name + ", " + in.Of.String()
	}
	return "name " + in.Name + " @ " + in.Tail.String() + ", sp"
}
