% Clauses need not be together, and advice to other compilers is passed over.
:- mode p(+), q(?).
:- mode(p(-)).
:- discontiguous p/1, q/1.
:- initialization p(a).
p(a). q(a). p(b).
---
% What ISO does not reserve, a program may define.
forall(_, _). not(_). format(_, _). phrase(_, _). assert(_).
?- forall(a, b), not(a), format(a, b), phrase(_, a), assert(a).
---
% What is no expression is an error only when it is evaluated.
p(X) :- X is foo + [1] + f(1 / 2), _ = 1 / 2.
---
:- op(700, xfx, :).
zero : nat.
s(N) : nat :- N : nat.
---
% Names that mean something in a certificate.
op. prop(type). in :- library. library. transparent. refl. ''. '$query1'. 'é É'(list).
?- op.
