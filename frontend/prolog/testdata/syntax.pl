p(a, b. % error 7: expected `)`, found the full stop % note 2: this `(` is still open
q([a), b]). % error 5: expected `]`, found `)` % note 3: this `[` is still open
r(a)). % error 5: this `)` closes nothing
. % error 1: expected a clause, found the full stop
s :- a, . % error 9: expected a term, found the full stop
t(a b). % error 5: expected an operator, `,` or `)`, found `b`
u([a b]). % error: expected an operator, `,`, `|` or `]`
v([a|b, c]). % error 7: expected an operator or `]`, found `,`
w({a b}). % error: expected an operator or `}`
x(a|b). % error 4: found `|`
, y. % error 1: expected a term, found `,`
y(). % error: a name without arguments takes no parentheses
z :- a % error 7: expected a full stop, but the file ends here
---
p :- ( a % error 9: expected `)`, but the file ends here % note 6: still open
---
p(a) % error 5: is a full stop missing here?
p(b).
q :- p(a) % error 10: is a comma missing here?
     p(b).
r :- p(a),
s :- p(b). % error 3: is the full stop of the clause before missing?
t.u. % error 2: a full stop must be followed by a blank
v :- p (a). % error: no blank may stand between a name and the `(`
W(a). % error: a variable cannot take arguments
x :- a || b. % error: "or" is written `;`
---
p :- a = b = c. % error 12: the operators `=` (priority 700) and `=` (priority 700) clash; add parentheses
p :- X = \+ X. % error 10: `=` (priority 700) and `\+` (priority 900) clash
p :- X=-1, X. % error 7: two operators need a blank between them
p :- a ===> b. % error: op/3 declares one
:- op(700, xfx, ===>).
p :- a ===> b.
:- op(0, xfx, ===>).
p :- a ===> b. % error: found `===>`
:- op(100, xf, done).
p(a done done). % error 10: clash
p(a ',' b). % error: found `','`
---
p('abc). % error 3: this quote is not closed on its line
skipped.
p("abc). % error 3: this quote is not closed
skipped.
p('ab\z'). % error 6: this escape is unknown
p('\xD800\'). % error 4: no character has this code
p("\77777777777777\"). % error: no character has this code
p(1152921504606846976). % error 3: does not fit in 61 bits
p(-1152921504606846977). % error 3: does not fit in 61 bits
p(0xffffffffffffffffff). % error: does not fit in 61 bits
p(1.0e999). % error: too large for a float
p(8'9). % error: each digit must be below it
p(3rd). % error: plain decimal digits
p(a ⊕ b). % error 5: `⊕` (U+2295) cannot stand here; in an atom it needs single quotes
/* p. % error 1: this comment is never closed
---
:- op(1201, xfx, a). % error 7: from 0 to 1200
:- op(P, xfx, a). % error 7: from 0 to 1200
:- op(100, yfy, a). % error 12: must be xfx, xfy
:- op(100, xfx, [a, f(b), 1]). % error 21: a list of atoms % error 27: a list of atoms
:- op(100, xfx, [b|c]). % error 20: a list of atoms
:- op(1000, xfy, ','). % error: the comma cannot be changed
:- op(1000, xfy, '|'). % error: the bar can only be an infix operator
:- op(100, fy, {}). % error: {} cannot be an operator
:- op(100, xf, +). % error: + cannot be both an infix and a postfix operator
