package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"regexp"
	"slices"
	"strings"
)

// site is one check. They are numbered from 1.
type site struct {
	place token.Position
	text  string
}

var (
	// A statement that calls one of these is a check. In the primitives the same code serves every check.
	checking  = regexp.MustCompile(`^([rR]equire\w*|[rR]eject|[wW]ellFormed\w*|expect|differ|leaveOut|unlike|unequallyDoomed|mayFail|prove|inParam|inResult)$`)
	primitive = regexp.MustCompile(`^([rR]equire|[rR]eject|differ|unlike|unequallyDoomed)$`)
)

type insertion struct {
	offset int
	text   string
}

// instrumenter gives one file a switch for each check. It keeps every line where it is.
type instrumenter struct {
	*token.FileSet
	source     string
	sites      *[]site
	insertions []insertion
}

func instrument(path string, sites *[]site) (string, error) {
	source, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	in := &instrumenter{FileSet: token.NewFileSet(), source: string(source), sites: sites}
	file, err := parser.ParseFile(in.FileSet, path, source, 0)
	if err != nil {
		return "", err
	}
	for _, d := range file.Decls {
		if f, ok := d.(*ast.FuncDecl); ok && !primitive.MatchString(f.Name.Name) {
			ast.Inspect(f.Body, func(n ast.Node) bool { in.visit(f, n); return true })
		}
	}
	if in.insertions != nil {
		in.insert(file.Name.End(), `; import "github.com/certc/certc/certify/internal/mutant"`)
	}
	slices.SortStableFunc(in.insertions, func(a, b insertion) int { return cmp.Compare(a.offset, b.offset) })
	var text strings.Builder
	done := 0
	for _, i := range in.insertions {
		text.WriteString(in.source[done:i.offset] + i.text)
		done = i.offset
	}
	return text.String() + in.source[done:], nil
}

func (in *instrumenter) insert(at token.Pos, text string) {
	in.insertions = append(in.insertions, insertion{in.Position(at).Offset, text})
}

// wrap makes a site of a node. The text before it has a verb for the site's number.
func (in *instrumenter) wrap(n ast.Node, before, after string) {
	start := in.Position(n.Pos())
	line, _, _ := strings.Cut(in.source[start.Offset:in.Position(n.End()).Offset], "\n")
	*in.sites = append(*in.sites, site{start, line})
	in.insert(n.Pos(), fmt.Sprintf(before, len(*in.sites)))
	in.insert(n.End(), after)
}

func calleeName(call *ast.CallExpr) string {
	switch f := call.Fun.(type) {
	case *ast.Ident:
		return f.Name
	case *ast.SelectorExpr:
		return f.Sel.Name
	}
	return ""
}

func isRejection(e ast.Expr) bool {
	call, ok := e.(*ast.CallExpr)
	return ok && calleeName(call) == "Reject"
}

func (in *instrumenter) visit(f *ast.FuncDecl, n ast.Node) {
	switch n := n.(type) {
	case *ast.ReturnStmt:
		if slices.ContainsFunc(n.Results, isRejection) && n != f.Body.List[len(f.Body.List)-1] {
			in.wrap(n, "if !mutant.Holds(%d, false) { ", " }")
		}
	case *ast.ExprStmt:
		call, ok := n.X.(*ast.CallExpr)
		if !ok {
			return
		}
		switch name := calleeName(call); {
		case name == "require" || name == "Require":
			in.premises(call.Args[0])
		case checking.MatchString(name) || name == "panic" && isRejection(call.Args[0]):
			in.wrap(n, "func() { armed := false; defer mutant.Guard(%d, &armed); defer ", "; armed = true }()")
		}
	}
}

// premises makes a check of each part of a conjunction.
func (in *instrumenter) premises(e ast.Expr) {
	if both, ok := e.(*ast.BinaryExpr); ok && both.Op == token.LAND {
		in.premises(both.X)
		in.premises(both.Y)
	} else {
		in.wrap(e, "mutant.Holds(%d, ", ")")
	}
}
