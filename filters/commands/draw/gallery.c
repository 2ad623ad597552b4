#include "commands/draw/gallery.h"

#include "algorithms/drawing/tikz.h"

#include <errno.h>
#include <stdlib.h>

enum { MOST_HELD = 4 << 20 };

static bool wants_colour(const output *out)
{
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return out->terminal && (!refusal || !*refusal) && (!terminal || strcmp(terminal, "dumb") != 0);
}

bool gallery_open(gallery *g, const char *path)
{
    if (!output_open(&g->output, path))
        return false;
    g->style.colour = wants_colour(&g->output);
    return true;
}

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

bool gallery_add(gallery *g, const figure *f, workspace *work)
{
    conllu_status status;
    if (g->format == GALLERY_TEXT)
        status = draw_text(&g->pending, f, g->style, work);
    else if (g->format == GALLERY_SVG)
        status = draw_svg(&g->pending, f, &g->page, work);
    else
        status = draw_tikz(&g->pending, f, work);
    g->pending.failed |= status != CONLLU_OK;
    if (g->format != GALLERY_SVG || g->pending.failed)
        return output_drain(&g->output, &g->pending);
    return g->pending.size < MOST_HELD || spool(g);
}

exit_status gallery_close(gallery *g, exit_status status)
{
    if (g->page.figures > 0 && !g->output.failed) {
        buffer start = {0};
        svg_add_start(&start, &g->page);
        if (output_flush(&g->output, &start) && (!g->spool || unspool(g)))
            buffer_add_string(&g->pending, SVG_END);
        buffer_free(&start);
    }
    output_flush(&g->output, &g->pending);
    if (g->spool)
        fclose(g->spool);
    buffer_free(&g->pending);
    svg_page_free(&g->page);
    return output_close(&g->output, status);
}
