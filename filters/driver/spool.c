#include "driver/spool.h"

#include <errno.h>

enum { MOST_HELD = 4 << 20 };

static bool fail(output *out)
{
    if (!out->failed)
        diag_error(NOWHERE, "cannot keep the SVG in a temporary file: %s", strerror(errno));
    out->failed = true;
    return false;
}

bool spool_hold(FILE **spool, output *out, buffer *text)
{
    if (text->size < MOST_HELD)
        return true;
    if (!*spool)
        *spool = tmpfile();
    if (!*spool || fwrite(text->data, 1, text->size, *spool) != text->size)
        return fail(out);
    text->size = 0;
    return true;
}

void spool_release(FILE *spool, output *out)
{
    if (!spool)
        return;
    char chunk[1 << 16];
    bool rewound = fseek(spool, 0, SEEK_SET) == 0;
    for (size_t size; rewound && !out->failed && (size = fread(chunk, 1, sizeof chunk, spool)) > 0;)
        output_write(out, (conllu_span){chunk, size});
    if (!rewound || ferror(spool))
        fail(out);
    fclose(spool);
}
