% Each item holds a variable, so the list is never ground. Binding a new variable to it must not cost its length.
add(X, L, [X | L]).
fill(0, L, L) :- !.
fill(N, L0, L) :- add(N-_, L0, L1), M is N - 1, fill(M, L1, L).

?- fill(2000, [], _L), length(_L, N).
