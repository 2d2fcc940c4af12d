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
  | (subject=term NOT?)? verb=NAME (NO | bound | A)? target=term whose?     # Relation
  | (subject=term NOT?)? NAME (NO | A)? CLEAR REST_OF_PHRASE along=expression BY away=expression  # ClearSpace
  | term? IS NOT? A? name                                                   # Is
  | (term NOT?)? SATISFIES ITEM ID                                          # Reference
  | expression NOT? (OPERATOR | NAME) expression                            # Comparison
  | expression IS NOT? ONE OF OPEN expression (COMMA expression)* CLOSE     # OneOf
  | expression NOT? EXISTS                                                  # Presence
  | expression IS NOT? UNIQUE (WITHIN name)?                                # Uniqueness
  ;

whose : WHOSE unary;
bound : (AT LEAST | AT MOST | EXACTLY) (NUMBER | ONE | name);
term : ANOTHER? concept=name (AS alias=name)?;

expression : product (operators+=(PLUS | MINUS) product)*;
product : factor (operators+=(TIMES | SLASH) factor)*;

factor
  : MINUS factor                                                            # Negative
  | NUMBER unit?                                                            # Quantity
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
