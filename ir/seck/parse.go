package seck

import (
	"math"
	"slices"
	"strings"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
)

type parser struct {
	*scan.Scanner
	origin diag.Pos
	parts  int // of the type being read
}

// Parse reads the text form.
func Parse(section cert.Section) (*Program, error) { return scan.Parse(section, &scan.Paper{}, parse) }

func parse(s *scan.Scanner) *Program {
	p, program := &parser{Scanner: s}, &Program{}
	if p.Accept("regions") {
		program.Regions = scan.List(p.Scanner, ",", p.region)
	}
	if program.Pos = p.Pos; !p.Accept("program") {
		p.Expected("the program's type and effect, as in `program int ! {}`, and then its commands in braces")
	}
	program.Result = p.wholeType()
	p.Expect("!")
	program.Effect = p.effect()
	if program.Code = p.body(); p.Kind != scan.End {
		p.Expected("the end of the text")
	}
	return program
}

func (p *parser) region() string { return p.Name("a region") }

func (p *parser) body() []Line {
	p.Expect("{")
	return p.commands("}")
}

func (p *parser) commands(closer string) (code []Line) {
	p.Enter()
	defer p.Leave()
	for !p.Accept(closer) {
		pos := p.Pos
		if p.Accept("at") {
			p.origin = p.Place()
		} else if !p.Accept(";") && !p.AcceptInPaper(".") && !p.AcceptInPaper("ε") {
			line := Line{Pos: pos, Origin: p.origin}
			line.Command = p.command(pos)
			code = append(code, line)
		}
	}
	return code
}

// operand reads one that the paper puts in parentheses.
func operand[T any](p *parser, read func() T) T {
	if !p.AsInPaper() || p.Text != "(" || p.Peek().Text == ")" {
		return read()
	}
	p.Advance()
	x := read()
	p.Expect(")")
	return x
}

var (
	plain  = strings.Fields("deframe drop swap app tailapp get set print prints add sub mul div mod eq neq lt lte gt gte")
	others = strings.Fields("frame fetch quote cond fn rfn tapp widen ref tuple field")
)

func (p *parser) command(pos diag.Pos) Command {
	switch word := p.Name("a command, or `}`"); word {
	case "frame":
		if p.Kind == scan.Name && !p.StartsLine {
			return Frame{p.Name("")}
		}
		return Frame{}
	case "fetch":
		return Fetch{operand(p, func() int { return p.Bounded("a place in the environment", 0, math.MaxInt32) })}
	case "quote":
		return operand(p, p.quote)
	case "cond":
		if p.AcceptInPaper("(") {
			return Cond{p.commands(","), p.commands(")")}
		}
		then := p.body()
		p.Expect("else")
		return Cond{then, p.body()}
	case "fn", "rfn":
		return p.functions(pos, word == "rfn")
	case "tapp":
		if p.Text == "(" {
			p.Fail(p.Pos, "tapp tells types from regions by a semicolon, as in `tapp [int; r]`")
		}
		types, regions := bracketed(p, p.wholeType)
		return TApp{types, regions}
	case "widen":
		return Widen{p.wholeType()}
	case "ref":
		return Ref{operand(p, p.region)}
	case "tuple":
		return Tuple{p.Bounded("the size of a tuple", 2, MaxItems)}
	case "field":
		return Field{p.Bounded("the number of a field", 0, MaxItems)}
	default:
		if !slices.Contains(plain, word) {
			p.Fail(pos, "there is no command %s%s", word, diag.Suggest(word, slices.Values(slices.Concat(plain, others))))
		}
		return Op(word)
	}
}

func (p *parser) quote() Quote {
	switch pos := p.Pos; {
	case p.Accept("true"):
		return Quote{Type: "bool", Value: 1}
	case p.Accept("false"):
		return Quote{Type: "bool"}
	case p.Accept("("):
		p.Expect(")")
		return Quote{Type: "unit"}
	case p.Kind == scan.Quoted:
		return Quote{Type: "string", Text: p.Unquote("")}
	default:
		n := p.Int()
		if n < MinInt || n > MaxInt {
			p.Fail(pos, "this number does not fit in 63 bits")
		}
		return Quote{Type: "int", Value: n}
	}
}

func (p *parser) functions(pos diag.Pos, recursive bool) Fn {
	c := Fn{Recursive: recursive}
	if p.AsInPaper() && p.Text == "(" && (p.Peek().Text == "forall" || slices.Contains(plain, p.Peek().Text) || slices.Contains(others, p.Peek().Text)) {
		p.Fail(p.Pos, "a function gives its variables and type first, and then its commands, as in `fn [a; r] a -{read(r)}-> a { fetch(0) }`")
	}
	if p.Text == "[" {
		c.Types, c.Regions = bracketed(p, func() string { return p.Name("a type variable") })
	}
	for more := true; more; more = recursive && p.Accept("and") {
		f := Function{Pos: pos, Type: p.wholeType()}
		if f.Type.Kind != Arrow {
			p.Fail(pos, "a function needs a type with an arrow")
		}
		f.Body = p.body()
		c.Functions, pos = append(c.Functions, f), p.Pos
	}
	return c
}

// bracketed reads [T, ...; r, ...], where either list may be left out.
func bracketed[T any](p *parser, item func() T) (types []T, regions []string) {
	if p.Expect("["); p.Text != ";" && p.Text != "]" {
		types = scan.List(p.Scanner, ",", item)
	}
	if p.Accept(";") {
		regions = scan.List(p.Scanner, ",", p.region)
	}
	p.Expect("]")
	return types, regions
}
