#include "base/cursor.h"

bool cursor_skip_space(cursor *c)
{
    for (; c->rest.size > 0; c->rest = span_from(c->rest, 1)) {
        char byte = c->rest.data[0];
        if (byte != ' ' && (byte < '\t' || byte > '\r'))
            return true;
        c->line += byte == '\n';
    }
    return false;
}
