#include "algorithms/repair/batch.h"

void batch_free(batch *b)
{
    excerpts_free(&b->opening);
    excerpts_free(&b->whole);
    joiner_free(&b->ending);
    buffer_free(&b->room);
    fixer_free(&b->fixed);
}

void batch_clear(batch *b)
{
    excerpts_clear(&b->opening);
    excerpts_clear(&b->whole);
    fixer_clear(&b->fixed);
    joiner_clear(&b->ending);
    b->started = false;
    b->size = 0;
}

static bool surely_starts_sentence(batch *b, const excerpt *p)
{
    outline before = b->last;
    b->last = outline_of(p);
    if (b->opening.count == 0 || !before.has_rows || !b->last.has_rows)
        return false;
    const excerpt *previous = &b->opening.items[b->opening.count - 1].rest;
    return before.next == previous->text.size &&
           outline_surely_restarts(&before, &b->last, previous->closed);
}

bool batch_add(batch *b, const fix_options *options, const conllu_sentence *sentence)
{
    excerpt p = excerpt_of(sentence, options->keeps_source, &b->room);
    if (b->room.failed)
        return false;
    b->size += p.text.size;
    b->started = b->started || surely_starts_sentence(b, &p);
    if (!b->started) {
        excerpts_add(&b->opening, &p);
        return !b->opening.bytes.failed;
    }
    joiner_add(&b->ending, &p, options->repairs >> REPAIR_COMMENTS & 1, &b->whole);
    while (b->fixed.count < b->whole.count) {
        p = excerpts_get(&b->whole, b->fixed.count);
        if (!fix_excerpt(&b->fixed, options, &p, span_of(""), 0))
            return false;
    }
    return !joiner_failed(&b->ending) && !b->whole.bytes.failed;
}
