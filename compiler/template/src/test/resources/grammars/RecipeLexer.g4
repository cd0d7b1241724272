lexer grammar RecipeLexer;
options { superClass = RecipeLexerBase; }
import Basics;
channels { NOTES, HINTS }
tokens { INDENT, OUTDENT }

@header { /* a header, with <angles> & "quotes" */ }
@members {
    int depth = 0;
    // a second line
        // and one further in
}

RECIPE : 'recipe' ;
USE : 'use' ;
STEP : 'step' ;
UNTIL : 'until' ;
OTHERWISE : 'otherwise' ;
SERVE options { caseInsensitive = true; } : 'serve' ;
GRAMS : 'g' ;
LITRES : 'l' ;
DEGREES : '°' | '\u2103' ;
STAR : '★' | '\u{1F31F}' ;
OPEN : '(' { depth++; } ;
CLOSE : ')' { depth > 0 }? { depth--; } ;
BEGIN : '{' ;
END : '}' ;
COMMA : ',' ;
COLON : ':' ;
SEMI : ';' ;
DOT : '.' ;
ASK : '?' ;
PLUS : '+' ;
MINUS : '-' ;
TIMES : '*' ;
OVER : '/' ;
POWER : '^' ;
LESS : '<' ;
GREATER : '>' ;
BACKSLASH : '\\' ;
DOLLAR : '$' ;
APOSTROPHE : '\'' ;
NOTE : '#' ~[\r\n]* -> channel(NOTES) ;
HINT : '/*' (HINT | .)*? '*/' -> channel(HINTS) ;
ASIDE : '//' ~[\n]* -> channel(HIDDEN) ;
QUOTE : '"' -> pushMode(Quoted) ;
RAW_START : '`' -> more, mode(Raw) ;
UNSPLICE : ']' -> popMode ;

mode Quoted;
SPLICE : '[' -> pushMode(DEFAULT_MODE) ;
ESCAPE : '\\' . -> type(TEXT) ;
TEXT : ~["[\\]+ ;
UNQUOTE : '"' -> popMode ;

mode Raw;
RAW : '`' -> mode(DEFAULT_MODE) ;
RAW_PART : . -> more ;
