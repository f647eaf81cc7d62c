// Package imports tests the rules that keep the trusted code small and apart from the compiler.
//
// The rules bind the product's own files on every platform. A _test.go file may import anything.
package imports
