// Package stal is the code of stack-based typed assembly language. docs/stal.md gives each instruction's
// rule and meaning. TAL is the part of it that leaves the stack empty.
package stal

import "github.com/certc/certc/ir/diag"

const (
	// Stage is the name of this IR in a certificate, and the extension of its files.
	Stage = "stal"
	// Main is the procedure that a run starts with.
	Main = "main"
	// MaxRegister is the number of the last register.
	MaxRegister = 10_000
	// Registers counts sp, the numbered registers, and those that the paper names.
	Registers = 1 + MaxRegister + len(namedRegisters)
	// MaxWords bounds a tuple, an offset, and what one instruction pushes or pops.
	MaxWords = 1 << 16
	// MaxInt and MinInt bound the integers.
	MaxInt, MinInt = 1<<62 - 1, -1 << 62
)

// namedRegisters come after the numbered ones, and are like them.
var namedRegisters = [...]string{"ra", "ra'", "re", "res", "rex", "rex'", "fp"}

// Program is declarations, the heap that a run starts with, and the type of its result.
type Program struct {
	Result        *Type
	Abbreviations []*Abbreviation
	Datatypes     []*Datatype
	Globals       []Global
	Statics       []Static
	Procedures    []*Procedure
}

// TypeKind is the form of a Type.
type TypeKind uint8

const (
	Named   TypeKind = iota // Name[Args]: a variable, an abbreviation, a datatype, or int, top, string, nil or ptr
	Tuple                   // <Args>
	Code                    // forall[Params] {Regs}
	Exists                  // exists Params[0]. Args[0]
	Stacked                 // Args[0] :: Args[1] @ Args[2] ..., where Spliced says which are followed by @
)

// Type is the text of a type of words or of stacks. The verifier tells which.
type Type struct {
	Kind    TypeKind
	Name    string
	Params  []Param
	Args    []*Type
	Spliced []bool
	Regs    []RegType
}

// Param binds a type variable.
type Param struct {
	Name    string
	IsStack bool
}

// Reg is SP, a register from 1 to MaxRegister, or a named one.
type Reg int16

const SP Reg = 0

// RegType is one entry of a register file's type.
type RegType struct {
	Reg  Reg
	Type *Type
}

// Abbreviation names a type, and may use those before it.
type Abbreviation struct {
	Pos    diag.Pos
	Name   string
	Params []Param
	Type   *Type
}

// Datatype is a recursive sum. Each constructor's name is unique in the program.
type Datatype struct {
	Pos          diag.Pos
	Name         string
	Params       []Param
	Constructors []Constructor
}

// Constructor is one form of a datatype's values.
type Constructor struct {
	Name   string
	Fields []*Type
}

// Global is a word outside the heap, which starts unset.
type Global struct {
	Pos  diag.Pos
	Name string
	Type *Type
}

// Static is a tuple that the heap starts with. Its name is a label.
type Static struct {
	Pos   diag.Pos
	Name  string
	Type  *Type
	Items []*Operand
}

// Procedure is a block with a closed code type, and the blocks that are local to it.
type Procedure struct {
	Name   string
	Type   *Type
	Blocks []*Block
}

// Block ends with Jump, Halt or Abort. The first of a procedure has no label of its own.
type Block struct {
	Pos   diag.Pos
	Label string
	Body  []Line
}

// Line is an instruction with its places: in the certificate, and in the source if that is known.
type Line struct {
	Instr
	Pos, Origin diag.Pos
}

// OperandKind is the form of an Operand.
type OperandKind uint8

const (
	Register     OperandKind = iota // Reg, which is not SP
	Integer                         // Int
	Label                           // Name: a local label, or else a procedure or a static tuple
	Text                            // the string Name
	Nonsense                        // ns
	Instantiated                    // Of[Types]
	Packed                          // pack[Types[0], Of] as Types[1]
)

// Operand is a value that an instruction can name.
type Operand struct {
	Kind  OperandKind
	Reg   Reg
	Int   int64
	Name  string
	Of    *Operand
	Types []*Type
}

// Erased returns the operand without what only its type needs.
func (o *Operand) Erased() *Operand {
	for o.Of != nil {
		o = o.Of
	}
	return o
}

// Address is a word of a tuple, or of the stack, counting from 0.
type Address struct {
	Base  Reg
	Index int
}

// Arm is where a Case goes for one constructor.
type Arm struct{ Constructor, Label string }

// Instr is one of the types below.
type Instr interface{ String() string }

type (
	// Arith has the Op add, sub, mul, div or rem, or for a comparison that gives 0 or 1, seq, sneq, slt, slte, sgt or sgte.
	Arith struct {
		Op    string
		To, A Reg
		B     *Operand
	}
	// Branch has the Op beq, bneq, blt, blte, bgt or bgte. B is the integer 0 in the paper's form.
	Branch struct {
		Op        string
		A         Reg
		B, Target *Operand
	}
	Mov struct {
		To   Reg
		From *Operand
	}
	GetSP  struct{ To Reg }
	SetSP  struct{ From Reg }
	Malloc struct {
		To    Reg
		Items []*Operand
	}
	// Load is ld, or if OnStack sld, whose base may be SP. Store is st and sst likewise.
	Load struct {
		OnStack bool
		To      Reg
		From    Address
	}
	Store struct {
		OnStack bool
		To      Address
		From    *Operand
	}
	Unpack struct {
		Name string
		To   Reg
		From *Operand
	}
	Salloc struct{ Words int }
	Sfree  struct{ Words int }
	Push   struct{ From *Operand }
	Pop    struct{ To Reg }
	// Inject makes a value of a datatype, whose arguments are Types.
	Inject struct {
		To          Reg
		Constructor string
		Types       []*Type
		Items       []*Operand
	}
	// Case goes on to the next instruction for a constructor that has no arm.
	Case struct {
		On   Reg
		Arms []Arm
	}
	LoadGlobal struct {
		To   Reg
		Name string
	}
	StoreGlobal struct {
		Name string
		From *Operand
	}
	// Print writes an integer, or if IsText a string.
	Print struct {
		IsText bool
		From   *Operand
	}
	// NameType names the type of a register. For SP it names what lies above Tail, or all if that is nil.
	NameType struct {
		Name string
		Of   Reg
		Tail *Type
	}
	// Declare gives a local label a type. Like NameType, it does nothing at run time.
	Declare struct {
		Label string
		Type  *Type
	}
	Jump struct{ Target *Operand }
	Halt struct{ Type *Type }
	// Abort ends the run with an error that names the constructor in r1, which is of the datatype.
	Abort struct{ Datatype string }
)
