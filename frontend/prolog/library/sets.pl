% Ordered sets.

:- public list_to_ord_set/2, is_ordset/1, ord_empty/1, ord_memberchk/2, ord_add_element/3, ord_insert/3, ord_del_element/3, ord_selectchk/3.
:- public ord_union/2, ord_union/3, ord_union/4, ord_subtract/3, ord_intersection/3, ord_intersect/3, ord_symdiff/3.
:- public ord_subset/2, ord_disjoint/2, ord_intersect/2, ord_seteq/2.

list_to_ord_set(List, Set) :- sort(List, Set).

is_ordset(Set) :- is_list(Set), sort(Set, Sorted), Sorted == Set.

ord_empty([]).

ord_seteq(Xs, Ys) :- Xs == Ys.

ord_memberchk(X, [Y|Ys]) :- ( X @> Y -> ord_memberchk(X, Ys) ; X == Y ).

ord_add_element(Set, X, Larger) :- ord_union(Set, [X], Larger).

ord_insert(Set, X, Larger) :- ord_union(Set, [X], Larger).

ord_del_element(Set, X, Smaller) :- ord_subtract(Set, [X], Smaller).

ord_selectchk(X, Set, Smaller) :- ord_memberchk(X, Set), ord_subtract(Set, [X], Smaller).

ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).
ord_union(Xs, Ys, Union) :- combined(Xs, Ys, keeps(yes, yes, yes), Union).
ord_union(Xs, Ys, Union, New) :- ord_union(Xs, Ys, Union), ord_subtract(Ys, Xs, New).

ord_subtract(Xs, Ys, Rest) :- combined(Xs, Ys, keeps(yes, no, no), Rest).

ord_intersection(Xs, Ys, Common) :- combined(Xs, Ys, keeps(no, yes, no), Common).

ord_intersect(Xs, Ys) :- ord_intersection(Xs, Ys, [_|_]).
ord_intersect(Xs, Ys, Common) :- ord_intersection(Xs, Ys, Common).

ord_symdiff(Xs, Ys, Either) :- combined(Xs, Ys, keeps(yes, no, yes), Either).

ord_subset(Xs, Ys) :- ord_subtract(Xs, Ys, []).

ord_disjoint(Xs, Ys) :- ord_intersection(Xs, Ys, []).

% Keeps says whether to keep what is in the first set alone, in both, and in the second alone.
combined([], Ys, keeps(_, _, Second), Set) :- !, ( Second == yes -> Set = Ys ; Set = [] ).
combined(Xs, [], keeps(First, _, _), Set) :- !, ( First == yes -> Set = Xs ; Set = [] ).
combined([X|Xs], [Y|Ys], Keeps, Set) :- compare(Order, X, Y), combine_step(Order, X, Xs, Y, Ys, Keeps, Set).

combine_step(<, X, Xs, Y, Ys, Keeps, Set) :- Keeps = keeps(Kept, _, _), kept(Kept, X, Set, Rest), combined(Xs, [Y|Ys], Keeps, Rest).
combine_step(=, X, Xs, _, Ys, Keeps, Set) :- Keeps = keeps(_, Kept, _), kept(Kept, X, Set, Rest), combined(Xs, Ys, Keeps, Rest).
combine_step(>, X, Xs, Y, Ys, Keeps, Set) :- Keeps = keeps(_, _, Kept), kept(Kept, Y, Set, Rest), combined([X|Xs], Ys, Keeps, Rest).

kept(yes, X, [X|Rest], Rest).
kept(no, _, Rest, Rest).

% Association lists are AVL trees: t, or t(Key, Value, Taller, Left, Right), where Taller is < for the left, > or -.

:- public empty_assoc/1, is_assoc/1, get_assoc/3, put_assoc/4, del_assoc/4, gen_assoc/3, list_to_assoc/2, ord_list_to_assoc/2.
:- public assoc_to_list/2, assoc_to_keys/2, assoc_to_values/2, min_assoc/3, max_assoc/3, del_min_assoc/4, del_max_assoc/4.
:- public map_assoc/2, map_assoc/3.

empty_assoc(t).

is_assoc(Tree) :- nonvar(Tree), ( Tree == t -> true ; Tree = t(_, _, _, Left, Right), is_assoc(Left), is_assoc(Right) ).

need_assoc(Tree) :- ( nonvar(Tree), ( Tree = t ; Tree = t(_, _, _, _, _) ) -> true ; wrong_type(btree, Tree) ).

get_assoc(Key, Tree, Value) :- need_assoc(Tree), looked_up(Tree, Key, Value).

looked_up(t(K, V, _, Left, Right), Key, Value) :- compare(Order, Key, K), look_in(Order, V, Left, Right, Key, Value).

look_in(=, Value, _, _, _, Value).
look_in(<, _, Left, _, Key, Value) :- looked_up(Left, Key, Value).
look_in(>, _, _, Right, Key, Value) :- looked_up(Right, Key, Value).

put_assoc(Key, Tree, Value, New) :- need_assoc(Tree), with_key(Tree, Key, Value, Made, _), New = Made.

% The last argument of these says whether the height has changed.
with_key(t, Key, Value, t(Key, Value, -, t, t), yes).
with_key(t(K, V, Taller, L, R), Key, Value, New, Grew) :- compare(Order, Key, K), put_in(Order, K, V, Taller, L, R, Key, Value, New, Grew).

put_in(=, K, _, Taller, L, R, _, Value, t(K, Value, Taller, L, R), no).
put_in(<, K, V, Taller, L, R, Key, Value, New, Grew) :- with_key(L, Key, Value, L1, Changed), grown(Changed, <, t(K, V, Taller, L1, R), New, Grew).
put_in(>, K, V, Taller, L, R, Key, Value, New, Grew) :- with_key(R, Key, Value, R1, Changed), grown(Changed, >, t(K, V, Taller, L, R1), New, Grew).

grown(no, _, Tree, Tree, no).
grown(yes, Side, Tree, New, Grew) :- tilted(Side, Tree, New), ( Tree = t(_, _, -, _, _) -> Grew = yes ; Grew = no ).

shrunk(no, _, Tree, Tree, no).
shrunk(yes, Toward, Tree, New, Shrank) :- tilted(Toward, Tree, New), ( New = t(_, _, -, _, _) -> Shrank = yes ; Shrank = no ).

% One side has gained a level on the other.
tilted(Side, t(K, V, -, L, R), New) :- !, New = t(K, V, Side, L, R).
tilted(<, t(K, V, <, L, R), New) :- !, turned_right(L, K, V, R, New).
tilted(>, t(K, V, >, L, R), New) :- !, turned_left(R, K, V, L, New).
tilted(_, t(K, V, _, L, R), t(K, V, -, L, R)).

turned_right(t(J, U, <, A, B), K, V, C, New) :- !, New = t(J, U, -, A, t(K, V, -, B, C)).
turned_right(t(J, U, -, A, B), K, V, C, New) :- !, New = t(J, U, >, A, t(K, V, <, B, C)).
turned_right(t(J, U, >, A, t(M, W, Was, B, C)), K, V, D, t(M, W, -, t(J, U, X, A, B), t(K, V, Y, C, D))) :- shared_out(Was, X, Y).

turned_left(t(J, U, >, B, C), K, V, A, New) :- !, New = t(J, U, -, t(K, V, -, A, B), C).
turned_left(t(J, U, -, B, C), K, V, A, New) :- !, New = t(J, U, <, t(K, V, >, A, B), C).
turned_left(t(J, U, <, t(M, W, Was, B, C), D), K, V, A, t(M, W, -, t(K, V, X, A, B), t(J, U, Y, C, D))) :- shared_out(Was, X, Y).

shared_out(<, -, >).
shared_out(-, -, -).
shared_out(>, <, -).

del_assoc(Key, Tree, Value, New) :- need_assoc(Tree), without_key(Tree, Key, Value, Made, _), New = Made.

without_key(t(K, V, Taller, L, R), Key, Value, New, Shrank) :-
    compare(Order, Key, K),
    (   Order == (<) -> without_key(L, Key, Value, L1, Changed), shrunk(Changed, >, t(K, V, Taller, L1, R), New, Shrank)
    ;   Order == (>) -> without_key(R, Key, Value, R1, Changed), shrunk(Changed, <, t(K, V, Taller, L, R1), New, Shrank)
    ;   L == t -> Value = V, New = R, Shrank = yes
    ;   R == t -> Value = V, New = L, Shrank = yes
    ;   Value = V, min_assoc(R, Next, _), without_key(R, Next, W, R1, Changed), shrunk(Changed, <, t(Next, W, Taller, L, R1), New, Shrank)
    ).

min_assoc(t(K, V, _, Left, _), Key, Value) :- ( Left == t -> Key = K, Value = V ; min_assoc(Left, Key, Value) ).

max_assoc(t(K, V, _, _, Right), Key, Value) :- ( Right == t -> Key = K, Value = V ; max_assoc(Right, Key, Value) ).

del_min_assoc(Tree, Key, Value, New) :- min_assoc(Tree, Key, Value), del_assoc(Key, Tree, _, New).

del_max_assoc(Tree, Key, Value, New) :- max_assoc(Tree, Key, Value), del_assoc(Key, Tree, _, New).

gen_assoc(Key, Tree, Value) :- assoc_to_list(Tree, Pairs), member(Key-Value, Pairs).

list_to_assoc(Pairs, Tree) :-
    keysort(Pairs, Sorted), first_of_each(Sorted, Values),
    ( same_length(Values, Sorted) -> ord_list_to_assoc(Sorted, Tree) ; wrong_value(unique_key_pairs, Pairs) ).

ord_list_to_assoc(Pairs, Tree) :- length(Pairs, N), level_tree(N, Pairs, [], _, Made), Tree = Made.

level_tree(0, Pairs, Rest, Height, Tree) :- !, Rest = Pairs, Height = 0, Tree = t.
level_tree(N, Pairs, Rest, Height, t(K, V, Taller, L, R)) :-
    Before is N // 2, After is N - 1 - Before,
    level_tree(Before, Pairs, [K-V|More], Left, L), level_tree(After, More, Rest, Right, R),
    Height is Left + 1, ( Left > Right -> Taller = (<) ; Taller = (-) ).

assoc_to_list(Tree, Pairs) :- need_assoc(Tree), in_order(Tree, [], Found), Pairs = Found.

in_order(t, Pairs, Pairs).
in_order(t(K, V, _, L, R), Rest, Pairs) :- in_order(R, Rest, Later), in_order(L, [K-V|Later], Pairs).

assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).

assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).

map_assoc(G, Tree) :- assoc_to_values(Tree, Values), mapped(Values, G).
map_assoc(G, Tree, New) :- mapped_tree(Tree, G, New).

mapped_tree(t, _, t).
mapped_tree(t(K, V, Taller, L, R), G, t(K, W, Taller, L1, R1)) :- mapped_tree(L, G, L1), call(G, V, W), mapped_tree(R, G, R1).
