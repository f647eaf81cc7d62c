:- include('table.inc').
:- use_module(library(dcg/basics)).
:- dynamic fact/2.
syntax_error_in(Text, Why) :- catch(term_to_atom(_, Text), error(syntax_error(Why), _), true).
fact(1, 'A').
fact([], b) :- fact(1, _), !.

t((atom_length(héllo, _), atom_length(12.5, _), atom_length("", _))).
t((atom_length(_, _))).
t((atom_length(f(x), _))).
t((atom_length(a, a))).
t((atom_chars(ab, _), atom_chars(_, [a, b]), atom_chars(12, _), atom_chars(_, ['1']), atom_codes(_, "ab"))).
t((atom_chars(_, [a|_]))).
t((atom_chars(_, [f(x)]))).
t((char_code(a, _), char_code(_, 955))).
t((char_code(ab, _))).
t((char_code(_, _))).
t((member(T, ['12', '-1.5e3', '0x1F', '0''a', '+7', '1_000', '16''ff', '1.', 'a', '', '1e2']), findall(N, atom_number(T, N), _), T @> '0')).
t((number_codes(_, ` 12`), number_codes(1.5, _), number_chars(_, ['-', '3']), number_chars(42, _))).
t((number_codes(_, `1a`))).
t((number_codes(a, _))).
t((name(_, `12`), name(_, `ab`), name(1.5, _))).
t((atom_concat(a, 1, _), atom_concat(_, b, ab), atom_concat(a, _, ab))).
t((atom_concat(_, _, ab))).
t((atom_concat(_, a, _))).
t((sub_atom(abc, _, _, _, _))).
t((sub_atom(abcab, _, _, _, ab))).
t((sub_atom(abc, 1, 1, _, _), sub_atom(abc, _, 2, 0, _), sub_atom(abc, 0, _, 1, _))).
t((sub_atom(abc, _, _, 1, _))).
t((sub_atom(abc, 4, _, _, _))).
t((sub_atom(abc, a, _, _, _))).
t((atomic_list_concat([a, 1, "s", 2.5], _), atomic_list_concat([a, b], ', ', _), atomic_list_concat(_, ',', 'a,,b'), atomic_list_concat([], _))).
t((atomic_list_concat([a, _], -, 'a-b'))).
t((atomic_list_concat([_], _))).
t((atomic_list_concat([f(x)], _))).
t((atomic_list_concat(_, '', abc))).
t((upcase_atom('aé b', _), downcase_atom('AB', _), string_upper("a", _), string_lower("É", _))).
t((string_concat("a", b, _), string_length("abc", _), string_chars(_, [a]), string_codes("a", _), string_code(1, "a", _))).
t((string_concat(_, _, "ab"))).
t((string_to_atom("a", _), atom_string(_, "a"), atom_string(1, _), number_string(_, "4"), term_string(f("a"), _), text_to_string(a, _))).
t((sub_string("hello", 1, 3, _, _))).
t((split_string("a, b,,c ", ",", " ", _), split_string("/a/b/", "/", "", _), split_string("  a b  ", "", " ", _), split_string("", ",", "", _))).
t((split_string("a  b", " ", " ", _), split_string("//a//b//", "/", "/", _), split_string("a.b;c", ".;", "", _))).
t((normalize_space(atom(_), "  a   b "))).
t((member(C, [a, 'B', '7', '_', ' ', '!']), findall(T, (member(T, [alpha, alnum, csym, csymf, digit, space, white, upper, lower, punct, graph]), char_type(C, T)), _))).
t((char_type('7', digit(_)), char_type('A', upper(_)), char_type(a, lower(_)), char_type(a, to_lower(_)), char_type('A', to_upper(_)), code_type(0'a, lower(_)))).
t((char_type(_, digit(3)), char_type(_, upper(a)), char_type(_, to_lower(a)))).
t((char_type(a, other))).
t((term_to_atom(f('A', [1|b], "s"), _))).
t((term_to_atom(_, 'f(X, Y, X, _, _)'))).
t((atom_to_term('p(X, Y) :- q(X), \\+ Y', _, _))).
t((member(T, ['1 - -1', '- 1', '-(1)', '- - a', 'a-1', '2-(3-4)']), term_to_atom(X, T), X =.. _)).
t((member(T, ['[a, b|c]', '{a, b}', '"s\\n"', '`ab`', '0''a', '''a''''b\\x41\\''']), term_to_atom(_, T))).
t((member(T, ['f(a :- b, c)', 'a = \\+', '[-]', 'f(+, -)', '\\+a,b', 'a /* c */ + % d\n b.']), term_to_atom(X, T), X =.. _)).
t((maplist(syntax_error_in, ['a b', 'f(', 'f(a', 'a+', ')', 'a:-b:-c', '[a|b|c]'], _))).
t((op(200, xfy, ^^), term_to_atom(X, 'a^^b^^c'), X =.. _, current_op(_, _, ^^))).
t((op(1201, xfx, a))).
t((op(1, other, a))).
t((op(1, xfx, ','))).
t((current_op(_, _, mod))).
t((format("~w ~q ~a ~p~n", ['a b', 'a b', 'a b', 'a b']))).
t((format("~s ~s ~c~c ~3c ~~ ~i~w~2n", [`ab`, "cd", 104, 105, 0'x, skipped, kept]))).
t((format("~d ~2d ~D ~2D ~1d", [12, 5, 1234567, -1234567, -5]))).
t((format("~2f ~0f ~f ~2f ~e ~3e ~g", [3.14159, 2.7, 1.5, 2, 150.0, 0.00123, 0.1]))).
t((format("~8r ~16r ~16R ~2r", [9, 255, 255, -5]))).
t((format("~w~t~10|~w~n~t~w~10|~w~n~t~w~t~11|~w", [a, b, a, b, a, b]))).
t((format("~`-t~20|~n", []), format("~w~`.t~8+~w~t~8+|", [a, b]))).
t((format("~w~3+~w~4+~w~n~w~t~4|~w~t~2|~w", [longer, a, b, longer, a, b]))).
t((format("~w~3|~w~t~s~12|", [longer, x, "y"]))).
t((format("~ta~5|b~nc~t~4|d~+e", []))).
t((write(ab), format("~t~w~6|", [c]))).
t((format("~*c~w", [3, 0'*, a]), format(" ~w", single), format(' plain'))).
t((format(atom(_), "~w-~w", [a, b]), format(string(_), "~a", a), format(codes(_), "a", []))).
t((format("~w", []))).
t((format("", [a]))).
t((format("~z", [a]))).
t((format("~d", [1.0]))).
t((format("~a", [f(x)]))).
t((format("~c", [a]))).
t((format("~2f", [a]))).
t((format(_, []))).
t((with_output_to(string(_), (write(a), with_output_to(atom(A), write(b)), write(A-A))))).
t((with_output_to(atom(_), fail))).
t((catch(with_output_to(atom(_), (write(lost), throw(a))), a, write(kept)))).
t((writeln('a b'), print('a b'), tab(1 + 1), put_char(x), write(user_output, y), nl(user_output))).
t((write_canonical([a, 'B', "s", 1 + 2, {x}, - 1, '$VAR'(1)]))).
t((write_term(1 + 'A' * '$VAR'(0), [quoted(true), ignore_ops(true), numbervars(true)]), write_term(f('A', b), [spacing(next_argument)]))).
t((writeq(f(a:b:c, (a :- b), - 1, -(-(1)), 1 - -1.5, 2 ** 3, (a, b), [(a :- b)], 'x y'(1), (dynamic a), $, a as b)))).
t((write(nowhere, a))).
t((portray_clause(f(X, _, X, 'A b', "s", [1, 2])))).
t((portray_clause((a(X) :- b(X), ( c -> d ; \+ e ), f)))).
t((listing(fact/2))).
t((phrase((blanks, integer(_), whites, number(_), blank, digits(_), string_without(`;`, _), ";", remainder(_)), ` -12  2.5e1 34ab;c`))).
t((phrase((string(_), ":", nonblanks(_), blanks_to_nl, xinteger(_), eos), `a:b:c \nff`))).
t((phrase((integer(12), " ", atom(a), " ", float(1.5)), _))).
