% The library of both languages. A call gets its own type in place of `item`.
%
% A predicate that programs can call is called by no other here, since a program may replace it.
% No long list is handed back through an argument more than once: each such binding pays for an
% occurs check.

item : type.

append : list(item) -> list(item) -> list(item) -> prop.
append([], Back, Back).
append([X|Front], Back, [X|Whole]) :- append(Front, Back, Whole).

% These three look one cell ahead, so that the last item leaves no choice point.

member : item -> list(item) -> prop.
member(X, [First|Rest]) :- among(Rest, First, X).

among : list(item) -> item -> item -> prop.
among(_, X, X).
among([Next|Rest], _, X) :- among(Rest, Next, X).

select : item -> list(item) -> list(item) -> prop.
select(X, [First|Rest], Others) :- without(Rest, First, X, Others).

without : list(item) -> item -> item -> list(item) -> prop.
without(Rest, X, X, Rest).
without([Next|Rest], First, X, [First|Others]) :- without(Rest, Next, X, Others).

last : list(item) -> item -> prop.
last([First|Rest], X) :- final(Rest, First, X).

final : list(item) -> item -> item -> prop.
final([], X, X).
final([Next|Rest], _, X) :- final(Rest, Next, X).

% Matching the lengths first makes it end if either list is whole.
reverse : list(item) -> list(item) -> prop.
reverse(List, Reversed) :- as_long(List, Reversed), onto(List, [], Reversed).

as_long : list(item) -> list(item) -> prop.
as_long([], []).
as_long([_|Xs], [_|Ys]) :- as_long(Xs, Ys).

onto : list(item) -> list(item) -> list(item) -> prop.
onto([], Reversed, Reversed).
onto([X|Rest], Seen, Reversed) :- onto(Rest, [X|Seen], Reversed).

length : list(item) -> int -> prop.
length(List, N) :- var(N), !, count(List, 0, N).
length(List, N) :- an_integer(N), count(List, 0, N).

count : list(item) -> int -> int -> prop.
count(Rest, Seen, N) :- var(Rest), !, ( var(N) -> grow(Rest, Seen, N) ; N >= Seen, Left is N - Seen, fill(Left, Rest) ).
count([], Seen, N) :- !, N = Seen.
count([_|Rest], Seen, N) :- !, More is Seen + 1, count(Rest, More, N).
count(Other, _, _) :- not_a_list(Other).

grow : list(item) -> int -> int -> prop.
grow([], N, N).
grow([_|Rest], Seen, N) :- More is Seen + 1, grow(Rest, More, N).

fill : int -> list(item) -> prop.
fill(0, List) :- !, List = [].
fill(N, [_|Rest]) :- Left is N - 1, fill(Left, Rest).

between : int -> int -> int -> prop.
between(Low, High, X) :-
    an_integer(Low),
    ( integer(High) -> Top = High ; var(High) -> Top is High ; no_bound(High, Top) ),
    ( var(X) -> Low =< Top, up_to(Low, Top, X) ; an_integer(X), Low =< X, X =< Top ).

up_to : int -> int -> int -> prop.
up_to(Low, Top, X) :- Low =:= Top, !, X = Low.
up_to(Low, _, Low).
up_to(Low, Top, X) :- Next is Low + 1, up_to(Next, Top, X).

nth0 : int -> list(item) -> item -> prop.
nth0(Index, List, X) :- nth(Index, 0, List, X).

nth1 : int -> list(item) -> item -> prop.
nth1(Index, List, X) :- nth(Index, 1, List, X).

nth : int -> int -> list(item) -> item -> prop.
nth(Index, Base, List, X) :- var(Index), !, List = [First|Rest], search(Rest, First, X, Base, Index).
nth(Index, Base, List, X) :- an_integer(Index), Index >= Base, Skipped is Index - Base, skip(Skipped, List, X).

search : list(item) -> item -> item -> int -> int -> prop.
search(_, X, X, Index, Index).
search([Next|Rest], _, X, Here, Index) :- There is Here + 1, search(Rest, Next, X, There, Index).

skip : int -> list(item) -> item -> prop.
skip(0, List, X) :- !, List = [X|_].
skip(N, [_|Rest], X) :- Left is N - 1, skip(Left, Rest, X).

% The result is unified last, since that may bind variables of the list and change their order.

msort : list(item) -> list(item) -> prop.
msort(List, Sorted) :- runs(List, Runs), merge_all(Runs, Merged), Sorted = Merged.

sort : list(item) -> list(item) -> prop.
sort(List, Sorted) :- runs(List, Runs), merge_all(Runs, Merged), distinct(Merged, Set), Sorted = Set.

runs : list(item) -> list(list(item)) -> prop.
runs(Rest, _) :- var(Rest), !, unbound.
runs([], Runs) :- !, Runs = [].
runs([X|Rest], Runs) :- !, Runs = [[X]|More], runs(Rest, More).
runs(Other, _) :- not_a_list(Other).

merge_all : list(list(item)) -> list(item) -> prop.
merge_all([], []).
merge_all([Run|Runs], Sorted) :- merge_rounds(Runs, Run, Sorted).

merge_rounds : list(list(item)) -> list(item) -> list(item) -> prop.
merge_rounds([], Sorted, Sorted).
merge_rounds([Second|Runs], First, Sorted) :-
    merge(First, Second, Merged), merge_pairs(Runs, Fewer), merge_rounds(Fewer, Merged, Sorted).

merge_pairs : list(list(item)) -> list(list(item)) -> prop.
merge_pairs([], []).
merge_pairs([Run|Runs], Fewer) :- merge_next(Runs, Run, Fewer).

merge_next : list(list(item)) -> list(item) -> list(list(item)) -> prop.
merge_next([], Odd, [Odd]).
merge_next([Second|Runs], First, [Merged|Fewer]) :- merge(First, Second, Merged), merge_pairs(Runs, Fewer).

merge : list(item) -> list(item) -> list(item) -> prop.
merge([], Ys, Ys).
merge([X|Xs], Ys, Merged) :- merge_into(Ys, X, Xs, Merged).

% It is not stable, which is not seen: items that compare as equal are the same.
merge_into : list(item) -> item -> list(item) -> list(item) -> prop.
merge_into([], X, Xs, [X|Xs]).
merge_into([Y|Ys], X, Xs, Merged) :- X @> Y, !, Merged = [Y|Rest], merge_into(Ys, X, Xs, Rest).
merge_into([Y|Ys], X, Xs, [X|Rest]) :- merge_into(Xs, Y, Ys, Rest).

distinct : list(item) -> list(item) -> prop.
distinct([], []).
distinct([X|Rest], [X|Set]) :- above(Rest, X, Set).

above : list(item) -> item -> list(item) -> prop.
above([], _, []).
above([X|Rest], Last, Set) :- X == Last, !, above(Rest, Last, Set).
above([X|Rest], _, [X|Set]) :- above(Rest, X, Set).

% Only arithmetic can raise an error.

unbound : prop.
unbound :- _ is _.

an_integer : int -> prop.
an_integer(N) :- integer(N), !.
an_integer(N) :- var(N), !, unbound.
an_integer(N) :- not_an_integer(N).

% No well-typed call reaches these. Their clauses are in library.pl.
not_a_list : list(item) -> prop.
not_an_integer : int -> prop.
no_bound : int -> int -> prop.
