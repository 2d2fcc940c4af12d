// The sentences of SNL. After a change, run `.ci/check-parser --update`.
parser grammar SnlParser;

options { tokenVocab = SnlLexer; }

// A file is cut into statements before it is parsed, so that a mistake in one cannot hide those in the next.
wholeStatement : statement (STOP | COLON)? EOF;
wholeCondition : condition STOP? EOF;
wholeExpression : expression STOP? EOF;

statement
  : ITEM ID COLON? (TEXT | NAME)*                                           # ItemHeader
  | TEMPLATE name OPEN (name (COMMA name)*)? CLOSE                          # TemplateHeader
  | APPLY name OPEN (argument (COMMA argument)*)? CLOSE                     # Apply
  | EVERY term whose? COMMA? condition unless?                              # Every
  | IF condition COMMA? THEN condition unless?                              # Conditional
  | (THERE IS (A | NO) | THERE_IS_A | THERE_IS_NO) term whose? condition? unless?  # Existence
  ;

unless : COMMA? UNLESS condition;
argument : OPERATOR | expression;

condition : conjunction (OR conjunction)*;
conjunction : unary (AND unary)*;

unary
  : NOT unary                                                               # Negation
  | OPEN condition CLOSE                                                    # BracketedCondition
  | (subject=term NOT?)? verb=NAME (NO | bound | A)? target=term (depth whose? | whose depth?)?  # Relation
  | (subject=term NOT?)? NAME (NO | A)? CLEAR REST_OF_PHRASE along=expression BY away=expression  # ClearSpace
  | subject=term? IS NOT? A? DUPLICATE OF target=term whose?                # Duplicate
  | term? IS NOT? A? name                                                   # Is
  | (term NOT?)? SATISFIES ITEM ID                                          # Reference
  | expression NOT? (OPERATOR | NAME) (THE WORDS)? expression               # Comparison
  | expression NOT? (OPERATOR | NAME) ONE OF (THE WORDS)? values            # ComparisonWithSeveral
  | expression IS NOT? ONE OF values                                        # OneOf
  | expression NOT? EXISTS                                                  # Presence
  | expression IS NOT? UNIQUE (WITHIN name)?                                # Uniqueness
  | expression IS? NOT? BETWEEN expression AND expression                   # Between
  ;

whose : WHOSE unary;
bound : (AT LEAST | AT MOST | EXACTLY) (NUMBER | ONE | name | share);
share : (NUMBER unit | name) OF (THE | ITS)?;
depth : BY_MORE_THAN REST_OF_PHRASE+ expression;
values : OPEN expression (COMMA expression)* CLOSE;
term : ANOTHER? concept=name (AS alias=name)?;

expression : product (operators+=(PLUS | MINUS) product)* rounding?;
rounding : ROUNDED direction=REST_OF_PHRASE (TO REST_OF_PHRASE* step=factor)?;
product : factor (operators+=(TIMES | SLASH) factor)*;

factor
  : MINUS factor                                                            # Negative
  | NUMBER unit?                                                            # Quantity
  | (NUMBER? FRACTION | NUMBER NUMBER SLASH NUMBER) unit?                   # MixedNumber
  | NUMBER FEET (NUMBER | NUMBER? FRACTION | NUMBER? NUMBER SLASH NUMBER) NAME  # FeetAndInches
  | NUMBER (COLON | IN) NUMBER                                              # Gradient
  | THE? (LARGER | SMALLER) OF OPEN expression (COMMA expression)+ CLOSE    # Extreme
  | IF condition COMMA? THEN expression ELSE expression                     # Choice
  | TEXT                                                                    # Text
  | way BETWEEN from=term AND to=term                                       # DistanceBetween
  | (from=term? ITS)? way TO to=term                                        # DistanceTo
  | (from=term? ITS)? ROUTE REST_OF_PHRASE+ TO to=term                      # Route
  | term? ITS name                                                          # Property
  | COUNT OF OPEN term (ITS name)? whose? (WHERE condition)? CLOSE          # Count
  | AGGREGATE OF OPEN expression (WHERE condition)? CLOSE                   # Aggregate
  | name                                                                    # Word
  | OPEN expression CLOSE                                                   # BracketedExpression
  ;

way : (HORIZONTAL | VERTICAL NET?)? DISTANCE;
unit : SYMBOL_UNIT | name (SLASH name)*;

// These keywords are also good names for a property, a parameter or a unit.
name : NAME | A | COUNT | AGGREGATE | LEAST | MOST | DISTANCE | HORIZONTAL | VERTICAL | NET;
