// Package lfcheck checks proofs in LF, by the rules that TWAM's verifier uses.
package lfcheck

import (
	"github.com/certc/certc/certify/internal/lfrules"
	"github.com/certc/certc/ir/diag"
	"github.com/certc/certc/ir/lf"
)

// Judgement is the claim that Proof : Goal, for all values of Vars and given the assumptions.
type Judgement = lfrules.Judgement

// Lemma is a further claim in a Judgement.
type Lemma = lfrules.Lemma

// CheckProof checks a signature and a judgement in it. Terms of data may share their parts.
func CheckProof(s *lf.Signature, j Judgement) error { return lfrules.CheckProof(s, j) }

// Role says how a predicate is proved, or that it never is.
type Role = lfrules.Role

// These are the roles of the built-in predicates that may stand in a proof.
const (
	Equality   = lfrules.Equality
	Falsehood  = lfrules.Falsehood
	Evaluation = lfrules.Evaluation
	Comparison = lfrules.Comparison
	Inspection = lfrules.Inspection
	Assumption = lfrules.Assumption
)

// RoleOf returns the role of the predicate that has this name and arity.
func RoleOf(f lf.Functor) Role { return lfrules.RoleOf(f) }

// IsArithmetic reports whether arithmetic evaluates a functor.
func IsArithmetic(f lf.Functor) bool { return lfrules.IsArithmetic(f) }

// Types gives the types of arguments in a signature that has been checked. Asking it of something that the
// signature lacks is a panic, which diag.Catch makes an error of.
type Types struct{ context *lfrules.Context }

// TypesOf returns the Types of a signature.
func TypesOf(s *lf.Signature) Types { return Types{lfrules.New(&diag.Source{}, s, nil)} }

// Constructor returns those of a functor at a type.
func (t Types) Constructor(f lf.Functor, of lf.Type) []lf.Type { return t.context.Constructor(f, of) }

// Parameters returns those of a predicate.
func (t Types) Parameters(p lf.Predicate) []lf.Type { return t.context.Parameters(p) }
