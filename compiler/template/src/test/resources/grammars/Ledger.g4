grammar Ledger;
import Basics;

@parser::header { /* for the parser */ }
@lexer::header { /* for the lexer */ }
@parser::members { /* members of the parser */ }
@lexer::members { /* members of the lexer */ }

ledger : (entry | directive)* EOF ;
entry : date=DATE flag=('*' | '!')? payee=STRING postings+=posting+ ;
posting : account (money ('@' price=money | '@@' total=money)?)? ;
account : WORD (':' WORD)* ;
money : '-'? NUMBER currency=('€' | '£' | '$' | '\\' | '"' | '\'' | '<' | '>>' | '%>' | '??/' | '\t') ;
directive : keyword=~('*' | '!' | DATE) (account | STRING)+ ';' ;

// More than 64 kinds of token, so that a set takes several words.
month : 'jan' | 'feb' | 'mar' | 'apr' | 'may' | 'jun' | 'jul' | 'aug' | 'sep' | 'oct' | 'nov' | 'dec' ;
day : 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat' | 'sun' ;
code : 'AUD' | 'BRL' | 'CAD' | 'CHF' | 'CNY' | 'CZK' | 'DKK' | 'EUR' | 'GBP' | 'HKD' | 'HUF' | 'IDR' | 'ILS' | 'INR'
     | 'ISK' | 'JPY' | 'KRW' | 'MXN' | 'MYR' | 'NOK' | 'NZD' | 'PHP' | 'PLN' | 'RON' | 'SEK' | 'SGD' | 'THB' | 'TRY'
     | 'USD' | 'ZAR' | 'XAG' | 'XAU' | 'XPD' | 'XPT' | 'XDR' | 'KES' | 'NGN' | 'EGP' | 'CLP' | 'PEN' ;
period : (month | day | code | DATE)+ ('jan' | 'PEN' | STRING)? ;

DATE : [0-9] [0-9] [0-9] [0-9] '-' [0-9] [0-9] '-' [0-9] [0-9] ;
STRING : '"' ('\\"' | ~["\n])* '"' ;
