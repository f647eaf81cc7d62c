% Runs a Prolog or T-Prolog file on SWI-Prolog, and prints the answers as certc does.
% The arguments are the most answers to a query, and the file.

:- module(driver, []).

main :-
    current_prolog_flag(argv, [Limit, File]),
    atom_number(Limit, Most),
    set_stream(user_output, encoding(utf8)),
    set_prolog_flag(optimise_unify, false),
    set_prolog_flag(occurs_check, true),
    read_file_to_string(File, Text, [encoding(utf8)]),
    ( sub_string(Text, _, _, _, "_string(") -> nb_setval(quotes, string) ; nb_setval(quotes, codes) ),
    open_string(Text, In),
    load(In, File, Tasks),
    schedule(Tasks, Ordered),
    catch(forall(member(Task, Ordered), perform(Task, Most)), error(Error, _), stop(Error)),
    halt.

% An initialization goal waits for the last of the other directives.
schedule([], []).
schedule([initialization(Goal)|Tasks], Ordered) :-
    memberchk(directive(_), Tasks), !,
    append(Before, [directive(Last)|After], Tasks), \+ memberchk(directive(_), After), !,
    partition([initialization(_)]>>true, Before, Late, Early),
    append([Early, [directive(Last), initialization(Goal)], Late, After], Ordered).
schedule([Task|Tasks], [Task|Ordered]) :- schedule(Tasks, Ordered).

load(In, File, Tasks) :-
    nb_getval(quotes, Quotes),
    read_term(In, Term, [variable_names(Names), module(program), double_quotes(Quotes)]),
    (   Term == end_of_file -> Tasks = []
    ;   file_name_extension(_, tpl, File), declaration(Term) -> load(In, File, Tasks)
    ;   item(Term, Names, Tasks, Rest), load(In, File, Rest)
    ).

declaration(_ : _).
declaration(_ / _).
declaration((_ -> _)).
declaration((_, _)).

item((?- Goal), Names, [query(Goal, Names)|Tasks], Tasks) :- !.
item((:- op(Priority, Kind, Name)), _, Tasks, Tasks) :- !, op(Priority, Kind, user:Name).
item((:- initialization(Goal)), _, [initialization(Goal)|Tasks], Tasks) :- !.
item((:- initialization(Goal, main)), _, [initialization(Goal)|Tasks], Tasks) :- !.
item((:- Goal), _, [directive(Goal)|Tasks], Tasks) :- !.
item((Head --> Body), _, Tasks, Tasks) :- !, dcg_translate_rule((Head --> Body), Clause), assertz(program:Clause).
item(Clause, _, Tasks, Tasks) :- assertz(program:Clause).

perform(directive(Goal), _) :- ignore(program:Goal).
perform(initialization(Goal), _) :- ignore(program:Goal).
perform(query(Goal, Names), Most) :-
    exclude(hidden, Names, Shown),
    aggregate_all(count, ( limit(Most, program:Goal), answer(Shown) ), Count),
    ( Count =:= 0 -> format("~Nfalse.~n") ; true ).

hidden(Name = _) :- sub_atom(Name, 0, 1, _, '_').

answer([]) :- format("~Ntrue.~n").
answer([First|Rest]) :-
    term_variables([First|Rest], Unbound),
    foldl(named, Unbound, Names, 0, _),
    format("~N"),
    binding(First, Names),
    forall(member(Binding, Rest), ( write(', '), binding(Binding, Names) )),
    format(".~n").

named(Variable, Name = Variable, N, Next) :-
    format(atom(Name), "_~W", ['$VAR'(N), [numbervars(true)]]),
    Next is N + 1.

binding(Name = Value, Names) :-
    format("~w = ~W", [Name, Value, [quoted(true), priority(699), numbervars(true), variable_names(Names)]]).

% An error such as type_error(evaluable, a/0) is reported as "type error".
stop(Error) :-
    functor(Error, Name, _),
    atomic_list_concat(Words, '_', Name),
    atomic_list_concat(Words, ' ', Kind),
    write(user_error, Kind),
    halt(3).
