package safecheck

import (
	"math/big"
	"slices"

	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/svm"
)

// Prices turn a bound into bytes that are enough on either engine. docs/bounds.md has the argument.
type Prices struct {
	Cell  int64 // for each cell of a bound on the heap, and each of the arguments
	Field int64 // for each field of a cell of the arguments, besides
	Word  int64 // for each word of a bound on the stack
	Start int64 // once, with the stack
}

// Prices returns those of the program.
func (v *Verified) Prices() Prices { return v.prices }

// FrameBytes returns the most that native code may take for the frame of a function of Program.
func (v *Verified) FrameBytes(f *core.Function) int64 { return v.frames[f] }

// Total returns the bytes for so many cells and words, and for some arguments. It is nil if that is beyond 64 bits.
func (p Prices) Total(cells, words int64, args []core.Input) *int64 {
	total := big.NewInt(p.Start)
	add := func(count *big.Int, price int64) { total.Add(total, new(big.Int).Mul(count, big.NewInt(price))) }
	add(big.NewInt(cells), p.Cell)
	add(big.NewInt(words), p.Word)
	for pending := slices.Clone(args); len(pending) > 0; {
		v := pending[len(pending)-1]
		pending = append(pending[:len(pending)-1], v.Items...)
		length := big.NewInt(int64(len(v.Items)))
		if v.Kind == core.InputRange && v.Last >= v.Literal.Value {
			length.Sub(big.NewInt(v.Last), big.NewInt(v.Literal.Value)).Add(length, big.NewInt(1))
		}
		if v.Kind == core.InputConstructor {
			add(length, p.Field)
		} else {
			add(length, p.Cell+2*p.Field)
		}
		if v.Kind != core.InputLiteral {
			add(big.NewInt(1), p.Cell)
		}
	}
	if !total.IsInt64() {
		return nil
	}
	return new(total.Int64())
}

// needs are the most that a path through a block asks of native code.
type needs struct {
	variables int64 // each of which may get a word of the frame
	freed     int64 // cells, each of which may be kept in hand
	usesSelf  bool
	tailCalls bool
	leastBase int64 // the fewest words under a call that is no tail call, or 0 if there is none
}

func (n *needs) add(more needs) {
	n.usesSelf, n.tailCalls = n.usesSelf || more.usesSelf, n.tailCalls || more.tailCalls
	if n.leastBase == 0 || more.leastBase != 0 && more.leastBase < n.leastBase {
		n.leastBase = more.leastBase
	}
}

// needsOf takes the words that the stack has under each call.
func needsOf(b *core.Block, bases map[core.Expr]int, tail bool) (n needs) {
	var variables, freed int64 // so far
	include := func(inner needs, fields int) {
		n.add(inner)
		n.variables, n.freed = max(n.variables, variables+int64(fields)+inner.variables), max(n.freed, freed+inner.freed)
	}
	for _, let := range b.Lets {
		include(needsOf(let.Value, bases, false), 0)
		variables++
	}
	var last needs
	switch e := b.Result.(type) {
	case *core.Construct:
		last.usesSelf = e.Region == core.Self
	case *core.Copy:
		last.usesSelf, last.tailCalls = e.Region == core.Self, tail
	case *core.Call:
		last.usesSelf, last.tailCalls, last.leastBase = slices.Contains(e.Regions, core.Self), tail, int64(bases[e])
	case *core.Case:
		if e.Destroys {
			freed++
		}
		for _, arm := range e.Arms {
			include(needsOf(arm.Body, bases, tail), len(arm.Fields))
		}
		if e.Default != nil {
			include(needsOf(e.Default, bases, tail), 0)
		}
	}
	include(last, 0)
	return n
}

// cellPrices returns the bytes of a cell of each size together, since a freed cell serves only its own size. It
// also returns the bytes of a native region.
func (v *Verified) cellPrices() (reference, native, region int64) {
	fields, words := map[int]bool{0: true, 2: true}, map[int]bool{2: true} // lists are always laid out
	for _, d := range v.datatypes {
		cells := 0
		for _, k := range d.Constructors {
			cells += min(len(k.Fields), 1)
		}
		for _, k := range d.Constructors {
			if fields[len(k.Fields)] = true; len(k.Fields) > 0 {
				words[min(cells-1, 1)+len(k.Fields)] = true
			}
		}
	}
	for n := range fields {
		reference += int64(svm.StoredCellBytes + n*svm.TaggedWordBytes)
	}
	for n := range words {
		native += int64((svm.LinkWords + n) * svm.WordBytes)
	}
	return reference + svm.RegionBytes, native, int64(min(len(words), svm.CellSizes) * svm.LinkWords * svm.WordBytes)
}

// setPrices lets the words under a call pay for all that native code holds for its caller: a frame with its
// return address, the frame that a chain of tail calls keeps, and cells in hand.
func (v *Verified) setPrices(all map[*core.Function]needs) {
	reference, native, region := v.cellPrices()
	v.frames = make(map[*core.Function]int64, len(all))
	var kept, largest, mostFreed, framePerWord, freedPerWord int64
	for f, n := range all {
		frame := svm.WordBytes * (int64(len(f.Params)+len(f.Regions)) + n.variables + 1)
		if n.usesSelf {
			frame += region
		}
		if n.usesSelf && n.tailCalls && f.Name != core.Main {
			kept = max(kept, frame+svm.WordBytes)
		}
		v.frames[f], largest, mostFreed = frame, max(largest, frame), max(mostFreed, n.freed)
	}
	for f, n := range all {
		if base := n.leastBase; base > 0 {
			framePerWord = max(framePerWord, (v.frames[f]+svm.WordBytes+kept+base-1)/base)
			freedPerWord = max(freedPerWord, (n.freed*native+base-1)/base)
		}
	}
	const spare = 6 * svm.WordBytes // three return addresses, and the least room in which the engine goes on
	v.prices = Prices{
		Cell: max(reference, native), Field: svm.TaggedWordBytes, Word: max(svm.TaggedWordBytes, framePerWord+freedPerWord),
		Start: largest + kept + mostFreed*native + region + spare,
	}
}
