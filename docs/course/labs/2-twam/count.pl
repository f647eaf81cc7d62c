% count(N, Sum): Sum is 1 + 2 + ... + N.
count(0, 0).
count(N, Sum) :- N > 0, M is N - 1, count(M, Less), Sum is Less + N.

?- count(100, Sum).
