% A grammar that parses arithmetic into a tree. A rule cannot start with itself, so each loop
% carries the tree to its left, which also makes - group to the left.

sum(Tree) --> product(First), more_products(First, Tree).

more_products(Left, Tree) --> symbol(0'+), !, product(Right), more_products(Left + Right, Tree).
more_products(Left, Tree) --> symbol(0'-), !, product(Right), more_products(Left - Right, Tree).
more_products(Tree, Tree) --> [].

product(Tree) --> factor(First), more_factors(First, Tree).

more_factors(Left, Tree) --> symbol(0'*), !, factor(Right), more_factors(Left * Right, Tree).
more_factors(Tree, Tree) --> [].

factor(Tree) --> symbol(0'(), !, sum(Tree), symbol(0')).
factor(N) --> blanks, digit(First), digits(First, N).

digits(Before, N) --> digit(D), !, { After is 10 * Before + D }, digits(After, N).
digits(N, N) --> [].

digit(D) --> [Code], { Code >= 0'0, Code =< 0'9, D is Code - 0'0 }.

symbol(Code) --> blanks, [Code].

blanks --> " ", !, blanks.
blanks --> [].

calculate(Text, Tree, Value) :- phrase((sum(Tree), blanks), Text), Value is Tree.

?- calculate("2 + 3 * 14", Tree, Value).
?- calculate("(2 + 3) * 14", Tree, Value).
?- calculate("10 - 4 - 3", Tree, Value).
?- calculate("2 + * 3", _, _).
