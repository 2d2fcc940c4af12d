// The words of SNL. After a change, run `.ci/check-parser --update`.
lexer grammar SnlLexer;

options { caseInsensitive = true; }

// No rule here gives these. KeywordPhrases and ValuePhrases make them of names, which are keywords only in a phrase.
tokens { ROUTE, CLEAR, BY, REST_OF_PHRASE, IN, FEET, THE, WORDS, LARGER, SMALLER, ROUNDED, ELSE, BY_MORE_THAN, DUPLICATE }

ITEM : 'item' -> pushMode(ItemId);
TEMPLATE : 'template';
APPLY : 'apply';
EVERY : 'every';
IF : 'if';
THEN : 'then';
UNLESS : 'unless';
THERE : 'there';
THERE_IS_A : 'there-is-a' 'n'?;
THERE_IS_NO : 'there-is-no';

AND : 'and';
OR : 'or';
NOT : 'not';
NO : 'no';
IS : 'is';
A : 'a' 'n'?;
ITS : 'its';
WHOSE : 'whose';
WHERE : 'where';
ANOTHER : 'another';
AS : 'as';
AT : 'at';
LEAST : 'least';
MOST : 'most';
EXACTLY : 'exactly';
ONE : 'one';
OF : 'of';
EXISTS : 'exists';
UNIQUE : 'unique';
WITHIN : 'within';
SATISFIES : 'satisfies';
DISTANCE : 'distance';
HORIZONTAL : 'horizontal';
VERTICAL : 'vertical';
NET : 'net';
BETWEEN : 'between';
TO : 'to';
COUNT : 'count';
AGGREGATE : 'sum' | 'min' | 'max' | 'average';

OPERATOR
  : '=' | '!=' | '<>' | '<' | '<=' | '>' | '>=' | [≠≤≥⩽⩾≦≧]
  | 'equals' | 'notequals' | 'contains' | 'notcontains' | 'startswith' | 'endswith' | 'matches'
  ;

// Word turns a spaced hyphen into an en dash, and Chinese keyboards type wide punctuation.
PLUS : '+';
MINUS : [\-−–];
TIMES : [*×];
SLASH : [/÷];
OPEN : [(（];
CLOSE : [)）];
COMMA : [,，];
COLON : [:：];
STOP : [.。];
SYMBOL_UNIT : '%' | '°' 'c'? | '℃' | '㎡';

NUMBER : ([0-9]+ ('.' [0-9]+)? | '.' [0-9]+) ('e' [+\-]? [0-9]+)?;
FRACTION : [¼½¾⅛⅜⅝⅞];

TEXT
  : '"' ('\\' ~[\n] | '""' | ~["\\\n])* '"'
  | [“”„] ('\\' ~[\n] | ~[“”\\\n])* [“”]
  | '\'' ~['\n]* '\''
  | '‘' ~[’\n]* '’'
  ;
OPEN_TEXT : ["“”„'‘];

NAME options { caseInsensitive = false; } : LETTER NAME_PART* ([\-\u2010\u2011] NAME_PART+)*;

COMMENT : '#' ~[\n]* -> skip;
SPACE : (BLANK | '\n')+ -> skip;
STRAY : .;

fragment LETTER options { caseInsensitive = false; } : [\p{L}_\uD800-\uDFFF];
fragment NAME_PART options { caseInsensitive = false; } : LETTER | [\p{M}\p{Nd}²³];
fragment BLANK : [ \t\f\u00A0\u2000-\u200B\u202F\u3000\uFEFF];

// An id is whatever a code numbers its clauses with: 7.2.1, Z15-3.1.1, R302.1(a).
mode ItemId;
ID : ID_PART ([.:]+ ID_PART | ID_PART)* -> popMode;
ID_SPACE : BLANK+ -> skip;
NO_ID : . -> popMode;

fragment ID_PART : ID_CHARACTER | '(' ID_CHARACTER+ ')';
fragment ID_CHARACTER : ~[ \t\f\n\u00A0\u2000-\u200B\u202F\u3000\uFEFF.:,()#"“”„'‘。，：（）];
