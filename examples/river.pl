% A farmer takes a wolf, a goat and a cabbage over a river, one at a time. Left alone, the wolf eats
% the goat and the goat eats the cabbage. A state is banks(Farmer, Wolf, Goat, Cabbage).

across(near, far).
across(far, near).

trip(alone,   banks(A, W, G, C), banks(B, W, G, C)) :- across(A, B).
trip(wolf,    banks(A, A, G, C), banks(B, B, G, C)) :- across(A, B).
trip(goat,    banks(A, W, A, C), banks(B, W, B, C)) :- across(A, B).
trip(cabbage, banks(A, W, G, A), banks(B, W, G, B)) :- across(A, B).

safe(banks(Farmer, Wolf, Goat, Cabbage)) :- ( Goat = Farmer -> true ; Goat \= Wolf, Goat \= Cabbage ).

trips([], State, State).
trips([Trip | Trips], From, To) :- trip(Trip, From, Next), safe(Next), trips(Trips, Next, To).

% Trying each length in turn finds the shortest plan first, and keeps the search out of circles.
plan(Trips) :- length(Trips, _), trips(Trips, banks(near, near, near, near), banks(far, far, far, far)).

?- plan(Trips).
