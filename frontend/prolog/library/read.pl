% Standard input, and the reading of terms.

:- public get_char/1, get_char/2, peek_char/1, peek_char/2, get_code/1, get_code/2, peek_code/1, peek_code/2, get0/1, get/1, skip/1.
:- public get_single_char/1, at_end_of_stream/0, at_end_of_stream/1, current_input/1, read_line_to_codes/2, read_line_to_string/2.

current_input(user_input).

need_input(Stream) :- ( ( Stream == user_input ; Stream == user ; Stream == current_input ) -> true ; no_stream(input, Stream) ).

get_code(Code) :- '$input'(1, Code).
get_code(Stream, Code) :- need_input(Stream), '$input'(1, Code).

peek_code(Code) :- '$input'(0, Code).
peek_code(Stream, Code) :- need_input(Stream), '$input'(0, Code).

get_char(Char) :- '$input'(1, Code), input_char(Code, Char).
get_char(Stream, Char) :- need_input(Stream), get_char(Char).

peek_char(Char) :- '$input'(0, Code), input_char(Code, Char).
peek_char(Stream, Char) :- need_input(Stream), peek_char(Char).

input_char(Code, Char) :- ( Code < 0 -> Char = end_of_file ; as_text(atom, [Code], Char) ).

get0(Code) :- '$input'(1, Code).

get_single_char(Code) :- '$input'(1, Code).

get(Code) :- '$input'(1, Next), ( is_kind(space, Next) -> get(Code) ; Code = Next ).

skip(Char) :- code_of(Char, Code), '$input'(1, Next), ( ( Next =:= Code ; Next < 0 ) -> true ; skip(Code) ).

at_end_of_stream :- '$input'(0, -1).
at_end_of_stream(Stream) :- need_input(Stream), '$input'(0, -1).

read_line_to_codes(Stream, Line) :- ( at_end_of_stream(Stream) -> Line = end_of_file ; rest_of_line(Codes), Line = Codes ).

read_line_to_string(Stream, Line) :- ( at_end_of_stream(Stream) -> Line = end_of_file ; rest_of_line(Codes), as_text(string, Codes, Line) ).

rest_of_line(Codes) :-
    '$input'(1, Code),
    ( ( Code < 0 ; Code =:= 10 ; Code =:= 13, '$input'(0, 10), '$input'(1, _) ) -> Codes = [] ; Codes = [Code|More], rest_of_line(More) ).

:- public read/1, read/2, read_term/2, read_term/3, term_to_atom/2, term_string/2, atom_to_term/3, read_term_from_atom/3.

read(Term) :- read_term(Term, []).
read(Stream, Term) :- need_input(Stream), read_term(Term, []).

read_term(Term, Options) :- need_list(Options), sentence(32, Codes), codes_term(Codes, needed, Found, Names), Term = Found, read_options(Options, Found, Names).
read_term(Stream, Term, Options) :- need_input(Stream), read_term(Term, Options).

read_options([], _, _).
read_options([Option|Options], Term, Names) :-
    need_bound(Option),
    ( Option = variable_names(List) -> List = Names ; Option = variables(List) -> term_variables(Term, List) ; true ),
    read_options(Options, Term, Names).

term_to_atom(Term, Text) :- term_text(Term, atom, Text).

term_string(Term, Text) :- term_text(Term, string, Text).

term_text(Term, Kind, Text) :- var(Text), !, '$capture', writeq(Term), '$captured'(Codes), as_text(Kind, Codes, Text).
term_text(Term, _, Text) :- atom_to_term(Text, Term, _).

atom_to_term(Text, Term, Names) :- text_codes(Text, text, Codes), codes_term(Codes, optional, Found, Named), Term = Found, Names = Named.

read_term_from_atom(Text, Term, Options) :- atom_to_term(Text, Term, Names), read_options(Options, Term, Names).

% Takes the input up to the next full stop, given the character before. It knows just enough to tell which dot that is.
sentence(Last, Codes) :- '$input'(1, Code), ( Code < 0 -> Codes = [] ; Codes = [Code|More], sentence_after(Code, Last, More) ).

sentence_after(0'., Last, Codes) :- \+ is_symbol(Last), '$input'(0, Next), ends_sentence(Next), !, Codes = [].
sentence_after(0'%, _, Codes) :- !, rest_of_line(_), Codes = [10|More], sentence(32, More).
sentence_after(0'/, Last, Codes) :- \+ is_symbol(Last), '$input'(0, 0'*), !, '$input'(1, _), Codes = [0'*|More], rest_of_comment(32, More).
sentence_after(0'0, Last, Codes) :- \+ is_kind(csym, Last), '$input'(0, 39), !, '$input'(1, _), Codes = [39|More], rest_of_character(More).
sentence_after(Quote, Last, Codes) :- is_kind(quote, Quote), \+ is_kind(digit, Last), !, rest_of_quotation(Quote, Codes).
sentence_after(Code, _, Codes) :- sentence(Code, Codes).

ends_sentence(Next) :- ( Next < 0 -> true ; Next =:= 0'% -> true ; is_kind(space, Next) ).

is_symbol(Code) :- '$character'(Code, symbol, _, _).

rest_of_comment(Last, Codes) :-
    '$input'(1, Code),
    ( Code < 0 -> Codes = [] ; Last =:= 0'*, Code =:= 0'/ -> Codes = [0'*, 0'/|More], sentence(32, More) ; rest_of_comment(Code, Codes) ).

rest_of_character(Codes) :-
    '$input'(1, Code),
    (   Code < 0 -> Codes = []
    ;   ( Code =:= 92 ; Code =:= 39, '$input'(0, 39) ), '$input'(1, Next), Next >= 0 -> Codes = [Code, Next|More], sentence(0'a, More)
    ;   Codes = [Code|More], sentence(0'a, More)
    ).

rest_of_quotation(Quote, Codes) :-
    '$input'(1, Code),
    (   Code < 0 -> Codes = []
    ;   Codes = [Code|More],
        ( Code =:= Quote -> sentence(32, More) ; Code =:= 92 -> rest_of_escape(first, Quote, More) ; rest_of_quotation(Quote, More) )
    ).

rest_of_escape(Place, Quote, Codes) :-
    '$input'(0, Code),
    (   ( Place == first -> ( Code =:= 0'x ; is_kind(digit, Code) ) ; digit_weight(Code, 16, _) )
    ->  '$input'(1, _), Codes = [Code|More], rest_of_escape(later, Quote, More)
    ;   Code >= 0, ( Place == first ; Code =:= 92 )
    ->  '$input'(1, _), Codes = [Code|More], rest_of_quotation(Quote, More)
    ;   rest_of_quotation(Quote, Codes)
    ).

% Stop says whether the text needs a full stop.
codes_term(Codes, Stop, Term, Names) :-
    tokens(Codes, Stop, [], Backward, Tokens), reverse(Backward, Names),
    (   Tokens == [] -> Term = end_of_file
    ;   '$operators'(Operators), expression(1200, no, Operators, Term, Tokens, Rest), expect(stop, Rest, _)
    ).

tokens(All, Stop, Seen, Names, Tokens) :- layout(All, Codes), ( Codes == [] -> Tokens = [], Names = Seen ; more_tokens(Codes, Stop, Seen, Names, Tokens) ).

more_tokens([], Stop, Names, Names, [stop]) :- !, ( Stop == optional -> true ; bad_syntax(end_of_file) ).
more_tokens([0'.|Rest], _, Names, Names, [stop]) :- ( Rest = [Next|_] -> ends_sentence(Next) ; true ), !.
more_tokens([C|Cs], Stop, Seen, Names, [Token|Tokens]) :-
    '$character'(C, Class, _, _), once(token(Class, C, Found, Cs, After)),
    (   Found = variable(Name) -> Token = value(X), named(Name, X, Seen, Now), Rest = After
    ;   Now = Seen,
        (   ( Found = name(Name) ; Found = quoted(Name) ), After = [0'(|Rest] -> Token = functor(Name)
        ;   Found == name(-), numeral(Size, After, Rest) -> N is -Size, Token = negative(N)
        ;   Token = Found, Rest = After
        )
    ),
    layout(Rest, Codes), more_tokens(Codes, Stop, Now, Names, Tokens).

named('_', _, Names, Now) :- !, Now = Names.
named(Name, X, Names, Now) :- ( memberchk(Name = Y, Names) -> X = Y, Now = Names ; Now = [Name = X|Names] ).

layout --> blank, !, layout.
layout --> "%", !, up_to_any("\n", _), layout.
layout --> "/*", !, ( string(_), "*/" -> layout ; { bad_syntax(end_of_file_in_block_comment) } ).
layout --> [].

token(_, C, value(N), Cs, Rest) :- is_kind(digit, C), ( numeral(N, [C|Cs], Rest) -> true ; bad_syntax(illegal_number) ).
token(Class, C, variable(Name)) --> { Class == upper ; C =:= 0'_ }, all_of(csym, Cs), { atom_codes(Name, [C|Cs]) }.
token(lower, C, name(Name)) --> all_of(csym, Cs), { atom_codes(Name, [C|Cs]) }.
token(symbol, C, name(Name)) --> symbols(Cs), { atom_codes(Name, [C|Cs]) }.
token(_, 39, quoted(Name)) --> quotation(39, Cs), { atom_codes(Name, Cs) }.
token(_, 34, value(Text)) --> quotation(34, Cs), { '$flags'(Kind, _), as_text(Kind, Cs, Text) }.
token(_, 96, value(Cs)) --> quotation(96, Cs).
token(_, 0'[, name([])) --> layout, "]".
token(_, 0'{, name({})) --> layout, "}".
token(_, C, name(Name)) --> { memberchk(C, "!;"), atom_codes(Name, [C]) }.
token(_, C, Mark) --> { memberchk(C, "()[]{},|") -> atom_codes(Mark, [C]) ; bad_syntax(illegal_character) }.

symbols([C|Cs]) --> [C], { is_symbol(C) }, !, symbols(Cs).
symbols([]) --> [].

quotation(Quote, Codes) --> [Quote], !, ( [Quote] -> { Codes = [Quote|More] }, quotation(Quote, More) ; { Codes = [] } ).
quotation(Quote, Codes) --> "\\\n", !, quotation(Quote, Codes).
quotation(Quote, [C|Codes]) --> "\\", !, escaped(C), quotation(Quote, Codes).
quotation(Quote, [C|Codes]) --> [C], !, quotation(Quote, Codes).
quotation(Quote, _) --> { atom_codes(Mark, [Quote]), bad_syntax(end_of_file_in_quoted(Mark)) }.

escaped(C) --> ( "x" -> in_radix(16, C) ; in_radix(8, C) ), !, ( "\\" -> [] ; [] ).
escaped(C) --> "u", [W, X, Y, Z], { in_radix(16, C, [W, X, Y, Z], []) }, !.
escaped(C) --> [Letter], { nth0(N, "abfnrtves\\'\"`", Letter) }, !, { nth0(N, "\a\b\f\n\r\t\v\e \\'\"`", C) }.
escaped(_) --> [C], { atom_codes(Letter, [C]), bad_syntax(undefined_char_escape(Letter)) }.

% A number without its sign.
numeral(N) --> "0'", ( "\\" -> escaped(C) ; "''" -> { C = 39 } ; [C] ), !, { N = C }.
numeral(N) --> "0", [Letter], { memberchk(Letter-Radix, [0'x-16, 0'o-8, 0'b-2]) }, in_radix(Radix, Found), !, { N = Found }.
numeral(N) --> plain_numeral(First), ( { integer(First) } -> rest_of_integer(First, Found) ; { Found = First } ), { N = Found }.

rest_of_integer(Radix, N) --> "'", { Radix >= 2, Radix =< 36 }, in_radix(Radix, N), !.
rest_of_integer(Front, N) --> "_", [C], { digit_weight(C, 10, Weight) }, !, { Next is Front * 10 + Weight }, more_digits(10, Next, Now), rest_of_integer(Now, N).
rest_of_integer(N, N) --> [].

plain_numeral(N) -->
    digits([D|Ds]),
    ( ".", digits([F|Fs]) -> { Fraction = [0'., F|Fs] } ; { Fraction = [] } ),
    ( ( "e" ; "E" ), sign_of(Sign), digits([E|Es]) -> { Sign < 0 -> Power = [0'e, 0'-, E|Es] ; Power = [0'e, E|Es] } ; { Power = [] } ),
    { Fraction == [], Power == [] -> in_radix(10, N, [D|Ds], []) ; append([[D|Ds], Fraction, Power], Codes), '$float'(N, Codes) }.

in_radix(Radix, N) --> [C], { digit_weight(C, Radix, First) }, more_digits(Radix, First, N).

more_digits(Radix, Front, N) --> [C], { digit_weight(C, Radix, Weight) }, !, { Next is Front * Radix + Weight }, more_digits(Radix, Next, N).
more_digits(_, N, N) --> [].

digit_weight(C, Radix, Weight) :-
    ( C >= 0'a -> Found is C - 0'a + 10 ; C >= 0'A -> Found is C - 0'A + 10 ; C >= 0'0, C =< 0'9, Found is C - 0'0 ),
    Found < Radix, Weight = Found.

% Reads a term up to a priority. In an argument, a comma or a bar ends it.
expression(Most, InArgument, Operators, Term) -->
    primary(Most, InArgument, Operators, Left, Priority), operations(Most, InArgument, Operators, Left, Priority, Term).

primary(Most, InArgument, Operators, Term, Priority) -->
    [name(Name)], { operator(Name, prefix, Operators, Own, _, Right) }, operand_follows(Operators), !,
    { Priority is min(Own, Most), Inner is min(Right, Most) },
    expression(Inner, InArgument, Operators, Operand), { Term =.. [Name, Operand] }.
primary(_, _, Operators, Term, 0) --> [Token], operand(Token, Operators, Term).

operand_follows(Operators, Tokens, Tokens) :-
    Tokens = [Next, After|_], starts_term(Next),
    \+ ( Next = name(Name), operator(Name, infix, Operators, _, _, _), \+ operator(Name, prefix, Operators, _, _, _), starts_term(After) ).

starts_term(Token) :- \+ memberchk(Token, [stop, ')', ']', '}', ',', '|']).

operand(value(X), _, X) --> !.
operand(negative(N), _, N) --> !.
operand(name(Name), _, Name) --> !.
operand(quoted(Name), _, Name) --> !.
operand(functor(Name), Operators, Term) --> !, items(Operators, Args), expect(')'), { Term =.. [Name|Args] }.
operand('(', Operators, Term) --> !, expression(1200, no, Operators, Term), expect(')').
operand('{', Operators, {Term}) --> !, expression(1200, no, Operators, Term), expect('}').
operand('[', Operators, List) --> !,
    items(Operators, Items),
    ( ['|'] -> expression(1200, yes, Operators, Tail), ( [']'] -> [] ; { bad_syntax(list_rest) } ) ; { Tail = [] }, expect(']') ),
    { append(Items, Tail, List) }.
operand(stop, _, _) --> !, { bad_syntax(end_of_clause) }.
operand(_, _, _) --> { bad_syntax(cannot_start_term) }.

items(Operators, [Item|Items]) --> expression(1200, yes, Operators, Item), ( [','] -> items(Operators, Items) ; { Items = [] } ).

expect(Token, [Token|Rest], Rest) :- !.
expect(_, [name(Name)|_], _) :- '$operators'(Operators), operator(Name, infix, Operators, _, _, _), !, bad_syntax(operator_clash).
expect(_, _, _) :- bad_syntax(operator_expected).

operations(Most, InArgument, Operators, Left, Priority, Term, [Token|After], Rest) :-
    as_infix(Token, InArgument, After, Name, Tokens),
    (   operator(Name, infix, Operators, Own, LeftMost, RightMost), Own =< Most, Priority =< LeftMost
    ->  !, ( Tokens = [Next|_], starts_term(Next) -> true ; bad_syntax(operator_balance) ),
        expression(RightMost, InArgument, Operators, Right, Tokens, More), Made =.. [Name, Left, Right]
    ;   operator(Name, postfix, Operators, Own, LeftMost, _), Own =< Most, Priority =< LeftMost
    ->  !, More = Tokens, Made =.. [Name, Left]
    ),
    operations(Most, InArgument, Operators, Made, Own, Term, More, Rest).
operations(_, _, _, Term, _, Term, Rest, Rest).

as_infix(name(Name), _, Tokens, Name, Tokens).
as_infix(quoted(Name), _, Tokens, Name, Tokens) :- Name \== ',', Name \== '|'.
as_infix(functor(Name), _, Tokens, Name, ['('|Tokens]).
as_infix(negative(N), _, Tokens, -, [value(Size)|Tokens]) :- Size is -N.
as_infix(',', no, Tokens, ',', Tokens).
as_infix('|', no, Tokens, ;, Tokens).

operator(Name, Fixity, Operators, Priority, Left, Right) :-
    specifier(Specifier, Fixity, LeftGap, RightGap), memberchk(op(Priority, Specifier, Name), Operators), !,
    Left is Priority - LeftGap, Right is Priority - RightGap.

specifier(xfx, infix, 1, 1).
specifier(xfy, infix, 1, 0).
specifier(yfx, infix, 0, 1).
specifier(fy, prefix, 0, 0).
specifier(fx, prefix, 0, 1).
specifier(xf, postfix, 1, 0).
specifier(yf, postfix, 0, 0).

:- public op/3, current_op/3.

op(Priority, Specifier, Names) :-
    need_integer(Priority), need_atom(Specifier), need_bound(Names),
    ( between(0, 1200, Priority) -> true ; wrong_value(operator_priority, Priority) ),
    ( specifier(Specifier, _, _, _) -> true ; wrong_value(operator_specifier, Specifier) ),
    ( Names = [_|_] -> need_list(Names), List = Names ; List = [Names] ),
    forall(member(Name, List), ( need_operator_name(Name), '$op'(Priority, Specifier, Name) )).

need_operator_name(Name) :-
    need_atom(Name),
    ( Name == ',' -> not_permitted(modify, operator, Name) ; memberchk(Name, [[], {}, '|']) -> not_permitted(create, operator, Name) ; true ).

current_op(Priority, Specifier, Name) :-
    ( var(Priority) -> true ; integer(Priority), between(0, 1200, Priority) -> true ; wrong_value(operator_priority, Priority) ),
    ( var(Specifier) -> true ; need_atom(Specifier), specifier(Specifier, _, _, _) -> true ; wrong_value(operator_specifier, Specifier) ),
    ( var(Name) -> true ; need_atom(Name) ),
    '$operators'(Operators), member(op(Priority, Specifier, Name), Operators).
