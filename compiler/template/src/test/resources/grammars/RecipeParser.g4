parser grammar RecipeParser;
options { tokenVocab = RecipeLexer; superClass = RecipeParserBase; contextSuperClass = RecipeNode; }
import Amounts;

@header { /* the parser's header */ }
@members { int steps = 0; }

book : recipes+=recipe* EOF ;

recipe returns [int count, String title] locals [int seen = 0]
@init { $count = 0; }
@after { $title = $name.text; log($ctx); }
    : RECIPE name=WORD (OPEN tags+=WORD (COMMA tags+=WORD)* CLOSE)? rating?
      BEGIN (parts+=part[$seen] { $count++; log($part.text, $part.start, $part.stop, $part.weight); })+ END
    ;
    catch [RecognitionException e] { recover(e); }
    finally { steps = 0; }

part[int index] returns [int weight]
    : USE what=WORD COLON amount SEMI { log($what.line, $what.pos, $what.type, $what.index, $what.channel, $what.int); } # Ingredient
    | { steps < 100 }? STEP body=sentence (UNTIL test=sum)? SEMI { $weight = $recipe::seen + 1; } # Step
    | { $index > 0 }? <fail = 'nothing to serve'> SERVE words+=~(SEMI | END)*? SEMI # Serve
    | OTHERWISE any=. rest+=.+? SEMI # Step
    | BEGIN inner+=part[0]* END # Group
    ;

sum returns [int value]
    : <assoc = right> left=sum POWER right=sum { $value = power($left.value, $right.value); } # Power
    | sum DOT WORD (OPEN (arguments+=sum (COMMA arguments+=sum)*)? CLOSE)? # Member
    | sign=(PLUS | MINUS) sum # Signed
    | left=sum op=(TIMES | OVER) right=sum # Product
    | left=sum op=(PLUS | MINUS) right=sum # Total
    | sum { allowed() }? (LESS | GREATER) sum # Compare
    | <assoc = right> sum ASK sum COLON sum # Ternary
    | OPEN sum CLOSE # Nested
    | amount # Literal
    | sentence # Literal
    | WORD # Name
    ;

sentence : QUOTE (TEXT | SPLICE sum UNSPLICE)* UNQUOTE | RAW ;

path : path OVER WORD | path BACKSLASH | DOLLAR? WORD ;

// Each needs more than one token of look-ahead.
choice : (WORD WORD | WORD NUMBER)+ (WORD COMMA | WORD SEMI)* (WORD DOT | WORD COLON)? (WORD ASK | WORD APOSTROPHE | ) ;

// Reserved words of the target languages.
class : for=WORD if+=NUMBER* type=def? ;
def : lambda | func ;
lambda : INDENT ;
func : OUTDENT ;
