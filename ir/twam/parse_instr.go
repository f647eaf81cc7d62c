package twam

import (
	"slices"
	"strings"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/ir/limit"
)

var mnemonics = strings.Fields(`put_var put_const put_str get_val get_ground get_const get_str mov put_tuple proj close
	push_bt try commit keep get_level cut switch numbers eval arith is compare builtin jmp fail succeed`)

// instruction relies on Go's order of evaluation: the calls in a literal run from left to right.
func (p *parser) instruction() Instr {
	pos := p.Pos
	if p.atElement() {
		p.Fail(pos, "%s stands outside a spine: the one before it is complete, or there is none", p.Text)
	}
	switch mnemonic := p.Name("an instruction"); mnemonic {
	case "put_var":
		in := PutVar{p.reg(), p.binder(), p.Annotation()}
		p.StartsLine = p.AcceptInPaper(".") || p.StartsLine
		return in
	case "put_const":
		return PutConst{Term: p.Term(), To: p.nextReg(), Name: p.binder(), Type: p.Annotation()}
	case "put_str":
		var in PutStr
		if p.atRegisterFirst() {
			in.To, in.Functor = p.regComma(), p.functor()
		} else {
			in.Functor, in.To = p.functor(), p.nextReg()
		}
		in.Name, in.Type = p.binder(), p.Annotation()
		in.Spine = p.spine(pos, in.Functor.Arity, false)
		return in
	case "get_val", "get_ground":
		return GetVal{Fresh: p.Accept("fresh"), A: p.reg(), B: p.nextReg(), Ground: mnemonic == "get_ground"}
	case "get_const":
		return GetConst{Term: p.Term(), Fresh: p.nextFresh(), From: p.reg()}
	case "get_str":
		var in GetStr
		if p.atRegisterFirst() {
			in.From, in.Functor = p.regComma(), p.functor()
		} else {
			in.Functor, in.Fresh, in.From = p.functor(), p.nextFresh(), p.reg()
		}
		in.Spine = p.spine(pos, in.Functor.Arity, false)
		return in
	case "mov", "get_var", "put_val":
		to := p.reg()
		if !p.AsInPaper() || p.Text != "(" {
			p.Expect(",")
		}
		if p.Accept("fresh") {
			return Mov{to, Operand{Reg: p.reg()}, true}
		}
		return Mov{To: to, From: p.registerOperand()}
	case "put_tuple":
		return PutTuple{p.regComma(), p.spine(pos, p.Bounded("the size of a tuple", 0, limit.TermParts), true)}
	case "proj":
		return Proj{p.regComma(), p.regComma(), p.Bounded("the number of an item", 1, limit.TermParts)}
	case "close":
		return Close{p.regComma(), p.environment(true), p.labelOperand()}
	case "push_bt":
		return PushBT{p.environment(false), p.labelOperand()}
	case "try":
		return Try{p.registers(), p.label()}
	case "commit":
		return Commit{}
	case "keep":
		return Keep{}
	case "get_level":
		return GetLevel{p.reg()}
	case "cut":
		return Cut{p.reg()}
	case "switch":
		return Switch{p.regComma(), scan.List(p.Scanner, ",", p.arm)}
	case "numbers":
		return Numbers{p.registers(), p.label()}
	case "eval":
		return Eval{p.reg(), p.nextReg()}
	case "arith":
		return Arith{p.regComma(), p.Constant("an arithmetic functor, such as '+'"), scan.Arguments(p.Scanner, p.number)}
	case "is":
		return Is{Type: p.Instance(), To: p.regComma(), From: p.number(), Name: p.binder(), Proof: p.binder()}
	case "compare":
		return p.compare(pos)
	case "builtin":
		return Builtin{p.Constant("a built-in predicate"), p.Instance(), scan.Arguments(p.Scanner, p.reg), p.binder()}
	case "jmp":
		return Jump{p.target()}
	case "fail":
		return Fail{}
	case "succeed":
		return p.succeed()
	default:
		p.Fail(pos, "there is no instruction %s%s", mnemonic, diag.Suggest(mnemonic, slices.Values(slices.Concat(mnemonics, elementNames[:]))))
		return nil
	}
}

func (p *parser) nextReg() Reg {
	p.Expect(",")
	return p.reg()
}

func (p *parser) nextFresh() bool {
	p.Expect(",")
	return p.Accept("fresh")
}

func (p *parser) regComma() Reg {
	r := p.reg()
	p.Expect(",")
	return r
}

// binder reads ", X" if it is there.
func (p *parser) binder() string {
	if p.Accept(",") && !p.Accept("_") {
		return p.Variable()
	}
	return ""
}

func (p *parser) functor() lf.Functor {
	return p.arity(p.Constant("a functor, such as succ/1 or '[|]'/2"))
}

func (p *parser) arity(name string) lf.Functor {
	p.Expect("/")
	return lf.Functor{Name: name, Arity: p.Bounded("an arity", 0, limit.TermParts)}
}

func (p *parser) atElement() bool { return slices.Contains(elementNames[:], p.Text) && !p.atLabel() }

func (p *parser) spine(start diag.Pos, length int, ofTuple bool) (spine []Element) {
	for range length {
		if p.endOfLine(); !p.atElement() {
			p.Fail(start, "this needs a spine of %s, but has %d", diag.Count(length, "instruction"), len(spine))
		}
		if (p.Text == elementNames[SetVal]) != ofTuple {
			p.Fail(p.Pos, "%s cannot stand in this spine: set_val is for tuples, and the others are for structures", p.Text)
		}
		spine = append(spine, p.element())
	}
	return spine
}

func (p *parser) element() Element {
	e := Element{Pos: p.Pos, Kind: ElementKind(slices.Index(elementNames[:], p.Text))}
	switch p.Advance(); e.Kind {
	case UnifyVar:
		e.Reg, e.Name = p.reg(), p.binder()
	case UnifyVoid:
		if !p.StartsLine && p.AtVariable() && !p.Accept("_") {
			e.Name = p.Variable()
		}
	case UnifyConst:
		e.Term = p.Term()
	default:
		e.Reg = p.reg()
	}
	p.endOfLine()
	return e
}

func (p *parser) target() Operand {
	switch _, isRegister := register(p.Text); {
	case p.AsInPaper() && p.Text == "(":
		return p.parenthesised(p.target)
	case p.Text == `\` || isRegister && p.Peek().Text != "/":
		return p.registerOperand()
	}
	return p.labelOperand()
}

func (p *parser) registerOperand() (o Operand) {
	if p.AsInPaper() && p.Text == "(" {
		return p.parenthesised(p.registerOperand)
	}
	if p.Accept(`\`) {
		if o.Lambda = p.assumptions(); o.Lambda != nil {
			p.Expect(".")
		} else if p.AsInPaper() && p.AtVariable() {
			o.Lambda = p.paperBinders(&Code{}).Proofs
		}
		if o.Lambda == nil {
			p.Expected("a proof to abstract over, such as [D: p X]")
		}
	}
	o.Reg = p.reg()
	o.Args = p.Arguments()
	return o
}

func (p *parser) labelOperand() Operand {
	if p.AsInPaper() && p.Text == "(" {
		return p.parenthesised(p.labelOperand)
	}
	return Operand{Label: p.label(), Args: p.Arguments()}
}

// environment reads "r," or "{r, r -> r, ...},".
func (p *parser) environment(ofClosure bool) []Saved {
	if !p.Accept("{") {
		return []Saved{{From: p.regComma(), To: Env}}
	}
	saved := enclosed(p, "}", func() Saved {
		s := Saved{Fresh: ofClosure && p.Accept("fresh"), From: p.reg()}
		if s.To = s.From; p.Accept("->") {
			s.To = p.reg()
		}
		p.program.HandsOver = p.program.HandsOver || s.Fresh
		return s
	})
	p.Expect(",")
	return saved
}

// registers reads "{r, ...},".
func (p *parser) registers() []Reg {
	p.Expect("{")
	regs := enclosed(p, "}", p.reg)
	p.Expect(",")
	return regs
}

func (p *parser) arm() (a Arm) {
	switch {
	case p.Text == "var" && p.Peek().Text == "->":
		p.Advance()
		a.Kind = lf.Variable
	case p.AtConstant():
		a.Functor = p.functor()
	default:
		a.Kind, a.Int = lf.Number, p.Integer()
	}
	p.Expect("->")
	a.Label = p.label()
	return a
}

func (p *parser) number() Number {
	if p.Kind == scan.Name {
		return Number{Reg: p.reg()}
	}
	return Number{IsConst: true, Const: p.Integer()}
}

func (p *parser) compare(pos diag.Pos) Compare {
	in := Compare{Op: p.Constant("a comparison, such as '<'"), Type: p.Instance()}
	args := scan.Arguments(p.Scanner, p.number)
	if len(args) != 2 {
		p.Fail(pos, "a comparison has two operands, but this has %d", len(args))
	}
	in.A, in.B, in.Proof = args[0], args[1], p.binder()
	return in
}

func (p *parser) succeed() (in Succeed) {
	if !p.Accept("[") {
		p.Expected("the proof and what it proves, as in `succeed [D : p X]`")
	}
	in.Proof = p.Term()
	p.Expect(":")
	in.Goal = p.Proposition()
	for p.Expect("]"); p.Accept(","); {
		in.Answers = append(in.Answers, p.reg())
	}
	return in
}
