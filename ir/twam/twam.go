// Package twam is the code of the Typed Warren Abstract Machine, and of SWAM, which is the same code
// with its LF terms and proofs erased. docs/twam.md gives each instruction's rule and meaning.
package twam

import (
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// Stage is the name of this IR in a certificate, and the extension of its files.
const Stage = "twam"

// Program is a signature, and code that searches for proofs in it.
type Program struct {
	lf.Signature
	Procedures []*Procedure
	Erased     bool
	// HandsOver says that some closure keeps a fresh variable. Parse sets it.
	HandsOver bool
}

// Procedure is a block that has a declared type or starts a query, and then the blocks that are local to it.
type Procedure struct {
	Name   string    // its label, unless it is a query
	Type   *Code     // likewise
	Query  *lf.Query // or nil
	Blocks []*Block
}

// Block is straight-line code that ends with Jump, Fail or Succeed. A local block has one way in, and
// is typed in the context found there.
type Block struct {
	Pos    diag.Pos
	Label  string          // empty for a procedure's first
	Proofs []lf.Assumption // what it is given, if it is a success continuation
	Spine  []Element       // reads the structure, if it is an arm of a Switch
	Body   []Line
}

// Line is an instruction with its places: in the certificate, and in the source if that is known.
type Line struct {
	Instr
	Pos, Origin diag.Pos
	// Clause, if not 0, is evidence of equivalence: the number, from 1, of the clause that starts here, or of
	// the last one before the alternative of this choice point.
	Clause int32
}

// Reg is Env, Ret, or R(1) to R(MaxRegister).
type Reg int16

const (
	Env Reg = iota
	Ret
	MaxRegister = 10_000
	// Registers is one more than the highest Reg.
	Registers = MaxRegister + 2
)

// R returns register n, counting from 1.
func R(n int) Reg { return Ret + Reg(n) }

// Type is the type of a register: Singleton, Tuple, *Code or Level.
type Type interface{ String() string }

type (
	// Singleton is that of the one term Term. In SWAM there is no Term, and it is any term of its type.
	Singleton struct {
		Term *lf.Term
		Of   lf.Type
	}
	// Tuple is that of an environment.
	Tuple []Type
	// Code is that of a label or a closure, which takes terms, then proofs, and needs registers.
	Code struct {
		Vars   []lf.Binder
		Proofs []lf.Assumption
		Regs   []RegType
	}
	// Level is that of a height of the stack of choice points.
	Level struct{}
)

// RegType is one entry of a register file's type.
type RegType struct {
	Reg  Reg
	Type Type
	// Fresh, in a procedure's own type, says that the register holds an unbound variable which no other leads to.
	Fresh bool
}

// Operand is a label, or if that is empty a register, applied to terms and proofs, under lambdas.
type Operand struct {
	Lambda []lf.Assumption
	Label  string
	Reg    Reg
	Args   []*lf.Term
}

// Saved is a register that a continuation keeps, and the one in which it gets the value back.
// If Fresh, a closure takes over the fresh variable in From.
type Saved struct {
	From, To Reg
	Fresh    bool
}

// Element is one instruction of a spine.
type Element struct {
	Pos  diag.Pos
	Kind ElementKind
	Reg  Reg
	Name string   // the LF variable of UnifyVar or UnifyVoid, if it has one
	Term *lf.Term // of UnifyConst
}

// ElementKind tells the instructions of a spine apart.
type ElementKind uint8

const (
	UnifyVar    ElementKind = iota // Reg gets the argument, or a new variable
	UnifyVoid                      // the same, with no register
	UnifyVal                       // the argument is Reg
	UnifyGround                    // the same, with no occurs check
	UnifyConst                     // the argument is Term
	SetVal                         // the tuple's next item is Reg
)

// Number is an operand of arithmetic: a register or a constant.
type Number struct {
	IsConst bool
	Reg     Reg
	Const   int64
}

// Arm is where a Switch goes for an unbound variable, for an integer, or for a functor.
type Arm struct {
	Kind    lf.Kind
	Int     int64
	Functor lf.Functor
	Label   string
}

// Instr is one of the types below. A Name or Proof in one is the LF variable that it binds, or empty.
type Instr interface{ String() string }

type (
	PutVar struct {
		To   Reg
		Name string
		Type lf.Type
	}
	// PutConst loads a term that has no variables.
	PutConst struct {
		To   Reg
		Term *lf.Term
		Name string
		Type lf.Type
	}
	// PutStr sets To after its spine, which has an element for each argument.
	PutStr struct {
		To      Reg
		Functor lf.Functor
		Name    string
		Type    lf.Type
		Spine   []Element
	}
	// GetVal unifies. If Ground, B has no variables and there is no occurs check. Here and in the next
	// two, Fresh says that the first register is a fresh variable, so that it is simply bound.
	GetVal struct {
		A, B   Reg
		Ground bool
		Fresh  bool
	}
	GetConst struct {
		From  Reg
		Term  *lf.Term
		Fresh bool
	}
	GetStr struct {
		From    Reg
		Functor lf.Functor
		Spine   []Element
		Fresh   bool
	}
	// Mov copies a register, or if Fresh moves a fresh variable. Its operand is never a label.
	Mov struct {
		To    Reg
		From  Operand
		Fresh bool
	}
	PutTuple struct {
		To    Reg
		Spine []Element
	}
	// Proj counts from 1.
	Proj struct {
		To, From Reg
		Index    int
	}
	// Close makes a success continuation. Its target is a label.
	Close struct {
		To     Reg
		Saved  []Saved
		Target Operand
	}
	// PushBT makes a choice point. Its target is a label.
	PushBT struct {
		Saved  []Saved
		Target Operand
	}
	// Try is PushBT to a local label. The code up to the next Commit or Keep leaves the saved registers
	// alone, so an engine can put off making the choice point.
	Try struct {
		Saved []Reg
		Label string
	}
	// Commit removes the choice point of the Try.
	Commit struct{}
	// Keep leaves it.
	Keep     struct{}
	GetLevel struct{ To Reg }
	// Cut removes choice points until their stack is no higher than the level.
	Cut struct{ Level Reg }
	// Switch goes to the local label of the arm that fits a term, and on if none does. It binds nothing.
	Switch struct {
		On   Reg
		Arms []Arm
	}
	// Numbers goes to a local label unless each register is an integer.
	Numbers struct {
		Regs []Reg
		Else string
	}
	// Eval sets To to the value of the expression in From.
	Eval  struct{ To, From Reg }
	Arith struct {
		To   Reg
		Op   string
		Args []Number
	}
	// Is makes a term of a value, and proves that it is the value of the expression.
	Is struct {
		To          Reg
		From        Number
		Name, Proof string
		Type        lf.Type
	}
	// Compare fails unless the comparison holds, and proves it.
	Compare struct {
		Op    string
		Type  lf.Type
		A, B  Number
		Proof string
	}
	// Builtin runs any built-in predicate but =, fail and those of arithmetic.
	Builtin struct {
		Name  string
		At    lf.Type
		Args  []Reg
		Proof string
	}
	Jump struct{ Target Operand }
	Fail struct{}
	// Succeed answers the query of its procedure. Answers hold the query's variables.
	Succeed struct {
		Proof   *lf.Term // nil in SWAM
		Goal    lf.Proposition
		Answers []Reg
	}
)
