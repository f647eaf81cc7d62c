% Place N queens so that none attacks another. Each is checked as it is placed, so a bad start
% is given up at once.

queens(N, Columns) :- countdown(N, Free), place(Free, [], Columns).

countdown(0, []) :- !.
countdown(N, [N | Rest]) :- M is N - 1, countdown(M, Rest).

place([], Placed, Placed).
place(Free, Placed, Columns) :-
    select(Column, Free, Others),
    \+ on_diagonal(Column, 1, Placed),
    place(Others, [Column | Placed], Columns).

on_diagonal(Column, Distance, [Other | _]) :- abs(Column - Other) =:= Distance.
on_diagonal(Column, Distance, [_ | Placed]) :- Further is Distance + 1, on_diagonal(Column, Further, Placed).

% Failing after each square makes the loops go round.
draw(Columns) :-
    length(Columns, N),
    member(Column, Columns),
    between(1, N, Square),
    ( Square =:= Column -> write('Q') ; write('.') ),
    ( Square =:= N -> nl ; write(' ') ),
    fail.
draw(_).

?- queens(3, _).
?- queens(8, Columns), draw(Columns).
