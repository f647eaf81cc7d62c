nat : type. % note: the first is here
nat : type. % error: the type nat is declared twice
int : type. % error: the type int is built in
list : type. % error: the type list is built in
prop : type. % error: `prop` ends a declaration
box : nat -> type. % error 14: a type takes no arguments
a, b : type. % error: a declaration starts with one name
zero : a. % note: the first is here
zero : b. % error: the constructor zero/0 is declared twice
p : nat -> prop. % note: the first is here
p : int -> prop. % error: the predicate p/1 is declared twice
s/2 : nat -> nat. % error 3: s is declared with arity 2, but its type has 1 argument
X : nat. % error: a declaration starts with one name
q(nat) : prop. % error: a declaration starts with one name
r : nat -> prop.
r(s(box)) :- q(zero), p(1).
---
nat : type.
a : natt. % error 5: the type natt is not declared; did you mean nat?
b : nat -> prpo. % error: did you mean prop?
c : term -> prop. % error: the type term is not declared
d : list(T) -> T -> prop. % error 10: T is a type variable, but predicates have one type
e : list -> prop. % error: list(T)
f : (nat -> nat) -> prop. % error: an argument is data
g : prop -> prop. % error: an argument is data
h : nat * nat -> prop. % error 9: joined by `->`
i : tree(nat) -> prop. % error: expected a type
j : nat -> int. % error 12: the type int is built in, so it cannot get a constructor
k : list(nat). % error: the type list(nat) is built in
[] : nat. % error: a constructor of lists
write : nat -> prop. % error: write/1 is built in
findall : int -> int -> int -> prop. % error: reserved by ISO
b(a) :- c(j(a)), d([], _).
---
nat : . % error 7: expected a term, found the full stop
zero : nat % error 11: is a full stop missing here?
succ : nat -> nat.
