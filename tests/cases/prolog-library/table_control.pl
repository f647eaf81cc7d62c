:- include('table.inc').
:- dynamic counter/1.
counter(0).
p(1).
p(2).
p(3).
q(1, a).
q(2, b).
q(3, a).
soft(X) :- ( p(X) *-> X > 1 ; X = none ).
soft_else(X) :- ( p(4) *-> X = some ; X = none ).
soft_cut(X) :- ( p(X) *-> ! ; true ).
soft_cut(last).
redo(X) :- catch(( p(X), ( X =:= 2 -> throw(two) ; true ) ), two, X = caught).
guarded(X) :- catch(positive(a), error(X, _), true).
positive(N) :- N > 0, !.
positive(_).
greeting --> [hello], ( [world] ; [you] ).
twice(G) --> G, G.
item(X) --> [X].

t((call(p, _))).
t((call(q(1), _))).
t((G = (p(X), X > 1, !), G)).
t((G = (p(X) ; X = 9), call(G))).
t((G = (p(_) -> true ; fail), call(G))).
t((G = (p(_) *-> true ; fail), call(G))).
t((G = (fail *-> true ; X = else), call(G), X == else)).
t((G = (\+ p(4)), G)).
t((G = !, p(_), G)).
t((G = (p(_), (true ; true), !, p(_)), G)).
t((call(',', p(X), q(X, _)))).
t((call(;, p(_), fail))).
t((call(call, call, p, _))).
t((call(user:p, _))).
t((call(lists:append([a]), [b], _))).
t((call(_))).
t((call(1))).
t((call(_, a))).
t((call((fail, 1)))).
t((call((write(a), _)))).
t((call(nowhere, 1))).
t((X = nowhere(1, 2), X)).
t((soft(_))).
t((soft_else(_))).
t((soft_cut(_))).
t((once(p(_)))).
t((ignore(p(_)))).
t((ignore(fail))).
t((not(p(4)))).
t((forall(p(X), X > 0))).
t((forall(p(X), X > 1))).
t((repeat)).
t((catch(p(_), _, true))).
t((catch(throw(a), a, p(_)))).
t((catch(throw(a), b, true))).
t((catch((p(X), X > 1, throw(got(X))), got(_), true))).
t((catch(throw(f(X, X, _)), _, true))).
t((catch(p(X), _, true), X > 1, throw(late))).
t((catch((p(_), !), _, true))).
t((catch(catch(throw(a), a, throw(b)), b, true))).
t((catch(findall(X, (p(X), X > 1, throw(a)), _), a, findall(Y, p(Y), _)))).
t((findall(X-L, (p(X), catch(findall(Y, (p(Y), Y > X, throw(b)), L), b, L = thrown)), _))).
t((throw(_))).
t((redo(_))).
t((guarded(_))).
t((maplist([X, Y]>>(Y is X * 2), [1, 2], _))).
t((N = 3, maplist([X, Y]>>(Y is X + N), [1, 2], _))).
t((maplist({Z}/[X]>>(X = Z), [_, _]))).
t((call([X]>>q(X), 1, _))).
t((foldl([X, A, B]>>(B is A + X), [1, 2, 3], 0, _))).
t((apply(q, [1, _]))).
t((phrase(greeting, [hello, _]))).
t((G = ([a], ([b] ; [c]), \+ [d]), phrase(G, _, [e]))).
t((G = ({p(X)}, [X], !), phrase(G, _))).
t((phrase(twice(item(_)), [a, a]))).
t((phrase(_, []))).
t((phrase(1, []))).
t((G = [], phrase(G, a))).
t((findall(X, p(X), _, _))).
t((findall(f(X, _, X), member(X, [_, a]), _))).
t((bagof(X, q(X, _), _))).
t((bagof(X, Y^q(X, Y), _))).
t((bagof(X-Y, q(X, Y), _))).
t((bagof(X, fail, _), X = 1)).
t((bagof(X, member(X-_, [1-_, 2-_]), _))).
t((bagof(X, (X = Y ; X = Z ; Y = 1), _), Z = z)).
t((bagof(_, _, _))).
t((setof(Y-Xs, setof(X, q(X, Y), Xs), _))).
t((setof(X, member(X, [b, 2, a, 1.0, "s", f(x), b]), _))).
t((aggregate_all(count, p(_), _))).
t((aggregate_all(sum(X * 2), p(X), _))).
t((aggregate_all(max(X), p(X), _))).
t((aggregate_all(min(X, Y), q(X, Y), _))).
t((aggregate_all(max(X), fail, _), X = 1)).
t((aggregate_all(bag(Y), q(_, Y), _))).
t((aggregate_all(set(Y), q(_, Y), _))).
t((aggregate_all(r(count, max(X)), p(X), _))).
t((aggregate_all(count, Y, q(_, Y), _))).
t((aggregate_all(other, true, _))).
t((aggregate(count, X^q(X, _), _))).
t((aggregate(sum(X), q(X, _), _))).
t((foreach(p(X), X < 4))).
t((assertz(d(1)), assertz(d(2)), asserta(d(0)), d(_))).
t((d(X), Y is X + 10, assertz(d(Y)))).
t((findall(X, d(X), _))).
t((d(_), retractall(d(_)))).
t((d(_))).
t((assertz(e(a, 1)), assertz(e(_, 2)), assertz(e(b, 3)), asserta(e(a, 0)), assertz(e(f(x), 4)), e(a, _))).
t((e(f(_), _))).
t((e(_, 3))).
t((retract(e(a, _)))).
t((e(_, _))).
t((assertz((r(X) :- p(X), X > 1, !)), assertz(r(9)), r(_))).
t((assertz((s(X) :- ( p(X) ; X = 7 ), ( X > 2 -> ! ; true ))), assertz(s(8)), s(_))).
t((clause(r(_), _))).
t((retract((r(_) :- _)))).
t((clause(q(_, _), _))).
t((clause(soft(_), _))).
t((clause(_, _))).
t((clause(atom(_), _))).
t((clause(counter(_), _))).
t((retract(counter(N)), M is N + 1, assertz(counter(M)))).
t((assertz(p(4)))).
t((assertz(atom(_)))).
t((assertz(_))).
t((assertz(1))).
t((assertz((a :- 1)))).
t((retract(p(_)))).
t((retract(nothing(_)))).
t((abolish(foo))).
t((dynamic(later/1), later(_))).
t((current_predicate(q/_))).
t((current_predicate(absent/_))).
t((nb_setval(k, f(_)), nb_getval(k, _))).
t((nb_getval(unset, _))).
t((flag(n, Old, Old + 1), flag(n, _, 0))).
t((gensym(g, _), gensym(g, _))).
