package hbalvm

import (
	"bufio"
	"strconv"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
	"github.com/certc/certc/runtime/internal/stop"
)

// printer writes a value as a literal. It keeps its own stack, since a value may be millions deep.
type printer struct {
	memory
	out     *bufio.Writer
	pending []rest
}

// rest is what remains to be printed of a value that has been started. Without a type it is only
// closing parentheses, as many as next says.
type rest struct {
	address int64
	typ     *hbal.Type
	variant int32 // of the type's constructors
	next    int32 // of the constructor's fields
}

// print writes the entry's result, which is at an address.
func (j *job) print(m memory, address int64) (err error) {
	defer stop.Catch(&err)
	p := &printer{memory: m, out: bufio.NewWriterSize(j.Output, 1<<16)}
	p.value(address, j.entry.Result.Type)
	for n := 1; len(p.pending) > 0; n++ {
		r := p.pending[len(p.pending)-1]
		p.pending = p.pending[:len(p.pending)-1]
		if p.resume(r); n%(1<<12) == 0 && j.ctx.Err() != nil {
			return stop.Cancelled(j.ctx)
		}
	}
	p.write("\n")
	p.check(p.out.Flush())
	return nil
}

func (p *printer) write(text string) {
	_, err := p.out.WriteString(text)
	p.check(err)
}

func (p *printer) check(err error) {
	if err != nil {
		stop.With(diag.Errorf(diag.Usage, "cannot write the result: %w", err))
	}
}

func (p *printer) later(r rest) { p.pending = append(p.pending, r) }

// closeLater adds to the parentheses that are already owed, so a last field costs no room.
func (p *printer) closeLater() {
	if n := len(p.pending); n > 0 && p.pending[n-1].typ == nil && p.pending[n-1].next < 1<<30 {
		p.pending[n-1].next++
	} else {
		p.later(rest{next: 1})
	}
}

// value prints a value as far as the end of its first number or constructor.
func (p *printer) value(address int64, t *hbal.Type) {
	for t != nil {
		switch t = t.Plain(); t.Kind {
		case hbal.Int:
			p.write(strconv.FormatInt(p.get(address, integer), 10))
			return
		case hbal.Diamond:
			p.write("<>")
			return
		case hbal.Unset, hbal.Erased, hbal.ReturnAddress, hbal.Hole:
			p.write("_")
			return
		case hbal.Pointer:
			address, t = p.follow(address), t.Left
		case hbal.Product:
			p.write("(")
			p.later(rest{address: address, typ: t})
			t = t.Left
		case hbal.Tree:
			kids := p.variant(address+bytes(t.Left.Size), t.Right.Right)
			if p.write(kids.Name + "("); len(kids.Fields) > 0 {
				p.later(rest{address: p.follow(address + bytes(t.Left.Size)), typ: t})
			} else {
				p.closeLater()
			}
			t = t.Left
		case hbal.InlineList, hbal.BoxedList:
			address, t = p.listItem(address, t, "[", "[]")
		default:
			v := p.variant(address, t)
			if p.write(v.Name); len(v.Fields) == 0 {
				return
			}
			p.write("(")
			address, t = p.field(rest{address: p.fields(address, t, v), typ: t, variant: int32(v.Index)})
		}
	}
}

func (p *printer) fields(address int64, t *hbal.Type, v *hbal.Variant) int64 {
	if t.Boxed() {
		address = p.follow(address)
	}
	return address + bytes(v.Offset)
}

// listItem writes one text before the first item of a list and returns it, or the other if there is none.
func (p *printer) listItem(address int64, t *hbal.Type, before, empty string) (int64, *hbal.Type) {
	v := p.variant(address, t)
	if len(v.Fields) == 0 {
		p.write(empty)
		return 0, nil
	}
	p.write(before)
	address = p.fields(address, t, v)
	p.later(rest{address: address + bytes(t.Left.Size), typ: t})
	return address, t.Left
}

// field returns a constructor's next field, and remembers those after it.
func (p *printer) field(r rest) (int64, *hbal.Type) {
	fields := r.typ.Variants[r.variant].Fields
	if int(r.next) == len(fields)-1 {
		p.closeLater()
	} else {
		p.later(rest{r.address + bytes(fields[r.next].Size), r.typ, r.variant, r.next + 1})
	}
	return r.address, fields[r.next]
}

func (p *printer) resume(r rest) {
	if r.typ == nil {
		for range r.next {
			p.write(")")
		}
		return
	}
	switch t := r.typ; t.Kind {
	case hbal.InlineList:
		p.value(p.listItem(p.follow(r.address), t, ", ", "]"))
	case hbal.BoxedList:
		p.value(p.listItem(r.address, t, ", ", "]"))
	case hbal.Product:
		p.write(", ")
		address, right := r.address+bytes(t.Left.Size), t.Right.Resolve()
		if right.Kind == hbal.Product {
			p.later(rest{address: address, typ: right})
			right = right.Left
		} else {
			p.closeLater()
		}
		p.value(address, right)
	case hbal.Tree:
		if p.write(", "); r.next == 0 {
			p.later(rest{address: r.address + bytes(t.Size), typ: t, next: 1})
			p.value(r.address, t)
		} else {
			p.closeLater()
			p.value(p.follow(r.address), t)
		}
	default:
		p.write(", ")
		p.value(p.field(r))
	}
}
