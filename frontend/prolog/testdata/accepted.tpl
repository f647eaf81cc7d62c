% Order does not matter, and a predicate may have no clauses.
p(z) :- never(z).
p/1:t→prop. never : t -> prop. z : t. t/0 : type.
---
% Types, constructors and predicates have their own names, and arities tell apart.
t : type. t : t. t : t -> t. t : t -> prop. t : prop. var : int -> t.
t :- t(t(t)), var(var(1)).
---
% A constructor may have the name of an arithmetic functor, or of an order.
e : type. n : int -> e. + : e -> e -> e. (/)/2 : e -> e -> e. < : e.
value : e -> int -> prop.
value(A + B / (<), N) :- value(A, X), value(B, Y), N is X + Y, compare(<, X, Y).
---
:- op(200, xfy, ::).
t : type. end : t. :: : int -> t -> t.
?- _ = 1 :: 2 :: _.
