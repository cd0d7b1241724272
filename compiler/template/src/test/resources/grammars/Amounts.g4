parser grammar Amounts;

amount : size=NUMBER unit=(GRAMS | LITRES | DEGREES)? ;
rating : STAR+ ;
