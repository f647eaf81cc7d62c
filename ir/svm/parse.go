package svm

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/certc/certc/ir/bound"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
)

type parser struct {
	core.Reader
	origin   diag.Pos
	mentions []scan.Token // of labels in the current function
}

// Parse reads the text form. In the result each label that a function mentions is defined once in it.
func Parse(section cert.Section) (*Program, error) { return scan.Parse(section, &scan.Paper{}, parse) }

func parse(s *scan.Scanner) *Program {
	p, program := &parser{Reader: core.Reader{Scanner: s}}, &Program{}
	for p.Kind != scan.End {
		switch {
		case p.Accept("data"):
			program.Datatypes = append(program.Datatypes, p.Datatype())
		case p.Accept("fun"):
			program.Functions = append(program.Functions, p.function())
		case program.Functions == nil && (p.atLabel() || slices.Contains(mnemonics, p.Text)):
			p.Fail(p.Pos, "code needs a heading in place of its first label, as in `fun sum(xs: [Int]@r, acc: Int) : Int`")
		default:
			p.Expected("`data`, `fun`, or a label for this instruction")
		}
	}
	return program
}

// atLabel first passes over the number that the paper gives a line. There a colon also joins two instructions.
func (p *parser) atLabel() bool {
	if p.AsInPaper() && p.StartsLine && p.Kind == scan.Digits {
		p.Advance()
		p.StartsLine = true
	}
	return p.Kind == scan.Name && p.Peek().Text == ":" && (!p.AsInPaper() || !slices.Contains(mnemonics, p.Text))
}

func (p *parser) function() *Function {
	f, defined := &Function{Signature: p.Signature()}, map[string]diag.Pos{}
	f.Bounds, p.origin, p.mentions = bound.Read(p.Scanner, f.ParamNames), diag.Pos{}, nil
	f.Sequences = []*Sequence{p.sequence(&Sequence{Pos: f.Pos})}
	for p.atLabel() {
		s := &Sequence{Pos: p.Pos, Label: p.Text}
		if first, twice := defined[s.Label]; twice {
			p.FailTwice(s.Pos, first, "the label "+s.Label)
		}
		defined[s.Label] = s.Pos
		p.Advance()
		p.Advance()
		p.StartsLine = true // a label may share its line
		f.Sequences = append(f.Sequences, p.sequence(s))
	}
	if p.Kind == scan.End || p.Text == "fun" || p.Text == "data" {
		for _, m := range p.mentions {
			if _, ok := defined[m.Text]; !ok {
				p.Fail(m.Pos, "the label %s is never defined in this function%s", m.Text, diag.Suggest(m.Text, maps.Keys(defined)))
			}
		}
	}
	return f
}

func (p *parser) sequence(s *Sequence) *Sequence {
	for last := s.Pos; ; {
		if p.Kind == scan.End || p.atLabel() || p.Text == "fun" || p.Text == "data" {
			p.Fail(last, "control runs off the end here; a sequence ends with POPCONT, CALL, MATCH, SWITCH or ERROR")
		}
		if !p.StartsLine && !p.AcceptInPaper(":") {
			p.Expected("the end of the line")
		}
		if p.Accept("at") {
			p.origin = p.Place()
			continue
		}
		last = p.Pos
		in := p.instruction()
		s.Body = append(s.Body, Line{in, last, p.origin})
		switch in.(type) {
		case PopCont, Call, Match, Switch, Error:
			return s
		}
	}
}

var mnemonics = strings.Fields("BUILDENV BUILDCLS PRIMOP COPY SLIDE DECREGION PUSHCONT POPCONT CALL MATCH SWITCH ERROR")

// instruction relies on Go's order of evaluation: the calls in a literal run from left to right.
func (p *parser) instruction() Instr {
	pos := p.Pos
	switch mnemonic := p.Name("an instruction"); mnemonic {
	case "BUILDENV":
		return BuildEnv{bracketed(p, p.key)}
	case "BUILDCLS":
		return BuildCls{p.Constructor(), bracketed(p, p.key), p.key(), p.annotation("the cell's type, as in `: [Int]@self`")}
	case "PRIMOP":
		op, ok := p.Operator()
		if !ok {
			p.Expected("one of + - * div mod == != < <= > >=")
		}
		return PrimOp{op}
	case "COPY":
		return Copy{}
	case "SLIDE":
		return Slide{p.words(), p.words()}
	case "DECREGION":
		return DecRegion{}
	case "PUSHCONT":
		return PushCont{p.label(), p.annotation("the type of the value that comes back, as in `: Int`")}
	case "POPCONT":
		return PopCont{}
	case "CALL":
		return Call{p.FunctionName()}
	case "MATCH":
		return Match{Destroys: p.Accept("!"), Position: p.words(), Labels: bracketed(p, p.optionalLabel), Else: p.otherwise()}
	case "SWITCH":
		return Switch{p.key(), bracketed(p, p.arm), p.otherwise()}
	case "ERROR":
		return Error{p.Unquote("the name of a function, in quotes"), p.Reason()}
	default:
		p.Fail(pos, "there is no instruction %s%s", mnemonic, diag.Suggest(mnemonic, slices.Values(mnemonics)))
		return nil
	}
}

func bracketed[T any](p *parser, item func() T) (items []T) {
	if p.Expect("["); !p.Accept("]") {
		items = scan.List(p.Scanner, ",", item)
		p.Expect("]")
	}
	return items
}

func (p *parser) words() int { return p.Bounded("a position or a number of words", 0, math.MaxInt32) }

func (p *parser) key() Key {
	switch {
	case p.Accept(core.Self):
		return Key{Kind: Self}
	case p.Accept("#"):
		return Key{Kind: Literal, Literal: p.Literal()}
	case p.Kind != scan.Digits:
		p.Expected("a position on the stack, a literal such as #1 or #True, or self")
	}
	return Key{Position: p.words()}
}

func (p *parser) annotation(phrase string) *core.Type {
	if !p.Accept(":") {
		p.Fail(p.Before(), "add %s", phrase)
	}
	return p.Type()
}

func (p *parser) label() string {
	p.mentions = append(p.mentions, p.Token)
	return p.Name("a label")
}

func (p *parser) optionalLabel() string {
	if p.Accept("_") {
		return ""
	}
	return p.label()
}

func (p *parser) otherwise() string {
	if !p.StartsLine && p.Accept("else") {
		return p.label()
	}
	return ""
}

func (p *parser) arm() Arm {
	literal := p.Literal()
	p.Expect("->")
	return Arm{literal, p.label()}
}
