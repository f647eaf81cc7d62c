p :- 1 <= 2. % error: `=<`
p :- 1 ≤ 2. % error: `=<`
p :- 1 != 2. % error: "not equal" is written
p :- _ #= 1. % error: constraints are not supported
p :- not p. % error: write not(Goal)
p(‘a’). % error: quotes are the plain
// two words. % error: a comment starts with
nat : type. % error 5: the name of a T-Prolog file ends in .tpl
p(X), X > 0 => true. % error 13: rules with `=>` are not supported
:- use_module(library(clpfd)). % error 23: constraints are not supported
:- set_prolog_flag(double_quotes, text). % error: is one of codes, chars, atom, string
:- include(elsewhere). % error 12: elsewhere cannot be loaded
:- consult(f(x)). % error: a file is named by an atom
---
:- initialization(p, now). % error 22: can only be main
:- dynamic q. % error 12: is named with its arity
:- dynamic write/1. % error: write/1 is built in
'$stored'(_, _, _, _, _, _). % error: the library keeps for itself
p :- '$collect'. % error: '$collect'/0 is not defined
:- dynamic r/0.
r :- r, 1. % error: not callable
---
:- table p/0. % error: there is no tabling
:- open(a, read, _). % error: a program cannot open files
p :- dif(a, b). % error: there are no attributed variables
?- p.
---
p :- shell(ls). % warning: a program cannot run commands
q :- catch(r, _, true). % warning 12: r/0 is not defined
?- q.
:- use_module(library(http/json)). % warning: there is no library(http/json)
s :- write("abc"), format("~w", ["d"]), format("~s", ["e"]). % warning 12: double_quotes % warning 34: double_quotes
