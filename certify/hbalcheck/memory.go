package hbalcheck

import "github.com/certc/certc/ir/hbal"

// load checks  load rd <- rs[c]  where word c is an integer, a pointer or a boxed value.
// A pointer moves: the word becomes unset, so no alias is left. rd is set last, so if it is rs,
// the cell that rs pointed to is lost.
func (c *checker) load(in hbal.Load) {
	word, _ := c.memory("load", in.From, 1).narrow(in.From.Offset, 1)
	switch {
	case word.kind == unset:
		c.reject(word, "load", "needed a value at %s, but that word is unset", in.From)
	case word.kind == returnAddress:
		c.reject(word, "load", "%s is the return address, which never moves", in.From)
	case !word.movable():
		c.reject(word, "load", "needed one word at %s, found a part of %s, which cannot be read as it is", in.From, word)
	}
	if word.linear {
		word = c.identified(word)
		c.write("load", in.From, &words{kind: unset, size: 1, identity: word.identity, lost: c.line.Pos})
	}
	c.set(in.To, word)
}

func (c *checker) identified(word *words) *words {
	if word.identity != 0 {
		return word
	}
	c.identities++
	marked := *word
	marked.identity = c.identities
	return &marked
}

// store checks  store rd[c] <- rs. A pointer leaves rs before rd is looked at, so no cell can be
// stored in itself.
func (c *checker) store(in hbal.Store) {
	c.write("store", in.To, c.take("store", in.From))
}

// restore checks  restore rd[c] <- rs  where word c still has the bits of rs, because rs was loaded
// from there and nothing has written there since. It is then a store that need not be made.
func (c *checker) restore(in hbal.Restore) {
	value := c.take("restore", hbal.Operand{Reg: in.From})
	word, _ := c.memory("restore", in.To, 1).narrow(in.To.Offset, 1)
	c.require(value.identity != 0 && word.identity == value.identity, "restore",
		"%s is not known to have been loaded from %s since the last declared context; use store", in.From, in.To)
	c.write("restore", in.To, value)
}

// move checks  move rd <- rs. A pointer leaves rs.
func (c *checker) move(in hbal.Move) {
	c.set(in.To, c.take("move", in.From))
}

// arith checks  arith rd <- ra op b  where both operands are integers.
func (c *checker) arith(in hbal.Arith) {
	c.requireInteger("arith", hbal.Operand{Reg: in.A})
	c.requireInteger("arith", in.B)
	c.set(in.To, intWord)
}

// copy checks  copy rd[c] <- rs[d], A  where an A is at rs[d] and the two areas are apart.
// The source loses its pointers first, so within one cell or frame both changes reach one type.
func (c *checker) copy(in hbal.Copy) {
	value := c.value(in.Type)
	c.require(apart(in.To, in.From, value.size), "copy", "the source and the destination overlap")
	c.requireWords("copy", "it", in.From, value)
	if left := value.withoutPointers(); left.kind == unset {
		c.write("copy", in.From, &words{kind: unset, size: left.size, lost: c.line.Pos})
	} else if value.linear {
		c.write("copy", in.From, left)
	}
	c.write("copy", in.To, value)
}

func apart(a, b hbal.Address, size int) bool {
	return a.Base != b.Base || max(a.Offset-b.Offset, b.Offset-a.Offset) >= size
}

// salloc checks  salloc A, which pushes unset words.
func (c *checker) salloc(in hbal.Salloc) {
	c.requireFrameSize(c.frame.size + in.Type.Size)
	c.frame = concat(unsetWords(in.Type.Size), c.frame)
}

// sfree checks  sfree n  where the n words are above the return address.
func (c *checker) sfree(in hbal.Sfree) {
	n := in.Type.Size
	c.require(n < c.frame.size && !c.frame.hasCode(0, n), "sfree", "this would pop the return address from sp: [%s]", c.frame)
	c.frame = c.frame.slice(n, c.frame.size)
}

// use checks  use r, A  where r points to a diamond and A fits one.
func (c *checker) use(in hbal.Use) {
	cell := c.ownCell("use", in.Cell)
	c.require(cell.left.kind == diamond, "use", "needed %s: [<>], found %s; discard it first", in.Cell, cell)
	c.requireFitsDiamond(in.Type.String, in.Type.Size)
	c.set(in.Cell, pointerTo(unsetWords(in.Type.Size), cell.identity))
}

// discard checks  discard r. Every cell is a diamond in size, and what this one held is forgotten.
func (c *checker) discard(in hbal.Discard) {
	cell := c.cell("discard", in.Cell)
	c.set(in.Cell, c.view(pointerTo(&words{kind: diamond, size: c.program.Diamond}, cell.identity), cell.mode))
}
