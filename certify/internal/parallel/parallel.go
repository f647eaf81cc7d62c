// Package parallel lets a verifier check two things at once that share nothing but their input.
package parallel

// Both returns when both functions have. The first runs on the caller's goroutine, and a panic of either
// reaches the caller.
func Both(first, second func()) {
	raised := make(chan any, 1)
	go func() {
		defer func() { raised <- recover() }()
		second()
	}()
	defer func() {
		if fault := <-raised; fault != nil {
			panic(fault)
		}
	}()
	first()
}

// Halves calls check with a range of so many items, which it may split in two. It does if they are many, and
// need not be checked in order. The results are in the order of the ranges.
func Halves[T any](count int, inOrder bool, check func(from, to int) T) []T {
	const fewest = 256
	if count < fewest || inOrder {
		return []T{check(0, count)}
	}
	results := make([]T, 2)
	Both(func() { results[0] = check(0, count/2) }, func() { results[1] = check(count/2, count) })
	return results
}
