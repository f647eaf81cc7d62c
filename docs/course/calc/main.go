// Calc compiles an arithmetic expression to STAL. It is the example in docs/course/own-compiler.md.
package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"strconv"
	"strings"
)

var instructions = map[token.Token]string{token.ADD: "add", token.SUB: "sub", token.MUL: "mul", token.QUO: "div", token.REM: "rem"}

type compiler struct {
	places *token.FileSet
	code   strings.Builder
}

func (c *compiler) emit(instruction string) { c.code.WriteString("    " + instruction + "\n") }

// expression leaves the value in r1, and the stack as it was.
func (c *compiler) expression(e ast.Expr) error {
	switch e := e.(type) {
	case *ast.BasicLit:
		if n, err := strconv.ParseInt(e.Value, 10, 63); err == nil {
			c.emit(fmt.Sprintf("mov r1, %d", n))
			return nil
		}
	case *ast.ParenExpr:
		return c.expression(e.X)
	case *ast.BinaryExpr:
		if instructions[e.Op] != "" {
			return c.operation(e)
		}
	}
	return fmt.Errorf("%v: calc has only integers of 63 bits, parentheses and + - * / %%", c.places.Position(e.Pos()))
}

func (c *compiler) operation(e *ast.BinaryExpr) error {
	if err := c.expression(e.X); err != nil {
		return err
	}
	c.emit("push r1")
	if err := c.expression(e.Y); err != nil {
		return err
	}
	c.emit("pop r2")
	c.emit(fmt.Sprintf("at %v", c.places.Position(e.OpPos)))
	c.emit(instructions[e.Op] + " r1, r2, r1")
	return nil
}

func compile(source string) (string, error) {
	c := compiler{places: token.NewFileSet()}
	e, err := parser.ParseExprFrom(c.places, "", source, 0)
	if err != nil {
		return "", err
	}
	if err := c.expression(e); err != nil {
		return "", err
	}
	return "result int\ncode main: {sp: nil}\n" + c.code.String() + "    halt[int]\n", nil
}

func main() {
	code, err := compile(strings.Join(os.Args[1:], " "))
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	fmt.Print(code)
}
