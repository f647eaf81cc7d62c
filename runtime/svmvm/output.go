package svmvm

import (
	"bufio"
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/runtime/internal/stop"
)

// printer writes a value as Haskell's derived show does. It keeps its own stack, since a value may
// be millions deep.
type printer[W any] struct {
	*job
	heap    heap[W]
	out     *bufio.Writer
	pending []part[W]
}

// part is a value that remains to be printed, and the parentheses that close after it.
type part[W any] struct {
	value  W
	shape  *shape
	role   role
	closes int
}

// role is where a value stands, which decides what comes before it.
type role uint8

const (
	alone    role = iota
	nextItem      // of a tuple
	field         // of a named constructor
	listTail
)

// printResult writes the entry's result and a newline.
func printResult[W any](j *job, h heap[W], result W) (err error) {
	defer stop.Catch(&err)
	p := &printer[W]{j, h, bufio.NewWriterSize(j.Output, 1<<16), []part[W]{{value: result, shape: j.result}}}
	for len(p.pending) > 0 {
		next := p.pending[len(p.pending)-1]
		p.pending = p.pending[:len(p.pending)-1]
		p.spend(1)
		p.print(next)
	}
	if s := j.result.resolve(); s.data == nil || s.name != core.List || s.args[0].resolve().name != textShape {
		p.write("\n")
	}
	checkWrite(p.out.Flush())
	return nil
}

func checkWrite(err error) {
	if err != nil {
		stop.With(diag.Errorf(diag.Usage, "cannot write the result: %w", err))
	}
}

func (p *printer[W]) write(text string) {
	_, err := p.out.WriteString(text)
	checkWrite(err)
}

// finish writes the last text of a part.
func (p *printer[W]) finish(v part[W], text string) {
	p.write(text)
	for range v.closes {
		p.write(")")
	}
}

// print writes a part up to its first field, and leaves the fields for later.
func (p *printer[W]) print(v part[W]) {
	switch v.role {
	case nextItem:
		p.write(",")
	case field:
		p.write(" ")
	}
	s := v.shape.resolve()
	if s.name == core.Int.Name || s.name == core.Bool.Name {
		l, err := p.heap.toLiteral(v.value, s.name == core.Bool.Name)
		if stop.If(err); l.Value < 0 && v.role == field {
			p.write("(")
			v.closes++
		}
		p.finish(v, l.String())
		return
	}
	if s.name == charShape || s.name == textShape {
		p.finish(v, "'"+escaped(p.codeOf(v.value), '\'')+"'")
		return
	}
	if s.data == nil {
		stop.With(stop.Stuck(p.entry.Pos, "the result holds a value whose type is neither declared nor given by an argument"))
	}
	c, fields, err := p.heap.open(s.data, v.value)
	stop.If(err)
	switch name := s.data.Constructors[c].Name; {
	case s.name == core.List && (s.args[0].resolve().name == charShape || s.args[0].resolve().name == textShape):
		p.finish(v, p.text(s, fields))
	case s.name == core.List:
		p.list(v, s.args[0], fields)
	case len(fields) == 0:
		p.finish(v, name)
	case isTuple(name):
		p.write("(")
		p.later(fields, p.types.fields(s, c), nextItem, v.closes+1)
		p.pending[len(p.pending)-1].role = alone
	default:
		if v.role == field {
			p.write("(")
			v.closes++
		}
		p.write(name)
		p.later(fields, p.types.fields(s, c), field, v.closes)
	}
}

// later hands the parentheses to the last field, so that nesting there costs no room.
func (p *printer[W]) later(fields []W, shapes []*shape, r role, closes int) {
	for i, value := range slices.Backward(fields) {
		p.pending = append(p.pending, part[W]{value, shapes[i], r, closes})
		closes = 0
	}
}

func (p *printer[W]) list(v part[W], item *shape, fields []W) {
	if v.role != listTail {
		p.write("[")
	} else if len(fields) > 0 {
		p.write(",")
	}
	if len(fields) == 0 {
		p.finish(v, "]")
		return
	}
	p.pending = append(p.pending, part[W]{fields[1], v.shape, listTail, v.closes}, part[W]{value: fields[0], shape: item})
}
