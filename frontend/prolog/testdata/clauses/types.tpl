term : type. a : term.
p : list(term) -> order -> prop.
p(L, O) :- append(L, _, [a]), compare(O, L, []), ( 1 < 2 ; write([]), nl ), _ == _.
?- p(L, <), append([L], [], _), append(L, L, _), N is 1.
===
term : type.
a : 'term'.

p : list('term') -> order -> prop.
  {L: list('term')} {O: order} {_$1: list('term')} {_$2 _$3: int} p(L, O) :- append@'term'(L, _$1, [a]), compare@list('term')(O, L, []), p$or1, '=='@int(_$2, _$3).

p$or1 : prop in 'p/2'.
  p$or1 :- '<'@int(1, 2).
  p$or1 :- write@list(int)([]), nl.

append@'term' : list('term') -> list('term') -> list('term') -> prop library.
  {Back: list('term')} append@'term'([], Back, Back).
  {X: 'term'} {Front Back Whole: list('term')} append@'term'([X | Front], Back, [X | Whole]) :- append@'term'(Front, Back, Whole).

append@list('term') : list(list('term')) -> list(list('term')) -> list(list('term')) -> prop library.
  {Back: list(list('term'))} append@list('term')([], Back, Back).
  {X: list('term')} {Front Back Whole: list(list('term'))} append@list('term')([X | Front], Back, [X | Whole]) :- append@list('term')(Front, Back, Whole).

'$query1' : list('term') -> int -> prop in 'the query'.
  {L: list('term')} {N: int} {_$1: list(list('term'))} {_$2: list('term')} '$query1'(L, N) :- p(L, '<'), append@list('term')([L], [], _$1), append@'term'(L, L, _$2), is@int(N, 1).

?- {L: list('term')} {N: int} '$query1'(L, N).
---
order : type. less : order.
?- compare(O, less, X).
===
order : type.
less : 'order'.

'$query1' : order -> 'order' -> prop in 'the query'.
  {O: order} {X: 'order'} '$query1'(O, X) :- compare@'order'(O, less, X).

?- {O: order} {X: 'order'} '$query1'(O, X).
