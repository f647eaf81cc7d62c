// Safe and Core-Safe, described in docs/safe.md. The front end blanks the comments before the lexer runs.
grammar Safe;

// The front end reads the module's header and imports first. The layout rule adds the first three tokens. COPY is an `@`
// that touches its operand and has no region, and HOLE is the operand that a section leaves out.
tokens { BEGIN, NEXT, END, COPY, HOLE }

program     : (';' | NEXT | (datatype | synonym | fixity | binding) (';' | NEXT))* EOF ;
datatype    : DATA CONSTRUCTOR NAME* '=' constructor ('|' constructor)* deriving? ;
constructor : CONSTRUCTOR simpleType* ;
deriving    : 'deriving' (CONSTRUCTOR | '(' (CONSTRUCTOR (',' CONSTRUCTOR)*)? ')') ;
synonym     : 'type' CONSTRUCTOR NAME* '=' arrows ;
fixity      : INFIX DIGITS? operator (',' operator)* ;

// Patterns and left sides are read as expressions, so that one token decides every choice.
binding      : head ((',' head)* '::' signature | ('=' expr | (guard '=' expr)+) whereClause?) ;
alternative  : head (ARROW expr | (guard ARROW expr)+) whereClause? ;
head         : MINUS? application (operator MINUS? application)* ;
guard        : '|' expr (',' expr)* ;
whereClause  : 'where' bindings ;
bindings     : (BEGIN | '{') binding? ((';' | NEXT) binding?)* (END | '}') ;
alternatives : (BEGIN | '{') (';' | NEXT)* alternative ((';' | NEXT) alternative?)* (END | '}') ;

// A context is read as a type.
signature   : arrows (IMPLIES arrows)* ;
arrows      : appliedType '!'? (ARROW appliedType '!'?)* ;
appliedType : (CONSTRUCTOR | NAME) simpleType* | bracketType ;
simpleType  : CONSTRUCTOR | NAME | bracketType ;
bracketType : '[' arrows ']' | '(' (arrows (',' arrows)*)? ')' ;

expr : letExpr | plain ;

// An expression that does not start with `let`. All operators are on one level here, and the front
// end applies their precedence.
plain
    : ifExpr
    | lambda
    | doExpr
    | MINUS? (application | caseExpr) (operator MINUS? (application | caseExpr))* (operator MINUS? lastOperand | '::' signature)?
    | MINUS lastOperand
    ;

// These reach as far right as they can, so no operator follows them.
lastOperand : letExpr | ifExpr | lambda | doExpr ;

letExpr     : ('let' bindings 'in')+ plain ;
ifExpr      : 'if' expr 'then' expr 'else' expr ;
lambda      : '\\' atom+ ARROW expr ;
doExpr      : 'do' (BEGIN | '{') statement ((';' | NEXT) statement?)* (END | '}') ;
statement   : 'let' bindings ('in' expr)? | plain (FROM expr)? ;
caseExpr    : 'case' '!'? expr 'of' alternatives ;
operator    : OPERATOR | MINUS | '`' (NAME | CONSTRUCTOR) '`' ;
application : atom+ regions? ;
regions     : ('@' NAME+)+ ;

atom
    : ( NAME | CONSTRUCTOR | DIGITS | CHARACTER | STRING | HOLE | '_'
      | '(' (OPERATOR | MINUS | ','+ | expr (',' expr)*)? ')'
      | '[' (expr (',' expr)* ('..' expr? | '|' statement (',' statement)*)?)? ']'
      ) ('!' | COPY)?
    ;

DATA       : 'data' | 'newtype' ;
TYPE       : 'type' ;
INFIX      : 'infix' [lr]? ;
DO         : 'do' ;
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
FOREIGN_WORD   : 'class' | 'instance' | 'import' | 'module' ;
FOREIGN_SYMBOL : '~' ;

BACKSLASH : '\\' ;
DOTS      : '..' ;
FROM      : '<-' | [←] ;
IMPLIES   : '=>' | [⇒] ;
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
OPERATOR  : [-!#$%&*+./<=>?^|~:]+ | [≤≥≠×] | '\\\\' ;

// U+0001 and U+0002 stand for the letters beyond ASCII, U+0003 for its marks and digits, and a
// space for every blank: see README.md.
DIGITS      : [0-9]+ | '0' [xX] [0-9a-fA-F]+ | '0' [oO] [0-7]+ ;
NAME        : [a-z_\u0001] [a-zA-Z_0-9'\u0001-\u0003]* ;
CONSTRUCTOR : [A-Z\u0002] [a-zA-Z_0-9'\u0001-\u0003]* ;

CHARACTER   : '\'' (~['\\\n] | '\\' ~[\n] [a-zA-Z0-9]*) '\'' ;
STRING      : '"' (~["\\\n] | '\\' ~[\n])* '"' ;

BLANK : [ \n]+ -> skip ;

// No rule takes the tokens below either.
FLOAT  : [0-9]+ ('.' [0-9]+ | [eE] [-+]? [0-9]+) ;
OTHER  : . ;
