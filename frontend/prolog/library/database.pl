% The dynamic database. Its clauses are terms, which the interpreter in control.pl runs.

:- public assert/1, assertz/1, asserta/1, retract/1, retractall/1, abolish/1, abolish/2, clause/2, dynamic/1.
:- public current_predicate/1, current_predicate/2, predicate_property/2, nb_setval/2, nb_getval/2, flag/3, gensym/2.

% Puts the clauses of the program's text in the database, unless they have been put there. It always fails.
load :-
    '$declared'(Head, Version),
    \+ in_store('$loaded'(Head, Version), _, _),
    erase_all('$loaded'(Head, _)),
    '$assert'('$loaded'(Head, Version), true, 1),
    '$declare'(Head),
    Version =\= 0,
    erase_all(Head),
    '$initial'(Head, Body),
    '$assert'(Head, Body, 1),
    fail.

% The machine keeps erased clauses for a search only while there is a choice point above its '$stored'.
in_store(Head, Body, Number) :- '$stored'(Head, [], H, B, N, Next), found(Next, H, B, N, Head, Body, Number).

found([], Head, Body, Number, Head, Body, Number) :- !.
found([], _, _, _, _, _, _) :- !, fail.
found(_, Head, Body, Number, Head, Body, Number).
found(From, _, _, _, Head, Body, Number) :- '$stored'(Head, From, H, B, N, Next), found(Next, H, B, N, Head, Body, Number).

take_stored(Head, Body) :- in_store(Head, Body, Number), '$erase'(Number).

erase_all(Head) :- take_stored(Head, _), fail.
erase_all(_).

stored_fact(Goal) :- in_store(Goal, true, _).

stored_rule(Goal) :-
    in_store(Goal, Body, _),
    ( Body == true -> true ; up_to_cut(Body, Left), ( Left = cut(Rest) -> !, solve(Rest) ; true ) ).

perhaps_stored(Goal) :- ( is_stored(Goal) -> '$dynamic'(Goal) ; undefined(Goal) ).

is_stored(Head) :- functor(Head, Name, Arity), '$tables'(Tables), memberchk(Name/Arity, Tables).

bare(Term, Bare) :- nonvar(Term), Term = _:Inner, !, bare(Inner, Bare).
bare(Term, Term).

clause_parts(Clause, Head, Body) :-
    bare(Clause, Bare),
    ( nonvar(Bare), Bare = (Written :- Body) -> bare(Written, Head) ; Head = Bare, Body = true ),
    need_changeable(Head).

need_changeable(Head) :-
    need_callable(Head),
    ( '$static'(Head, _) -> functor(Head, Name, Arity), not_permitted(modify, static_procedure, Name/Arity) ; true ).

add_clause(Clause, Where) :-
    clause_parts(Clause, Head, Body),
    ( as_body(Body, Goal) -> true ; wrong_type(callable, Body) ),
    '$assert'(Head, Goal, Where).

assert(Clause) :- add_clause(Clause, 1).

assertz(Clause) :- add_clause(Clause, 1).

asserta(Clause) :- add_clause(Clause, 0).

retract(Clause) :- clause_parts(Clause, Head, Body), take_stored(Head, Body).

retractall(Written) :- bare(Written, Head), need_changeable(Head), '$declare'(Head), erase_all(Head).

head_of(Indicator, Head) :-
    bare(Indicator, Bare),
    ( nonvar(Bare), Bare = Name/Arity -> true ; wrong_type(predicate_indicator, Bare) ),
    need_atom(Name), need_natural(Arity), functor(Head, Name, Arity).

abolish(Indicator) :- head_of(Indicator, Head), need_changeable(Head), erase_all(Head).

abolish(Name, Arity) :- head_of(Name/Arity, Head), need_changeable(Head), erase_all(Head).

dynamic(Indicators) :- declare_each(Indicators).

declare_each(Some) :- var(Some), !, unbound.
declare_each([]) :- !.
declare_each([First|Rest]) :- !, declare_each(First), declare_each(Rest).
declare_each((First, Rest)) :- !, declare_each(First), declare_each(Rest).
declare_each(Indicator) :- head_of(Indicator, Head), need_changeable(Head), '$declare'(Head).

clause(Written, Body) :-
    bare(Written, Head), need_callable(Head),
    ( var(Body) -> true ; need_callable(Body) ),
    ( '$static'(Head, Whose) -> ( Whose == program -> '$source'(Head, Body) ; private_source(Head, Body) ) ; in_store(Head, Body, _) ).

private_source(Head, _) :- functor(Head, Name, Arity), not_permitted(access, private_procedure, Name/Arity).

current_predicate(Indicator) :-
    bare(Indicator, Bare),
    ( Bare = Name/Arity, \+ number(Name), \+ atom(Arity) -> true ; wrong_type(predicate_indicator, Bare) ),
    defined(Name, Arity, _).

current_predicate(Name, Written) :-
    bare(Written, Head), ( var(Head) -> true ; functor(Head, Name, Arity) ), defined(Name, Arity, _), functor(Head, Name, Arity).

defined(Name, Arity, static) :- '$static'(Head, program), functor(Head, Name, Arity).
defined(Name, Arity, dynamic) :- '$tables'(Tables), member(Name/Arity, Tables), \+ atom_codes(Name, [0'$|_]).

predicate_property(Written, Property) :-
    bare(Written, Head),
    (   nonvar(Head), '$static'(Head, system)
    ->  member(Property, [built_in, system, defined, static, visible])
    ;   current_predicate(Name, Head), functor(Head, Name, Arity), once(defined(Name, Arity, Kind)), member(Property, [Kind, defined, visible])
    ).

nb_setval(Key, Value) :- need_atom(Key), erase_all('$global'(Key, _)), '$assert'('$global'(Key, Value), true, 0).

nb_getval(Key, Value) :- need_atom(Key), ( in_store('$global'(Key, Found), _, _) -> Value = Found ; existence_error(variable, Key) ).

flag(Key, Old, New) :-
    need_bound(Key),
    ( in_store('$flag'(Key, Found), _, _) -> Old = Found ; Old = 0 ),
    ( atom(New) -> Value = New ; Value is New ),
    erase_all('$flag'(Key, _)), '$assert'('$flag'(Key, Value), true, 0).

gensym(Stem, Atom) :- flag(gensym(Stem), Last, Last + 1), Next is Last + 1, atom_concat(Stem, Next, Atom).
