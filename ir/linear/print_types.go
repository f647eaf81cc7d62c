package linear

import (
	"fmt"
	"math"
	"strings"
)

// String returns the type as LFPL writes it.
func (t *Type) String() string {
	var b strings.Builder
	writeType(&b, t, nil, math.MaxInt)
	return b.String()
}

// Brief is String for a message. It is cut short, since each of a type's parts may be a long name.
func (t *Type) Brief() string {
	const most = 240
	var b strings.Builder
	if writeType(&b, t, nil, most); b.Len() > most {
		return strings.ToValidUTF8(b.String()[:most], "") + "..."
	}
	return b.String()
}

// writeType writes out the top of t, and its operands by their names where they have one.
// It starts no part once b has more than most bytes.
func writeType(b *strings.Builder, t *Type, names map[*Type]string, most int) {
	if b.Len() > most {
		return
	}
	operand := func(t *Type, enclose bool) {
		if name := names[t]; name != "" {
			b.WriteString(name)
		} else if enclose {
			b.WriteByte('(')
			writeType(b, t, names, most)
			b.WriteByte(')')
		} else {
			writeType(b, t, names, most)
		}
	}
	switch t.Kind {
	case Int:
		b.WriteString("int")
	case Diamond:
		b.WriteString("<>")
	case Data:
		b.WriteString(t.Name)
	case List, Tree:
		b.WriteString(map[Kind]string{List: "list(", Tree: "tree("}[t.Kind])
		operand(t.Left, false)
		b.WriteByte(')')
	case Product:
		operand(t.Left, t.Left.Kind == Product || t.Left.Kind == Sum)
		b.WriteString(" * ")
		operand(t.Right, t.Right.Kind == Sum)
	case Sum:
		operand(t.Left, t.Left.Kind == Sum)
		b.WriteString(" + ")
		operand(t.Right, false)
	}
}

// typeNames abbreviates large types, so that a program's text grows with its types as they are
// shared and not as they expand.
type typeNames struct {
	names        map[*Type]string
	written      map[*Type]int // how many parts a type has when its operands go by name
	declarations strings.Builder
}

// A long name counts as one more part for each bytesPerPart of it.
const mostWrittenParts, bytesPerPart = 12, 64

func (n *typeNames) text(t *Type) string {
	n.measure(t)
	if name := n.names[t]; name != "" {
		return name
	}
	var b strings.Builder
	writeType(&b, t, n.names, math.MaxInt)
	return b.String()
}

func (n *typeNames) measure(t *Type) int {
	if t == nil {
		return 0
	}
	if n.written[t] == 0 {
		n.written[t] = 1 + len(t.Name)/bytesPerPart + n.measure(t.Left) + n.measure(t.Right)
		if n.written[t] > mostWrittenParts {
			name := fmt.Sprintf("t$%d", len(n.names)+1)
			fmt.Fprintf(&n.declarations, "type %s = ", name)
			writeType(&n.declarations, t, n.names, math.MaxInt)
			n.declarations.WriteByte('\n')
			n.names[t], n.written[t] = name, 1
		}
	}
	return n.written[t]
}
