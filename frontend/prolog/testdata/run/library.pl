?- append(X, Y, [a, b]). % => X = [], Y = [a, b] ; X = [a], Y = [b] ; X = [a, b], Y = []
?- member(X, [a, b]). % => X = a ; X = b
?- member(a, L). % => L = [a | _A] ; L = [_A, a | _B] ; L = [_A, _B, a | _C] ; L = [_A, _B, _C, a | _D]
?- select(X, [a, b], R). % => X = a, R = [b] ; X = b, R = [a]
?- select(a, L, [b]). % => L = [a, b] ; L = [b, a]
?- last([a, b], X). % => X = b
?- last([], _). % => false
?- reverse([a, b, c], R). % => R = [c, b, a]
?- reverse(L, [a, b]). % => L = [b, a]

?- length([a, b], N). % => N = 2
?- length([a, b], 1). % => false
?- length([a|T], 3). % => T = [_A, _B]
?- length([a, b|_], 1). % => false
?- length([a|T], N). % => T = [], N = 1 ; T = [_A], N = 2 ; T = [_A, _B], N = 3 ; T = [_A, _B, _C], N = 4
?- length(_, -1). % => domain_error(not_less_than_zero, -1)
?- length([a|b], _). % => type_error(list, [a | b])
?- length([a], 0 + 1). % => type_error(integer, '+'(0, 1))

?- between(1, 3, X). % => X = 1 ; X = 2 ; X = 3
?- between(2, 1, _). % => false
?- between(1, 3, 3), \+ between(1, 3, 4), \+ between(1, 3, 0). % => true
?- between(7, inf, X). % => X = 7 ; X = 8 ; X = 9 ; X = 10
?- between(1, infinite, 5). % => true
?- between(_, 3, 1). % => instantiation error
?- between(1, _, 1). % => instantiation error
?- between(1, 1 + 2, _). % => type_error(integer, '+'(1, 2))
?- between(1, 3, a). % => type_error(integer, a)

?- nth0(1, [a, b], X), nth1(1, [a, b], Y). % => X = b, Y = a
?- nth0(I, [a, b, a], a). % => I = 0 ; I = 2
?- nth1(I, [a, b], X). % => I = 1, X = a ; I = 2, X = b
?- nth0(2, L, a). % => L = [_A, _B, a | _C]
?- nth1(0, [a], _) ; nth0(-1, _, _) ; nth0(1, [a], _). % => false
?- nth0(a, [a], _). % => type_error(integer, a)

?- msort([c, 2, f(a), a, 2, 1, b], L). % => L = [1, 2, 2, a, b, c, f(a)]
?- sort([c, a, b, a, c], L), sort([], E). % => L = [a, b, c], E = []
?- sort([X, a, Y, X], L). % => X = _A, Y = _B, L = [_A, _B, a]
?- sort([X, Y], [b, a]). % => X = b, Y = a
?- sort([a|_], _). % => instantiation error
?- msort(a, _). % => type_error(list, a)
?- keysort([b-3, a-2, b-1, a-9, b-3], [_-A, _-B, _-C, _-D, _-E]). % => A = 2, B = 9, C = 3, D = 1, E = 3
?- keysort([_], _). % => instantiation error
?- keysort([a], _). % => type_error(pair, a)
---
% A program's own definitions leave the rest of the library as it is.
append(_, _, mine). msort(_, mine). count(_, _, mine). 'length$count'(_, _, mine).
?- append(_, _, A), msort(_, B), sort([b, a], C), length([a], N). % => A = mine, B = mine, C = [a, b], N = 1
