package miniml

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/certc/certc/certify/lambdacheck"
	"github.com/certc/certc/frontend/internal/fronttest"
	"github.com/certc/certc/ir/cert"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lambda"
)

func source(text string) *diag.Source { return &diag.Source{Name: "test.ml", Text: text} }

// verify requires that the text of a program's IR reads back and verifies.
func verify(t require.TestingT, program *Program) {
	_, err := lambdacheck.Check(cert.Whole(&diag.Source{Name: "test.lambda", Text: program.String()}, lambda.Stage))
	require.NoError(t, err)
}

func accept(t require.TestingT, text string) *Program {
	program, err := Elaborate(source(text))
	require.NoError(t, err)
	verify(t, program)
	return program
}

func reject(t require.TestingT, text string) []diag.Diagnostic {
	program, err := Elaborate(source(text))
	require.True(t, program == nil, "the program was accepted")
	return fronttest.Rejection(t, err)
}

var language = fronttest.Language{
	Comment: "(*",
	Accept:  func(t require.TestingT, text string) []diag.Diagnostic { return accept(t, text).Warnings },
	Reject:  reject,
}

func TestCases(t *testing.T) { language.RunCases(t, "../../tests/cases/ml/*.ml") }
