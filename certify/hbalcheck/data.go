package hbalcheck

import "github.com/certc/certc/ir/hbal"

// variant returns a constructor of a type.
func (c *checker) variant(rule string, t *hbal.Type, name string) *hbal.Variant {
	v := t.Plain().Variant(name)
	c.require(v != nil, rule, "%s has no constructor %s", t, name)
	return v
}

// fold checks  fold T.C place.
func (c *checker) fold(in hbal.Fold) {
	t, v := in.Type.Resolve(), c.variant("fold", in.Type, in.Constructor)
	c.require(t.Variants != nil || t.Plain().Boxed() && len(v.Fields) == 0, "fold", "only what takes no cell can be made as %s", in.Type)
	switch {
	case t.Inline():
		c.foldInline(in, t, v)
	case len(v.Fields) > 0:
		c.foldCell(in, t, v)
	default:
		c.foldImmediate(in, t)
	}
}

// foldInline checks  fold T.C r[c]  where C's fields follow the tag's word, and all of T is there to own.
func (c *checker) foldInline(in hbal.Fold, t *hbal.Type, v *hbal.Variant) {
	c.require(!in.At.InRegister, "fold", "%s lies in memory, so it needs an address such as %s[0]", in.Type, in.At.Base)
	c.requireFields(in, v)
	c.write("fold", in.At.Address, c.types[t])
}

// foldCell checks  fold T.C r  where r points to C's fields. The pointer itself becomes the value.
func (c *checker) foldCell(in hbal.Fold, t *hbal.Type, v *hbal.Variant) {
	c.require(in.At.InRegister, "fold", "%s.%s is made of a whole cell, so it needs the register that points to one", in.Type, v.Name)
	value := *c.types[t]
	value.identity = c.ownCell("fold", in.At.Base).identity
	c.requireFields(in, v)
	c.set(in.At.Base, &value)
}

// foldImmediate checks  fold T.C place  where C has no fields, so the value is only a number.
func (c *checker) foldImmediate(in hbal.Fold, t *hbal.Type) {
	c.require(!in.Again, "refold", "%s.%s has no tag to keep; use fold", in.Type, in.Constructor)
	if in.At.InRegister {
		c.set(in.At.Base, c.types[t])
	} else {
		c.write("fold", in.At.Address, c.types[t])
	}
}

// requireFields is the premise that the fields are in place, and for refold that the tag is too.
func (c *checker) requireFields(in hbal.Fold, v *hbal.Variant) {
	at := in.At.Address
	c.requireWords("fold", v.Name, hbal.Address{Base: at.Base, Offset: at.Offset + v.Offset}, c.fields[v])
	if in.Again && v.Offset > 0 {
		word, _ := c.memory("refold", at, 1).narrow(at.Offset, 1)
		c.require(word.tag == tagOf(v).tag, "refold", "%s is not known to hold the tag of %s; use fold", at, v.Name)
	}
}

func tagOf(v *hbal.Variant) *words { return &words{kind: integer, size: 1, tag: int32(v.Tag) + 1} }

// caseOf checks  case T place, C -> l, ...  where the place holds a T. Each label gets the value
// opened as its constructor, and borrowed if it was. So does the next instruction if one constructor is left; if several
// are, it gets the value still folded.
func (c *checker) caseOf(in hbal.Case) {
	t, m := in.Type.Plain(), owned
	arms := make(map[*hbal.Variant]bool, len(in.Arms))
	for _, arm := range in.Arms {
		v := c.variant("case", in.Type, arm.Constructor)
		c.require(!arms[v], "case", "%s has two arms", v.Name)
		arms[v] = true
	}
	if t.Boxed() {
		c.require(in.At.InRegister, "case", "%s is boxed, so it must be loaded into a register first", in.Type)
		m = c.register(in.At.Base).mode & (borrowed | loan)
		c.requireRegister("case", "it", in.At.Base, c.view(c.types[t], m))
	} else {
		c.require(!in.At.InRegister, "case", "%s lies in memory, so it needs an address such as %s[0]", in.Type, in.At.Base)
		first, _ := c.memory("case", in.At.Address, 1).narrow(in.At.Offset, 1)
		m = first.mode & (borrowed | loan)
		c.requireWords("case", "it", in.At.Address, c.view(c.types[t], m))
	}
	before := c.context
	for _, arm := range in.Arms {
		c.open(in.At, t, t.Variant(arm.Constructor), m)
		c.enter("case", arm.Target)
		c.context = before
	}
	c.reachable = len(arms) < len(t.Variants)
	if len(arms) == len(t.Variants)-1 {
		for i := range t.Variants {
			if v := &t.Variants[i]; !arms[v] {
				c.open(in.At, t, v, m)
			}
		}
	}
}

// open shows the tag and fields of a value that is known to be made by v.
func (c *checker) open(at hbal.Place, t *hbal.Type, v *hbal.Variant, m mode) {
	opened := c.fields[v]
	if v.Offset > 0 {
		opened = concat(tagOf(v), opened)
	}
	if !t.Inline() {
		if opened != nil {
			c.set(at.Base, c.view(pointerTo(opened, c.regs[at.Base].identity), m))
		}
		return
	}
	if opened = concat(opened, unsetWords(t.Size-v.Size)); at.Base == hbal.SP {
		c.frame = c.frame.replace(at.Offset, c.view(opened, m))
	} else {
		cell := c.regs[at.Base]
		c.regs[at.Base] = c.view(pointerTo(cell.left.replace(at.Offset, opened), cell.identity), cell.mode)
	}
}
