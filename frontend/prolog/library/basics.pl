% The non-terminals of dcg/basics, on lists of codes. Those for numbers also write one that is given.

:- public blank/2, blanks/2, nonblank/3, nonblanks/3, white/2, whites/2, blanks_to_nl/2, eol/2, eos/2, remainder/3, string/3, string_without/4.
:- public digit/3, digits/3, integer/3, float/3, number/3, xdigit/3, xdigits/3, xinteger/3, alpha_to_lower/3, atom/3, csym/3, csyms/3.

blank --> [C], { nonvar(C), is_kind(space, C) }.

blanks --> ( blank -> blanks ; [] ).

nonblank(C) --> [C], { is_kind(graph, C) }.

nonblanks(Codes) --> all_of(graph, Codes).

white --> [C], { nonvar(C), is_kind(white, C) }.

whites --> ( white -> whites ; [] ).

blanks_to_nl --> ( "\n" -> [] ; blank -> blanks_to_nl ; eos ).

eol --> ( "\n" -> [] ; "\r\n" -> [] ; eos ).

eos([], []).

remainder(Rest, Rest, []).

string([]) --> [].
string([C|Codes]) --> [C], string(Codes).

string_without(Stops, Codes) --> { any_codes(Stops, List) }, up_to_any(List, Codes).

up_to_any(Stops, Codes) --> [C], { \+ memberchk(C, Stops) }, !, { Codes = [C|More] }, up_to_any(Stops, More).
up_to_any(_, []) --> [].

% The longest run of a kind of character.
all_of(Kind, [C|Codes]) --> [C], { nonvar(C), is_kind(Kind, C) }, !, all_of(Kind, Codes).
all_of(_, []) --> [].

digit(C) --> [C], { var(C) -> between(0'0, 0'9, C) ; is_kind(digit, C) }.

digits(Codes) --> all_of(digit, Codes).

csym(C) --> [C], { is_kind(csym, C) }.

csyms(Codes) --> all_of(csym, Codes).

alpha_to_lower(Lower) --> [C], { is_kind(alpha, C), '$character'(C, _, Lower, _) }.

atom(Text, From, To) :- nonvar(Text), atom_codes(Text, Codes), append(Codes, To, From).

sign_of(Sign) --> ( "-" -> { Sign = -1 } ; "+" -> { Sign = 1 } ; { Sign = 1 } ).

integer(N) --> { nonvar(N) }, !, atom(N).
integer(N) --> sign_of(Sign), in_radix(10, Size), { N is Sign * Size }.

number(N) --> { nonvar(N) }, !, atom(N).
number(N) --> sign_of(Sign), plain_numeral(Size), { N is Sign * Size }.

float(X) --> { nonvar(X) }, !, atom(X).
float(X) --> number(N), { X is float(N) }.

xdigit(Weight) --> [C], { digit_weight(C, 16, Weight) }.

xdigits([Weight|Weights]) --> xdigit(Weight), !, xdigits(Weights).
xdigits([]) --> [].

xinteger(N, From, To) :- integer(N), !, radix_digits(N, 16, 0'a, Codes), append(Codes, To, From).
xinteger(N) --> in_radix(16, N).
