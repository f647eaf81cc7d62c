p(1.5). % error 3: floats
p(1e10). % error: floats
p(`abc`). % error: back quotes
p :- 1 <= 2. % error: `=<`
p :- 1 ≤ 2. % error: `=<`
p :- 1 != 2. % error: "not equal" is written
p :- ( p *-> p ; p ). % error: the soft cut
p :- _ #= 1. % error: constraints are not supported
p :- not p. % error: write \+ Goal
p(‘a’). % error: quotes are the plain
// two words. % error: a comment starts with
nat : type. % error 5: the name of a T-Prolog file ends in .tpl
---
:- module(m, [p/0]). % error 4: module/2 is not supported: there are no modules
:- use_module(library(lists)). % error: the list library is always there
:- dynamic q/1, r/2. % error: dynamic/1 is not supported
:- dynamic(q/1). % error: dynamic/1 is not supported
:- table p/0. % error: there is no tabling
:- initialization(p, now). % error 22: can only be main
:- op(700, xfx, a), p. % error 4: by itself in a directive
?- op(700, xfx, a). % error: by itself in a directive
p :- lists:append(_, _, _). % error: there are no modules
p :- assert(p), retract(p). % error 6: assert/1 is not supported % error 17: retract/1 is not supported
p :- findall(X, p, X). % error: findall/3 is not supported
p :- catch(p, _, throw(a)). % error: catch/3 is not supported
p :- halt. % error: halt/0 is not supported
p :- format("a"). % error: output is by write/1
p :- forall(p, p). % error: write \+ ( Condition, \+ Action )
p :- atom_length(a, _). % error: atom_length/2 is not supported
---
m:p :- p(_). % error: there are no modules
p(G) :- G. % error 9: the variable G stands as a goal, which is call/1
p(G) :- \+ G. % error 12: call/1
p(G) :- call(G, 1). % error: call/2 is not supported
p(G) :- call(G, 1, 2, 3, 4, 5, 6, 7, 8, 9). % error: call/10 is not supported
p(G) :- phrase(G, []). % error 16: phrase/2 of a variable is call/N
q(G) --> [a], G. % error 15: call/1
q(G) --> call(G). % error: call/3 is not supported
p(L) :- memberchk(a, L). % error: a program may define it
---
p(X) :- X is 1 / 2. % error 16: the arithmetic functor (/)/2 is not supported: there are no floats; `//` divides integers
p(X) :- X < 1 + 2 ** 3. % error 19: **/2 is not supported
p(X) :- sqrt(X) =:= pi. % error: sqrt/1 % error: pi/0
p(X) :- X is -(7 div 2). % error: div/2
