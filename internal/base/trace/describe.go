package trace

import (
	"iter"
	"strconv"
)

// Text is a word that points to no cell.
func Text(text string) Word { return Word{Text: text} }

// Integer is a word that is a number.
func Integer(n int64) Word { return Text(strconv.FormatInt(n, 10)) }

// Quoted is a word that is a string, or the start of a long one.
func Quoted(text string) Word {
	const mostCharacters = 40
	count := 0
	for i := range text {
		if count++; count > mostCharacters {
			return Text(strconv.Quote(text[:i]) + "...")
		}
	}
	return Text(strconv.Quote(text))
}

// Words describes the first of so many words: enough of them for Add to see if there are too many.
func Words(count int, word func(i int) Word) []Word {
	words := make([]Word, min(count, MostWords+1))
	for i := range words {
		words[i] = word(i)
	}
	return words
}

// AddWord adds an item of one word.
func (p *Picture) AddWord(area Area, name string, w Word) bool {
	return p.Add(Item{Area: area, Name: name, Words: []Word{w}})
}

// AddList adds a stack or a list from its newest place down, and gives each item its area and name.
func (p *Picture) AddList(area Area, length int64, item func(place int64) Item) {
	for place := length - 1; place >= 0; place-- {
		next := item(place)
		if next.Area, next.Name = area, strconv.FormatInt(place, 10); !p.Add(next) {
			return
		}
	}
}

// AddWords is AddList for items of one word.
func (p *Picture) AddWords(area Area, length int64, word func(place int64) Word) {
	p.AddList(area, length, func(place int64) Item { return Item{Words: []Word{word(place)}} })
}

// Cells names the cells of a run, which an engine knows by keys, and finds those that a picture's words
// lead to. The zero value numbers them in the order in which they are first seen.
type Cells[K comparable] struct {
	// Number, if set, gives each cell its number instead.
	Number func(K) int64

	names   map[K]string
	reached map[K]bool // in the picture that is being made
	waiting []K
}

// Name returns a cell's name, and does not put the cell in the picture.
func (c *Cells[K]) Name(cell K) string {
	if c.Number != nil {
		return "@" + strconv.FormatInt(c.Number(cell), 10)
	}
	if c.names == nil {
		c.names = map[K]string{}
	}
	if c.names[cell] == "" {
		c.names[cell] = "@" + strconv.Itoa(len(c.names)+1)
	}
	return c.names[cell]
}

// Pointer returns a word that points to a cell, which the next AddTo will add.
func (c *Cells[K]) Pointer(cell K) Word {
	if c.reached == nil {
		c.reached = map[K]bool{}
	}
	if !c.reached[cell] {
		c.reached[cell], c.waiting = true, append(c.waiting, cell)
	}
	name := c.Name(cell)
	return Word{Text: name, To: name}
}

// AddTo adds the cells that have been pointed to, and those that describing them points to, nearest first.
// Then it does the same from each of the others, which may be nil, for as long as there is room.
func (c *Cells[K]) AddTo(p *Picture, describe func(K) Item, others iter.Seq[K]) {
	next := 0
	drain := func() bool {
		for ; next < len(c.waiting); next++ {
			item := describe(c.waiting[next])
			if item.Area, item.Name = Heap, c.Name(c.waiting[next]); !p.Add(item) {
				return false
			}
		}
		return true
	}
	if drain() && others != nil {
		for cell := range others {
			if c.Pointer(cell); !drain() {
				break
			}
		}
	}
	clear(c.reached)
	c.waiting = c.waiting[:0]
}
