package twam

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/certc/certc/ir/lf"
)

func (o Operand) String() string {
	var b strings.Builder
	if o.Lambda != nil {
		b.WriteString(`\` + join(o.Lambda, " ") + ". ")
	}
	b.WriteString(cmp.Or(o.Label, o.Reg.String()))
	lf.Juxtaposed.Arguments(&b, o.Args)
	return b.String()
}

func (s Saved) String() string {
	if s.From == s.To {
		return fresh(s.Fresh) + s.From.String()
	}
	return fresh(s.Fresh) + s.From.String() + " -> " + s.To.String()
}

// environment uses the paper's form for one register that comes back as env.
func environment(saved []Saved) string {
	if len(saved) == 1 && saved[0].To == Env && !saved[0].Fresh {
		return saved[0].From.String()
	}
	return "{" + join(saved, ", ") + "}"
}

var elementNames = [...]string{
	UnifyVar: "unify_var", UnifyVoid: "unify_void", UnifyVal: "unify_val",
	UnifyGround: "unify_ground", UnifyConst: "unify_const", SetVal: "set_val",
}

func (e Element) String() string {
	switch e.Kind {
	case UnifyVoid:
		return strings.TrimSpace("unify_void " + e.Name)
	case UnifyConst:
		return "unify_const " + e.Term.String()
	}
	return elementNames[e.Kind] + " " + e.Reg.String() + binds(e.Name, lf.Type{})
}

// binds is the end of an instruction that names what it makes, or gives its type.
func binds(name string, t lf.Type) string {
	if name == "" && t == (lf.Type{}) {
		return ""
	}
	return ", " + cmp.Or(name, "_") + annotation(t)
}

func (n Number) String() string {
	if n.IsConst {
		return strconv.FormatInt(n.Const, 10)
	}
	return n.Reg.String()
}

func (a Arm) String() string {
	switch a.Kind {
	case lf.Variable:
		return "var -> " + a.Label
	case lf.Number:
		return strconv.FormatInt(a.Int, 10) + " -> " + a.Label
	}
	return a.Functor.String() + " -> " + a.Label
}

func (in PutVar) String() string { return "put_var " + in.To.String() + binds(in.Name, in.Type) }

func (in PutConst) String() string {
	return "put_const " + in.Term.String() + ", " + in.To.String() + binds(in.Name, in.Type)
}

func (in PutStr) String() string {
	return "put_str " + in.Functor.String() + ", " + in.To.String() + binds(in.Name, in.Type)
}

func (in GetVal) String() string {
	if in.Ground {
		return "get_ground " + fresh(in.Fresh) + in.A.String() + ", " + in.B.String()
	}
	return "get_val " + fresh(in.Fresh) + in.A.String() + ", " + in.B.String()
}

func (in GetConst) String() string {
	return "get_const " + in.Term.String() + ", " + fresh(in.Fresh) + in.From.String()
}
func (in GetStr) String() string {
	return "get_str " + in.Functor.String() + ", " + fresh(in.Fresh) + in.From.String()
}
func (in Mov) String() string {
	return "mov " + in.To.String() + ", " + fresh(in.Fresh) + in.From.String()
}

func (in PutTuple) String() string {
	return "put_tuple " + in.To.String() + ", " + strconv.Itoa(len(in.Spine))
}

func (in Proj) String() string {
	return "proj " + in.To.String() + ", " + in.From.String() + ", " + strconv.Itoa(in.Index)
}

func (in Close) String() string {
	return "close " + in.To.String() + ", " + environment(in.Saved) + ", " + in.Target.String()
}

func (in PushBT) String() string {
	return "push_bt " + environment(in.Saved) + ", " + in.Target.String()
}
func (in Try) String() string      { return "try {" + join(in.Saved, ", ") + "}, " + in.Label }
func (Commit) String() string      { return "commit" }
func (Keep) String() string        { return "keep" }
func (in GetLevel) String() string { return "get_level " + in.To.String() }
func (in Cut) String() string      { return "cut " + in.Level.String() }
func (in Numbers) String() string  { return "numbers {" + join(in.Regs, ", ") + "}, " + in.Else }
func (in Eval) String() string     { return "eval " + in.To.String() + ", " + in.From.String() }
func (in Jump) String() string     { return "jmp " + in.Target.String() }
func (Fail) String() string        { return "fail" }

func (in Switch) String() string {
	separator := ", "
	if len(in.Arms) > 4 {
		separator = ",\n        "
	}
	return "switch " + in.On.String() + separator + join(in.Arms, separator)
}

func (in Arith) String() string {
	return "arith " + in.To.String() + ", " + lf.Constant(in.Op) + "(" + join(in.Args, ", ") + ")"
}

func (in Is) String() string {
	text := "is" + in.Type.Instance() + " " + in.To.String() + ", " + in.From.String()
	if in.Proof != "" {
		return text + ", " + cmp.Or(in.Name, "_") + ", " + in.Proof
	}
	return text + binds(in.Name, lf.Type{})
}

func (in Compare) String() string {
	return "compare " + lf.Constant(in.Op) + in.Type.Instance() + "(" + in.A.String() + ", " + in.B.String() + ")" + binds(in.Proof, lf.Type{})
}

func (in Builtin) String() string {
	return "builtin " + lf.Constant(in.Name) + in.At.Instance() + "(" + join(in.Args, ", ") + ")" + binds(in.Proof, lf.Type{})
}

func (in Succeed) String() string {
	var operands []string
	if in.Proof != nil {
		operands = append(operands, "["+in.Proof.String()+" : "+in.Goal.String()+"]")
	}
	for _, r := range in.Answers {
		operands = append(operands, r.String())
	}
	return strings.TrimSpace("succeed " + strings.Join(operands, ", "))
}
