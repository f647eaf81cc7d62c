// Prolog and T-Prolog, described in docs/prolog.md.
//
// A program may declare operators, so no fixed grammar can group its terms. A clause is read here as
// tokens in balanced brackets, and the front end applies the operators that are in force.
grammar Prolog;

program : clause* EOF ;
clause  : items STOP ;
items   : (NAME | QUOTED | VARIABLE | INTEGER | FLOAT | CHARACTER | STRING | BACK_QUOTED | ',' | '|' | group)+ ;
group   : '(' items? ')' | '[' items? ']' | '{' items? '}' ;

LPAREN   : '(' ;
RPAREN   : ')' ;
LBRACKET : '[' ;
RBRACKET : ']' ;
LBRACE   : '{' ;
RBRACE   : '}' ;
COMMA    : ',' ;
BAR      : '|' ;
STOP     : '.' ([ \n] | '%' ~'\n'* | EOF) ;

// U+0001 and U+0002 stand for the letters beyond ASCII, U+0003 for its marks and digits, and a
// space for every blank: see README.md. No name starts with the two characters that open a comment.
NAME
    : [a-z\u0001] ALPHANUMERIC*
    | (SYMBOL | '*') GRAPHIC*
    | '/' ((SYMBOL | '/') GRAPHIC*)?
    | [!;→]
    ;
VARIABLE  : [A-Z_\u0002] ALPHANUMERIC* ;
INTEGER
    : [0-9]+ ('_' [0-9]+)*
    | '0b' [01]+ | '0o' [0-7]+ | '0x' HEX+
    | [1-9] [0-9]? '\'' [0-9a-zA-Z]+
    ;
FLOAT       : [0-9]+ ('.' [0-9]+ EXPONENT? | EXPONENT) ;
CHARACTER   : '0\'' (~[\\\n] | '\'\'' | ESCAPE | CODE) ;
QUOTED      : '\'' IN_QUOTED* CODE? '\'' ;
STRING      : '"' IN_STRING* CODE? '"' ;
BACK_QUOTED : '`' (~[`\\\n] | '``' | ESCAPE)* '`' ;

BLANK         : [ \n]+ -> skip ;
LINE_COMMENT  : '%' ~'\n'* -> skip ;
BLOCK_COMMENT : '/*' COMMENT_TEXT '*'+ '/' -> skip ;

// No rule takes the tokens below. They let an error name what was written.
OPEN_COMMENT : '/*' COMMENT_TEXT '*'* ;
OPEN_QUOTE   : '\'' IN_QUOTED* | '"' IN_STRING* | '`' ;
FOREIGN      : . ;

fragment ALPHANUMERIC : [a-zA-Z_0-9\u0001-\u0003] ;
fragment SYMBOL       : [#$&+\-.:<=>?@^~\\] ;
fragment GRAPHIC      : SYMBOL | [*/] ;
fragment HEX          : [0-9a-fA-F] ;
fragment EXPONENT     : [eE] [+\-]? [0-9]+ ;
// A character by its code ends with a backslash, or else at the first character that is no digit of it.
fragment CODE         : '\\' ('x' HEX+ | [0-7]+) ;
fragment ESCAPE       : CODE '\\' | '\\' ~[x0-7] ;
fragment IN_QUOTED    : ~['\\\n] | '\'\'' | ESCAPE | '\\x' HEX+ ~['\\\n0-9a-fA-F] | '\\' [0-7]+ ~['\\\n0-7] ;
fragment IN_STRING    : ~["\\\n] | '""' | ESCAPE | '\\x' HEX+ ~["\\\n0-9a-fA-F] | '\\' [0-7]+ ~["\\\n0-7] ;
fragment COMMENT_TEXT : (~'*' | '*'+ ~[*/])* ;
