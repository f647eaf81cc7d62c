package hbal

import (
	"maps"
	"slices"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
	"github.com/certc/certc/ir/limit"
	"github.com/certc/certc/ir/literal"
)

type parser struct {
	*scan.Scanner
	program   *Program
	types     *Types
	typeNames map[string]*Type
	labels    map[string]diag.Pos // subroutines and branch targets share one set of names
	mentions  []mention
	current   *Subroutine
	origin    diag.Pos
}

// mention is a use of a label, which must be defined by the end.
type mention struct {
	pos  diag.Pos
	name string
}

// maxDiamond admits a cell with the largest fields that a source type can have, and their tag.
const maxDiamond = 2 * limit.TypeParts

// Parse reads the text form.
func Parse(section cert.Section) (*Program, error) { return scan.Parse(section, &scan.Paper{}, parse) }

func parse(s *scan.Scanner) *Program {
	p := parser{Scanner: s, types: &Types{}, typeNames: map[string]*Type{}, labels: map[string]diag.Pos{}}
	p.program = &Program{Types: p.types}
	if !p.Accept("diamond") {
		p.Expected("a first line with the size of a diamond in words, as in `diamond 3`")
	}
	p.program.Diamond = p.Bounded("the size of a diamond", 1, maxDiamond)
	for p.Kind != scan.End {
		p.line()
	}
	for _, m := range p.mentions {
		if _, ok := p.labels[m.name]; !ok {
			p.Fail(m.pos, "the label %s is never defined%s", m.name, diag.Suggest(m.name, maps.Keys(p.labels)))
		}
	}
	p.requireDeclaredTypes()
	p.layOut()
	return p.program
}

func (p *parser) line() {
	if !p.StartsLine && !p.afterLabel() {
		p.Expected("the end of the line")
	}
	pos := p.Pos
	word := p.Name("an instruction, a label or a declaration")
	if p.Accept(":") {
		p.add(pos, p.label(pos, word))
		return
	}
	switch word {
	case "type":
		p.program.Declarations = append(p.program.Declarations, p.abbreviation())
	case "data":
		p.program.Declarations = append(p.program.Declarations, p.datatype(InlineData))
	case "boxed":
		p.program.Declarations = append(p.program.Declarations, p.datatype(BoxedData))
	case "sub":
		p.subroutine()
	case "main":
		if p.program.Main != nil {
			p.FailTwice(pos, p.program.Main.Pos, "main")
		}
		p.program.Main = literal.ReadCall(p.Scanner)
	case "unfolds":
		if p.current == nil {
			p.Fail(pos, "unfolds belongs in a subroutine")
		}
		p.current.Unfolds = append(p.current.Unfolds, scan.List(p.Scanner, ",", p.expression)...)
	case "at":
		p.origin = p.Place()
	default:
		p.add(pos, p.instruction(pos, word))
	}
}

// afterLabel reports whether the last thing read is a label, which may share its line.
func (p *parser) afterLabel() bool {
	if p.current == nil || len(p.current.Body) == 0 {
		return false
	}
	_, ok := p.current.Body[len(p.current.Body)-1].Instr.(Label)
	return ok
}

func (p *parser) add(pos diag.Pos, in Instr) {
	if p.current == nil {
		p.Fail(pos, "code belongs in a subroutine; start one with `sub NAME(PARAMETERS) -> RESULT`")
	}
	if body := p.current.Body; len(body) == cap(body) {
		p.current.Body = slices.Grow(body, len(body)) // append would copy a long one four times as often
	}
	p.current.Body = append(p.current.Body, Line{in, pos, p.origin})
}

func (p *parser) define(pos diag.Pos, name string) {
	if first, ok := p.labels[name]; ok {
		p.FailTwice(pos, first, "the label "+name)
	}
	p.labels[name] = pos
}

func (p *parser) subroutine() {
	s := &Subroutine{Pos: p.Pos}
	s.Name = p.Name("the subroutine's name")
	p.define(s.Pos, s.Name)
	s.Params = scan.Arguments(p.Scanner, p.param)
	p.Expect("->")
	if s.Result = p.param(); s.Result.Regs == nil && !p.StartsLine && p.Accept("via") {
		pos := p.Pos
		if s.Result.Via = p.reg(); s.Result.Via == R0 {
			p.Fail(pos, "r0 always holds 0, so it cannot hold a hole")
		}
	}
	s.Bounds = bound.Read(p.Scanner, func() []string { return nil })
	p.program.Subroutines = append(p.program.Subroutines, s)
	p.current, p.origin = s, diag.Pos{}
}

func (p *parser) param() Param {
	param := Param{Type: p.typ()}
	if p.Accept("@") {
		param.Regs = []Reg{p.reg()}
		for p.Kind == scan.Name && !p.StartsLine {
			param.Regs = append(param.Regs, p.reg())
		}
	}
	return param
}

func (p *parser) label(pos diag.Pos, name string) Label {
	p.define(pos, name)
	l := Label{Name: name}
	if p.Accept("{") {
		l.Context = scan.List(p.Scanner, ",", func() Assumption {
			r := p.reg()
			p.Expect(":")
			if r == SP {
				return Assumption{r, p.enclosedType("[", "]")}
			}
			return Assumption{r, p.typ()}
		})
		p.Expect("}")
	}
	if point := p.Text; !p.StartsLine && (point == "before" || point == "after") && p.Peek().Kind == scan.Digits {
		if p.Advance(); point == "before" {
			l.Before = p.expression()
		} else {
			l.After = p.expression()
		}
	}
	return l
}

func (p *parser) expression() int { return p.Bounded("the number of an expression", 1, 1<<30) }
