package twam

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/lfread"
	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/lf"
)

type parser struct {
	lfread.Reader
	program *Program
	origin  diag.Pos
	// variables are those in scope in a declared type.
	variables map[string]lf.Type
	types     map[string]bool // that are declared

	global, local map[string]diag.Pos
	mentions      []mention // of labels in the current procedure
	foreign       []mention // of those that were not local to theirs
	lines         []Line    // room for the block at hand
}

type mention struct {
	pos  diag.Pos
	name string
}

// Parse reads the text form. In the result every label is defined once, as a procedure or locally to
// the procedure that mentions it; a local one hides a procedure. Every spine and block is complete.
func Parse(section cert.Section) (*Program, error) { return scan.Parse(section, paper, parse) }

func parse(s *scan.Scanner) *Program {
	p := parser{
		Reader: lfread.Reader{Scanner: s}, program: &Program{},
		variables: map[string]lf.Type{}, types: map[string]bool{}, global: map[string]diag.Pos{},
	}
	for p.Kind != scan.End && !p.atProcedure() {
		p.declaration()
	}
	for _, t := range p.program.Signature.Data.Types {
		p.types[t.Name] = true
	}
	for p.Kind != scan.End {
		p.procedure()
	}
	for _, m := range p.foreign {
		if _, ok := p.global[m.name]; !ok {
			p.Fail(m.pos, "the label %s is never defined%s", m.name, diag.Suggest(m.name, maps.Keys(p.global)))
		}
	}
	return p.program
}

func (p *parser) atProcedure() bool {
	if p.Text != "code" && p.Text != "query" && p.Text != "directive" {
		return p.atPaperBlock()
	}
	next := p.Peek().Text
	return next != ":" && next != "@" && next != "/"
}

func (p *parser) declaration() {
	switch s := &p.program.Signature; {
	case p.Operator(&s.Data):
		return
	case p.AtDeclaration():
		if f := p.Declaration(&s.Data); f != nil {
			s.Families = append(s.Families, *f)
		}
	case p.Text == "clause":
		s.Axioms = append(s.Axioms, p.axiom())
	case slices.Contains(mnemonics, p.Text) || p.atLabel():
		p.Fail(p.Pos, "code needs a heading that gives its type, as in `code p/1 {A: nat} (r1: S(A), ret: p A -> ~())`")
	default:
		p.Expected("a declaration such as `nat : type.`, a `clause`, `code` or a `query`")
	}
	p.Expect(".")
}

func (p *parser) axiom() lf.Axiom {
	a := lf.Axiom{Pos: p.Pos}
	p.Advance()
	a.Name = p.Constant("the clause's name")
	p.Expect(":")
	a.Vars = p.Binders()
	for a.Conclusion = p.Proposition(); p.Accept("->"); a.Conclusion = p.Proposition() {
		a.Premises = append(a.Premises, a.Conclusion)
	}
	return a
}

func (p *parser) procedure() {
	procedure, entry := &Procedure{}, &Block{Pos: p.Pos}
	p.local, p.mentions, p.origin = map[string]diag.Pos{}, nil, diag.Pos{}
	bracketed := p.atPaperBlock()
	if bracketed {
		p.paperHeading(procedure)
	} else if keyword := p.Name(""); keyword == "code" {
		procedure.Name = p.define(p.global)
		procedure.Type = p.code(p.assumptions, true)
	} else {
		q := &lf.Query{Pos: entry.Pos, Directive: keyword == "directive"}
		q.Vars = p.Binders()
		q.Goal = p.Proposition()
		procedure.Query = q
	}
	for block := entry; ; block = p.localBlock() {
		p.body(block)
		if procedure.Blocks = append(procedure.Blocks, block); bracketed && p.Accept(")") {
			p.Accept(",")
			break
		} else if p.Kind == scan.End || p.atProcedure() {
			break
		}
	}
	for _, m := range p.mentions {
		if _, ok := p.local[m.name]; !ok {
			p.foreign = append(p.foreign, m)
		}
	}
	p.program.Procedures = append(p.program.Procedures, procedure)
}

func (p *parser) localBlock() *Block {
	block := &Block{Pos: p.Pos}
	if !p.atLabel() {
		p.Fail(p.Pos, "nothing leads here: an instruction after jmp, fail or succeed needs a label")
	}
	block.Label = p.define(p.local)
	p.Expect(":")
	block.Proofs = p.assumptions()
	for p.atElement() {
		block.Spine = append(block.Spine, p.element())
	}
	return block
}

func (p *parser) atLabel() bool {
	if !p.AtConstant() {
		return false
	}
	next := p.Peek().Text
	return next == ":" || next == "/"
}

// body reads up to the instruction that ends a block.
func (p *parser) body(block *Block) {
	clause := 0
	for block.Body = p.lines[:0]; ; {
		p.endOfLine()
		pos := p.Pos
		if p.Kind == scan.End || p.atProcedure() || p.atLabel() {
			if n := len(block.Body); n > 0 {
				pos = block.Body[n-1].Pos
			} else {
				pos = block.Pos
			}
			p.Fail(pos, "control runs off the end of this block; end it with jmp, fail or succeed")
		}
		if p.Accept("at") {
			p.origin = p.Place()
			continue
		}
		if p.Text == "clause" && p.Peek().Kind == scan.Digits {
			p.Advance()
			clause = p.Bounded("the number of a clause", 1, 1<<30)
			continue
		}
		in := p.instruction()
		block.Body, clause = append(block.Body, Line{in, pos, p.origin, int32(clause)}), 0
		switch in.(type) {
		case Jump, Fail, Succeed:
			p.endOfLine()
			p.lines, block.Body = block.Body, slices.Clone(block.Body)
			return
		}
	}
}

// endOfLine allows the paper's semicolon.
func (p *parser) endOfLine() {
	if !p.Accept(";") && !p.StartsLine && (!p.AsInPaper() || p.Text != ")") {
		p.Expected("the end of the line")
	}
	p.StartsLine = true
}

func (p *parser) define(labels map[string]diag.Pos) string {
	pos := p.Pos
	name := p.labelName()
	if first, ok := labels[name]; ok {
		p.FailTwice(pos, first, "the label "+name)
	}
	if _, isRegister := register(name); isRegister {
		p.Fail(pos, "%s is a register, so it cannot be a label", name)
	}
	labels[name] = pos
	return name
}

func (p *parser) label() string {
	m := mention{pos: p.Pos}
	m.name = p.labelName()
	p.mentions = append(p.mentions, m)
	return m.name
}

// labelName reads a name, perhaps with an arity, an instance and the number of a version, and returns it as it is printed.
func (p *parser) labelName() string {
	name := p.Constant("a label")
	if p.Text != "/" {
		return lf.Constant(name)
	}
	f := p.arity(name)
	name = lf.Predicate{Functor: f, At: p.Instance()}.String()
	if p.Accept("/") {
		name += "/" + strconv.Itoa(p.Bounded("the number of a version", 1, 1<<30))
	}
	return name
}

func register(name string) (Reg, bool) {
	switch name {
	case "env":
		return Env, true
	case "ret":
		return Ret, true
	}
	digits, ok := strings.CutPrefix(name, "r")
	if !ok || digits == "" || digits[0] < '1' || digits[0] > '9' {
		return 0, false
	}
	n, err := strconv.Atoi(digits)
	return R(n), err == nil && n <= MaxRegister
}

func (p *parser) reg() Reg {
	r, ok := register(p.Text)
	if !ok && p.AtVariable() && len(p.Text) > 1 && strings.Trim(p.Text[1:], "_0123456789") == "" {
		p.Fail(p.Pos, "TWAM has one bank of registers: write r1, r2, ... for the arguments A_1, A_2, ..., and later ones for X_1, X_2, ...")
	} else if !ok {
		p.Expected("a register: env, ret, or r1 to r" + strconv.Itoa(MaxRegister))
	}
	p.Advance()
	return r
}
