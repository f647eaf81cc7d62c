% What Prolog's library has beyond library.tpl.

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
key(Other, _) :- _ is not_a_pair(Other).

pairs([], []).
pairs([keyed(_, _, Pair)|Rest], [Pair|Pairs]) :- pairs(Rest, Pairs).

no_bound(High, Top) :- ( High == inf ; High == infinite ), !, Top = 1152921504606846975.
no_bound(High, _) :- not_an_integer(High).

% Each is a type error, whose message has the name of the functor.
not_a_list(Other) :- _ is not_a_list(Other).
not_an_integer(Other) :- _ is not_an_integer(Other).
