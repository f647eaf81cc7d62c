nat : type. zero : nat. s : nat -> nat.
colour : type. red : colour.
p : nat -> list(colour) -> prop.
p(red, []). % error 3: red has type colour, but argument 1 of p/2 must have type nat
p(s(1), []). % error 5: 1 has type int, but argument 1 of s/1 must have type nat
p([], []). % error 3: this is a list, but argument 1 of p/2 must have type nat
p(zero, [red, s(zero)]). % error 15: s(...) has type nat, but an item of this list must have type colour
p(zero, [red|red]). % error 14: the tail of this list must have type list(colour)
p(zero, "a"). % error: 97 has type int
p(X, [X, X]) :- p(X, X). % error 7: X has type nat % note 3: X is first used here
p(X, _) :- ( Y = X ; Y = red ). % error 26: red has type colour, but the right side of `=` must have type nat
p(X, _) :- X is 1. % error: the left side of `is` must have type int % note: first used
p(X, _) :- 1 < 2 + X. % error 20: the right side of `+` must have type int % note: first used
p(_, _) :- 1 < max(zero, 1). % error: argument 1 of max/2 must have type int
p(_, _) :- X = [X]. % error 17: X would need an infinite type % note 12: first used
p(X, L) :- member(X, L). % error 22: L has type list(colour), but argument 2 of member/2 must have type list(nat) % note: first used
p(X, _) :- Y = [[[[[[[[[X]]]]]]]]], X = Y. % error: Y has type list(list(list(list(list(list(list(list(...nat...)))))))) % note: first used
p(X, _) :- length(X, _). % error: must have type list(_) % note: first used
p(X, _) :- compare(X, 1, 2). % error: argument 1 of compare/3 must have type order % note: first used
---
p : int -> prop.
p(1 + 2). % error 5: +/2 is arithmetic, which can stand only on the right of `is`
p(X) :- X = abs(1). % error: abs/1 is arithmetic
p(X) :- X - 1 is 2. % error: -/2 is arithmetic
p(X) :- X is 1 / 2. % error: `//` divides integers
p(X) :- functor(X, _, _). % error: functor/3 has no type, so it is for Prolog (.pl) only
p(X) :- X =.. _. % error: =../2 has no type
p(_) :- keysort([], _). % error: keysort/2 has no type
---
order : type. less : order.
p : order -> prop.
p(O) :- compare(O, 1, 2). % error: O has type order, but argument 1 of compare/3 must have type built-in order % note: first used
---
nat : type. zero : nat. succ : nat -> nat.
even : nat -> prop.
even(zeor). % error: the constructor zeor/0 is not declared; did you mean zero/0?
even(succ(zeor)).
even(succ). % error: did you mean succ/1?
even(nat). % error: it is a type
even(even(zero)). % error: it is a predicate
odd(zero). % error 1: the predicate odd/1 is not declared
odd(_).
zero. % error: it is a constructor of nat
append(_, _, _). % error: append/3 is not declared
g --> []. % error: g/2, which this non-terminal stands for with its two lists, is not declared
---
t : type. a : t.
g : list(t) -> list(t) -> prop.
h : list(int) -> list(int) -> prop.
g --> [a], g, h. % error 15: the text that this grammar rule reads has type list(t) % error 15: argument 2 of h/2
g --> [1]. % error 8: 1 has type int
