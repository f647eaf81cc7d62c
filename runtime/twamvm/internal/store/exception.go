package store

import (
	"github.com/certc/certc/ir/lf"
	"github.com/certc/certc/runtime/engine"
)

// An exception is a cut and a failure. '$mark'(M) pushes a choice point that only fails, and is open while M is
// unbound. Raise removes the choice points above the newest open mark, and the engine then backtracks. The library
// has put '$caught' in the next alternative, where it takes the ball.

// The words that a mark saves.
const (
	markFlag = iota
	markBags
	markCaptures
	// MarkBytes is the size of its frame.
	MarkBytes = FrameBytes + iota*WordBytes
)

func mark(s *Store, args []int64) (bool, error) {
	saved := [...]int64{markFlag: args[0], markBags: Int(int64(len(s.bags))), markCaptures: Int(int64(len(s.out.captures)))}
	if s.Push(Frame{Code: s.MarkCode, H: s.H, TR: s.TR, Saved: saved[:]}); s.B < s.ChoiceLimit {
		return true, s.GrowChoices()
	}
	return true, nil
}

// leave is '$leave'(M, Done). It closes a mark until backtracking, and says whether no choice point is above it.
func leave(s *Store, args []int64) (bool, error) {
	done := Int(0)
	if *s.field(s.B, FrameCode) == s.MarkCode && s.Deref(s.saved(s.B)[markFlag]) == s.Deref(args[0]) {
		done = Int(1)
	}
	return s.unifyAll(args, Nil, done)
}

// Raise returns nil if the engine is to backtrack. Otherwise the run ends, most often with e itself.
func (s *Store) Raise(e *Error) (err error) {
	if e.ball == nil {
		if e.ball, err = s.record(s.ballOf(e)); err != nil {
			return err
		}
	}
	for b := s.B; b < s.choices.end(); b = s.older(b) {
		if saved := s.saved(b); *s.field(b, FrameCode) == s.MarkCode && IsRef(s.Deref(saved[markFlag])) {
			for int64(len(s.bags)) > IntValue(saved[markBags]) {
				s.closeBag()
			}
			s.out.dropCaptures(int(IntValue(saved[markCaptures])))
			s.B, s.HB, s.thrown = b, *s.field(b, FrameH), e
			return nil
		}
	}
	root, err := s.load(e.ball)
	if err != nil {
		return err
	}
	e.message = s.uncaught(e, s.Deref(root))
	return e
}

func throw(at lf.Type) Builtin {
	return func(s *Store, args []int64) (bool, error) {
		if IsRef(s.Deref(args[0])) {
			return false, unbound("throw/1", "a term")
		}
		return false, &Error{culprit: args[0], of: at}
	}
}

// caught fails if nothing has been thrown, and throws the ball on if it does not match. Any ball is a term.
func caught(at lf.Type) Builtin {
	return func(s *Store, args []int64) (bool, error) {
		e := s.thrown
		if e == nil {
			return false, nil
		}
		if s.thrown = nil; at != e.of && at != (lf.Type{}) {
			return false, e
		}
		root, err := s.load(e.ball)
		if err != nil {
			return false, err
		}
		if ok, err := s.Unify(args[0], root); ok || err != nil {
			return ok, err
		}
		return false, e
	}
}

// halt ends the run with an engine.Exit, even if the status is 0.
func halt(s *Store, args []int64) (bool, error) {
	status := s.Deref(args[0])
	if !IsInt(status) {
		return false, s.mistyped("halt/1", "integer", "an integer", status)
	}
	return false, engine.Exit{Status: int(uint8(IntValue(status)))}
}
