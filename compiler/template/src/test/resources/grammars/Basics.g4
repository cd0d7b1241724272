lexer grammar Basics;

/** Words in any script. */
WORD : [\p{Letter}_] [\p{Letter}\p{Nd}_]* ;
NUMBER : DIGIT+ ('.' DIGIT+)? ([eE] [+\-]? DIGIT+)? ;
SPACE : [ \t\r\n]+ -> skip ;
fragment DIGIT : '0'..'9' ;
