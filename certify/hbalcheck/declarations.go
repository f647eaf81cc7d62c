package hbalcheck

import (
	"slices"

	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/hbal"
)

// procedure is a subroutine's type, as the contexts that it is entered and left in.
type procedure struct {
	*hbal.Subroutine
	arguments *words   // those on the stack, as needs has them
	result    *words   // nil if it is in registers
	entry     *context // sp: [arguments * [code] * result^0]
	needs     *context // the same, but a loan will do for what it borrows: it cannot reclaim for its caller
	exit      *context // sp: [[code] * result]
	// A result that goes via a hole is left out of those frames, and these are its words.
	hidden int
	usage
}

// label is a branch target. A declared one has its context from the start; any other gets it from
// its one way in, which must come before it.
type label struct {
	owner    *procedure
	declared bool
	context  *context
}

// declarations checks all that code relies on but does not itself establish: the types, the
// procedure types, the contexts of labels, and the input that main names.
func (c *checker) declarations() (err error) {
	defer diag.Catch(&err)
	for _, t := range c.program.Types.All() {
		c.line = hbal.Line{Pos: t.Pos}
		c.types[t] = c.convert(t)
	}
	for _, t := range c.program.Types.All() {
		c.line = hbal.Line{Pos: t.Pos}
		c.wellFormed(t)
	}
	for _, s := range c.program.Subroutines {
		c.line = hbal.Line{Pos: s.Pos}
		p := c.procedureType(s)
		c.procedures[s.Name] = p
		for _, c.line = range s.Body {
			if l, ok := c.line.Instr.(hbal.Label); ok {
				c.labels[l.Name] = &label{p, l.Context != nil, c.labelContext(l)}
			}
		}
	}
	return c.main()
}

func (c *checker) convert(t *hbal.Type) *words {
	switch t.Kind {
	case hbal.Int:
		return intWord
	case hbal.Unset, hbal.Erased:
		return unsetWords(t.Size)
	case hbal.Pointer:
		return pointerTo(c.types[t.Left], 0)
	case hbal.ReturnAddress:
		return returnWord
	case hbal.Diamond:
		return &words{kind: diamond, size: t.Size}
	case hbal.Product:
		return concat(c.types[t.Left], c.types[t.Right])
	case hbal.Abbreviation, hbal.Tree:
		return c.types[t.Right]
	case hbal.Borrowed:
		return c.view(c.kept(t.Left), borrowed)
	case hbal.Loan:
		return c.view(c.kept(t.Left), loan)
	case hbal.Lent:
		return c.view(c.kept(t.Left), lent)
	case hbal.Hole:
		if t.Left == nil {
			return holeFor(nil)
		}
		return c.holeFor("hole", t.Left)
	}
	return &words{kind: folded, size: t.Size, linear: t.HoldsPointers, typ: t}
}

// wellFormed checks that whatever a pointer can point to fits a diamond, and that neither a cell
// nor a constructor holds what belongs to one call.
func (c *checker) wellFormed(t *hbal.Type) {
	if t.Kind == hbal.Pointer {
		c.requireFitsDiamond(t.Left.String, c.kept(t.Left).size)
	}
	for i := range t.Variants {
		v := &t.Variants[i]
		for _, field := range v.Fields {
			c.fields[v] = concat(c.fields[v], c.kept(field))
		}
		if t.Boxed() {
			c.requireFitsDiamond(func() string { return t.String() + "." + v.Name }, v.Size)
		}
	}
}

func (c *checker) requireFitsDiamond(name func() string, size int) {
	if size > c.program.Diamond {
		c.reject(nil, "diamond", "a cell that holds %s needs %d words, but a diamond has %d", name(), size, c.program.Diamond)
	}
}

// value returns a type that something other than the frame is to have.
func (c *checker) value(t *hbal.Type) *words {
	w := c.types[t]
	c.require(!w.code, "code", "%s has a return address, and that belongs in the frame alone", t)
	return w
}

// kept returns a type whose values may outlive the running subroutine.
func (c *checker) kept(t *hbal.Type) *words {
	w := c.value(t)
	c.require(w.mode == owned, "lifetime", "%s cannot outlive a call, so it cannot be a result, or lie in another value", t)
	return w
}

func (c *checker) procedureType(s *hbal.Subroutine) *procedure {
	p := &procedure{Subroutine: s, entry: &context{}, exit: &context{}}
	for _, param := range s.Params {
		c.require(c.types[param.Type].mode&^borrowed == 0, "lifetime", "a parameter owns or borrows, so it cannot have the type %s", param.Type)
		p.arguments = concat(p.arguments, c.place(p.entry, param))
	}
	c.kept(s.Result.Type)
	p.result = c.place(p.exit, s.Result)
	room := p.result
	if via := s.Result.Via; via != hbal.R0 {
		c.assume(p.entry, via, c.holeFor("signature", s.Result.Type))
		c.assume(p.exit, via, holeFor(nil))
		room, p.hidden = nil, p.result.size
	}
	p.entry.frame = concat(p.arguments, concat(returnWord, unsetWords(room.length())))
	p.exit.frame = concat(returnWord, room)
	c.requireFrameSize(p.entry.frame.size)
	if p.needs = p.entry; slices.ContainsFunc(s.Params, func(p hbal.Param) bool { return c.types[p.Type].mode != owned }) {
		p.needs, p.arguments = &context{frame: c.shortened(p.entry.frame)}, c.shortened(p.arguments)
		for r, w := range p.entry.regs {
			p.needs.regs[r] = c.shortened(w)
		}
	}
	return p
}

func (c *checker) requireFrameSize(size int) {
	if size > hbal.MaxWords {
		c.reject(nil, "frame", "the frame would have %d words, and the most is %d", size, hbal.MaxWords)
	}
}

// place puts a parameter's words in its registers, or returns them if it is on the stack.
func (c *checker) place(ctx *context, p hbal.Param) *words {
	w := c.value(p.Type)
	if len(p.Regs) == 0 {
		return w
	}
	c.require(len(p.Regs) == w.size, "signature", "%s needs one register for each of its %s", p.Type, diag.Count(w.size, "word"))
	for i, r := range p.Regs {
		word, _ := w.narrow(i, 1)
		c.assume(ctx, r, word)
	}
	return nil
}

func (c *checker) assume(ctx *context, r hbal.Reg, w *words) {
	c.require(r != hbal.R0 && r != hbal.SP, "context", "%s cannot be given a value's type", r)
	c.require(ctx.regs[r] == nil, "context", "%s is given two types", r)
	c.require(w.movable(), "context", "%s can hold an integer, a pointer or a boxed value, but not %s", r, w)
	ctx.regs[r] = w
}

func (c *checker) labelContext(l hbal.Label) *context {
	if l.Context == nil {
		return nil
	}
	ctx := &context{}
	for _, a := range l.Context {
		if a.Reg == hbal.SP && ctx.frame == nil {
			ctx.frame = c.types[a.Type]
		} else {
			c.assume(ctx, a.Reg, c.types[a.Type])
		}
	}
	c.require(ctx.frame != nil, "context", "a context must give the frame, as in sp: [[code]]")
	return ctx
}

// main checks that the loader can supply what the first subroutine's type assumes.
func (c *checker) main() error {
	call := c.program.Main
	if call == nil {
		return nil
	}
	c.line = hbal.Line{Pos: call.Pos}
	p := c.procedures[call.Function]
	c.require(p != nil, "main", "there is no subroutine %s", call.Function)
	c.require(len(call.Args) == len(p.Params), "main", "%s takes %s, but main gives %d", p.Name, diag.Count(len(p.Params), "argument"), len(call.Args))
	for i, arg := range call.Args {
		if err := hbal.CheckInput(c.source, arg, p.Params[i].Type); err != nil {
			return err
		}
	}
	return nil
}
