% The sixth derivative of a product, simplified, 3,000 times: indexing on functors, cuts, and much building.
d(x, 1) :- !.
d(N, 0) :- integer(N), !.
d(U + V, DU + DV) :- d(U, DU), d(V, DV).
d(U - V, DU - DV) :- d(U, DU), d(V, DV).
d(U * V, DU * V + U * DV) :- d(U, DU), d(V, DV).
d(exp(U), exp(U) * DU) :- d(U, DU).

tidy(U + V, T) :- !, tidy(U, A), tidy(V, B), sum(A, B, T).
tidy(U * V, T) :- !, tidy(U, A), tidy(V, B), product(A, B, T).
tidy(T, T).

sum(0, B, B) :- !.
sum(A, 0, A) :- !.
sum(A, B, A + B).

product(0, _, 0) :- !.
product(_, 0, 0) :- !.
product(1, B, B) :- !.
product(A, 1, A) :- !.
product(A, B, A * B).

times(0, T, T) :- !.
times(N, T, R) :- d(T, D), tidy(D, S), M is N - 1, times(M, S, R).

size(U + V, N) :- !, size(U, A), size(V, B), N is A + B + 1.
size(U * V, N) :- !, size(U, A), size(V, B), N is A + B + 1.
size(_, 1).

work(N) :- times(6, (x * x + 3) * exp(x * x) * (x + 1), T), size(T, N).

upto(M, _, M).
upto(M, N, X) :- M < N, K is M + 1, upto(K, N, X).

main :- ( upto(1, 3000, _), work(_), fail ; work(N), write(N), nl ).

:- initialization(main).
