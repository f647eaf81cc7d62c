:- include('table.inc').
thinned(Keys) :-
    numlist(1, 200, Ns), foldl(put, Ns, t, Full), include(third, Ns, Gone), foldl(take, Gone, Full, Thin),
    height(Thin, _), assoc_to_keys(Thin, All), length(Keys, 5), append(Keys, _, All).
put(N, A, B) :- K is N * 37 mod 211, put_assoc(K, A, N, B).
take(N, A, B) :- K is N * 37 mod 211, del_assoc(K, A, N, B).
third(N) :- N mod 3 > 0.
height(t, 0).
height(t(_, _, Taller, L, R), H) :-
    height(L, A), height(R, B), Gap is A - B, memberchk(Gap-Taller, [0-(-), 1-(<), -1-(>)]), H is max(A, B) + 1.

t((copy_term(f(X, _, X, a), _))).
t((term_variables(f(X, g(_, X), [_]), _))).
t((numbervars(f(X, _, X), 3, _))).
t((ground(f(a, [1.5, "s"])))).
t((ground(f(_)))).
t((member(X, [a, f(_), 1, 1.5, "s", _]), callable(X))).
t((member(X, [a, f(_), 1, 1.5, "s", [], _]), atomic(X))).
t((member(X, [a, f(_), [a], 1.5, "s", _]), compound(X))).
t((member(X, [a, 1, 1.5, "s", f(_), [a]]), number(X))).
t((member(X, [a, 1, 1.5, "s"]), atom(X))).
t((member(X, [a, 1, 1.5, "s"]), ( float(X) ; string(X) ))).
t((member(X, [[], [a], [a|_], a]), is_list(X))).
t((f(X, _, X) =@= f(Y, _, Y))).
t((f(X, X) =@= f(_, _))).
t((f(X, Y) \=@= f(Y, X))).
t((unify_with_occurs_check(X, f(X)))).
t((subsumes_term(f(_), f(a)))).
t((subsumes_term(f(a), f(_)))).
t((arg(_, f(a, b), _))).
t((arg(_, [a|b], _))).
t((arg(3, f(a), _))).
t((arg(_, a, _))).
t((functor(1.5, _, _))).
t((functor([a], _, _))).
t((functor(_, "s", 0))).
t((functor(_, '[|]', 2))).
t((functor(_, f, 3))).
t((functor(_, 1.5, 1))).
t((1.5 =.. _)).
t((_ =.. ['[|]', a, []])).
t((f(a, _) =.. _)).
t((msort([b, "a", 2, 1.5, f(a), 1, 1.0, _, [x], -0.0, 0], _))).
t((compare(_, 1, 2), compare(_, 2, 2), compare(_, 3, 2), compare(_, 1, 1.0))).
t((_ is 7 / 2, _ is 6 / 2, _ is -7 / 2, _ is 7.0 / 2)).
t((_ is 2 ** 10, _ is 2 ** -1, _ is 2 ^ 3, _ is 2.0 ^ 3, _ is -1 ^ -3, _ is 0 ^ 0)).
t((_ is -7 div 2, _ is -7 // 2, _ is -7 mod 2, _ is gcd(-12, 18), _ is 5 xor 1, _ is \ 5, _ is msb(1000))).
t((_ is sign(-2.5), _ is sign(0), _ is abs(-2.5), _ is -(1.5), _ is min(1, 0.5), _ is max(1, 1.0))).
t((_ is round(2.5), _ is round(-2.5), _ is ceiling(2.1), _ is floor(-2.1), _ is truncate(-2.9), _ is integer(2.5))).
t((_ is float_integer_part(-2.5), _ is float_fractional_part(2.75), _ is float(2))).
t((_ is sqrt(2), _ is exp(1), _ is log(e), _ is sin(0), _ is cos(pi), _ is atan2(1, 1), _ is copysign(2.0, -0.0))).
t((_ is 1.0e20, _ is 1.0e-7, _ is 123456789.0 * 1000000, _ is 0.1 + 0.2, _ is inf, _ is -inf)).
t((_ is "a" + [0'b] + 1)).
t((_ is 1 / 0)).
t((_ is 1 / 0.0)).
t((_ is 0.0 / 0)).
t((_ is sqrt(-1))).
t((_ is 1.0e308 * 10)).
t((_ is 1.5 // 2)).
t((_ is 1 << 0.5)).
t((_ is a + 1)).
t((X = 1.5, Y is X + 1, Y > 2, Z is Y * 2 - 1, Z =:= 4)).
t((1 =:= 1.0, 1 < 1.5, \+ 1 == 1.0, \+ 1 = 1.0, 1.5 = 1.5)).
t((X is nan, \+ X =:= X, X =\= X, \+ X < 1)).
t((succ(_, 4), succ(3, _))).
t((succ(_, 0))).
t((succ(_, _))).
t((succ(a, _))).
t((succ(-1, _))).
t((plus(1, _, 3), plus(_, 2, 3), plus(1, 2, _))).
t((divmod(-7, 2, _, _))).
t((between(1, inf, _))).
t((\+ \+ ( X is random(5), X >= 0, X < 5, random(Y), Y < 1, random_between(1, 3, Z), Z =< 3 ))).
t((\+ \+ ( random_permutation([a, b, c], P), msort(P, [a, b, c]), random_member(M, [a, b]), atom(M) ))).
t((random_between(2, 1, _))).
t((\+ \+ ( statistics(runtime, [T, _]), integer(T), X is cputime, float(X) ))).
t((must_be(positive_integer, 0))).
t((must_be(list, [a|_]))).
t((must_be(integer, 1))).
t((append([[a], [], [b, c]], _))).
t((nth0(_, [a, b], _, _))).
t((nth1(2, _, x, [a, b]))).
t((length(_, -1))).
t((length([a|b], _))).
t((memberchk(f(_), [a, f(b), f(c)]))).
t((selectchk(a, [b, a, a], _))).
t((select(a, [a, b, a], z, _))).
t((nextto(_, _, [a, b, c]))).
t((delete([a, f(_), b, f(c)], f(_), _))).
t((subtract([a, b, c], [b], _), union([a, b], [b, c], _), intersection([a, b], [b, c], _), subset([a], [b, a]))).
t((list_to_set([a, X, b, a, X, _], _))).
t((permutation([a, b, c], _))).
t((permutation(_, [a, b]))).
t((flatten([a, [_, [b]], [], c], _))).
t((sum_list([1, 2.5], _), max_list([1, 3, 2], _), min_list([2, 1], _), max_member(_, [a, 1, f(x)]), min_member(_, [b, a]))).
t((max_list([], _))).
t((numlist(1, 4, _))).
t((numlist(2, 1, _))).
t((clumped([a, a, b, a], _))).
t((is_set([a, b]), \+ is_set([a, a]))).
t((sort(0, @>=, [1, 3, 2, 3], _), sort(1, @<, [f(2, a), f(1, b), f(2, c)], _), sort(1, @>, [f(2, a), f(1, b), f(2, c)], _))).
t((sort(2, @>=, [a-1, b-2, c-1], _))).
t((sort(2, @<, [f(a)], _))).
t((sort(0, other, [], _))).
t((predsort([O, A-_, B-_]>>compare(O, A, B), [2-a, 1-b, 2-c, 0-d], _))).
t((maplist(succ, [1, 2], _), maplist(plus, [1], [2], _), maplist(atom, [a]))).
t((maplist(=(a), _))).
t((foldl([X, Y, A, B]>>(B is A + X * Y), [1, 2], [3, 4], 0, _))).
t((include(integer, [a, 1], _), exclude(integer, [a, 1], _), partition(atom, [a, 1], _, _))).
t((partition([X, O]>>compare(O, X, 2), [1, 2, 3], _, _, _))).
t((convlist([X, Y]>>(integer(X), Y is X * X), [2, a, 3], _))).
t((scanl(plus, [1, 2, 3], 0, _))).
t((pairs_keys_values(_, [a, b], [1, 2]), pairs_keys([a-1], _), pairs_values([a-1], _), transpose_pairs([a-2, b-1], _))).
t((group_pairs_by_key([a-1, a-2, b-3], _), map_list_to_pairs(atom_length, [ab, c], _))).
t((list_to_ord_set([c, a, c], _), ord_union([a, c], [b, c], _), ord_subtract([a, b], [b], _), ord_intersection([a, b], [b, c], _))).
t((ord_add_element([a, c], b, _), ord_del_element([a, b], a, _), ord_memberchk(b, [a, b]), ord_subset([a], [a, b]), ord_symdiff([a, b], [b, c], _))).
t((list_to_assoc([c-3, a-1, b-2, d-4], A), get_assoc(b, A, _), assoc_to_keys(A, _), assoc_to_values(A, _), min_assoc(A, _, _), max_assoc(A, _, _))).
t((list_to_assoc([a-1, a-2], _))).
t((foldl([K, A, B]>>put_assoc(K, A, v, B), [5, 2, 8, 1, 9, 3, 4, 7, 6], t, _))).
t((list_to_assoc([a-1, b-2], A), gen_assoc(_, A, _))).
t((get_assoc(a, none, _))).
t((thinned(_))).
