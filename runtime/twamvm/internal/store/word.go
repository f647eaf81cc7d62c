// Package store is the memory of a TWAM, and all that is done to terms in Go: unification, collection,
// arithmetic, the built-in predicates, the database and writing. Both engines use it, and native code reads and writes
// the same words, so their layout is fixed.
//
// There are three areas. The heap grows up, from the program's constants. The trail grows up, and says
// what backtracking must undo. The choice points grow down. These things always hold:
//
//   - Terms are finite: no binding makes a cycle.
//   - An older cell has a lower address, also after a collection.
//   - A word with the ground bit stands for a term that has no unbound variable.
//   - A change to a cell is on the trail, above each choice point that is younger than the cell and
//     needs the change undone. So the trail names a cell at most twice: for a binding and for a mark.
//
// Nothing here recurses on a term, or takes time that is exponential in the words that a term occupies,
// except to write it. An error is an *Error if it is Prolog's, and otherwise a *diag.Error.
package store

// WordBytes is the size of a word. Addresses count bytes.
const WordBytes = 8

// The tags, which are the low three bits of a word.
const (
	// TagRef is on the address of a cell, and stands for what the cell holds. An unbound variable is
	// a cell that refers to itself.
	TagRef = 0
	// TagBlock is on the address of a closure or a tuple: a header, and as many words as that says.
	// It is also on a level, whose address is outside the heap.
	TagBlock = 1
	// TagList is on the address of a head and a tail. '[|]'/2 has no other form.
	TagList = 2
	// TagStructure is on the address of a functor word and the arguments.
	TagStructure = 3
	// TagInt is below an integer of 61 bits.
	TagInt = 4
	// TagAtom is on an atom, a string or a functor word: see names.go.
	TagAtom = 5

	TagBits = 3
	TagMask = 1<<TagBits - 1
	// GroundBit is set in integers and atoms, and in a list or structure that is known to be ground.
	GroundBit = 4
)

// Int returns the word of an integer that fits in 61 bits.
func Int(n int64) int64 { return n<<TagBits | TagInt }

// IntValue returns the number in an integer word, or in the header of a block.
func IntValue(w int64) int64 { return w >> TagBits }

// Address returns a pointer without its tag.
func Address(w int64) int64 { return w &^ TagMask }

// IsRef reports whether a word is a reference. After Deref, that is an unbound variable.
func IsRef(w int64) bool { return w&TagMask == TagRef }

// IsBlock reports whether a word is a closure, a tuple or a level, and so not a term.
func IsBlock(w int64) bool { return w&TagMask == TagBlock }

// IsInt reports whether a word is an integer.
func IsInt(w int64) bool { return w&TagMask == TagInt }

// IsAtom reports whether a word is an atom, a string or a functor word.
func IsAtom(w int64) bool { return w&TagMask == TagAtom }

// IsString reports whether a word is a string.
func IsString(w int64) bool { return w&(StringBit|TagMask) == StringBit|TagAtom }

// IsCompound reports whether a word is a list cell or a structure, which may be a float.
func IsCompound(w int64) bool { return w&2 != 0 }

func isList(w int64) bool { return w&TagMask&^GroundBit == TagList }

func isAtomic(w int64) bool { return w&6 == TagInt }

func knownGround(w int64) bool { return w&GroundBit != 0 }
