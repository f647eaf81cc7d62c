digit(1). digit(2).
?- digit(X), !. % => X = 1
?- ( digit(X) -> true ). % => X = 1
?- ( fail -> true ). % => false
?- ( X = 0 ; digit(X) -> true ; X = 3 ). % => X = 0 ; X = 1
?- ( ( digit(X) -> true ; X = 0 ) ; X = 3 ). % => X = 1 ; X = 3
?- ( digit(X), !, X = 2 -> true ; X = 3 ). % => X = 3
?- digit(X), \+ ( !, fail ; true ). % => X = 1 ; X = 2
?- ( X = 1 | X = 2 ). % => X = 1 ; X = 2
---
:- op(1100, xfy, '|').
?- ( X = (a | b) | X = c ), X \= (_ ; _). % => X = '|'(a, b) ; X = c
---
as([a|T]) --> [a], !, as(T).
as([]) --> [].
peek(X), [X] --> [X].
choice(X) --> ( [a] -> { X = 1 } ; \+ [b], { X = 2 } ; { X = 3 } ).
local(X) --> { member(X, [1, 2]) -> true } ; { X = 3 }.
cutting(X) --> { member(X, [1, 2]), ! } ; { X = 3 }.
?- phrase(as(L), [a, a, b], R). % => L = [a, a], R = [b]
?- phrase(as(_), [a], [a]). % => false
?- phrase(peek(X), [a, b], R). % => X = a, R = [a, b]
?- phrase(choice(X), [a]). % => X = 1
?- phrase(choice(X), [c], _). % => X = 2 ; X = 3
?- phrase(choice(X), [b], _). % => X = 3
?- phrase(local(X), []). % => X = 1 ; X = 3
?- phrase(cutting(X), []). % => X = 1
?- phrase(("a", [b] ; []), L). % => L = [97, b] ; L = []
?- member(X, [1, 2]), phrase((([a] ; [b]), !), L). % => X = 1, L = [a] ; X = 2, L = [a]
?- ( phrase(([a] -> []), L) ; L = none ). % => L = [a] ; L = none
?- phrase(({}, [a]), L). % => L = [a]
?- \+ phrase([a], [b]). % => true
