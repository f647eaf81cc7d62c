% Type inference for the simply typed lambda calculus: the typing rules are the program.

ty : type.
number : ty.
arrow : ty -> ty -> ty.

% A variable is the count of lambdas between it and its own.
exp : type.
literal : int -> exp.
bound : int -> exp.
lambda : exp -> exp.
apply : exp -> exp -> exp.

has : list(ty) -> exp -> ty -> prop.
has(_, literal(_), number).
has(Context, bound(Index), T) :- nth0(Index, Context, T).
has(Context, lambda(Body), arrow(From, To)) :- has([From | Context], Body, To).
has(Context, apply(F, X), To) :- has(Context, F, arrow(From, To)), has(Context, X, From).

% (\x. x) 7
?- has([], apply(lambda(bound(0)), literal(7)), Type).
% \f. \g. \x. f (g x), whose most general type has variables
?- has([], lambda(lambda(lambda(apply(bound(2), apply(bound(1), bound(0)))))), Type).
% \x. x x has no type, and it is the occurs check that says so
?- has([], lambda(apply(bound(0), bound(0))), _).
