% Prints, for each t(Goal), its first solutions or its error. SWI-Prolog runs these tables unchanged.
:- set_prolog_flag(double_quotes, string).
:- discontiguous t/1.
:- initialization(main).

main :- forall(t(Goal), show(Goal)).

show(Goal) :-
    nb_setval(shown, 0),
    (   catch(Goal, Ball, true), nb_getval(shown, Before), Count is Before + 1, nb_setval(shown, Count),
        ( var(Ball) -> line(Goal) ; Ball = error(Formal, _) -> line(Goal - raises(Formal)) ; line(Goal - throws(Ball)) ),
        Count >= 6
    ->  true
    ;   nb_getval(shown, 0) -> line(Goal - fails)
    ;   true
    ).

line(Term) :- \+ \+ ( numbervars(Term, 0, _), format("~N~q~n", [Term]) ).
