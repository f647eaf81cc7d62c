p(X, Y) :- true, q(Z), ( q(X), q(W), q(W) ; X = Z -> q(W), ( q(W) ; ! ) ; false ), q(Y).
q(_).
===
p : term -> term -> prop.
  {X Y Z} p(X, Y) :- q(Z), p$or1(X, Z), q(Y).

p$or1 : term -> term -> prop in 'p/2' transparent.
  {X Z W} p$or1(X, Z) :- q(X), q(W), q(W).
  {X Z W} p$or1(X, Z) :- '='(X, Z), ->, q(W), p$or2(W).
  {X Z} p$or1(X, Z) :- fail.

p$or2 : term -> prop in 'p/2' transparent.
  {W} p$or2(W) :- q(W).
  {W} p$or2(W) :- !.

q : term -> prop.
  {_$1} q(_$1).
---
p(X) :- \+ p(X), \+ X = a, \+ X == a, \+ X \== a, \+ var(X), \+ nonvar(X), \+ X < 1, \+ ( p(_), ! ; p(X) ).
p(X) :- ( p(X), ! -> ! ).
===
p : term -> prop.
  {X} p(X) :- \+ p(X), '\\='(X, a), '\\=='(X, a), '=='(X, a), nonvar(X), var(X), \+ p$not1(X), \+ p$not2(X).
  {X} p(X) :- p$if1(X).

p$not1 : term -> prop in 'p/1'.
  {X} p$not1(X) :- '<'(X, 1).

p$not2 : term -> prop in 'p/1'.
  {X _$1} p$not2(X) :- p(_$1), !.
  {X} p$not2(X) :- p(X).

p$if1 : term -> prop in 'p/1' transparent.
  {X} p$if1(X) :- p$test1(X), ->, !.

p$test1 : term -> prop in 'p/1'.
  {X} p$test1(X) :- p(X), !.
---
'p$or1'.
p :- ( p ; 'p$or1' ).
===
p$or1 : prop.
  p$or1.

p : prop.
  p :- p$or2.

p$or2 : prop in 'p/0'.
  p$or2 :- p.
  p$or2 :- p$or1.
---
:- initialization(write(1)).
?- _A = B, C = _.
:- write(X), write(X).
?- nl.
:- initialization(write(2), main).
===
'$directive1' : prop in 'the query'.
  '$directive1' :- write(1).

'$query1' : term -> term -> prop in 'the query'.
  {B C _A _$1} '$query1'(B, C) :- '='(_A, B), '='(C, _$1).

'$directive2' : prop in 'the query'.
  {X} '$directive2' :- write(X), write(X).

'$query2' : prop in 'the query'.
  '$query2' :- nl.

'$directive3' : prop in 'the query'.
  '$directive3' :- write(2).

?- {B C} '$query1'(B, C).
:- '$directive2'.
:- '$directive1'.
?- '$query2'.
:- '$directive3'.
---
g(X) --> [a], "b", \+ g(_), !, { X = 1 }, ( [] | g(X) ).
g(_), [c] --> [d].
?- phrase(([a] ; g(_)), [X]), phrase((g(X), !), _, _).
===
g : term -> term -> term -> prop.
  {X _$2 _$3 _$4 _$1 _$6 _$5 _$7 _$8} g(X, [a | _$2], _$3) :- '='(_$2, [98 | _$4]), \+ g(_$1, _$4, _$6), '='(_$4, _$5), !, '='(_$5, _$7), '='(X, 1), '='(_$7, _$8), g$or1(_$8, _$3, X).
  {_$1 _$4 _$3} g(_$1, [d | _$4], _$3) :- '='(_$3, [c | _$4]).

g$or1 : term -> term -> term -> prop in 'g/3'.
  {_$8 _$3 X} g$or1(_$8, _$3, X) :- '='(_$8, _$3).
  {_$8 _$3 X} g$or1(_$8, _$3, X) :- g(X, _$8, _$3).

'$query1' : term -> prop in 'the query'.
  {X _$4} '$query1'(X) :- '='(_$4, [X]), '$query1$or1'(_$4), '$query1$phrase1'(X).

'$query1$or1' : term -> prop in 'the query'.
  {_$4} '$query1$or1'(_$4) :- '='(_$4, [a]).
  {_$4 _$1} '$query1$or1'(_$4) :- g(_$1, _$4, []).

'$query1$phrase1' : term -> prop in 'the query'.
  {X _$2 _$5 _$3} '$query1$phrase1'(X) :- g(X, _$2, _$5), !, '='(_$5, _$3).

?- {X} '$query1'(X).
