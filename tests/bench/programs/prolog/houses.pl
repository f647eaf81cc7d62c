% Five houses, each with a colour, an owner, a pet, a drink and a trade: every answer, 1,000 times.
% Nearly all the work is unifying structures that have unbound parts.
among(X, [X|_]).
among(X, [_|T]) :- among(X, T).

left_of(A, B, [A, B|_]).
left_of(A, B, [_|T]) :- left_of(A, B, T).

beside(A, B, Row) :- left_of(A, B, Row).
beside(A, B, Row) :- left_of(B, A, Row).

street(Row) :-
    Row = [h(_, ines, _, _, _), _, h(_, _, _, milk, _), _, _],
    among(h(red, omar, _, _, _), Row),
    among(h(_, petra, dog, _, _), Row),
    among(h(green, _, _, coffee, _), Row),
    among(h(_, uma, _, tea, _), Row),
    left_of(h(white, _, _, _, _), h(green, _, _, _, _), Row),
    among(h(_, _, snail, _, smith), Row),
    among(h(yellow, _, _, _, baker), Row),
    beside(h(_, _, _, _, tailor), h(_, _, fox, _, _), Row),
    beside(h(_, _, _, _, baker), h(_, _, horse, _, _), Row),
    among(h(_, _, _, juice, potter), Row),
    among(h(_, yuki, _, _, weaver), Row),
    beside(h(_, ines, _, _, _), h(blue, _, _, _, _), Row),
    among(h(_, _, zebra, _, _), Row),
    among(h(_, _, _, water, _), Row).

upto(M, _, M).
upto(M, N, X) :- M < N, K is M + 1, upto(K, N, X).

main :- ( upto(1, 1000, _), street(_), fail ; street(Row), among(h(_, Who, zebra, _, _), Row), write(Who), nl ).

:- initialization(main).
