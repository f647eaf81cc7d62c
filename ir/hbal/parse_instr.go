package hbal

import (
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
)

var branches = map[string]Op{
	"beq": Equal, "bne": NotEqual, "blt": Less, "ble": LessEqual, "bgt": Greater, "bge": GreaterEqual,
}

// paperFolds gives the type that each of the paper's fold instructions makes.
var paperFolds = map[string]Kind{"nil": InlineList, "cons": InlineList, "leaf": InlineTree, "node": InlineTree}

var mnemonics = strings.Fields(`load store restore move arith arithi bez bnz beq bne blt ble bgt bge jmp call ret
	salloc sfree use discard fold refold case caselist casetree copy lend reclaim fill extend type data boxed sub main`)

// instruction reads what follows a mnemonic. A comma between operands may be left out.
func (p *parser) instruction(pos diag.Pos, mnemonic string) Instr {
	switch mnemonic {
	case "load":
		return Load{arrow(p, p.reg), p.address()}
	case "store":
		return Store{arrow(p, p.address), p.operand()}
	case "restore":
		return Restore{arrow(p, p.address), p.reg()}
	case "move":
		return Move{arrow(p, p.reg), p.operand()}
	case "arith", "arithi", "add", "addi":
		return Arith{arrow(p, p.reg), p.reg(), p.operator(), p.operand()}
	case "bez":
		return Branch{comma(p, p.reg), Equal, Operand{IsConst: true}, p.target()}
	case "bnz":
		return Branch{comma(p, p.reg), NotEqual, Operand{IsConst: true}, p.target()}
	case "beq", "bne", "blt", "ble", "bgt", "bge":
		return Branch{comma(p, p.reg), branches[mnemonic], comma(p, p.operand), p.target()}
	case "jmp":
		return Jump{p.target()}
	case "call":
		return Call{p.target()}
	case "ret":
		if p.StartsLine && p.current != nil {
			return Ret{p.current.Name}
		}
		return Ret{p.target()}
	case "salloc":
		return Salloc{p.stackSpace()}
	case "sfree":
		return Sfree{p.stackSpace()}
	case "use":
		return Use{comma(p, p.reg), p.typ()}
	case "discard":
		return Discard{p.reg()}
	case "fold", "refold":
		return p.fold(mnemonic == "refold")
	case "case":
		return Case{p.flaggedType(), comma(p, p.place), scan.List(p.Scanner, ",", p.arm)}
	case "caselist":
		return Case{p.paperType(InlineList), comma(p, p.place), []Arm{{"cons", p.target()}}}
	case "casetree":
		return Case{p.paperType(InlineTree), comma(p, p.place), []Arm{{"node", p.target()}}}
	case "copy":
		return Copy{arrow(p, p.address), comma(p, p.address), p.typ()}
	case "lend":
		in := Lend{To: arrow(p, p.place)}
		if in.To.InRegister {
			in.From = p.place()
		} else {
			in.From, in.Type = Place{Address: comma(p, p.address)}, p.typ()
		}
		return in
	case "reclaim":
		return Reclaim{}
	case "fill":
		return Fill{arrow(p, p.reg), p.operand()}
	case "extend":
		in := Extend{Hole: arrow(p, p.reg), Field: comma(p, p.address), Type: p.flaggedType()}
		if p.Accept(".") {
			in.Constructor = p.Name("a constructor")
		}
		return in
	case "malloc", "free", "alloc":
		p.Fail(pos, "HBAL has no %s: a program has only the cells that its input brings", mnemonic)
	}
	advice := diag.Suggest(mnemonic, slices.Values(mnemonics))
	if p.StartsLine {
		advice = "; if it is a label, add a colon"
	}
	p.Fail(pos, "there is no instruction %s%s", mnemonic, advice)
	return nil
}

func arrow[T any](p *parser, read func() T) T {
	operand := read()
	p.Expect("<-")
	return operand
}

func comma[T any](p *parser, read func() T) T {
	operand := read()
	p.Accept(",")
	return operand
}

func (p *parser) reg() Reg {
	if p.Accept("sp") {
		return SP
	}
	digits, ok := strings.CutPrefix(p.Text, "r")
	n, err := strconv.ParseUint(digits, 10, 8)
	if !ok || err != nil || Reg(n) >= SP {
		p.Expected("a register, r0 to r31 or sp")
	}
	p.Advance()
	return Reg(n)
}

func (p *parser) operand() Operand {
	if p.Kind == scan.Digits || p.Text == "-" {
		return Operand{IsConst: true, Const: p.Int()}
	}
	return Operand{Reg: p.reg()}
}

func (p *parser) address() Address {
	place := p.place()
	if place.InRegister {
		p.Expected("an offset, as in " + place.Base.String() + "[0]")
	}
	return place.Address
}

func (p *parser) place() Place {
	base := p.reg()
	if !p.Accept("[") {
		return Place{Address{Base: base}, true}
	}
	offset := p.Bounded("an offset", 0, MaxWords)
	p.Expect("]")
	return Place{Address: Address{base, offset}}
}

func (p *parser) operator() Op {
	op := Op(p.Text)
	switch op {
	case Add, Subtract, Multiply, Divide, Remainder, Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual:
		p.Advance()
	default:
		p.Expected("one of + - * / % == != < <= > >=")
	}
	return op
}

func (p *parser) target() string {
	pos := p.Pos
	name := p.Name("a label")
	p.mentions = append(p.mentions, mention{pos, name})
	return name
}

func (p *parser) stackSpace() *Type {
	if p.Kind == scan.Digits {
		return p.unsetWords()
	}
	return p.typ()
}

func (p *parser) fold(again bool) Fold {
	if p.Accept("-") {
		name := p.Text
		kind, ok := paperFolds[name]
		if !ok {
			p.Expected("nil, cons, leaf or node")
		}
		p.Advance()
		return Fold{p.paperType(kind), name, p.place(), again}
	}
	t := p.flaggedType()
	p.Expect(".")
	return Fold{t, p.Name("a constructor"), p.place(), again}
}

// paperType reads the element type that the paper writes as a subscript.
func (p *parser) paperType(kind Kind) *Type {
	pos := p.Pos
	return p.make(pos, kind, p.enclosedType("(", ")"), nil)
}

func (p *parser) arm() Arm {
	name := p.Name("a constructor")
	p.Expect("->")
	return Arm{name, p.target()}
}
