% ISO's errors, and the tests that raise them.

:- public must_be/2, is_of_type/2, type_error/2, domain_error/2, existence_error/2, permission_error/3, instantiation_error/1.
:- public assertion/1.

unbound :- throw(error(instantiation_error, _)).

% A variable is an instantiation error.
wrong_type(_, X) :- var(X), !, unbound.
wrong_type(Type, X) :- throw(error(type_error(Type, X), _)).

wrong_value(Domain, X) :- throw(error(domain_error(Domain, X), _)).

not_permitted(Action, Kind, X) :- throw(error(permission_error(Action, Kind, X), _)).

bad_syntax(What) :- throw(error(syntax_error(What), _)).

need_bound(X) :- ( var(X) -> unbound ; true ).

need_integer(X) :- ( integer(X) -> true ; wrong_type(integer, X) ).

need_natural(X) :- need_integer(X), ( X >= 0 -> true ; wrong_value(not_less_than_zero, X) ).

perhaps_integer(X) :- ( var(X) -> true ; need_integer(X) ).

perhaps_natural(X) :- ( var(X) -> true ; need_natural(X) ).

need_atom(X) :- ( atom(X) -> true ; wrong_type(atom, X) ).

need_callable(X) :- ( atom(X) -> true ; compound(X) -> true ; wrong_type(callable, X) ).

need_list(X) :- list_end(X, End), ( End == [] -> true ; var(End) -> unbound ; wrong_type(list, X) ).

% It may end in a variable.
need_some_list(X) :- ( var(X) -> true ; X = [_|_] -> true ; X == [] -> true ; wrong_type(list, X) ).

list_end(X, End) :- nonvar(X), X = [_|Rest], !, list_end(Rest, End).
list_end(End, End).

type_error(Type, X) :- throw(error(type_error(Type, X), _)).

domain_error(Domain, X) :- wrong_value(Domain, X).

existence_error(Kind, X) :- throw(error(existence_error(Kind, X), _)).

permission_error(Action, Kind, X) :- not_permitted(Action, Kind, X).

instantiation_error(_) :- unbound.

assertion(Goal) :- ( \+ \+ catch(Goal, _, fail) -> true ; throw(error(assertion_failed(user:Goal), _)) ).

must_be(Type, X) :- is_of_type(Type, X), !.
must_be(var, X) :- !, throw(error(uninstantiation_error(X), _)).
must_be(_, X) :- var(X), !, unbound.
must_be(ground, _) :- !, unbound.
must_be(list, X) :- !, need_list(X).
must_be(list(Type), X) :- !, need_list(X), forall(member(Item, X), must_be(Type, Item)).
must_be(boolean, X) :- !, wrong_type(bool, X).
must_be(oneof(Values), X) :- !, wrong_value(oneof(Values), X).
must_be(between(Low, High), X) :- !, need_integer(X), wrong_value(between(Low, High), X).
must_be(Type, X) :- memberchk(Type, [positive_integer, nonneg, negative_integer]), !, need_integer(X), wrong_type(Type, X).
must_be(Type, X) :- wrong_type(Type, X).

is_of_type(Type, _) :- var(Type), !, unbound.
is_of_type(any, _) :- !.
is_of_type(atom, X) :- !, atom(X).
is_of_type(atomic, X) :- !, atomic(X).
is_of_type(callable, X) :- !, callable(X).
is_of_type(var, X) :- !, var(X).
is_of_type(nonvar, X) :- !, nonvar(X).
is_of_type(ground, X) :- !, '$ground'(X).
is_of_type(compound, X) :- !, compound(X).
is_of_type(integer, X) :- !, integer(X).
is_of_type(number, X) :- !, number(X).
is_of_type(float, X) :- !, float(X).
is_of_type(string, X) :- !, string(X).
is_of_type(boolean, X) :- !, ( X == true -> true ; X == false ).
is_of_type(positive_integer, X) :- !, integer(X), X > 0.
is_of_type(negative_integer, X) :- !, integer(X), X < 0.
is_of_type(nonneg, X) :- !, integer(X), X >= 0.
is_of_type(between(Low, High), X) :- !, number(X), Low =< X, X =< High.
is_of_type(oneof(Values), X) :- !, nonvar(X), \+ \+ memberchk(X, Values).
is_of_type(list, X) :- !, is_list(X).
is_of_type(list(Type), X) :- !, is_list(X), forall(member(Item, X), is_of_type(Type, Item)).
is_of_type(Type, _) :- existence_error(type, Type).
