package stal

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
)

type parser struct {
	*scan.Scanner
	origin        diag.Pos
	global, local map[string]diag.Pos
	mentions      []scan.Token // of labels in the current procedure or tuple
	foreign       []scan.Token // of those that were not local to theirs
}

// Parse reads the text form. In the result every label is defined once, for the program or locally to the
// procedure that mentions it; a local one hides the other. Every block has its end.
func Parse(section cert.Section) (*Program, error) {
	return scan.Parse(section, &scan.Paper{Comment: '%'}, parse)
}

func parse(s *scan.Scanner) *Program {
	p := &parser{Scanner: s, global: map[string]diag.Pos{}}
	if !p.Accept("result") {
		p.Expected("a first line with the type of the program's result, as in `result int`")
	}
	program := &Program{Result: p.typ()}
	for p.Kind != scan.End {
		p.local, p.mentions = map[string]diag.Pos{}, nil
		p.declaration(program)
		for _, m := range p.mentions {
			if _, ok := p.local[m.Text]; !ok {
				p.foreign = append(p.foreign, m)
			}
		}
	}
	for _, m := range p.foreign {
		if _, ok := p.global[m.Text]; !ok {
			p.Fail(m.Pos, "the label %s is never defined%s", m.Text, diag.Suggest(m.Text, maps.Keys(p.global)))
		}
	}
	return program
}

// declaration relies on Go's order of evaluation: the calls in a literal run from left to right.
func (p *parser) declaration(program *Program) {
	switch pos := p.Pos; {
	case p.Accept("type"):
		program.Abbreviations = append(program.Abbreviations, &Abbreviation{pos, p.Name("a name"), p.params(), p.after("=")})
	case p.Accept("data"):
		d := &Datatype{Pos: pos, Name: p.Name("a name"), Params: p.params()}
		p.Expect("=")
		d.Constructors = scan.List(p.Scanner, "|", func() Constructor { return Constructor{p.Name("a constructor"), arguments(p, p.typ)} })
		program.Datatypes = append(program.Datatypes, d)
	case p.Accept("global"):
		program.Globals = append(program.Globals, Global{pos, p.Name("a name"), p.after(":")})
	case p.Accept("tuple"):
		s := Static{Pos: pos, Name: p.define(p.global), Type: p.after(":")}
		p.Expect("=")
		s.Items = angled(p, p.operand)
		program.Statics = append(program.Statics, s)
	case p.Text == "code" && p.Peek().Text == "[":
		p.Fail(pos, "this block needs a label before it, as in `l_start:`")
	case p.Accept("code"):
		program.Procedures = append(program.Procedures, p.procedure(pos, p.define(p.global), p.after(":")))
	case !p.paperDeclaration(program):
		p.Expected("`type`, `data`, `global`, `tuple`, `code`, or a label for this instruction")
	}
}

func (p *parser) procedure(pos diag.Pos, name string, t *Type) *Procedure {
	procedure := &Procedure{Name: name, Type: t}
	p.origin = diag.Pos{}
	for procedure.Blocks = []*Block{p.body(&Block{Pos: pos})}; p.atLabel() && !p.atPaperBlock(); {
		b := &Block{Pos: p.Pos}
		b.Label = p.define(p.local)
		p.Expect(":")
		p.StartsLine = true // a label may share its line
		procedure.Blocks = append(procedure.Blocks, p.body(b))
	}
	return procedure
}

func (p *parser) atLabel() bool { return p.Kind == scan.Name && p.Peek().Text == ":" }

func (p *parser) body(b *Block) *Block {
	for last := b.Pos; ; {
		if p.Kind == scan.End || p.atLabel() || p.Text == "code" || p.atPaperBlock() {
			p.Fail(last, "control runs off the end of this block; end it with jmp, halt or abort")
		}
		if !p.StartsLine {
			p.Expected("the end of the line")
		}
		if p.Accept("at") {
			p.origin = p.Place()
			continue
		}
		last = p.Pos
		in := p.instruction()
		b.Body = append(b.Body, Line{in, last, p.origin})
		switch in.(type) {
		case Jump, Halt, Abort:
			return b
		}
	}
}

func (p *parser) define(labels map[string]diag.Pos) string {
	pos := p.Pos
	name := p.Name("a label")
	if first, ok := labels[name]; ok {
		p.FailTwice(pos, first, "the label "+name)
	}
	if _, isRegister := p.register(name); isRegister || name == "ns" || name == "pack" {
		p.Fail(pos, "%s is reserved, so it cannot be a label", name)
	}
	labels[name] = pos
	return name
}

func (p *parser) label() string {
	p.mentions = append(p.mentions, p.Token)
	return p.Name("a label")
}

func (p *parser) register(name string) (Reg, bool) {
	if p.AsInPaper() && slices.Contains(namedRegisters[:], name) {
		return Reg(MaxRegister + 1 + slices.Index(namedRegisters[:], name)), true
	}
	digits, ok := strings.CutPrefix(name, "r")
	if !ok || digits == "" || digits[0] < '1' || digits[0] > '9' {
		return SP, name == "sp"
	}
	n, err := strconv.Atoi(digits)
	return Reg(n), err == nil && n <= MaxRegister
}

func (p *parser) regOrSP() Reg {
	r, ok := p.register(p.Text)
	if !ok {
		p.Expected("a register, from r1 to r" + strconv.Itoa(MaxRegister))
	}
	p.Advance()
	return r
}

func (p *parser) reg() Reg {
	if p.Text == "sp" {
		p.Fail(p.Pos, "sp cannot stand here; `mov r1, sp` makes a pointer of it")
	}
	return p.regOrSP()
}

// enclosed reads items, perhaps none, up to a closing bracket.
func enclosed[T any](p *parser, closer string, item func() T) (items []T) {
	if pos := p.Pos; !p.Accept(closer) {
		if items = scan.List(p.Scanner, ",", item); len(items) > MaxWords {
			p.Fail(pos, "this has more than %d items", MaxWords)
		}
		p.Expect(closer)
	}
	return items
}

func angled[T any](p *parser, item func() T) []T {
	if p.Accept("<>") {
		return nil
	}
	if p.Text == "<-" { // a negative number comes first
		p.Text = "-"
	} else {
		p.Expect("<")
	}
	return enclosed(p, ">", item)
}

// arguments and brackets read a list if one opens on this line.
func arguments[T any](p *parser, item func() T) []T {
	if p.StartsLine || !p.Accept("(") {
		return nil
	}
	return enclosed(p, ")", item)
}

func brackets[T any](p *parser, item func() T) []T {
	if p.StartsLine || !p.Accept("[") {
		return nil
	}
	return enclosed(p, "]", item)
}
