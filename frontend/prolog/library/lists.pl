% Lists, beyond shared.tpl.

:- public nth0/4, nth1/4, flatten/2, is_set/1, prefix/2, proper_length/2, clumped/2, sort/4, predsort/3, max_member/3, min_member/3.

nth0(Index, List, X, Rest) :- nth_and_rest(Index, 0, List, X, Rest).

nth1(Index, List, X, Rest) :- nth_and_rest(Index, 1, List, X, Rest).

nth_and_rest(Index, Base, List, X, Rest) :- var(Index), !, each_and_rest(List, X, Rest, Base, Index).
nth_and_rest(Index, Base, List, X, Rest) :- need_integer(Index), Index >= Base, Skipped is Index - Base, take_out(Skipped, List, X, Rest).

each_and_rest([X|Rest], X, Rest, Index, Index).
each_and_rest([Y|Ys], X, [Y|Rest], Here, Index) :- There is Here + 1, each_and_rest(Ys, X, Rest, There, Index).

take_out(0, List, X, Rest) :- !, List = [X|Rest].
take_out(N, [Y|Ys], X, [Y|Rest]) :- Left is N - 1, take_out(Left, Ys, X, Rest).

flatten(Nested, Flat) :- leaves(Nested, Found, []), Flat = Found.

leaves(X, Flat, Rest) :- var(X), !, Flat = [X|Rest].
leaves([], Flat, Rest) :- !, Flat = Rest.
leaves([X|Xs], Flat, Rest) :- !, leaves(X, Flat, More), leaves(Xs, More, Rest).
leaves(X, [X|Rest], Rest).

is_set(List) :- is_list(List), sort(List, Set), same_length(List, Set).

prefix(Start, List) :- append(Start, _, List).

proper_length(List, N) :- is_list(List), length(List, N).

clumped([], []).
clumped([X|Xs], [X-N|Counts]) :- run_of(Xs, X, 1, N, Rest), clumped(Rest, Counts).

run_of([Y|Ys], X, Seen, N, Rest) :- X == Y, !, More is Seen + 1, run_of(Ys, X, More, N, Rest).
run_of(Rest, _, N, N, Rest).

% Turning the list round before and after a stable sort keeps it stable the other way.
sort(Key, Order, List, Sorted) :-
    need_natural(Key), need_atom(Order), need_list(List), by_argument(List, Key, Pairs),
    (   memberchk(Order, [@<, @=<]) -> keysort(Pairs, Ordered)
    ;   memberchk(Order, [@>, @>=]) -> reverse(Pairs, Backward), keysort(Backward, Rising), reverse(Rising, Ordered)
    ;   wrong_value(order, Order)
    ),
    ( memberchk(Order, [@<, @>]) -> first_of_each(Ordered, Found) ; pairs_values(Ordered, Found) ),
    Sorted = Found.

by_argument([], _, []).
by_argument([X|Xs], N, [Key-X|Pairs]) :-
    ( N =:= 0 -> Key = X ; arg(N, X, Found) -> Key = Found ; throw(error(existence_error(argument, N, X), _)) ),
    by_argument(Xs, N, Pairs).

first_of_each([], []).
first_of_each([Key-X|Pairs], [X|Xs]) :- same_key(Pairs, Key, _, Rest), first_of_each(Rest, Xs).

% Of two items that are =, the later one goes.
predsort(Order, List, Sorted) :- length(List, N), sorted_start(N, Order, List, _, Found), !, Sorted = Found.

sorted_start(0, _, Rest, Rest, []) :- !.
sorted_start(1, _, [X|Rest], Rest, [X]) :- !.
sorted_start(N, Order, List, Rest, Sorted) :-
    Half is N // 2, Other is N - Half,
    sorted_start(Half, Order, List, Middle, Xs), sorted_start(Other, Order, Middle, Rest, Ys), merged_by(Xs, Ys, Order, Sorted).

merged_by([], Ys, _, Ys) :- !.
merged_by(Xs, [], _, Xs) :- !.
merged_by([X|Xs], [Y|Ys], Order, Merged) :- call(Order, Which, X, Y), !, merge_step(Which, X, Xs, Y, Ys, Order, Merged).

merge_step(<, X, Xs, Y, Ys, Order, [X|Merged]) :- merged_by(Xs, [Y|Ys], Order, Merged).
merge_step(=, X, Xs, _, Ys, Order, [X|Merged]) :- merged_by(Xs, Ys, Order, Merged).
merge_step(>, X, Xs, Y, Ys, Order, [Y|Merged]) :- merged_by([X|Xs], Ys, Order, Merged).

max_member(AtMost, Most, [X|Xs]) :- best_by(Xs, most, AtMost, X, Most).

min_member(AtMost, Least, [X|Xs]) :- best_by(Xs, least, AtMost, X, Least).

best_by([], _, _, Best, Best).
best_by([X|Xs], Which, AtMost, SoFar, Best) :-
    ( ( Which == most -> call(AtMost, X, SoFar) ; call(AtMost, SoFar, X) ) -> Next = SoFar ; Next = X ),
    best_by(Xs, Which, AtMost, Next, Best).

% Predicates that take a closure. The list comes first in their helpers, to choose the clause.

:- public maplist/2, maplist/3, maplist/4, maplist/5, maplist/6, foldl/4, foldl/5, foldl/6, scanl/4.
:- public include/3, exclude/3, partition/4, partition/5, convlist/3.

maplist(G, As) :- mapped(As, G).
maplist(G, As, Bs) :- mapped(As, Bs, G).
maplist(G, As, Bs, Cs) :- mapped(As, Bs, Cs, G).
maplist(G, As, Bs, Cs, Ds) :- mapped(As, Bs, Cs, Ds, G).
maplist(G, As, Bs, Cs, Ds, Es) :- mapped(As, Bs, Cs, Ds, Es, G).

mapped([], _).
mapped([A|As], G) :- call(G, A), mapped(As, G).
mapped([], [], _).
mapped([A|As], [B|Bs], G) :- call(G, A, B), mapped(As, Bs, G).
mapped([], [], [], _).
mapped([A|As], [B|Bs], [C|Cs], G) :- call(G, A, B, C), mapped(As, Bs, Cs, G).
mapped([], [], [], [], _).
mapped([A|As], [B|Bs], [C|Cs], [D|Ds], G) :- call(G, A, B, C, D), mapped(As, Bs, Cs, Ds, G).
mapped([], [], [], [], [], _).
mapped([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], G) :- call(G, A, B, C, D, E), mapped(As, Bs, Cs, Ds, Es, G).

foldl(G, As, Start, End) :- folded(As, G, Start, End).
foldl(G, As, Bs, Start, End) :- folded(As, Bs, G, Start, End).
foldl(G, As, Bs, Cs, Start, End) :- folded(As, Bs, Cs, G, Start, End).

folded([], _, End, End).
folded([A|As], G, Now, End) :- call(G, A, Now, Next), folded(As, G, Next, End).
folded([], [], _, End, End).
folded([A|As], [B|Bs], G, Now, End) :- call(G, A, B, Now, Next), folded(As, Bs, G, Next, End).
folded([], [], [], _, End, End).
folded([A|As], [B|Bs], [C|Cs], G, Now, End) :- call(G, A, B, C, Now, Next), folded(As, Bs, Cs, G, Next, End).

scanl(G, As, Start, [Start|Steps]) :- scanned(As, G, Start, Steps).

scanned([], _, _, []).
scanned([A|As], G, Now, [Next|Steps]) :- call(G, A, Now, Next), scanned(As, G, Next, Steps).

include(G, List, Kept) :- parted(List, G, Kept, _).

exclude(G, List, Kept) :- parted(List, G, _, Kept).

partition(G, List, Passed, Failed) :- parted(List, G, Passed, Failed).
partition(G, List, Less, Equal, Greater) :- parted(List, G, Less, Equal, Greater).

parted([], _, [], []).
parted([X|Xs], G, Passed, Failed) :-
    ( call(G, X) -> Passed = [X|Ps], parted(Xs, G, Ps, Failed) ; Failed = [X|Fs], parted(Xs, G, Passed, Fs) ).
parted([], _, [], [], []).
parted([X|Xs], G, Less, Equal, Greater) :-
    call(G, X, Order),
    (   Order == (<) -> Less = [X|Ls], parted(Xs, G, Ls, Equal, Greater)
    ;   Order == (=) -> Equal = [X|Es], parted(Xs, G, Less, Es, Greater)
    ;   Order == (>) -> Greater = [X|Gs], parted(Xs, G, Less, Equal, Gs)
    ;   wrong_value(order, Order)
    ).

convlist(G, List, Results) :- converted(List, G, Results).

converted([], _, []).
converted([X|Xs], G, Results) :- ( call(G, X, Y) -> Results = [Y|Ys] ; Results = Ys ), converted(Xs, G, Ys).

:- public pairs_keys_values/3, pairs_keys/2, pairs_values/2, transpose_pairs/2, map_list_to_pairs/3, group_pairs_by_key/2.

pairs_keys_values([], [], []).
pairs_keys_values([Key-Value|Pairs], [Key|Keys], [Value|Values]) :- pairs_keys_values(Pairs, Keys, Values).

pairs_keys([], []).
pairs_keys([Key-_|Pairs], [Key|Keys]) :- pairs_keys(Pairs, Keys).

pairs_values([], []).
pairs_values([_-Value|Pairs], [Value|Values]) :- pairs_values(Pairs, Values).

transpose_pairs(Pairs, Turned) :- pairs_keys_values(Pairs, Keys, Values), pairs_keys_values(Flipped, Values, Keys), keysort(Flipped, Turned).

map_list_to_pairs(G, List, Pairs) :- mapped(List, Keys, G), pairs_keys_values(Pairs, Keys, List).

group_pairs_by_key([], []).
group_pairs_by_key([Key-X|Pairs], [Key-[X|Xs]|Groups]) :- same_key(Pairs, Key, Xs, Rest), group_pairs_by_key(Rest, Groups).

same_key([Other-X|Pairs], Key, Values, Rest) :- Other == Key, !, Values = [X|Xs], same_key(Pairs, Key, Xs, Rest).
same_key(Rest, _, [], Rest).
