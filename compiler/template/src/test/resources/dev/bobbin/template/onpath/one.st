one() ::= "one"
