% Counts the words of a text, with the library that SWI-Prolog programs expect: strings, lambdas,
% all-solutions goals, the database, exceptions and columns.

:- dynamic seen/2.

line(1, "The proof is in the code, and the code is in the proof.").
line(2, "No proof, no code.").

words(Text, Words) :-
    string_lower(Text, Lower),
    split_string(Lower, " ", " ,.", Parts),
    maplist([Part, Word]>>atom_string(Word, Part), Parts, Words).

index :- forall(( line(N, Text), words(Text, Words), member(Word, Words) ), assertz(seen(Word, N))).

% bagof gives one answer for each word.
entry(Count-Word-Lines) :- bagof(N, seen(Word, N), Ns), length(Ns, Count), sort(Ns, Lines).

share(Word, Percent) :-
    aggregate_all(count, seen(_, _), All),
    aggregate_all(count, seen(Word, _), Some),
    ( Some =:= 0 -> throw(unknown(Word)) ; Percent is 100 * Some / All ).

report :-
    findall(Entry, entry(Entry), Entries),
    sort(0, @>=, Entries, Ranked),
    forall(member(Count-Word-Lines, Ranked), format("~w~t~8|~t~d~3+  ~w~n", [Word, Count, Lines])).

:- index, report.

?- share(proof, Percent).
?- catch(share(pudding, _), unknown(Missing), true).
