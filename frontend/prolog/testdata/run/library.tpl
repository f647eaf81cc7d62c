t : type. a : t. b : t.
pair : t -> list(t) -> list(t) -> prop.
pair(X) --> [X], ( [X] ; [] ).
?- sort([b, a, b], L), length(L, N), msort([[N], [1]], M). % => L = [a, b], N = 2, M = [[1], [2]]
?- between(1, 2, I), nth1(I, [a, b], X), nth0(J, [I], _). % => I = 1, X = a, J = 0 ; I = 2, X = b, J = 0
?- reverse([a, b], L), last(L, X), select(X, L, R), member(Y, R). % => L = [b, a], X = a, R = [b], Y = b
?- phrase(pair(a), L). % => L = [a, a] ; L = [a]
?- sort([a|_], _). % => instantiation error
---
% A declaration replaces the library's predicate, even with no clauses.
member : int -> list(int) -> prop.
?- member(1, [1]). % => false
