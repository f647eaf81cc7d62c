% The answers to each query are changed by one of the bugs.
size(N, small) :- N < 10.
size(N, tiny) :- N < 10.
kind(0, zero).
kind(N, below) :- N < 5.
kind(1, one).
first(X) :- ( X = 1, ! ; X = 2 ).
first(3).
?- size(1, S).
?- kind(0, K).
?- first(X).
