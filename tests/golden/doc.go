// Package golden tests the commands from outside. It knows no language: a new test is a new text file.
//
// # Scripts
//
// Each testdata/*/*.txtar is an archive whose comment is a script. The script runs in a temporary
// directory that holds the archive's files, and what it prints must equal the member "transcript".
// To write that member, run the following and read the difference:
//
//	go test ./tests/golden -run Scripts -update
//
// A line is a # comment or a command. Blanks separate words, except within '...' or "...".
//
//	certc ARG...          runs the command line in this process
//	certc ARG... < FILE   the same, with a file as standard input
//	cat FILE              shows a file
//	ls                    lists the directory
//	cp FROM TO            copies a file
//	cmp A B               says whether two files are the same
//	replace FILE OLD NEW  edits a file at the first OLD, which must be there
//	require native        skips the archive where there is no native engine
//
// In a transcript, "$ " starts a command and "2> " a line of standard error. "[exit N]" follows a
// command whose status is not 0. Leave out optimised code and its statistics, which may change.
//
// # Programs
//
// Every source file and file of machine code under tests/cases and examples must print its NAME.out:
// at both optimisation levels, on both engines, and however it was saved. They are run by `certc test`,
// so docs/testing.md says what their comments can ask for. With --max-memory among its ARGS, only a
// program's optimised native code is run.
//
// # The course
//
// Every check in docs/course/labs must fail on the starter files, and pass on the solutions.
//
// # Formats
//
// testdata/formats/N holds certificates of format version N as a release wrote them. They stand for
// the certificates that users have kept, so they are never edited or regenerated.
package golden
