% The library of both languages. A call gets its own type in place of `item`.
% Each predicate that a program calls is copied with all that it calls here, so the program may replace any other.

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
length(List, N) :- var(N), !, count(List, 0, List, N).
length(List, N) :- an_integer(N), count(List, 0, List, N).

count : list(item) -> int -> list(item) -> int -> prop.
count(Rest, Seen, _, N) :- var(Rest), !, ( var(N) -> apart(Rest, N), grow(Rest, Seen, N) ; a_natural(N), N >= Seen, Left is N - Seen, fill(Left, Rest) ).
count([], Seen, _, N) :- !, N = Seen.
count([_|Rest], Seen, List, N) :- !, More is Seen + 1, count(Rest, More, List, N).
count(_, _, List, _) :- not_a_list(List).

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

memberchk : item -> list(item) -> prop.
memberchk(X, [Y|Ys]) :- ( X = Y -> true ; memberchk(X, Ys) ).

selectchk : item -> list(item) -> list(item) -> prop.
selectchk(X, List, Rest) :- select(X, List, Others), !, Rest = Others.

select : item -> list(item) -> item -> list(item) -> prop.
select(X, [X|Rest], Y, [Y|Rest]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).

append : list(list(item)) -> list(item) -> prop.
append(Lists, _) :- var(Lists), !, unbound.
append([], []).
append([List|Lists], Whole) :- append(List, Rest, Whole), append(Lists, Rest).

nextto : item -> item -> list(item) -> prop.
nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Rest]) :- nextto(X, Y, Rest).

is_list : list(item) -> prop.
is_list(List) :- nonvar(List), ( List = [_|Rest] -> is_list(Rest) ; List = [] ).

same_length : list(item) -> list(item) -> prop.
same_length(Xs, Ys) :- as_long(Xs, Ys).

permutation : list(item) -> list(item) -> prop.
permutation(Xs, Ys) :- as_long(Xs, Ys), arranged(Ys, Xs).

arranged : list(item) -> list(item) -> prop.
arranged([], []).
arranged([Y|Ys], Xs) :- select(Y, Xs, Rest), arranged(Ys, Rest).

delete : list(item) -> item -> list(item) -> prop.
delete([], _, []).
delete([Y|Ys], X, Kept) :- ( Y \= X -> Kept = [Y|Rest] ; Kept = Rest ), delete(Ys, X, Rest).

subtract : list(item) -> list(item) -> list(item) -> prop.
subtract([], _, Kept) :- !, Kept = [].
subtract([X|Xs], Ys, Kept) :- ( memberchk(X, Ys) -> Kept = Rest ; Kept = [X|Rest] ), subtract(Xs, Ys, Rest).

intersection : list(item) -> list(item) -> list(item) -> prop.
intersection([], _, Common) :- !, Common = [].
intersection([X|Xs], Ys, Common) :- ( memberchk(X, Ys) -> Common = [X|Rest] ; Common = Rest ), intersection(Xs, Ys, Rest).

union : list(item) -> list(item) -> list(item) -> prop.
union([], Ys, All) :- !, All = Ys.
union([X|Xs], Ys, All) :- ( memberchk(X, Ys) -> All = Rest ; All = [X|Rest] ), union(Xs, Ys, Rest).

subset : list(item) -> list(item) -> prop.
subset([], _) :- !.
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).

list_to_set : list(item) -> list(item) -> prop.
list_to_set(List, Set) :- sort(List, Sorted), ( as_long(List, Sorted) -> Found = List ; firsts(List, [], Found) ), Set = Found.

firsts : list(item) -> list(item) -> list(item) -> prop.
firsts([], _, []).
firsts([X|Xs], Seen, Set) :- ( among_same(Seen, X) -> firsts(Xs, Seen, Set) ; Set = [X|Rest], firsts(Xs, [X|Seen], Rest) ).

among_same : list(item) -> item -> prop.
among_same([Y|Ys], X) :- ( X == Y -> true ; among_same(Ys, X) ).

max_member : item -> list(item) -> prop.
max_member(Most, [X|Xs]) :- greatest(Xs, X, Found), Most = Found.

greatest : list(item) -> item -> item -> prop.
greatest([], Most, Most).
greatest([X|Xs], SoFar, Most) :- ( X @> SoFar -> greatest(Xs, X, Most) ; greatest(Xs, SoFar, Most) ).

min_member : item -> list(item) -> prop.
min_member(Least, [X|Xs]) :- least(Xs, X, Found), Least = Found.

least : list(item) -> item -> item -> prop.
least([], Least, Least).
least([X|Xs], SoFar, Least) :- ( X @< SoFar -> least(Xs, X, Least) ; least(Xs, SoFar, Least) ).

sum_list : list(int) -> int -> prop.
sum_list(List, Sum) :- sum(List, 0, Sum).

sumlist : list(int) -> int -> prop.
sumlist(List, Sum) :- sum(List, 0, Sum).

sum : list(int) -> int -> int -> prop.
sum([], Sum, Sum).
sum([X|Xs], SoFar, Sum) :- Next is SoFar + X, sum(Xs, Next, Sum).

max_list : list(int) -> int -> prop.
max_list([X|Xs], Most) :- maximum(Xs, X, Most).

maximum : list(int) -> int -> int -> prop.
maximum([], Most, Most).
maximum([X|Xs], SoFar, Most) :- Next is max(SoFar, X), maximum(Xs, Next, Most).

min_list : list(int) -> int -> prop.
min_list([X|Xs], Least) :- minimum(Xs, X, Least).

minimum : list(int) -> int -> int -> prop.
minimum([], Least, Least).
minimum([X|Xs], SoFar, Least) :- Next is min(SoFar, X), minimum(Xs, Next, Least).

numlist : int -> int -> list(int) -> prop.
numlist(Low, High, List) :- an_integer(Low), an_integer(High), Low =< High, range(Low, High, List).

range : int -> int -> list(int) -> prop.
range(Low, High, [Low|Rest]) :- ( Low =:= High -> Rest = [] ; Next is Low + 1, range(Next, High, Rest) ).

succ : int -> int -> prop.
succ(N, Next) :- nonvar(N), !, a_natural(N), ( var(Next) -> true ; a_natural(Next) ), Next is N + 1.
succ(N, Next) :- a_natural(Next), Next > 0, N is Next - 1.

repeat : prop.
repeat.
repeat :- repeat.

% T-Prolog has no type for an error, so this one is raised by arithmetic.
unbound : prop.
unbound :- _ is _.

an_integer : int -> prop.
an_integer(N) :- integer(N), !.
an_integer(N) :- var(N), !, unbound.
an_integer(N) :- not_an_integer(N).

a_natural : int -> prop.
a_natural(N) :- an_integer(N), ( N >= 0 -> true ; negative(N) ).

apart : list(item) -> int -> prop.
apart(List, N) :- \+ same(List, N).

% These fail in T-Prolog, where only the first can be reached. Prolog's clauses are in shared.pl.
negative : int -> prop.
not_a_list : list(item) -> prop.
not_an_integer : int -> prop.
no_bound : int -> int -> prop.
same : list(item) -> int -> prop.
