#include "driver/gallery.h"

#include <errno.h>

enum { MOST_HELD = 4 << 20 };

static bool spool_failed(gallery *g)
{
    diag_error(NOWHERE, "cannot keep the SVG in a temporary file: %s", strerror(errno));
    g->output.failed = true;
    return false;
}

static bool spool(gallery *g)
{
    if (!g->spool)
        g->spool = tmpfile();
    if (!g->spool || fwrite(g->pending.data, 1, g->pending.size, g->spool) != g->pending.size)
        return spool_failed(g);
    g->pending.size = 0;
    return true;
}

static bool unspool(gallery *g)
{
    char chunk[1 << 16];
    if (fseek(g->spool, 0, SEEK_SET) != 0)
        return spool_failed(g);
    for (size_t size; (size = fread(chunk, 1, sizeof chunk, g->spool)) > 0;)
        if (!output_write(&g->output, (conllu_span){chunk, size}))
            return false;
    return !ferror(g->spool) || spool_failed(g);
}

bool gallery_pass_on(gallery *g, bool at_once)
{
    if (!g->held || g->pending.failed)
        return (at_once ? output_flush : output_drain)(&g->output, &g->pending);
    return g->pending.size < MOST_HELD || spool(g);
}

exit_status gallery_close(gallery *g, buffer *start, exit_status status)
{
    if (output_flush(&g->output, start) && (!g->spool || unspool(g)))
        output_flush(&g->output, &g->pending);
    if (g->spool)
        fclose(g->spool);
    buffer_free(&g->pending);
    return output_close(&g->output, status);
}
