% Typed relations run in any direction: one definition of addition also subtracts and halves.

nat : type.
zero : nat.
succ : nat -> nat.

plus : nat -> nat -> nat -> prop.
plus(zero, N, N).
plus(succ(M), N, succ(Sum)) :- plus(M, N, Sum).

times : nat -> nat -> nat -> prop.
times(zero, _, zero).
times(succ(M), N, Product) :- times(M, N, Less), plus(N, Less, Product).

value : nat -> int -> prop.
value(zero, 0).
value(succ(N), Value) :- value(N, Less), Value is Less + 1.

?- plus(succ(zero), succ(zero), Sum).
?- plus(succ(zero), Difference, succ(succ(succ(zero)))).
?- plus(Half, Half, succ(succ(succ(succ(zero))))).
?- plus(Half, Half, succ(zero)).
?- _Three = succ(succ(succ(zero))), times(_Three, _Three, _Square), value(_Square, Square).
