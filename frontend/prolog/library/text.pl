% Atoms, strings and characters. Work is done on lists of codes.

% The codes of an atom, a string, a number, or a list of codes or characters. Type is for the error.
text_codes(X, _, Codes) :- atomic(X), !, atom_codes(X, Codes).
text_codes(X, _, Codes) :- nonvar(X), X = [First|_], ( integer(First) ; atom(First) ; var(First) ), !, list_codes(X, Codes).
text_codes(X, Type, _) :- wrong_type(Type, X).

% The same, where [] is an empty list.
any_codes(X, Codes) :- ( X == [] -> Codes = [] ; text_codes(X, text, Codes) ).

list_codes(List, Codes) :- string(List), !, atom_codes(List, Codes).
list_codes(List, Codes) :- need_list(List), item_codes(List, Codes).

item_codes([], []).
item_codes([X|Xs], [Code|Codes]) :-
    ( integer(X) -> Code = X ; atom(X), atom_codes(X, [Code]) -> true ; atom(X) -> wrong_type(character, X) ; wrong_type(character_code, X) ),
    item_codes(Xs, Codes).

codes_chars([], []).
codes_chars([Code|Codes], [Char|Chars]) :- atom_codes(Made, [Code]), Char = Made, codes_chars(Codes, Chars).

% Makes text of a kind.
as_text(atom, Codes, Text) :- atom_codes(Made, Codes), Text = Made.
as_text(string, Codes, Text) :- '$string'(Made, Codes), Text = Made.
as_text(codes, Codes, Codes).
as_text(chars, Codes, Chars) :- codes_chars(Codes, Chars).

% Text that is given may be of any kind.
is_text(Kind, Codes, Text) :- ( var(Text) -> as_text(Kind, Codes, Text) ; text_codes(Text, atom, Given), Given == Codes ).

:- public atom_length/2, atom_chars/2, char_code/2, atom_number/2, number_codes/2, number_chars/2, atom_string/2, name/2.
:- public atom_concat/3, sub_atom/5, atomic_list_concat/2, atomic_list_concat/3, concat_atom/2, concat_atom/3, upcase_atom/2, downcase_atom/2.

atom_length(Text, N) :- text_codes(Text, text, Codes), perhaps_integer(N), length(Codes, Length), N = Length.

atom_chars(Text, Chars) :- var(Text), !, list_codes(Chars, Codes), atom_codes(Text, Codes).
atom_chars(Text, Chars) :- text_codes(Text, atom, Codes), codes_chars(Codes, Chars).

char_code(Char, Code) :- nonvar(Char), !, ( atom(Char), atom_codes(Char, [Found]) -> perhaps_integer(Code), Code = Found ; wrong_type(character, Char) ).
char_code(Char, Code) :- need_integer(Code), ( Code >= 0 -> atom_codes(Char, [Code]) ; wrong_type(character_code, Code) ).

atom_number(Text, N) :- var(Text), !, ( number(N) -> atom_codes(N, Codes), atom_codes(Text, Codes) ; wrong_type(number, N) ).
atom_number(Text, _) :- number(Text), !, wrong_type(atom, Text).
atom_number(Text, N) :- text_codes(Text, atom, Codes), whole_number(Codes, Found), N = Found.

number_codes(N, List) :- number_text(N, codes, List).

number_chars(N, List) :- number_text(N, chars, List).

number_text(N, _, _) :- nonvar(N), \+ number(N), !, wrong_type(number, N).
number_text(N, Kind, List) :- nonvar(N), \+ '$ground'(List), !, atom_codes(N, Codes), as_text(Kind, Codes, List).
number_text(N, _, List) :- list_codes(List, All), blanks(All, Codes), ( whole_number(Codes, Found) -> N = Found ; bad_syntax(illegal_number) ).

whole_number([0'-|Codes], N) :- !, numeral(Size, Codes, []), N is -Size.
whole_number([0'+|Codes], N) :- !, numeral(N, Codes, []).
whole_number(Codes, N) :- numeral(N, Codes, []).

atom_string(Text, String) :- var(Text), !, any_codes(String, Codes), atom_codes(Text, Codes).
atom_string(Text, String) :- text_codes(Text, atom, Codes), is_text(string, Codes, String).

name(Text, Codes) :- nonvar(Text), !, atom_codes(Text, Codes).
name(Text, List) :- list_codes(List, Codes), ( whole_number(Codes, N) -> Text = N ; atom_codes(Text, Codes) ).

atom_concat(Front, Back, Whole) :- joined(atom, Front, Back, Whole).

joined(Kind, Front, Back, Whole) :-
    ( var(Front) -> true ; text_codes(Front, atomic, Fs) ),
    ( var(Back) -> true ; text_codes(Back, atomic, Bs) ),
    (   nonvar(Front), nonvar(Back) -> append(Fs, Bs, Ws), is_text(Kind, Ws, Whole)
    ;   text_codes(Whole, atomic, Ws),
        ( var(Front), var(Back) -> append(Fs, Bs, Ws) ; once(append(Fs, Bs, Ws)) ),
        is_text(Kind, Fs, Front), is_text(Kind, Bs, Back)
    ).

sub_atom(Text, Before, Length, After, Part) :- piece(atom, Text, Before, Length, After, Part).

piece(Kind, Text, Before, Length, After, Part) :-
    text_codes(Text, Kind, Codes), perhaps_natural(Before), perhaps_natural(Length), perhaps_natural(After), length(Codes, Whole),
    ( var(Part) -> true ; text_codes(Part, Kind, Wanted), length(Wanted, Length) ),
    ( var(Before), nonvar(Length), nonvar(After) -> Before is Whole - Length - After ; true ),
    suffix_at(Before, Codes, Rest),
    ( var(Length), nonvar(After) -> Length is Whole - Before - After ; true ),
    Left is Whole - Before,
    between(0, Left, Length),
    After is Left - Length,
    ( var(Part) -> first_codes(Length, Rest, Found), as_text(Kind, Found, Part) ; append(Wanted, _, Rest) -> true ).

suffix_at(N, Codes, Rest) :- var(N), !, each_suffix(Codes, 0, N, Rest).
suffix_at(0, Codes, Rest) :- !, Rest = Codes.
suffix_at(N, [_|Codes], Rest) :- N > 0, Left is N - 1, suffix_at(Left, Codes, Rest).

each_suffix(Codes, N, N, Codes).
each_suffix([_|Codes], Here, N, Rest) :- There is Here + 1, each_suffix(Codes, There, N, Rest).

first_codes(0, _, Found) :- !, Found = [].
first_codes(N, [Code|Codes], [Code|Found]) :- Left is N - 1, first_codes(Left, Codes, Found).

atomic_list_concat(Parts, Whole) :- need_list(Parts), with_between(Parts, [], Codes), is_text(atom, Codes, Whole).
atomic_list_concat(Parts, Separator, Whole) :-
    text_codes(Separator, text, Between),
    (   is_list(Parts), '$ground'(Parts) -> with_between(Parts, Between, Codes), is_text(atom, Codes, Whole)
    ;   need_some_list(Parts), text_codes(Whole, text, Codes),
        ( Between == [] -> wrong_value(non_empty_atom, Separator) ; split_at(Codes, Between, Parts) )
    ).

concat_atom(Parts, Whole) :- atomic_list_concat(Parts, Whole).
concat_atom(Parts, Separator, Whole) :- atomic_list_concat(Parts, Separator, Whole).

with_between([], _, []).
with_between([Part|Parts], Between, Codes) :-
    text_codes(Part, text, Own),
    ( Parts == [] -> Codes = Own ; append(Own, Gap, Codes), append(Between, Rest, Gap), with_between(Parts, Between, Rest) ).

split_at(Codes, Between, [Part|Parts]) :-
    ( before(Codes, Between, Own, Rest) -> is_text(atom, Own, Part), split_at(Rest, Between, Parts) ; is_text(atom, Codes, Part), Parts = [] ).

before(Codes, Between, Own, Rest) :- append(Between, After, Codes), !, Own = [], Rest = After.
before([Code|Codes], Between, [Code|Own], Rest) :- before(Codes, Between, Own, Rest).

upcase_atom(Text, Upper) :- text_codes(Text, atom, Codes), both_cases(Codes, _, Changed), as_text(atom, Changed, Upper).

downcase_atom(Text, Lower) :- text_codes(Text, atom, Codes), both_cases(Codes, Changed, _), as_text(atom, Changed, Lower).

both_cases([], [], []).
both_cases([Code|Codes], [Lower|Lowers], [Upper|Uppers]) :- '$character'(Code, _, Lower, Upper), both_cases(Codes, Lowers, Uppers).

:- public string_length/2, string_chars/2, string_codes/2, string_code/3, string_to_atom/2, string_to_list/2, number_string/2, string_concat/3.
:- public sub_string/5, split_string/4, string_upper/2, string_lower/2, text_to_string/2, text_concat/3, atomics_to_string/2, normalize_space/2.

string_length(Text, N) :- any_codes(Text, Codes), length(Codes, N).

string_chars(Text, Chars) :- string_list(Text, chars, Chars).

string_codes(Text, Codes) :- string_list(Text, codes, Codes).

string_to_list(Text, Codes) :- string_list(Text, codes, Codes).

string_list(Text, _, List) :- var(Text), !, any_codes(List, Codes), '$string'(Text, Codes).
string_list(Text, Kind, List) :- any_codes(Text, Codes), as_text(Kind, Codes, List).

string_code(Index, Text, Code) :- need_natural(Index), any_codes(Text, Codes), nth1(Index, Codes, Code).

string_to_atom(String, Atom) :- ( var(String) -> need_bound(Atom), atom_string(Atom, String) ; any_codes(String, Codes), is_text(atom, Codes, Atom) ).

number_string(N, String) :- var(String), !, number_codes(N, Codes), '$string'(String, Codes).
number_string(N, String) :- any_codes(String, Codes), whole_number(Codes, Found), N = Found.

string_concat(Front, Back, Whole) :- joined(string, Front, Back, Whole).

text_concat(Front, Back, Whole) :- ( ( string(Front) ; string(Back) ; string(Whole) ) -> joined(string, Front, Back, Whole) ; joined(atom, Front, Back, Whole) ).

sub_string(Text, Before, Length, After, Part) :- piece(string, Text, Before, Length, After, Part).

string_upper(Text, Upper) :- any_codes(Text, Codes), both_cases(Codes, _, Changed), as_text(string, Changed, Upper).

string_lower(Text, Lower) :- any_codes(Text, Codes), both_cases(Codes, Changed, _), as_text(string, Changed, Lower).

text_to_string(Text, String) :- any_codes(Text, Codes), as_text(string, Codes, String).

atomics_to_string(Parts, String) :- need_list(Parts), with_between(Parts, [], Codes), as_text(string, Codes, String).

% Padding is taken off the whole text, and then off each field. A field's padding may take separators with it.
split_string(Text, Separators, Padding, Fields) :-
    any_codes(Text, All), any_codes(Separators, Stops), any_codes(Padding, Pad),
    trimmed(All, Pad, Codes), fields(Codes, Stops, Pad, Found), Fields = Found.

fields(All, Stops, Pad, [Field|Fields]) :-
    unpadded(All, Pad, Codes), string_without(Stops, Own, Codes, Rest), trimmed(Own, Pad, Bare), '$string'(Field, Bare),
    ( Rest = [_|More] -> fields(More, Stops, Pad, Fields) ; Fields = [] ).

trimmed(Codes, [], Bare) :- !, Bare = Codes.
trimmed(Codes, Pad, Bare) :- unpadded(Codes, Pad, Start), reverse(Start, Backward), unpadded(Backward, Pad, Kept), reverse(Kept, Bare).

unpadded([Code|Codes], Pad, Rest) :- memberchk(Code, Pad), !, unpadded(Codes, Pad, Rest).
unpadded(Rest, _, Rest).

normalize_space(Sink, Text) :- any_codes(Text, All), blanks(All, Codes), single_spaced(Codes, Spaced), format(Sink, "~s", [Spaced]).

single_spaced([], []).
single_spaced([Code|Codes], Spaced) :-
    (   is_kind(space, Code) -> blanks(Codes, Rest), ( Rest == [] -> Spaced = [] ; Spaced = [32|More], single_spaced(Rest, More) )
    ;   Spaced = [Code|More], single_spaced(Codes, More)
    ).

:- public char_type/2, code_type/2.

char_type(Char, Type) :- classified(Char, Type, char).

code_type(Code, Type) :- classified(Code, Type, code).

% An unbound character runs through the first 256.
classified(X, Type, Form) :-
    need_bound(Type),
    (   nonvar(X) -> code_of(X, Code)
    ;   Type = to_lower(Y), nonvar(Y) -> code_of(Y, Given), '$character'(Given, _, Code, _), Known = yes
    ;   Type = to_upper(Y), nonvar(Y) -> code_of(Y, Given), '$character'(Given, _, _, Code), Known = yes
    ;   between(0, 255, Code)
    ),
    ( Known == yes -> true ; atom(Type) -> is_kind(Type, Code) ; has_value(Type, Code, Form) ),
    ( var(X) -> in_form(Form, Code, X) ; true ).

code_of(X, Code) :- ( integer(X) -> Code = X ; atomic(X), atom_codes(X, [Only]) -> Code = Only ; wrong_type(character, X) ).

in_form(_, Code, X) :- nonvar(X), !, code_of(X, Code0), Code0 == Code.
in_form(code, Code, Code).
in_form(char, Code, Char) :- atom_codes(Char, [Code]).

is_kind(digit, C) :- !, C >= 0'0, C =< 0'9.
is_kind(space, C) :- !, ( C < 128 -> ( C =:= 32 -> true ; C >= 9, C =< 13 ) ; '$character'(C, space, _, _) ).
is_kind(white, C) :- !, ( C =:= 32 -> true ; C =:= 9 ).
is_kind(alpha, C) :- !, '$character'(C, Class, _, _), ( Class == lower -> true ; Class == upper ).
is_kind(alnum, C) :- !, C =\= 0'_, is_kind(csym, C).
is_kind(csym, C) :- !, '$character'(C, Class, _, _), ( Class == lower -> true ; Class == upper -> true ; Class == digit ).
is_kind(csymf, C) :- !, ( C =:= 0'_ -> true ; is_kind(alpha, C) ).
is_kind(upper, C) :- !, '$character'(C, upper, _, _).
is_kind(lower, C) :- !, '$character'(C, lower, _, _).
is_kind(punct, C) :- !, is_kind(graph, C), \+ is_kind(alnum, C).
is_kind(graph, C) :- !, is_kind(print, C), \+ is_kind(space, C).
is_kind(print, C) :- !, C >= 0, \+ is_kind(cntrl, C).
is_kind(cntrl, C) :- !, C >= 0, ( C < 32 -> true ; C >= 127, C < 160 ).
is_kind(ascii, C) :- !, C >= 0, C < 128.
is_kind(end_of_line, C) :- !, C >= 10, C =< 13.
is_kind(newline, C) :- !, C =:= 10.
is_kind(end_of_file, C) :- !, C =:= -1.
is_kind(period, C) :- !, memberchk(C, ".!?").
is_kind(quote, C) :- !, memberchk(C, "'\"`").
is_kind(paren, C) :- !, memberchk(C, "()[]{}").
is_kind(Type, _) :- wrong_type(char_type, Type).

has_value(digit(Weight), C, _) :- !, is_kind(digit, C), Weight is C - 0'0.
has_value(xdigit(Weight), C, _) :- !, digit_weight(C, 16, Weight).
has_value(upper(X), C, Form) :- !, '$character'(C, upper, Lower, _), in_form(Form, Lower, X).
has_value(lower(X), C, Form) :- !, '$character'(C, lower, _, Upper), in_form(Form, Upper, X).
has_value(to_lower(X), C, Form) :- !, ( var(X) -> '$character'(C, _, _, Upper), in_form(Form, Upper, X) ; code_of(X, Given), '$character'(Given, _, C, _) ).
has_value(to_upper(X), C, Form) :- !, ( var(X) -> '$character'(C, _, Lower, _), in_form(Form, Lower, X) ; code_of(X, Given), '$character'(Given, _, _, C) ).
has_value(Type, _, _) :- wrong_type(char_type, Type).
