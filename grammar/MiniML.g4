// mini-ML, a subset of OCaml: see docs/miniml.md.
//
// An expression is a flat chain. `let ... in`, `if ... then` and `match ... with p ->` are prefixes
// in it, and `else` and `| p ->` are infixes, so the front end decides how far each one reaches.
// It also blanks out comments, which nest, and drops a `;` that ends a sequence or a list.
grammar MiniML;

program      : topExpr? (letItem | typeItem | exceptionItem | ';;' topExpr?)* EOF ;
topExpr      : (opener (letIn | opener)*)? application (infix (letIn | opener)* application)* ;
letItem      : bindings ('in' expr)? ;
bindings     : 'let' 'rec'? binding ('and' binding)* ;
binding      : pattern (':' typeExpr)? '=' expr ;

typeItem      : 'type' typeDef ('and' typeDef)* ;
typeDef       : (typeParam | '(' typeParam (',' typeParam)* ')')? name '=' ('|'? variant ('|' variant)* | typeExpr) ;
typeParam     : TYPE_VARIABLE ;
variant       : CONSTRUCTOR ('of' productType)? ;
exceptionItem : 'exception' variant ;

typeExpr    : productType (ARROW productType)* ;
productType : appliedType (STAR appliedType)* ;
appliedType : (TYPE_VARIABLE | '_' | name | '(' typeExpr (',' typeExpr)* ')') name* ;
name        : NAME ;

expr        : (letIn | opener)* application (infix (letIn | opener)* application)* ;
letIn       : bindings 'in' ;
opener      : '-'
            | 'if' expr 'then'
            | 'fun' patternAtom+ ARROW
            | 'function' '|'? armHead
            | ('match' | 'try') expr 'with' '|'? armHead
            ;
infix       : operator | '::' | ',' | ';' | 'else' | '|' armHead ;
operator    : OPERATOR | '=' | '-' | STAR ;
armHead     : pattern ('when' expr)? ARROW ;
application : atom+ | loop ;
loop        : ('while' expr | 'for' patternAtom '=' expr ('to' | 'downto') expr) 'do' expr 'done' ;
atom        : '!'* ( NAME | CONSTRUCTOR | INTEGER | STRING | 'true' | 'false'
                   | '(' (operator | '!' | expr (':' typeExpr)?)? ')'
                   | 'begin' expr? 'end'
                   | '[' expr? ']'
                   )
            ;

pattern      : patternAtoms (patternInfix patternAtoms | alias)* ;
patternAtoms : patternAtom+ ;
patternInfix : '|' | ',' | '::' ;
alias        : 'as' NAME ;
patternAtom  : NAME | '_' | CONSTRUCTOR | '-'? INTEGER | STRING | 'true' | 'false'
             | '(' (operator | '!' | pattern (':' typeExpr)?)? ')'
             | '[' (pattern (';' pattern)*)? ']'
             ;

AND       : 'and' ;
AS        : 'as' ;
BEGIN     : 'begin' ;
DO        : 'do' ;
DONE      : 'done' ;
DOWNTO    : 'downto' ;
ELSE      : 'else' ;
END       : 'end' ;
EXCEPTION : 'exception' ;
FALSE     : 'false' ;
FOR       : 'for' ;
FUN       : 'fun' ;
FUNCTION  : 'function' ;
IF        : 'if' ;
IN        : 'in' ;
LET       : 'let' ;
MATCH     : 'match' ;
OF        : 'of' ;
REC       : 'rec' ;
THEN      : 'then' ;
TO        : 'to' ;
TRUE      : 'true' ;
TRY       : 'try' ;
TYPE      : 'type' ;
WHEN      : 'when' ;
WHILE     : 'while' ;
WITH      : 'with' ;

// No rule takes this token, nor those at the end. They let an error name what was written.
RESERVED : 'assert' | 'class' | 'constraint' | 'external' | 'functor' | 'include' | 'inherit'
         | 'initializer' | 'lazy' | 'method' | 'module' | 'mutable' | 'new' | 'nonrec' | 'object'
         | 'open' | 'private' | 'sig' | 'struct' | 'val' | 'virtual' | '<-' | '[|' | '|]' | ':>' | '[@'
         ;

UNDERSCORE : '_' ;
LPAREN     : '(' ;
RPAREN     : ')' ;
LBRACKET   : '[' ;
RBRACKET   : ']' ;
COMMA      : ',' ;
SEMICOLON  : ';' ;
TERMINATOR : ';;' ;
COLON      : ':' ;
CONS       : '::' ;
BAR        : '|' ;
BANG       : '!' ;
EQUALS     : '=' ;
MINUS      : '-' ;
STAR       : [*×] ;
ARROW      : '->' | '→' ;
OPERATOR   : [-=<>|&$@^+*/%] SYMBOL* | '!=' | ':=' | [≤≥≠]
           | 'mod' | 'land' | 'lor' | 'lxor' | 'lsl' | 'lsr' | 'asr' | 'or'
           ;

// U+0001 and U+0002 stand for the letters beyond ASCII, U+0003 for its marks and digits, and a
// space for every blank: see README.md.
INTEGER       : [0-9] [0-9_]* | '0' [xX] [0-9a-fA-F] [0-9a-fA-F_]* | '0' [oO] [0-7] [0-7_]* | '0' [bB] [01] [01_]* ;
NAME          : [a-z_\u0001] LETTER* ;
CONSTRUCTOR   : [A-Z\u0002] LETTER* ;
STRING        : '"' (~["\\] | '\\' .)* '"' ;
CHARACTER     : '\'' (~['\\] | '\\' . [0-9a-fA-F]*) '\'' ;
TYPE_VARIABLE : '\'' [a-zA-Z] LETTER* ;
BLANK         : [ \n]+ -> skip ;

QUALIFIED  : [A-Z] LETTER* '.' LETTER* ;
FLOAT      : [0-9] [0-9_]* ('.' [0-9_]* | ('.' [0-9_]*)? [eE] [-+]? [0-9]+) ;
ODD_NUMBER : [0-9] LETTER+ ;
FOREIGN    : '!' SYMBOL+ | . ;

fragment LETTER : [a-zA-Z_0-9'\u0001-\u0003] ;
fragment SYMBOL : [-!$%&*+./:<=>?@^|~] ;
