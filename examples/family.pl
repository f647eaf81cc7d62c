% Facts, rules and recursion. To ask questions of your own: certc repl examples/family.pl

parent(tom, bob).
parent(tom, liz).
parent(bob, ann).
parent(bob, pat).
parent(pat, jim).

grandparent(Old, Young) :- parent(Old, Middle), parent(Middle, Young).

sibling(A, B) :- parent(Parent, A), parent(Parent, B), A \= B.

ancestor(Old, Young) :- parent(Old, Young).
ancestor(Old, Young) :- parent(Old, Child), ancestor(Child, Young).

% line(Old, Young, People): People are the generations from Old down to Young.
line(Person, Person, [Person]).
line(Old, Young, [Old | People]) :- parent(Old, Child), line(Child, Young, People).

% Each query prints its first answer, or all of them with --all.
?- grandparent(tom, Who).
?- sibling(ann, Who).
?- ancestor(jim, tom).
?- line(tom, jim, People).
