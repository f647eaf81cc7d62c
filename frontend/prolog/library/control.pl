% Goals that are made at run time. The linker writes '$goal', which has a clause for each predicate that they can be.

:- public call/1, apply/2, (^)/2, time/1, otherwise/0.

otherwise.

call(Goal) :- var(Goal), !, unbound.
call(Goal) :- '$goal'(Goal).

other_goal(_:Goal) :- !, call(Goal).
other_goal(Goal) :- is_control(Goal), !, ( as_body(Goal, Body) -> solve(Body) ; wrong_type(callable, Goal) ).
other_goal(Goal) :- need_callable(Goal), '$unknown'(Goal).

% Bare stays unbound if the goal has been run.
other_closure(_:Goal, _, Bare) :- !, need_callable(Goal), Bare = Goal.
other_closure(Closure, More, _) :- extended(Closure, More, Goal), '$unknown'(Goal).

extended(_:Closure, More, Goal) :- nonvar(Closure), !, extended(Closure, More, Goal).
extended(Closure, More, Goal) :- need_callable(Closure), Closure =.. Parts, append(Parts, More, All), Goal =.. All.

apply(Closure, More) :- need_callable(Closure), extended(Closure, More, Goal), call(Goal).

'^'(_, Goal) :- call(Goal).

is_control((_, _)).
is_control((_ ; _)).
is_control('|'(_, _)).
is_control((_ -> _)).
is_control((_ *-> _)).
is_control(\+ _).
is_control(!).
is_control(true).
is_control(false).

% A variable becomes a call, so that no cut comes out of it.
as_body(Goal, Body) :- var(Goal), !, Body = call(Goal).
as_body((A, B), Body) :- !, Body = (X, Y), as_body(A, X), as_body(B, Y).
as_body((A ; B), Body) :- !, Body = (X ; Y), as_body(A, X), as_body(B, Y).
as_body((A -> B), Body) :- !, Body = (X -> Y), as_body(A, X), as_body(B, Y).
as_body((A *-> B), Body) :- !, Body = (X *-> Y), as_body(A, X), as_body(B, Y).
as_body(Goal, Goal) :- callable(Goal).

solve(Body) :- up_to_cut(Body, Left), ( Left = cut(Rest) -> !, solve(Rest) ; true ).

% Runs a body until it ends, or until a cut. Left is then done, or cut(Rest) with the goals after the cut.
up_to_cut(Goal, _) :- var(Goal), !, unbound.
up_to_cut(true, Left) :- !, Left = done.
up_to_cut(false, _) :- !, fail.
up_to_cut(!, Left) :- !, Left = cut(true).
up_to_cut((A, B), Left) :- !, up_to_cut(A, First), after(First, B, Left).
up_to_cut((A ; B), Left) :- !, either(A, B, Left).
up_to_cut('|'(A, B), Left) :- !, either(A, B, Left).
up_to_cut((If -> Then), Left) :- !, ( solve(If) -> up_to_cut(Then, Left) ).
up_to_cut((If *-> Then), Left) :- !, solve(If), up_to_cut(Then, Left).
up_to_cut(\+ Goal, Left) :- !, \+ call(Goal), Left = done.
up_to_cut(call(Goal), Left) :- !, call(Goal), Left = done.
up_to_cut(Goal, done) :- '$goal'(Goal).

after(done, Next, Left) :- up_to_cut(Next, Left).
after(cut(Rest), Next, cut((Rest, Next))).

either(A, _, _) :- var(A), !, unbound.
either((If -> Then), Else, Left) :- !, ( solve(If) -> up_to_cut(Then, Left) ; up_to_cut(Else, Left) ).
either((If *-> Then), Else, Left) :- !, '$soft'(If, Then, Else, Left).
either(A, B, Left) :- ( up_to_cut(A, Left) ; up_to_cut(B, Left) ).

soft_choice(If, Then, Else, Left) :- ( solve(If) *-> up_to_cut(Then, Left) ; up_to_cut(Else, Left) ).

no_soft_choice(_, _, _, _) :- undefined((_ *-> _)).

% A soft cut has a note in the database for as long as its condition has had no solution.
soft_start(Key) :-
    ( take_stored('$soft'(Last), true) -> Key is Last + 1 ; Key = 0 ),
    '$assert'('$soft'(Key), true, 0),
    '$assert'('$unsolved'(Key), true, 0).

soft_solved(Key) :- \+ \+ ignore(soft_unsolved(Key)).

soft_unsolved(Key) :- take_stored('$unsolved'(Key), true), !.

undefined(_) :- '$flags'(_, Unknown), Unknown \== error, !, fail.
undefined(Goal) :- functor(Goal, Name, Arity), throw(error(existence_error(procedure, Name/Arity), Name/Arity)).

time(Goal) :- '$clock'(_, Start), ( call(Goal) -> report_time(Start) ; report_time(Start), fail ).

report_time(Start) :- '$clock'(_, End), Seconds is (End - Start) / 1000000, '$decimal'(Seconds, 0'f, 3, Digits),
    append(["% ", Digits, " seconds\n"], Line), '$log'(Line).

% Lambdas. Each call has its own copy of all variables but those before a /.

:- public (>>)/2, (>>)/3, (>>)/4, (>>)/5, (>>)/6, (>>)/7, (>>)/8, (>>)/9.

'>>'(Ps, Body) :- lambda(Ps, Body, []).
'>>'(Ps, Body, A) :- lambda(Ps, Body, [A]).
'>>'(Ps, Body, A, B) :- lambda(Ps, Body, [A, B]).
'>>'(Ps, Body, A, B, C) :- lambda(Ps, Body, [A, B, C]).
'>>'(Ps, Body, A, B, C, D) :- lambda(Ps, Body, [A, B, C, D]).
'>>'(Ps, Body, A, B, C, D, E) :- lambda(Ps, Body, [A, B, C, D, E]).
'>>'(Ps, Body, A, B, C, D, E, F) :- lambda(Ps, Body, [A, B, C, D, E, F]).
'>>'(Ps, Body, A, B, C, D, E, F, G) :- lambda(Ps, Body, [A, B, C, D, E, F, G]).

lambda(Ps, Body, Args) :-
    '$copy'(Ps-Body, Copy-Goal),
    ( nonvar(Ps), Ps = Free/_ -> Copy = Free/Own ; Own = Copy ),
    need_list(Own),
    ( same_start(Own, Args, Extra) -> true ; shorter(Args, Own), wrong_value(lambda_parameters, Ps>>Body) ),
    ( Extra == [] -> call(Goal) ; apply(Goal, Extra) ).

same_start([], Args, Args).
same_start([X|Ps], [X|Args], Extra) :- same_start(Ps, Args, Extra).

shorter([], [_|_]).
shorter([_|Xs], [_|Ys]) :- shorter(Xs, Ys).

% Grammar bodies that are made at run time.

:- public expand_term/2, dcg_translate_rule/2.

any_phrase(Body, From, To) :-
    ( var(Body) -> unbound ; true ), need_some_list(From), need_some_list(To),
    body_goal(Body, S0, S, Goal), S0 = From, S = To, call(Goal).

body_goal(Body, From, To, Goal) :- var(Body), !, Goal = phrase(Body, From, To).
body_goal((A, B), From, To, Goal) :- !, Goal = (GA, GB), body_goal(A, From, Middle, GA), body_goal(B, Middle, To, GB).
body_goal((A ; B), From, To, Goal) :- !, Goal = (GA ; GB), body_goal(A, From, To, GA), body_goal(B, From, To, GB).
body_goal('|'(A, B), From, To, Goal) :- !, body_goal((A ; B), From, To, Goal).
body_goal((A -> B), From, To, Goal) :- !, Goal = (GA -> GB), body_goal(A, From, Middle, GA), body_goal(B, Middle, To, GB).
body_goal(\+ A, From, To, Goal) :- !, Goal = (\+ GA, From = To), body_goal(A, From, _, GA).
body_goal({Plain}, From, To, Goal) :- !, Goal = (Plain, From = To).
body_goal(!, From, To, Goal) :- !, Goal = (!, From = To).
body_goal([], From, To, Goal) :- !, Goal = (From = To).
body_goal([X|Xs], From, To, Goal) :- !, need_list(Xs), append([X|Xs], To, All), Goal = (From = All).
body_goal(Text, From, To, Goal) :- string(Text), !, atom_codes(Text, Codes), body_goal(Codes, From, To, Goal).
body_goal(Name, From, To, Goal) :- extended(Name, [From, To], Goal).

dcg_translate_rule(((Head, Back) --> Body), (Goal :- Reads, Unreads)) :- !,
    extended(Head, [From, To], Goal), body_goal(Body, From, Middle, Reads), body_goal(Back, To, Middle, Unreads).
dcg_translate_rule((Head --> Body), (Goal :- Reads)) :- extended(Head, [From, To], Goal), body_goal(Body, From, To, Reads).

expand_term(Term, Clause) :- ( nonvar(Term), Term = (_ --> _) -> dcg_translate_rule(Term, Clause) ; Clause = Term ).

% Flags.

:- public set_prolog_flag/2, current_prolog_flag/2, garbage_collect/0, prompt/2, style_check/1, discontiguous/1.

set_prolog_flag(Flag, Value) :- need_atom(Flag), need_bound(Value),
    ( ( Flag == double_quotes ; Flag == unknown ), \+ current_prolog_flag(Flag, Value) -> not_permitted(modify, flag, Flag) ; true ).

current_prolog_flag(Flag, _) :- nonvar(Flag), need_atom(Flag), fail.
current_prolog_flag(debug, false).
current_prolog_flag(bounded, true).
current_prolog_flag(max_integer, 1152921504606846975).
current_prolog_flag(min_integer, -1152921504606846976).
current_prolog_flag(occurs_check, true).
current_prolog_flag(argv, []).
current_prolog_flag(double_quotes, Value) :- '$flags'(Value, _).
current_prolog_flag(unknown, Value) :- '$flags'(_, Value).

garbage_collect.

prompt('', _).

style_check(_).

discontiguous(_).
