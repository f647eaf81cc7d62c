package stal

import (
	"slices"
	"strings"

	"github.com/certc/certc/ir/diag"
)

var (
	arithmetic = strings.Fields("add sub mul div rem seq sneq slt slte sgt sgte")
	branches   = strings.Fields("beq bneq blt blte bgt bgte")
	others     = strings.Fields("mov malloc ld st sld sst unpack salloc sfree push pop inject case gld gst print prints name label jmp halt abort")
)

// instruction relies on Go's order of evaluation: the calls in a literal run from left to right.
func (p *parser) instruction() Instr {
	pos := p.Pos
	mnemonic := p.Name("an instruction")
	switch mnemonic {
	case "mov":
		return p.mov()
	case "malloc":
		return Malloc{comma(p, p.reg()), angled(p, p.operand)}
	case "ld", "sld":
		return Load{mnemonic == "sld", comma(p, p.reg()), p.address(mnemonic == "sld")}
	case "st", "sst":
		return Store{mnemonic == "sst", comma(p, p.address(mnemonic == "sst")), p.operand()}
	case "unpack":
		p.Expect("[")
		in := Unpack{Name: comma(p, p.Name("a type variable")), To: p.reg()}
		p.Expect("]")
		p.Expect(",")
		in.From = p.operand()
		return in
	case "salloc":
		return Salloc{p.words()}
	case "sfree":
		return Sfree{p.words()}
	case "push":
		return Push{p.operand()}
	case "pop":
		return Pop{p.reg()}
	case "inject":
		return Inject{comma(p, p.reg()), p.Name("a constructor"), brackets(p, p.typ), arguments(p, p.operand)}
	case "case":
		in := Case{On: p.reg()}
		for p.Accept(",") {
			in.Arms = append(in.Arms, p.arm())
		}
		return in
	case "gld":
		return LoadGlobal{comma(p, p.reg()), p.Name("a global")}
	case "gst":
		return StoreGlobal{comma(p, p.Name("a global")), p.operand()}
	case "print", "prints":
		return Print{mnemonic == "prints", p.operand()}
	case "name":
		return p.nameType()
	case "label":
		return Declare{p.label(), p.after(":")}
	case "jmp":
		return Jump{p.operand()}
	case "halt":
		in := Halt{p.after("[")}
		p.Expect("]")
		return in
	case "abort":
		return Abort{p.Name("a datatype")}
	}
	switch {
	case slices.Contains(arithmetic, mnemonic):
		return Arith{mnemonic, comma(p, p.reg()), comma(p, p.reg()), p.operand()}
	case !slices.Contains(branches, mnemonic):
		p.Fail(pos, "there is no instruction %s%s", mnemonic, diag.Suggest(mnemonic, slices.Values(slices.Concat(arithmetic, branches, others))))
	}
	in := Branch{mnemonic, comma(p, p.reg()), &Operand{Kind: Integer}, p.operand()}
	if p.Accept(",") {
		in.B, in.Target = in.Target, p.operand()
	}
	return in
}

// comma reads the one after an operand.
func comma[T any](p *parser, operand T) T {
	p.Expect(",")
	return operand
}

func (p *parser) words() int { return p.Bounded("a number of words", 0, MaxWords) }

func (p *parser) mov() Instr {
	switch to := comma(p, p.regOrSP()); {
	case to == SP:
		return SetSP{p.reg()}
	case p.Accept("sp"):
		return GetSP{to}
	default:
		return Mov{to, p.operand()}
	}
}

func (p *parser) address(onStack bool) (a Address) {
	if !onStack || !p.Accept("sp") {
		a.Base = p.reg()
	}
	p.Expect("(")
	a.Index = p.words()
	p.Expect(")")
	return a
}

func (p *parser) arm() Arm {
	constructor := p.Name("a constructor")
	p.Expect("->")
	return Arm{constructor, p.label()}
}

func (p *parser) nameType() NameType {
	in := NameType{Name: p.Name("a name for the type")}
	if p.Accept("@") {
		in.Tail = comma(p, p.typ())
		p.Expect("sp")
	} else {
		p.Expect(",")
		in.Of = p.regOrSP()
	}
	return in
}
