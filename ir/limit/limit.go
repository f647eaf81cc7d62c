// Package limit holds the bounds that every language and certificate format shares.
package limit

const (
	// SourceBytes is the size of the largest source file.
	SourceBytes = 16 << 20
	// CertificateBytes is the size of the largest certificate or machine-code file.
	CertificateBytes = 256 << 20
	// Nesting is how deep terms, types and expressions may nest.
	// Flat lists and chains of let or of operators do not count.
	Nesting = 10_000
	// TypeParts is how many parts a source type may have once abbreviations are expanded.
	TypeParts = 1 << 16
	// TermParts is how many variables, numbers and functors one Prolog clause may have.
	TermParts = 1 << 20
	// Constructors is how many constructors a datatype may have.
	Constructors = 1 << 16
	// Memory is the default bound in bytes on a machine's heap and stack together.
	Memory = 1 << 30
)
