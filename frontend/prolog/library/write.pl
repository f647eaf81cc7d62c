% Output. The style of '$write' adds 1 for quotes, 2 to ignore operators, 4 to leave '$VAR' terms, 8 for spaces
% and 16 to write each variable as _. With -1 it writes a list of codes.

:- public nl/1, write/2, writeq/2, print/1, print/2, writeln/1, writeln/2, write_ln/1, write_canonical/1, write_canonical/2, display/1.
:- public write_term/2, write_term/3, tab/1, tab/2, put_char/1, put_char/2, put/1, put_code/1, put_code/2, flush_output/0, flush_output/1.
:- public ttyflush/0, current_output/1, with_output_to/2, print_message/2, writef/1, writef/2.

put_codes(Codes) :- '$write'(Codes, -1, 0).

current_output(user_output).

% What is written between these two goes to a stream, or to a sink such as atom(A).
start_writing(Sink) :- var(Sink), !, unbound.
start_writing(Stream) :- is_output(Stream), !.
start_writing(user_error) :- !, '$capture'.
start_writing(Stream) :- no_stream(output, Stream).

stop_writing(user_error) :- !, '$captured'(Codes), '$log'(Codes).
stop_writing(_).

is_output(user_output).
is_output(user).
is_output(current_output).

no_stream(_, Stream) :- var(Stream), !, unbound.
no_stream(Use, Stream) :- memberchk(Stream, [user_input, user_output, user_error]), !, not_permitted(Use, stream, Stream).
no_stream(_, Stream) :- atom(Stream), !, existence_error(stream, Stream).
no_stream(_, Stream) :- wrong_value(stream_or_alias, Stream).

written_to(Stream, Term, Style) :- start_writing(Stream), '$write'(Term, Style, 1200), stop_writing(Stream).

nl(Stream) :- written_to(Stream, '\n', 0).

write(Stream, Term) :- written_to(Stream, Term, 0).

writeq(Stream, Term) :- written_to(Stream, Term, 1).

print(Term) :- writeq(Term).
print(Stream, Term) :- written_to(Stream, Term, 1).

writeln(Term) :- write(Term), nl.
writeln(Stream, Term) :- written_to(Stream, Term, 0), written_to(Stream, '\n', 0).

write_ln(Term) :- write(Term), nl.

display(Term) :- '$write'(Term, 7, 1200).

write_canonical(Term) :- '$write'(Term, 7, 1200).
write_canonical(Stream, Term) :- written_to(Stream, Term, 7).

write_term(Term, Options) :- need_list(Options), style_of(Options, 4, Style), ( memberchk(priority(Most), Options) -> true ; Most = 1200 ), '$write'(Term, Style, Most).
write_term(Stream, Term, Options) :- start_writing(Stream), write_term(Term, Options), stop_writing(Stream).

style_of([], Style, Style).
style_of([Option|Options], SoFar, Style) :-
    ( compound(Option) -> true ; var(Option) -> unbound ; wrong_value(write_option, Option) ),
    (   Option == quoted(true) -> Next is SoFar \/ 1
    ;   Option == ignore_ops(true) -> Next is SoFar \/ 2
    ;   Option == numbervars(true) -> Next is SoFar /\ 11
    ;   Option == spacing(next_argument) -> Next is SoFar \/ 8
    ;   Next = SoFar
    ),
    style_of(Options, Next, Style).

tab(Count) :- N is Count, need_integer(N), repeated(N, 32, Codes), put_codes(Codes).
tab(Stream, Count) :- start_writing(Stream), tab(Count), stop_writing(Stream).

repeated(N, Code, Codes) :- ( N > 0 -> Codes = [Code|More], Left is N - 1, repeated(Left, Code, More) ; Codes = [] ).

put_char(Char) :- code_of(Char, Code), put_codes([Code]).
put_char(Stream, Char) :- start_writing(Stream), put_char(Char), stop_writing(Stream).

put(Char) :- ( Char = [Code], integer(Code) -> put_char(Code) ; put_char(Char) ).

put_code(Code) :- put_char(Code).
put_code(Stream, Code) :- put_char(Stream, Code).

% Output is sent within moments anyway, and before any input is awaited.
flush_output.
flush_output(Stream) :- start_writing(Stream), stop_writing(Stream).

ttyflush.

sink(Sink, _, _) :- var(Sink), !, unbound.
sink(atom(Text), atom, Text).
sink(string(Text), string, Text).
sink(codes(Text), codes, Text).
sink(chars(Text), chars, Text).

with_output_to(Sink, Goal) :-
    ( sink(Sink, Kind, Text) -> true ; wrong_value(output_sink, Sink) ),
    '$capture',
    ( call(Goal) -> '$captured'(Codes), as_text(Kind, Codes, Text) ; '$captured'(_), fail ).

print_message(Kind, Message) :-
    (   Kind == silent -> true
    ;   nonvar(Message), Message = format(Format, Args) -> format(user_error, "~w: ", [Kind]), format(user_error, Format, Args), nl(user_error)
    ;   format(user_error, "~w: ~q~n", [Kind, Message])
    ).

writef(Format) :- writef(Format, []).
writef(Format, Args) :- any_codes(Format, Codes), writef_codes(Codes, Args).

writef_codes([], _) :- !.
writef_codes([0'%, Letter|Codes], [X|Args]) :- memberchk(Letter, "wdps"), !, ( Letter =:= 0's -> put_codes(X) ; write(X) ), writef_codes(Codes, Args).
writef_codes([92, Letter|Codes], Args) :- memberchk(Letter, "nl"), !, nl, writef_codes(Codes, Args).
writef_codes([Code|Codes], Args) :- put_codes([Code]), writef_codes(Codes, Args).

:- public format/1, format/2, format/3.

format(Format) :- formatted(Format, []).
format(Format, Args) :- formatted(Format, Args).
format(Sink, Format, Args) :-
    (   sink(Sink, Kind, Text) -> '$capture', formatted(Format, Args), '$captured'(Codes), as_text(Kind, Codes, Text)
    ;   start_writing(Sink), formatted(Format, Args), stop_writing(Sink)
    ).

% With columns, output is captured, and the state is line(Column, Pieces): where the last stop was, and the text and the
% fills since then, last first. Without, it is plain.
formatted(Format, Given) :-
    any_codes(Format, Codes),
    ( is_list(Given) -> Args = Given ; Args = [Given] ),
    ( has_columns(Codes) -> '$column'(Column), '$capture', State = line(Column, []) ; State = plain ),
    format_codes(Codes, Args, State).

has_columns([Code|Codes]) :- ( ( Code =:= 0'| ; Code =:= 0'+ ) -> true ; has_columns(Codes) ).

format_codes(Codes, Args, State) :-
    literal_text(Codes, Text, Rest),
    ( Text == [] -> true ; put_codes(Text) ),
    (   Rest = [_|Directive]
    ->  count_of(Directive, Args, Count, Left, After),
        ( After = [Letter|More] -> true ; Letter = 0 ),
        directive(Letter, Count, Left, Unused, State, Next), format_codes(More, Unused, Next)
    ;   ( State = line(Column, Pieces) -> column_stop(here, Column, Pieces, _) ; true ),
        ( Args == [] -> true ; bad_format('too many arguments') )
    ).

literal_text([Code|Codes], Text, Rest) :- Code =\= 0'~, !, Text = [Code|More], literal_text(Codes, More, Rest).
literal_text(Rest, [], Rest).

bad_format(Why) :- throw(error(format(Why), _)).

bad_argument(Letter, X) :- atom_codes(Name, [Letter]), throw(error(format_argument_type(Name, X), _)).

count_of([0'*|Codes], Args, Count, Left, Codes) :- !,
    ( Args = [Count|Left], integer(Count), Count >= 0 -> true ; bad_format('no or negative integer for `*\' argument') ).
count_of([96, Count|Codes], Args, Count, Args, Codes) :- !.
count_of(Codes, Args, Count, Args, Rest) :- ( in_radix(10, N, Codes, After) -> Count = N, Rest = After ; Count = none, Rest = Codes ).

or_else(Count, Usual, N) :- ( Count == none -> N = Usual ; N = Count ).

directive(0'n, Count, Args, Args, State, State) :- !, or_else(Count, 1, N), repeated(N, 10, Codes), put_codes(Codes).
directive(0'N, _, Args, Args, State, State) :- !, ( '$column'(0) -> true ; nl ).
directive(0'~, _, Args, Args, State, State) :- !, write(~).
directive(0't, Count, Args, Args, State, Next) :- !,
    ( State = line(Column, Pieces) -> or_else(Count, 32, Code), '$captured'(Text), '$capture', Next = line(Column, [fill(Code), Text|Pieces]) ; Next = State ).
directive(0'|, Count, Args, Args, line(Column, Pieces), line(Stop, [])) :- !,
    ( Count == none -> Where = here ; Where = at(Count) ), column_stop(Where, Column, Pieces, Stop), '$capture'.
directive(0'+, Count, Args, Args, line(Column, Pieces), line(Stop, [])) :- !,
    or_else(Count, 8, Width), column_stop(after(Width), Column, Pieces, Stop), '$capture'.
directive(Letter, Count, Args, Left, State, State) :-
    (   \+ memberchk(Letter, "wpqakdDfegscirRW") -> atom_codes(Name, [Letter]), existence_error(format_character, Name)
    ;   Letter =:= 0'W, Args = [X, Options|Left] -> write_term(X, Options)
    ;   Letter =\= 0'W, Args = [X|Left] -> ( shown(Letter, Count, X) -> true ; bad_argument(Letter, X) )
    ;   bad_format('not enough arguments')
    ).

shown(0'w, _, X) :- write(X).
shown(0'p, _, X) :- writeq(X).
shown(0'q, _, X) :- writeq(X).
shown(0'k, _, X) :- write_canonical(X).
shown(0'i, _, _).
shown(0'a, _, X) :- ( atomic(X) -> write(X) ; is_list(X), put_codes(X) ).
shown(0's, _, X) :- ( is_list(X) -> put_codes(X) ; atomic(X), \+ number(X), write(X) ).
shown(0'c, Count, X) :- integer(X), or_else(Count, 1, N), repeated(N, X, Codes), put_codes(Codes).
shown(0'd, Count, X) :- N is X, integer(N), ( Count == none -> write(N) ; with_point(N, Count, no) ).
shown(0'D, Count, X) :- N is X, integer(N), or_else(Count, 0, Places), with_point(N, Places, yes).
shown(0'f, Count, X) :-
    N is X, or_else(Count, 6, Places),
    ( integer(N) -> write(N), ( Places =:= 0 -> true ; repeated(Places, 0'0, Zeros), put_codes([0'.|Zeros]) ) ; as_in_c(0'f, Places, N) ).
shown(0'e, Count, X) :- as_in_c(0'e, Count, X).
shown(0'g, Count, X) :- as_in_c(0'g, Count, X).
shown(0'r, Count, X) :- with_radix(X, Count, 0'a).
shown(0'R, Count, X) :- with_radix(X, Count, 0'A).

as_in_c(Letter, Count, X) :- N is X, or_else(Count, 6, Places), '$decimal'(N, Letter, Places, Codes), put_codes(Codes).

% Writes an integer as if it were so many places after a point, perhaps with commas.
with_point(N, Places, Commas) :-
    atom_codes(N, All), ( All = [0'-|Digits] -> write(-) ; Digits = All ),
    length(Digits, Length), Missing is Places + 1 - Length, repeated(Missing, 0'0, Zeros), append(Zeros, Digits, Padded),
    Before is max(Length - Places, 1), whole_part(Before, Commas, Padded).

whole_part(0, _, Fraction) :- !, ( Fraction == [] -> true ; put_codes([0'.|Fraction]) ).
whole_part(N, Commas, [Digit|Digits]) :-
    put_codes([Digit]), Left is N - 1, ( Commas == yes, Left > 0, Left mod 3 =:= 0 -> write(',') ; true ), whole_part(Left, Commas, Digits).

with_radix(N, Count, Ten) :- integer(N), or_else(Count, 8, Radix), between(2, 36, Radix), radix_digits(N, Radix, Ten, Codes), put_codes(Codes).

radix_digits(N, Radix, Ten, Codes) :- ( N < 0 -> Size is -N, Codes = [0'-|Digits] ; Size = N, Codes = Digits ), digits_before(Size, Radix, Ten, [], Digits).

digits_before(N, Radix, Ten, Later, Digits) :-
    Weight is N mod Radix, Front is N // Radix, ( Weight < 10 -> Digit is 0'0 + Weight ; Digit is Ten + Weight - 10 ),
    ( Front =:= 0 -> Digits = [Digit|Later] ; digits_before(Front, Radix, Ten, [Digit|Later], Digits) ).

% Ends the capture, and writes what is pending, padded out to a stop. Without a fill, the padding comes last.
column_stop(Where, Column, Earlier, Stop) :-
    '$captured'(Text), reverse([Text|Earlier], All), last_line(All, Column, Start, Pieces), measured(Pieces, 0, Width, 0, Fills),
    ( Where = at(Stop) -> true ; Where = after(Gap) -> Stop is Start + Gap ; Stop is Start + Width ),
    Room is max(0, Stop - Start - Width),
    ( Fills =:= 0 -> padded(Pieces, 0, 0), tab(Room) ; padded(Pieces, Fills, Room) ).

% Writes out all up to the last line break.
last_line(All, _, Start, Pieces) :-
    append(Front, [Text|Back], All), Text = [_|_], append(Line, [10|Rest], Text), !,
    padded(Front, 1, 0), put_codes(Line), nl, last_line([Rest|Back], 0, Start, Pieces).
last_line(Pieces, Start, Start, Pieces).

measured([], Width, Width, Fills, Fills).
measured([Piece|Pieces], W0, Width, F0, Fills) :-
    ( Piece = fill(_) -> W = W0, F is F0 + 1 ; length(Piece, N), W is W0 + N, F = F0 ), measured(Pieces, W, Width, F, Fills).

padded([], _, _).
padded([fill(Code)|Pieces], Fills, Room) :- !,
    Share is Room // max(Fills, 1), repeated(Share, Code, Codes), put_codes(Codes), Fewer is Fills - 1, Left is Room - Share, padded(Pieces, Fewer, Left).
padded([Text|Pieces], Fills, Room) :- put_codes(Text), padded(Pieces, Fills, Room).

:- public portray_clause/1, listing/0, listing/1.

portray_clause(Clause) :- \+ \+ ( lettered(Clause), laid_out(Clause) ).

% A variable that occurs once is left as it is.
lettered(Term) :- occurrences(Term, All, []), term_variables(Term, Variables), repeated_ones(Variables, All, Repeated), numbered(Repeated, 0, _).

repeated_ones([], _, []).
repeated_ones([X|Xs], All, Repeated) :-
    ( append(_, [A|Later], All), A == X, member(B, Later), B == X -> Repeated = [X|More] ; Repeated = More ), repeated_ones(Xs, All, More).

laid_out(Clause) :-
    (   nonvar(Clause), Clause = (Head :- Body)
    ->  spaced(Head, 1199), ( Body == true -> true ; write(' :-'), new_line(4), body_text(Body, 4) )
    ;   spaced(Clause, 1199)
    ),
    write('.\n').

spaced(Term, Most) :- '$write'(Term, 25, Most).

new_line(Indent) :- nl, tab(Indent).

body_text(Goal, _) :- var(Goal), !, spaced(Goal, 999).
body_text((A, B), Indent) :- !, body_text(A, Indent), write(','), new_line(Indent), body_text(B, Indent).
body_text(Goal, Indent) :- ( Goal = (_ ; _) ; Goal = (_ -> _) ; Goal = (_ *-> _) ), !, write('(   '), choice_text(Goal, Indent), new_line(Indent), write(')').
body_text(\+ Goal, Indent) :- !,
    write('\\+ '), ( nonvar(Goal), Goal = (_, _) -> write('( '), Inner is Indent + 5, body_text(Goal, Inner), Close is Indent + 3, new_line(Close), write(')') ; Inner is Indent + 3, body_text(Goal, Inner) ).
body_text(Goal, _) :- spaced(Goal, 999).

choice_text(Goal, Indent) :-
    Inner is Indent + 4,
    (   var(Goal) -> body_text(Goal, Inner)
    ;   Goal = (A ; B) -> choice_text(A, Indent), new_line(Indent), write(';   '), choice_text(B, Indent)
    ;   Goal = (A -> B) -> body_text(A, Inner), new_line(Indent), write('->  '), body_text(B, Inner)
    ;   Goal = (A *-> B) -> body_text(A, Inner), new_line(Indent), write('*-> '), body_text(B, Inner)
    ;   body_text(Goal, Inner)
    ).

listing :- listing(_/_).
listing(Which) :-
    need_bound(Which), ( Which = Name/Arity -> true ; Name = Which ),
    forall(defined(Name, Arity, Kind), listed(Name, Arity, Kind)).

listed(Name, Arity, Kind) :-
    ( Kind == (dynamic) -> write(':- dynamic '), writeq(Name/Arity), write('.\n\n') ; true ),
    functor(Head, Name, Arity), forall(clause(Head, Body), portray_clause((Head :- Body))), nl.
