% count(N, Sum): Sum is 1 + 2 + ... + N.
count(N, Sum) :- add(N, 0, Sum).

add(0, Sum, Sum).
add(N, SoFar, Sum) :- N > 0, M is N - 1, More is SoFar + N, add(M, More, Sum).

?- count(100, Sum).
