/* Any text as one token of a bracketed tree or of Wells's notation. A byte that would break the
 * format is written as %XX, the empty text as %00, and a bracket as -LRB- or -RRB-. */
#ifndef PHRASE_TOKEN_H
#define PHRASE_TOKEN_H

#include "base/workspace.h"

typedef enum { TOKEN_BRACKET, TOKEN_WELLS } token_syntax;

void token_write(buffer *out, conllu_span text, token_syntax syntax);

/* The same into room for token_most_size(), with the byte at `hidden`, if there is one, escaped in
 * any case. Returns the end. */
char *token_put(char *to, conllu_span text, token_syntax syntax, size_t hidden);

static inline size_t token_most_size(conllu_span text)
{
    return (text.size + 1) * strlen("-LRB-");
}

/* Undo the escapes of a bracket's token, in scratch memory if it has any. */
conllu_status token_read(conllu_span *token, workspace *work);

/* The value of a hexadecimal digit, or -1. */
int hex_digit(char byte);

#endif
