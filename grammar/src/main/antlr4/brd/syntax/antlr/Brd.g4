// The syntax of brd, a subset of GAP's. Rules that a grammar states badly (what may be assigned,
// that ^ does not associate, that (1,2)(3,4) is one permutation) are in TreeBuilder.
grammar Brd;

// Scanner removes each backslash-newline pair, and makes one DATA token of a list of plain data.
tokens { DATA }

program: block EOF;

// A second semicolon is an empty statement, which also keeps the REPL from showing a value.
block: (statement? ';')*;

statement
    : target=expression (':=' value=expression)?                                  # simple
    | 'if' expression 'then' block ('elif' expression 'then' block)* ('else' block)? 'fi'  # if
    | 'for' NAME 'in' expression 'do' block 'od'                                  # for
    | 'while' expression 'do' block 'od'                                          # while
    | 'repeat' block 'until' expression                                           # repeat
    | 'return' expression?                                                        # return
    | word=('break' | 'continue' | 'quit' | 'QUIT')                               # jump
    | 'Unbind' '(' expression ')'                                                 # unbind
    | word=('Assert' | 'Info') '(' expression (',' expression)+ ')'               # guarded
    ;

// From the tightest binding to the loosest. The body of an arrow reaches as far right as it can.
expression
    : expression selector                                                         # select
    | expression op='^' expression                                                # binary
    | op=('+' | '-') expression                                                   # unary
    | expression op=('*' | '/' | 'mod') expression                                # binary
    | expression op=('+' | '-') expression                                        # binary
    | expression op=('=' | '<>' | '<' | '<=' | '>' | '>=' | 'in') expression      # binary
    | op='not' expression                                                         # unary
    | expression op='and' expression                                              # binary
    | expression op='or' expression                                               # binary
    | (NAME | '{' parameters '}') '->' expression                                 # arrow
    | 'function' '(' parameters ')' ('local' NAME (',' NAME)* ';')? block 'end'   # function
    | '(' (expression (',' expression)*)? ')'                                     # parenthesised
    | '[' expression? (',' expression?)* ('..' last=expression)? ']'              # list
    | 'rec' '(' field? (',' field?)* ')'                                          # record
    | 'IsBound' '(' expression ')'                                                # isBound
    | token=(DATA | NAME | INTEGER | FLOAT | STRING | RAW_STRING | CHARACTER | 'true' | 'false')  # atom
    ;

selector
    : '(' (expression (',' expression)*)? (':' (field (',' field)*)?)? ')'        # call
    | '[' expression (',' expression)? ']'                                        # index
    | '{' expression '}'                                                          # sublist
    | '.' key                                                                     # component
    ;

parameters: (NAME (',' NAME)* variadic='...'?)?;

// Only an option may leave out its value, which is then true.
field: key (':=' expression)?;

key: NAME | INTEGER | '(' expression ')';

INTEGER: DIGITS;

// "1..5" is a range and "G.1.2" two components, so a float looks at the text around it.
FLOAT
    : DIGITS '.' {_input.LA(1) != '.' && _input.LA(_tokenStartCharIndex - _input.index() - 1) != '.'}?
      DIGITS? ([eE] [+-]? DIGITS)?
    ;

// A name may begin with digits, as in 2nd. A backslash makes any character part of a name.
NAME: [0-9]* LETTER (LETTER | [0-9])*;

RAW_STRING: '"""' .*? '"""';
STRING: '"' ('\\' . | ~["\\\r\n])* '"';
CHARACTER: '\'' ('\\' . [0-9a-fA-Fx]* | ~[\\\r\n]) '\'';

// Also the spaces that come with text from a web page or a PDF, and DOS's end-of-file mark.
SPACE: [ \t\r\n\f\u001a\u00a0\u2000-\u200b\u2028\u2029\u202f\u2060\u3000\ufeff]+ -> skip;
COMMENT: '#' ~[\r\n]* -> skip;

// The parser reports these, so that every error has one form.
OPEN_RAW_STRING: '"""';
STRAY: .;

fragment DIGITS: [0-9]+;
fragment LETTER: [a-zA-Z_@] | '\\' ~[\r\n];
