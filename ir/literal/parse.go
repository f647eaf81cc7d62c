package literal

import (
	"math"

	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/internal/scan"
)

// Parse reads a text that is one literal.
func Parse(src *diag.Source) (v Value, err error) {
	defer diag.Catch(&err)
	s := scan.New(cert.Whole(src, ""))
	v = read(s)
	if s.Kind != scan.End {
		s.Expected("the end of the value")
	}
	return v, nil
}

// ReadCall reads the function and arguments of a main line, for the parsers of the stages.
func ReadCall(s *scan.Scanner) *Call {
	call := &Call{Pos: s.Pos}
	call.Function = s.Name("the name of the function to start with")
	call.Args = scan.Arguments(s, func() Value { return read(s) })
	return call
}

func read(s *scan.Scanner) Value {
	s.Enter()
	defer s.Leave()
	item := func() Value { return read(s) }
	v := Value{Pos: s.Pos}
	switch {
	case s.Kind == scan.Digits || s.Text == "-":
		v.Int = s.Int()
	case s.Accept("<>"):
		v.Kind = Diamond
	case s.Accept("_"):
		v.Kind = Unset
	case s.Accept("("):
		v.Kind, v.Items = Tuple, scan.List(s, ",", item)
		s.Expect(")")
		if len(v.Items) == 1 {
			return v.Items[0]
		}
	case s.Accept("["):
		if v.Kind = List; s.Text != "]" {
			v.Items = scan.List(s, ",", item)
		}
		if len(v.Items) == 1 && v.Items[0].Kind == Int && s.Accept("..") {
			v = Value{Pos: v.Pos, Kind: Range, Int: v.Items[0].Int, Last: s.Int()}
		} else if len(v.Items) == 1 && s.Accept(";") {
			pos := s.Pos
			if v.Kind, v.Int = Repeat, s.Int(); v.Int < 0 {
				s.Fail(pos, "the length of a list must be from 0 to %d", int64(math.MaxInt64))
			}
		}
		s.Expect("]")
	case s.Accept("nil"):
		v.Kind = List
	default:
		v.Kind, v.Name = Constructor, s.Name("a value, such as 1, [1, 2] or (1, <>)")
		if !s.StartsLine && s.Accept("(") {
			v.Items = scan.List(s, ",", item)
			s.Expect(")")
		}
	}
	return v
}
