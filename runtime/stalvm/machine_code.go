package stalvm

import (
	"fmt"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/stal"
)

// instruction is a line with its names looked up.
type instruction struct {
	stal.Line
	operands []operand         // in the order of the text
	number   int32             // of the global, or of the variant, that it names
	arms     map[int32]operand // of a case, by variant
	datatype *stal.Datatype    // of those variants
	fault    string            // why it can never be carried out, if that is so
}

// operand is a register, a static tuple, or else a constant.
type operand struct {
	kind     stal.OperandKind // Register, Label for a static tuple, or Integer for any constant
	number   int
	constant word
}

func constantOperand(kind wordKind, value int) operand {
	return operand{kind: stal.Integer, constant: word{kind: kind, value: int64(value)}}
}

// variant is a constructor. They are numbered through the whole program.
type variant struct {
	stal.Constructor
	datatype *stal.Datatype
}

// assembly is a program as the reference engine reads it.
type assembly struct {
	instructions []instruction
	variants     []variant
	texts        []string
	staticItems  [][]operand

	labels, localLabels           map[string]operand
	variantNumbers, globalNumbers map[string]int32
}

// takesStep is false of the instructions that only the verifier reads.
func takesStep(line stal.Line) bool {
	switch line.Instr.(type) {
	case stal.NameType, stal.Declare:
		return false
	}
	return true
}

func assemble(p *stal.Program) *assembly {
	a := &assembly{labels: map[string]operand{}, variantNumbers: map[string]int32{}, globalNumbers: map[string]int32{}}
	for _, d := range p.Datatypes {
		for _, c := range d.Constructors {
			a.variantNumbers[c.Name] = int32(len(a.variants))
			a.variants = append(a.variants, variant{c, d})
		}
	}
	for i, g := range p.Globals {
		a.globalNumbers[g.Name] = int32(i)
	}
	for i, s := range p.Statics {
		a.labels[s.Name] = operand{kind: stal.Label, number: i}
	}
	locals, next := make([]map[string]operand, len(p.Procedures)), 0
	for i, procedure := range p.Procedures {
		a.labels[procedure.Name], locals[i] = constantOperand(codeWord, next), map[string]operand{}
		for _, b := range procedure.Blocks {
			locals[i][b.Label] = constantOperand(codeWord, next)
			for _, line := range b.Body {
				if takesStep(line) {
					next++
				}
			}
		}
	}
	for _, s := range p.Statics {
		a.staticItems = append(a.staticItems, a.resolveAll(s.Items...))
	}
	a.instructions = make([]instruction, 0, next)
	for i, procedure := range p.Procedures {
		a.localLabels = locals[i]
		for _, b := range procedure.Blocks {
			for _, line := range b.Body {
				if takesStep(line) {
					a.instructions = append(a.instructions, a.instruction(line))
				}
			}
		}
	}
	return a
}

func (a *assembly) instruction(line stal.Line) instruction {
	at := instruction{Line: line}
	find := func(numbers map[string]int32, what, name string) (found bool) {
		if at.number, found = numbers[name]; !found {
			at.fault = "there is no " + what + " " + name
		}
		return found
	}
	switch in := line.Instr.(type) {
	case stal.Arith:
		at.operands = a.resolveAll(in.B)
	case stal.Branch:
		at.operands = a.resolveAll(in.B, in.Target)
	case stal.Mov:
		at.operands = a.resolveAll(in.From)
	case stal.Malloc:
		at.operands = a.resolveAll(in.Items...)
	case stal.Store:
		at.operands = a.resolveAll(in.From)
	case stal.Unpack:
		at.operands = a.resolveAll(in.From)
	case stal.Push:
		at.operands = a.resolveAll(in.From)
	case stal.Print:
		at.operands = a.resolveAll(in.From)
	case stal.Jump:
		at.operands = a.resolveAll(in.Target)
	case stal.LoadGlobal:
		find(a.globalNumbers, "global", in.Name)
	case stal.StoreGlobal:
		at.operands = a.resolveAll(in.From)
		find(a.globalNumbers, "global", in.Name)
	case stal.Inject:
		at.operands = a.resolveAll(in.Items...)
		if find(a.variantNumbers, "constructor", in.Constructor) {
			if want := len(a.variants[at.number].Fields); want != len(in.Items) {
				at.fault = fmt.Sprintf("%s has %s, but is given %d", in.Constructor, diag.Count(want, "field"), len(in.Items))
			}
		}
	case stal.Case:
		at.arms = map[int32]operand{}
		for _, arm := range in.Arms {
			if !find(a.variantNumbers, "constructor", arm.Constructor) {
				break
			}
			d := a.variants[at.number].datatype
			if _, isRepeated := at.arms[at.number]; isRepeated {
				at.fault = "there are two arms for " + arm.Constructor
			} else if at.datatype != nil && at.datatype != d {
				at.fault = "the arms are for more than one datatype"
			}
			at.datatype, at.arms[at.number] = d, a.label(arm.Label)
		}
	}
	return at
}

// label relies on the parser, which has seen that every label is defined.
func (a *assembly) label(name string) operand {
	if local, ok := a.localLabels[name]; ok {
		return local
	}
	return a.labels[name]
}

func (a *assembly) resolveAll(operands ...*stal.Operand) []operand {
	resolved := make([]operand, len(operands))
	for i, v := range operands {
		resolved[i] = a.resolve(v.Erased())
	}
	return resolved
}

func (a *assembly) resolve(v *stal.Operand) operand {
	switch v.Kind {
	case stal.Register:
		return operand{kind: stal.Register, number: int(v.Reg)}
	case stal.Integer:
		return operand{kind: stal.Integer, constant: integer(v.Int)}
	case stal.Label:
		return a.label(v.Name)
	case stal.Text:
		a.texts = append(a.texts, v.Name)
		return constantOperand(textWord, len(a.texts)-1)
	}
	return constantOperand(nonsenseWord, 0)
}
