parent(a, b).
p :- parnet(a, b). % error 6: the predicate parnet/2 is not defined; did you mean parent/2?
p :- parnet(b, c).
p :- parent(a). % error: parent/1 is not defined; did you mean parent/2?
p :- append(_, _, _, _). % error: did you mean append/3?
p :- ( lenght(_, _) ; \+ wirte(a) ). % error: did you mean length/2? % error: did you mean write/1?
p :- among(_, _, _). % error: among/3 is not defined
?- p, g(_, _), 'no such'. % error: 'no such'/0 is not defined
g --> noun. % error 7: the predicate noun/2, which this non-terminal stands for with its two lists, is not defined
---
open(a, b, c, d, e).
dif(a, b, c).
?- dif(a, b). % error: did you mean dif/3?
---
X :- p(X). % error 1: but this is a variable
1. % error: but this is a number
p(_), p(_). % error: a clause has one head
write(_). % error: write/1 is built in, so it cannot be defined
write(a).
_ = _ :- 1. % error: =/2 is built in % error: a number is not a goal
(a ; b). % error: ;/2 is built in
true. % error: true/0 is built in
atom_length(_, 0). % error: atom_length/2 is reserved by ISO Prolog
p(X) :- atom_length(X, _).
p(_) :- 1. % error 9: a number is not a goal
p(_) :- [a]. % error: a list is not a goal
p(_) :- {p(a)}. % error: braces hold goals only in a grammar rule
p(_) :- (p(a) :- p(b)). % error 15: `:-` makes a clause
---
[library]. % error: a list cannot be the head
X --> [X]. % error: must be a non-terminal
[a] --> [b]. % error: must be a non-terminal
is --> []. % error: is/2 is built in
g --> [a|b]. % error 10: a whole list
g, g --> []. % error 4: a whole list
g --> 1. % error: a number is not a goal
---
p(X, _Y, _, Z) :- p(Z, W, W, _). % warning 3: the variable X is a singleton
g(A) --> [B]. % warning 3: write _A % warning 11: B
:- p(C, _, _, _). % warning: C
?- p(Shown, _, _, _).
