% Multiplication of Peano numerals, whose results are built from the outside in.
add(z, Y, Y).
add(s(X), Y, s(Z)) :- add(X, Y, Z).

multiply(z, _, z).
multiply(s(X), Y, Z) :- multiply(X, Y, Partial), add(Y, Partial, Z).

numeral(0, z) :- !.
numeral(N, s(X)) :- M is N - 1, numeral(M, X).

value(z, N, N).
value(s(X), N0, N) :- N1 is N0 + 1, value(X, N1, N).

times(N) :- N > 0.
times(N) :- N > 1, M is N - 1, times(M).

round(A, B, N) :- multiply(A, B, C), value(C, 0, N).
main :- numeral(300, A), numeral(200, B), ( times(600), round(A, B, _), fail ; round(A, B, N), write(N), nl ).
:- initialization((main, halt)).
