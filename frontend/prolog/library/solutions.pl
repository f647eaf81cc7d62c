% All the solutions of a goal. The front end writes out findall/3.

:- public findall/4, bagof/3, setof/3, aggregate_all/3, aggregate_all/4, aggregate/3, foreach/2.

findall(Template, Goal, List, Tail) :- findall(Template, Goal, Found), append(Found, Tail, List).

bagof(Template, Quantified, Bag) :-
    without_quantifiers(Quantified, Goal, Bound),
    term_variables(Template-Bound, Hidden),
    term_variables(Hidden-Goal, All),
    append(Hidden, Free, All),
    (   Free == []
    ->  findall(Template, Goal, Found), Found \== [], Bag = Found
    ;   findall(Free-Template, Goal, Pairs), keysort(Pairs, Sorted), bags(Sorted, Bags), member(Free-Bag, Bags)
    ).

without_quantifiers(Goal, _, _) :- var(Goal), !, unbound.
without_quantifiers(Variables^Inner, Goal, [Variables|Bound]) :- !, without_quantifiers(Inner, Goal, Bound).
without_quantifiers(_:Inner, Goal, Bound) :- !, without_quantifiers(Inner, Goal, Bound).
without_quantifiers(Goal, Goal, []).

% Ground witnesses that are equal are neighbours. Others are grouped with their variants, wherever those are.
bags([], []).
bags([Witness-X|Pairs], [Witness-[X|Xs]|Bags]) :-
    ( '$ground'(Witness) -> same_key(Pairs, Witness, Xs, Rest) ; variant_key(Pairs, Witness, Xs, Rest) ),
    bags(Rest, Bags).

variant_key([], _, [], []).
variant_key([Key-X|Pairs], Witness, Xs, Rest) :-
    ( Key =@= Witness -> Key = Witness, Xs = [X|More], Rest = Others ; Xs = More, Rest = [Key-X|Others] ),
    variant_key(Pairs, Witness, More, Others).

setof(Template, Goal, Set) :- bagof(Template, Goal, Bag), sort(Bag, Set).

aggregate_all(Spec, Goal, Result) :- aggregated(Spec, Template), findall(Template, Goal, Found), total(Spec, Found, Result).

aggregate_all(Spec, Distinct, Goal, Result) :-
    aggregated(Spec, Template), findall(Distinct-Template, Goal, Pairs), sort(Pairs, Set), pairs_values(Set, Found), total(Spec, Found, Result).

aggregate(Spec, Goal, Result) :- aggregated(Spec, Template), bagof(Template, Goal, Found), total(Spec, Found, Result).

aggregated(Spec, _) :- var(Spec), !, unbound.
aggregated(count, 1) :- !.
aggregated(sum(X), X) :- !.
aggregated(bag(X), X) :- !.
aggregated(set(X), X) :- !.
aggregated(max(X), X) :- !.
aggregated(min(X), X) :- !.
aggregated(max(X, Witness), X-Witness) :- !.
aggregated(min(X, Witness), X-Witness) :- !.
aggregated(Spec, Templates) :- compound(Spec), !, Spec =.. [_|Specs], each_aggregated(Specs, Templates).
aggregated(Spec, _) :- wrong_value(aggregate_template, Spec).

each_aggregated([], []).
each_aggregated([Spec|Specs], [Template|Templates]) :- aggregated(Spec, Template), each_aggregated(Specs, Templates).

total(count, Found, N) :- !, length(Found, N).
total(sum(_), Found, Sum) :- !, sum_list(Found, Sum).
total(bag(_), Found, Bag) :- !, Bag = Found.
total(set(_), Found, Set) :- !, sort(Found, Set).
total(max(_), Found, Most) :- !, Found = [X|Xs], First is X, max_list([First|Xs], Most).
total(min(_), Found, Least) :- !, Found = [X|Xs], First is X, min_list([First|Xs], Least).
total(max(_, _), Found, Result) :- !, Found = [X-W|Rest], First is X, extreme(Rest, 1, First-W, Most-Witness), Result = max(Most, Witness).
total(min(_, _), Found, Result) :- !, Found = [X-W|Rest], First is X, extreme(Rest, -1, First-W, Least-Witness), Result = min(Least, Witness).
total(Spec, Rows, Result) :- Spec =.. [Name|Specs], totals(Specs, Rows, Totals), Result =.. [Name|Totals].

extreme([], _, Best, Best).
extreme([X-W|Rest], Sign, Y-V, Best) :-
    Value is X, ( Sign * Value > Sign * Y -> extreme(Rest, Sign, Value-W, Best) ; extreme(Rest, Sign, Y-V, Best) ).

totals([], _, []).
totals([Spec|Specs], Rows, [Total|Totals]) :- first_column(Rows, Column, Rest), total(Spec, Column, Total), totals(Specs, Rest, Totals).

first_column([], [], []).
first_column([[X|Xs]|Rows], [X|Column], [Xs|Rest]) :- first_column(Rows, Column, Rest).

% The goal's variables that the generator does not have are shared by all its instances.
foreach(Generator, Goal) :-
    term_variables(Generator, Own), term_variables(Own-Goal, All), append(Own, Shared, All),
    findall(Shared-Goal, Generator, Instances), each_instance(Instances, Shared).

each_instance([], _).
each_instance([Shared-Goal|Rest], Shared) :- call(Goal), each_instance(Rest, Shared).
