// Safe and Core-Safe, described in docs/safe.md. The front end blanks the comments before the lexer runs.
grammar Safe;

// The layout rule adds the first three. COPY is an `@` that touches its operand and has no region.
tokens { BEGIN, NEXT, END, COPY }

program     : (';' | NEXT | (datatype | binding) (';' | NEXT))* EOF ;
datatype    : 'data' CONSTRUCTOR NAME* '=' constructor ('|' constructor)* deriving? ;
constructor : CONSTRUCTOR simpleType* ;
deriving    : 'deriving' (CONSTRUCTOR | '(' (CONSTRUCTOR (',' CONSTRUCTOR)*)? ')') ;

// Patterns and left sides are read as expressions, so that one token decides every choice.
binding      : head ((',' head)* '::' signature | ('=' expr | (guard '=' expr)+) whereClause?) ;
alternative  : head (ARROW expr | (guard ARROW expr)+) whereClause? ;
head         : MINUS? application (operator MINUS? application)* ;
guard        : '|' expr (',' expr)* ;
whereClause  : 'where' bindings ;
bindings     : (BEGIN | '{') binding? ((';' | NEXT) binding?)* (END | '}') ;
alternatives : (BEGIN | '{') (';' | NEXT)* alternative ((';' | NEXT) alternative?)* (END | '}') ;

signature   : appliedType '!'? (ARROW appliedType '!'?)* ;
appliedType : CONSTRUCTOR simpleType* | NAME | bracketType ;
simpleType  : CONSTRUCTOR | NAME | bracketType ;
bracketType : '[' appliedType ']' | '(' (appliedType (',' appliedType)*)? ')' ;

expr : letExpr | plain ;

// An expression that does not start with `let`. All operators are on one level here, and the front
// end applies their precedence.
plain
    : ifExpr
    | MINUS? (application | caseExpr) (operator MINUS? (application | caseExpr))* (operator MINUS? lastOperand)?
    | MINUS lastOperand
    ;

// These reach as far right as they can, so no operator follows them.
lastOperand : letExpr | ifExpr ;

letExpr     : ('let' bindings 'in')+ plain ;
ifExpr      : 'if' expr 'then' expr 'else' expr ;
caseExpr    : 'case' '!'? expr 'of' alternatives ;
operator    : OPERATOR | MINUS | '`' (NAME | CONSTRUCTOR) '`' ;
application : atom+ regions? ;
regions     : ('@' NAME+)+ ;

atom
    : ( NAME | CONSTRUCTOR | DIGITS | '_'
      | '(' (OPERATOR | MINUS | ','+ | expr (',' expr)*)? ')'
      | '[' (expr (',' expr)*)? ']'
      ) ('!' | COPY)?
    ;

DATA       : 'data' ;
DERIVING   : 'deriving' ;
WHERE      : 'where' ;
LET        : 'let' ;
IN         : 'in' ;
IF         : 'if' ;
THEN       : 'then' ;
ELSE       : 'else' ;
CASE       : 'case' ;
OF         : 'of' ;
UNDERSCORE : '_' ;

// No rule takes these words and symbols of Haskell. They let an error name what was written.
FOREIGN_WORD
    : 'class' | 'instance' | 'import' | 'module' | 'type' | 'newtype' | 'do' | 'infix' | 'infixl' | 'infixr'
    ;
FOREIGN_SYMBOL : '\\' | '..' | '<-' | '=>' | '~' | [←⇒] ;

LPAREN    : '(' ;
RPAREN    : ')' ;
LBRACKET  : '[' ;
RBRACKET  : ']' ;
LBRACE    : '{' ;
RBRACE    : '}' ;
COMMA     : ',' ;
SEMICOLON : ';' ;
BACKQUOTE : '`' ;
HAS_TYPE  : '::' ;
BAR       : '|' ;
EQUALS    : '=' ;
BANG      : '!' ;
AT        : '@' ;
MINUS     : [-−] ;
ARROW     : '->' | [→] ;
OPERATOR  : [-!#$%&*+./<=>?^|~:]+ | [≤≥≠×] ;

// U+0001 and U+0002 stand for the letters beyond ASCII, U+0003 for its marks and digits, and a
// space for every blank: see README.md.
DIGITS      : [0-9]+ | '0' [xX] [0-9a-fA-F]+ | '0' [oO] [0-7]+ ;
NAME        : [a-z_\u0001] [a-zA-Z_0-9'\u0001-\u0003]* ;
CONSTRUCTOR : [A-Z\u0002] [a-zA-Z_0-9'\u0001-\u0003]* ;

BLANK : [ \n]+ -> skip ;

// No rule takes the tokens below either.
FLOAT  : [0-9]+ ('.' [0-9]+ | [eE] [-+]? [0-9]+) ;
QUOTED : '"' ~["\n]* '"'? | '\'' '\\'? ~['\n] '\'' ;
OTHER  : . ;
