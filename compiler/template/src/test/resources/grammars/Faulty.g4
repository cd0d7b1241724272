grammar Faulty;

start : missing A x=A x+=A { $nope } ;
loop : (B?)* ;
first : second 'a' ;
second : first 'b' ;
A : 'a' -> pushMode(Nowhere) ;
C : 'c'* ;
