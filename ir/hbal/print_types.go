package hbal

import (
	"strconv"
	"strings"
)

var formerNames = [...]string{InlineList: "L", InlineTree: "T", BoxedList: "list", Tree: "tree", Kids: "kids", Borrowed: "&", Loan: "~", Lent: "!", Hole: "hole"}

// String returns the type as it is written, with its abbreviations.
func (t *Type) String() string { return t.operand(Sum) }

// operand returns the type as an operand that may be at most as loose as the given kind: a Sum,
// a Product, Erased, or any other for none of these.
func (t *Type) operand(loosest Kind) string {
	var b strings.Builder
	t.write(&b, loosest)
	return b.String()
}

var looseness = [Hole + 1]int{Erased: 1, Borrowed: 1, Loan: 1, Lent: 1, Product: 2, Sum: 3}

func (t *Type) write(b *strings.Builder, loosest Kind) {
	if looseness[t.Kind] > looseness[loosest] {
		t.enclose(b, "(", ")")
		return
	}
	for ; t.Kind == Sum; t = t.Right {
		t.Left.write(b, Product)
		b.WriteString(" + ")
	}
	for ; t.Kind == Product; t = t.Right {
		t.Left.write(b, Erased)
		b.WriteString(" * ")
	}
	switch t.Kind {
	case Int:
		b.WriteString("int")
	case Unset:
		if b.WriteString("?"); t.Words > 1 {
			b.WriteString(strconv.Itoa(t.Words))
		}
	case Erased:
		t.Left.write(b, Int)
		b.WriteString("^0")
	case Pointer:
		if t.Left.Name == "code" {
			t.Left.enclose(b, "[(", ")]") // [code] is the return address
		} else {
			t.Left.enclose(b, "[", "]")
		}
	case ReturnAddress:
		b.WriteString("[code]")
	case Diamond:
		b.WriteString("<>")
	case Sum:
		t.enclose(b, "(", ")")
	case Abbreviation, InlineData, BoxedData:
		b.WriteString(t.Name)
	case Borrowed, Loan, Lent:
		b.WriteString(formerNames[t.Kind])
		t.Left.write(b, Int)
	default:
		if b.WriteString(formerNames[t.Kind] + "("); t.Left != nil {
			t.Left.write(b, Sum)
		}
		b.WriteString(")")
	}
}

func (t *Type) enclose(b *strings.Builder, open, end string) {
	b.WriteString(open)
	t.write(b, Sum)
	b.WriteString(end)
}

func (t *Type) declaration() string {
	if t.Kind == Abbreviation {
		return "type " + t.Name + " = " + t.Left.String()
	}
	keyword := "data "
	if t.Boxed() {
		keyword = "boxed "
	}
	return keyword + t.Name + " = " + join(t.Variants, " | ", func(v Variant) string {
		if len(v.Fields) == 0 {
			return v.Name
		}
		return v.Name + "(" + join(v.Fields, ", ", (*Type).String) + ")"
	})
}
