% What Prolog adds to shared.tpl.

% The position of a pair is its second key, which keeps the sort stable and the values uncompared.
keysort(Pairs, Sorted) :- keyed_runs(Pairs, 0, Runs), merge_all(Runs, Merged), pairs(Merged, Bare), Sorted = Bare.

keyed_runs(Rest, _, _) :- var(Rest), !, unbound.
keyed_runs([], _, Runs) :- !, Runs = [].
keyed_runs([Pair|Rest], Position, Runs) :- !,
    key(Pair, Key),
    Runs = [[keyed(Key, Position, Pair)]|More],
    Next is Position + 1,
    keyed_runs(Rest, Next, More).
keyed_runs(Other, _, _) :- not_a_list(Other).

key(Pair, _) :- var(Pair), !, unbound.
key(Key-_, Found) :- !, Found = Key.
key(Other, _) :- throw(error(type_error(pair, Other), _)).

pairs([], []).
pairs([keyed(_, _, Pair)|Rest], [Pair|Pairs]) :- pairs(Rest, Pairs).

no_bound(High, Top) :- ( High == inf ; High == infinite ), !, Top = 1152921504606846975.
no_bound(High, _) :- not_an_integer(High).

not_a_list(Other) :- throw(error(type_error(list, Other), _)).

not_an_integer(Other) :- throw(error(type_error(integer, Other), _)).

negative(N) :- throw(error(domain_error(not_less_than_zero, N), _)).

same(X, Y) :- X == Y.
