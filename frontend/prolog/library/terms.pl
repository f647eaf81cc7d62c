% Terms and numbers.

:- public float/1, string/1, callable/1, ground/1, acyclic_term/1, rational/1, copy_term/2, duplicate_term/2, term_variables/2.
:- public numbervars/1, numbervars/3, (=@=)/2, (\=@=)/2, unify_with_occurs_check/2, subsumes_term/2, (?=)/2, same_term/2.
:- public compound_name_arguments/3, compound_name_arity/3, sub_term/2.

float(X) :- number(X), \+ integer(X).

rational(X) :- integer(X).

string(X) :- atomic(X), \+ atom(X), \+ number(X).

callable(X) :- ( atom(X) -> true ; compound(X) ).

ground(X) :- '$ground'(X).

acyclic_term(_).

copy_term(X, Copy) :- '$copy'(X, Copy).

duplicate_term(X, Copy) :- '$copy'(X, Copy).

unify_with_occurs_check(X, X).

same_term(X, Y) :- X == Y.

'?='(X, Y) :- ( X == Y -> true ; X \= Y ).

any_arg(N, Term, X) :- nonvar(N), !, arg(N, Term, X).
any_arg(N, Term, X) :- ( compound(Term) -> true ; wrong_type(compound, Term) ), functor(Term, _, Arity), between(1, Arity, N), arg(N, Term, X).

sub_term(Term, Term).
sub_term(X, Term) :- compound(Term), any_arg(_, Term, Part), sub_term(X, Part).

compound_name_arguments(Term, Name, Args) :- ( atomic(Term) -> wrong_type(compound, Term) ; Term =.. [Name|Args] ).

compound_name_arity(Term, Name, Arity) :- ( atomic(Term) -> wrong_type(compound, Term) ; functor(Term, Name, Arity) ).

term_variables(Term, Variables) :- occurrences(Term, All, []), '$copy'(All, Marks), first_occurrences(All, Marks, Found), Variables = Found.

occurrences(X, List, Rest) :- var(X), !, List = [X|Rest].
occurrences(X, List, Rest) :- atomic(X), !, List = Rest.
occurrences([X|Xs], List, Rest) :- !, occurrences(X, List, More), occurrences(Xs, More, Rest).
occurrences(X, List, Rest) :- '$ground'(X), !, List = Rest.
occurrences(X, List, Rest) :- X =.. [_|Args], occurrences(Args, List, Rest).

first_occurrences([], _, []).
first_occurrences([X|Xs], [Mark|Marks], Found) :-
    ( var(Mark) -> Mark = seen, Found = [X|More] ; Found = More ), first_occurrences(Xs, Marks, More).

numbervars(Term) :- numbervars(Term, 0, _).

numbervars(Term, Start, End) :- need_integer(Start), term_variables(Term, Variables), numbered(Variables, Start, End).

numbered([], N, N).
numbered(['$VAR'(N)|Rest], N, End) :- Next is N + 1, numbered(Rest, Next, End).

% Copies that have no variable in common are variants if they are the same once their variables are paired off in order.
'=@='(X, Y) :- \+ \+ ( '$copy'(X, A), '$copy'(Y, B), term_variables(A, Variables), term_variables(B, Variables), A == B ).

'\\=@='(X, Y) :- \+ X =@= Y.

subsumes_term(General, Specific) :- \+ \+ ( term_variables(Specific, Before), General = Specific, term_variables(Before, After), Before == After ).

:- public plus/3, divmod/4, abs/2, truncate/2, pow/3.

plus(X, Y, Z) :- var(Z), !, Z is X + Y.
plus(X, Y, Z) :- var(Y), !, Y is Z - X.
plus(X, Y, Z) :- X is Z - Y.

divmod(X, Y, Quotient, Remainder) :- Quotient is X div Y, Remainder is X mod Y.

pow(X, Y, Z) :- Z is X ** Y.

abs(X, Y) :- Y is abs(X).

truncate(X, Y) :- Y is truncate(X).

% The value of a functor that the machine's arithmetic lacks, since it changes.
impure(random(Bound), X) :- purified(Bound, Pure), N is Pure, below(N, X).
impure(random, X) :- '$random'(0, X).
impure(random_float, X) :- '$random'(0, X).
impure(cputime, X) :- '$clock'(_, Micros), X is Micros / 1000000.0.
impure(realtime, X) :- '$clock'(Micros, _), X is Micros // 1000000.

purified(X, Pure) :- \+ callable(X), !, Pure = X.
purified(X, Pure) :- impure(X, Value), !, Pure = Value.
purified(X, Pure) :- X =.. [Name|Args], each_purified(Args, Values), Pure =.. [Name|Values].

each_purified([], []).
each_purified([X|Xs], [Y|Ys]) :- purified(X, Y), each_purified(Xs, Ys).

below(N, X) :- need_integer(N), ( N > 0 -> '$random'(N, X) ; wrong_value(not_less_than_one, N) ).

:- public random/1, random/3, random_between/3, random_member/2, random_select/3, random_permutation/2, randseq/3, randset/3.
:- public maybe/0, maybe/1, get_time/1, statistics/2, statistics/0.

random(X) :- '$random'(0, X).

random(Low, High, X) :- integer(Low), integer(High), !, N is High - Low, below(N, Offset), X is Low + Offset.
random(Low, High, X) :- '$random'(0, Part), X is Low + Part * (High - Low).

random_between(Low, High, X) :- need_integer(Low), need_integer(High), N is High - Low + 1, N > 0, '$random'(N, Offset), X is Low + Offset.

random_member(X, List) :- need_list(List), length(List, N), N > 0, '$random'(N, Index), nth0(Index, List, X).

random_select(X, List, Rest) :- ( is_list(List) -> length(List, N) ; need_list(Rest), length([_|Rest], N) ), N > 0, '$random'(N, Index), nth0(Index, List, X, Rest).

random_permutation(List, Shuffled) :- need_list(List), randomly_keyed(List, Pairs), keysort(Pairs, Sorted), pairs_values(Sorted, Shuffled).

randomly_keyed([], []).
randomly_keyed([X|Xs], [Key-X|Pairs]) :- '$random'(1152921504606846975, Key), randomly_keyed(Xs, Pairs).

randseq(Count, Top, List) :- numlist(1, Top, All), random_permutation(All, Shuffled), length(Found, Count), append(Found, _, Shuffled), List = Found.

randset(Count, Top, Set) :- randseq(Count, Top, List), sort(List, Set).

maybe :- '$random'(2, 0).

maybe(Chance) :- '$random'(0, X), X < Chance.

get_time(Seconds) :- '$clock'(Micros, _), Seconds is Micros / 1000000.0.

% All of these are time on the clock since the start.
statistics(Key, Value) :- need_atom(Key), memberchk(Key, [cputime, process_cputime]), !, impure(cputime, Value).
statistics(Key, Value) :- memberchk(Key, [runtime, walltime, real_time, system_time]), !,
    '$clock'(_, Micros), ( Key == real_time -> Now is Micros // 1000000 ; Now is Micros // 1000 ),
    flag(statistics(Key), Last, Now), Since is Now - Last, Value = [Now, Since].
statistics(Key, _) :- wrong_value(key, Key).

statistics :- report_time(0).
