/* Any text as one token of a bracketed tree or of Wells's notation. A byte that would break the
 * format is written as %XX, the empty text as %00, and a bracket as -LRB- or -RRB-. */
#ifndef PHRASE_TOKEN_H
#define PHRASE_TOKEN_H

#include "base/workspace.h"

typedef enum { TOKEN_BRACKET, TOKEN_WELLS } token_syntax;

void token_write(buffer *out, conllu_span text, token_syntax syntax);

/* The same for brackets, with the byte at `at` escaped in any case. */
void token_write_hiding(buffer *out, conllu_span text, size_t at);

/* Undo the escapes of a bracket's token, in scratch memory if it has any. */
conllu_status token_read(conllu_span *token, workspace *work);

/* The value of a hexadecimal digit, or -1. */
int hex_digit(char byte);

#endif
