#include "funcdata.h"

// func enter(entry int64)
//
// The machine code restores SP and BP, and Go expects no more of an assembly function. The stack
// switch happens there, so a profiler that finds this function running also finds Go's stack.
// It must not be NOSPLIT: its stack check is where the goroutine yields between two slices.
TEXT ·enter(SB), 0, $8-8
	NO_LOCAL_POINTERS
	MOVQ entry+0(FP), AX
	CALL AX
	RET
