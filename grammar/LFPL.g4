// LFPL, the linear functional language described in docs/lfpl.md.
grammar LFPL;

program  : (alias | datatype | function | mainLine)* EOF ;
alias    : 'type' name '=' sumType ;
datatype : 'datatype' name ('(' variable (',' variable)* ')')? '=' variant ('|' variant)* ;
variant  : name ('(' sumType (',' sumType)* ')')? ;
function : 'def' sumType name '(' (param (',' param)*)? ')' '=' expr ;
param    : paramType binder ;
mainLine : 'main' '=' name '(' (literal (',' literal)*)? ')' ;

// No name can follow a whole definition, so `type` and `main` need not be reserved.
name    : NAME | 'type' | 'main' ;
binder  : name | '_' ;
binders : '(' binder (',' binder)* ')' ;

// `int`, `list` and `tree` are names like any other.
sumType     : productType ('+' productType)* ;
productType : simpleType ((STAR | TENSOR) simpleType)* ;
paramType   : '&'? sumType ;
variable    : TYPE_VARIABLE ;

// The front end says where a function type may stand, and that other parentheses hold one type.
simpleType
    : DIAMOND
    | variable
    | name ('(' sumType (',' sumType)* ')')?
    | '(' paramType (',' paramType)* (ARROW sumType)? ')'
    ;

expr : letExpr | plain ;

// An expression that does not start with `let`. All operators are on one level here, and the front
// end applies their precedence.
plain
    : ifExpr
    | matchExpr
    | MINUS* atom (operator MINUS* atom)* (operator MINUS* lastOperand)?
    | MINUS+ lastOperand
    ;

// These reach as far right as they can, so no operator follows them.
lastOperand : letExpr | ifExpr | matchExpr ;

operator : OPERATOR | '=' | '+' | MINUS | STAR | TENSOR ;
atom     : DIGITS | name ('(' (expr (',' expr)*)? ')')? | '(' expr (',' expr)* ')' ;
ifExpr   : 'if' expr 'then' expr 'else' expr ;
letExpr  : binding+ plain ;
binding  : 'let' (binder (TENSOR binder)* | binders) '=' expr 'in' ;

// The one ambiguity: the loop is greedy, so a later arm belongs to the innermost match.
matchExpr : 'match' expr 'with' '|'? arm ('|' arm)* ;
arm       : pattern ('if' expr)? ARROW expr ;
pattern   : part (TENSOR part)* ;
part      : name items? | items | integer | '_' ;
items     : '(' pattern (',' pattern)* ')' ;

literal
    : integer
    | DIAMOND
    | name ('(' literal (',' literal)* ')')?
    | '(' literal (',' literal)* ')'
    | '[' (literal ((',' literal)* | rangeEnd | repeatCount))? ']'
    ;
rangeEnd    : '..' integer ;
repeatCount : ';' integer ;
integer     : MINUS? DIGITS ;

DEF        : 'def' ;
DATATYPE   : 'datatype' ;
TYPE       : 'type' ;
MAIN       : 'main' ;
IF         : 'if' ;
THEN       : 'then' ;
ELSE       : 'else' ;
LET        : 'let' ;
IN         : 'in' ;
MATCH      : 'match' ;
WITH       : 'with' ;
UNDERSCORE : '_' ;

LPAREN    : '(' ;
RPAREN    : ')' ;
LBRACKET  : '[' ;
RBRACKET  : ']' ;
COMMA     : ',' ;
SEMICOLON : ';' ;
DOTS      : '..' ;
BAR       : '|' ;
EQUALS    : '=' ;
PLUS      : '+' ;
MINUS     : [-−] ;
STAR      : [*×] ;
TENSOR    : '⊗' ;
AMPERSAND : '&' ;
OPERATOR  : '||' | '&&' | [=!<>] '=' | [<>/%≤≥≠] ;
ARROW     : [-=] '>' | [→⇒] ;
DIAMOND   : '<>' | [◇⋄] ;

// U+0001 and U+0002 stand for the letters beyond ASCII, U+0003 for its marks and digits, and a
// space for every blank: see README.md.
DIGITS : [0-9]+ ;
NAME   : [a-zA-Z_\u0001\u0002] [a-zA-Z_0-9'\u0001-\u0003]* ;

TYPE_VARIABLE : '\'' [a-zA-Z_\u0001\u0002] [a-zA-Z_0-9\u0001-\u0003]* ;

BLANK         : [ \n]+ -> skip ;
LINE_COMMENT  : '//' ~'\n'* -> skip ;
BLOCK_COMMENT : '/*' COMMENT_TEXT '*'+ '/' -> skip ;

// No rule takes the tokens below. They let an error name what was written.
OPEN_COMMENT : '/*' COMMENT_TEXT '*'* ;
FLOAT        : [0-9]+ '.' [0-9]+ ;
ODD_NUMBER   : [0-9]+ [a-zA-Z_] [a-zA-Z_0-9]* ;
QUOTED       : '"' ~["\n]* '"'? | '\'' ~['\n] '\'' ;
FOREIGN      : '::' | ':=' | '++' | '**' | '/=' | . ;

fragment COMMENT_TEXT : (~'*' | '*'+ ~[*/])* ;
