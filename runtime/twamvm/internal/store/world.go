package store

import (
	"io"
	"math/rand/v2"
	"time"
	"unicode/utf8"

	"github.com/certc/certc/runtime/internal/input"
)

// World is what lasts from one query to the next, and may from one program to the next.
type World struct {
	names     names
	nameBytes int64 // charged for those that runs have made
	database  database
	operators operators // that op/3 has changed
	input     input.Buffer
	random    *rand.Rand
	started   time.Time
}

// NewWorld returns one that has this standard input, which may be nil.
func NewWorld(in io.Reader, seed uint64) *World {
	return &World{
		names: firstNames, database: database{tables: map[int64]*predicate{}, clauses: []*clause{nil}}, operators: operators{},
		input: input.Buffer{From: in}, random: rand.New(rand.NewPCG(seed, 0)), started: time.Now(),
	}
}

// NewTable returns a table with no constants. The world takes its names when a store is made of both.
func (w *World) NewTable() *Table { return &Table{names: w.names.clone(), world: w} }

// readCode is '$input'(Take, Code). Code is the next character, or -1, and is consumed unless Take is 0.
func readCode(s *Store, args []int64) (bool, error) {
	in := &s.world.input
	for more := true; more && !utf8.FullRune(in.Bytes); {
		err := s.out.Flush()
		if err == nil {
			more, err = in.More(s.ctx)
		}
		if err != nil {
			return false, err
		}
	}
	code, size := utf8.DecodeRune(in.Bytes)
	if size == 0 {
		code = -1
	} else if s.Deref(args[0]) != Int(0) {
		in.Bytes = in.Bytes[size:]
	}
	return s.Unify(args[1], Int(int64(code)))
}

// draw is '$random'(N, X). X is an integer from 0 and below N, or else a float from 0 and below 1.
func draw(s *Store, args []int64) (bool, error) {
	if n := s.Deref(args[0]); IsInt(n) && IntValue(n) > 0 {
		return s.Unify(args[1], Int(s.world.random.Int64N(IntValue(n))))
	}
	x, err := s.newFloat(s.world.random.Float64())
	if err != nil {
		return false, err
	}
	return s.Unify(args[1], x)
}

// clock is '$clock'(Now, Running), in microseconds since 1970 and since the start.
func clock(s *Store, args []int64) (bool, error) {
	return s.unifyAll(args, Int(time.Now().UnixMicro()), Int(time.Since(s.world.started).Microseconds()))
}
