package readback

import (
	"cmp"
	"slices"

	"github.com/certc/certc/certify/internal/corecheck"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/core"
	"github.com/certc/certc/ir/diag"
)

// Simplified returns a checked block with each  let x = e in x  as e, where e is no call or case. The
// machine cannot tell the two apart.
func Simplified(b *core.Block) *core.Block {
	s := &core.Block{Lets: slices.Clone(b.Lets), Result: b.Result}
	for i, let := range s.Lets {
		s.Lets[i].Value = Simplified(let.Value)
	}
	if e, ok := b.Result.(*core.Case); ok {
		c := *e
		c.Arms, s.Result = slices.Clone(e.Arms), &c
		for i, arm := range c.Arms {
			c.Arms[i].Body = Simplified(arm.Body)
		}
		if c.Default != nil {
			c.Default = Simplified(c.Default)
		}
	}
	for n := len(s.Lets) - 1; n >= 0; n-- {
		if a, ok := s.Result.(*core.Atom); !ok || a.Name != s.Lets[n].Name || !s.Lets[n].Value.IsSimple() {
			break
		}
		s.Lets, s.Result = s.Lets[:n], s.Lets[n].Value.Result
	}
	return s
}

// linker compares code that was read back with Core-Safe. It knows the name there of each variable here.
type linker struct {
	*corecheck.Checker
	names map[string]string
}

// Link checks that code, which was read back from a place in a source and is Simplified, is a translation of a checked program.
func Link(code, p *core.Program, source *diag.Source, start diag.Pos) (err error) {
	defer diag.Catch(&err)
	l := linker{Checker: corecheck.New(cert.Whole(source, ""))}
	l.Pos, l.Rule = start, "link"
	l.Require(len(code.Datatypes) == len(p.Datatypes), "the code has %s, but the typed stage has %d", diag.Count(len(code.Datatypes), "datatype"), len(p.Datatypes))
	l.Require(len(code.Functions) == len(p.Functions), "the code has %s, but the typed stage has %d", diag.Count(len(code.Functions), "function"), len(p.Functions))
	for i, d := range code.Datatypes {
		l.Pos = d.Pos
		l.Require(d.String() == p.Datatypes[i].String(), "the typed stage has `%s` here", p.Datatypes[i])
	}
	for i, f := range code.Functions {
		want := p.Functions[i]
		l.Pos, l.names = f.Pos, map[string]string{}
		l.Require(l.sameSignature(&f.Signature, &want.Signature), "the typed stage has `%s` here", &want.Signature)
		l.compare(f.Body, Simplified(want.Body))
	}
	return nil
}

func (l linker) sameSignature(a, b *core.Signature) bool {
	sameParam := func(a, b core.Param) bool { return a.Name == b.Name && a.Type.String() == b.Type.String() }
	return a.Name == b.Name && slices.EqualFunc(a.Params, b.Params, sameParam) && slices.Equal(a.Regions, b.Regions) && a.Result.String() == b.Result.String() &&
		slices.Equal(a.Destroys, b.Destroys) && slices.Equal(a.Reaches, b.Reaches) && slices.Equal(a.Shares, b.Shares)
}

func (l linker) compare(have, want *core.Block) {
	for i, let := range have.Lets {
		l.Pos = let.Pos
		l.Require(i < len(want.Lets), "this makes a value that the typed stage does not: it has `%s` here", described{want.Result})
		l.compare(let.Value, want.Lets[i].Value)
		l.names[let.Name] = want.Lets[i].Name
	}
	if l.Pos = have.Result.Place(); len(have.Lets) < len(want.Lets) {
		l.Reject("the typed stage binds %s first", want.Lets[len(have.Lets)].Name)
	}
	if !l.same(have.Result, want.Result) {
		l.Reject("this does `%s`, but the typed stage has `%s`", described{l.renamed(have.Result)}, described{want.Result})
	}
	if c, ok := have.Result.(*core.Case); ok {
		l.compareArms(c, want.Result.(*core.Case))
	}
}

type described struct{ core.Expr }

func (d described) String() string { return core.Describe(d.Expr) }

func (l linker) compareArms(have, want *core.Case) {
	same := func(a, b core.Arm) bool { return a.Constructor == b.Constructor && a.Literal == b.Literal }
	l.Require(slices.EqualFunc(have.Arms, want.Arms, same) && (have.Default == nil) == (want.Default == nil), "the typed stage has other arms for this case")
	for i, arm := range have.Arms {
		for k, field := range arm.Fields {
			l.names[field] = want.Arms[i].Fields[k]
		}
		l.compare(arm.Body, want.Arms[i].Body)
	}
	if have.Default != nil {
		l.compare(have.Default, want.Default)
	}
}

// same compares the tops of two expressions, and not their texts, which long names could make huge.
func (l linker) same(have, want core.Expr) bool {
	sameAtom := func(a, b core.Atom) bool { return l.nameOf(a) == b.Name && a.Literal == b.Literal }
	haveForm, haveRegions := formOf(have)
	wantForm, wantRegions := formOf(want)
	return haveForm == wantForm && slices.Equal(haveRegions, wantRegions) && slices.EqualFunc(core.Operands(have), core.Operands(want), sameAtom)
}

// form is all that the top of an expression says, but for its operands and regions.
type form struct{ kind, name string }

func formOf(expr core.Expr) (_ form, regions []string) {
	switch e := expr.(type) {
	case *core.Copy:
		return form{kind: "copy"}, []string{e.Region}
	case *core.Operation:
		return form{"operator", string(e.Op)}, nil
	case *core.Construct:
		return form{"constructor", e.Constructor}, []string{e.Region}
	case *core.Call:
		return form{"call", e.Function}, e.Regions
	case *core.Case:
		if e.Destroys {
			return form{kind: "case!"}, nil
		}
		return form{kind: "case"}, nil
	case *core.Fail:
		return form{"error", e.Text()}, nil
	}
	return form{kind: "atom"}, nil
}

// nameOf returns an atom's name in the typed stage. A parameter has that already.
func (l linker) nameOf(a core.Atom) string { return cmp.Or(l.names[a.Name], a.Name) }

// renamed returns the top of an expression for a message, with the typed stage's names.
func (l linker) renamed(expr core.Expr) core.Expr {
	atoms := slices.Clone(core.Operands(expr))
	for i, a := range atoms {
		atoms[i].Name = corecheck.Clipped(l.nameOf(a), corecheck.LongestName)
	}
	switch e := expr.(type) {
	case *core.Atom:
		return &atoms[0]
	case *core.Copy:
		return &core.Copy{From: atoms[0], Region: e.Region}
	case *core.Operation:
		return &core.Operation{Op: e.Op, A: atoms[0], B: atoms[1]}
	case *core.Construct:
		return &core.Construct{Constructor: e.Constructor, Args: atoms, Region: e.Region}
	case *core.Call:
		call := &core.Call{Function: e.Function, Args: atoms}
		for _, region := range e.Regions {
			call.Regions = append(call.Regions, corecheck.Clipped(region, corecheck.LongestName))
		}
		return call
	case *core.Case:
		return &core.Case{Subject: atoms[0], Destroys: e.Destroys}
	}
	return expr
}
