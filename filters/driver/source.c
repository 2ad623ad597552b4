#include "driver/source.h"

#include "internal.h"

#include <unistd.h>

#define NO_GUESS PTRDIFF_MIN

void source_start(block_source *source, input *in, size_t size)
{
    off_t start = in->may_wait || in->replay.size > 0 ? -1 : lseek(in->fd, 0, SEEK_CUR);
    *source = (block_source){in, size, start >= 0, (uint64_t)start, 0, NO_GUESS};
}

typedef struct {
    int fd;
    uint64_t offset;
} file_place;

static ptrdiff_t read_at(void *context, char *bytes, size_t size)
{
    const file_place *at = context;
    return pread(at->fd, bytes, size, (off_t)at->offset);
}

file_range source_read_ahead(const block_source *source, uint64_t turn, conllu_reader *part)
{
    ptrdiff_t first = source->first;
    if (first == NO_GUESS)
        return (file_range){0, 0};
    file_place at = {source->in->fd, (uint64_t)first + (turn - 1) * source->size};
    return (file_range){at.offset, conllu_part_load(part, source->size, read_at, &at)};
}

bool source_next(block_source *source, conllu_reader *part, file_range *ahead)
{
    input *in = source->in;
    if (ahead->size > 0 && in->ahead_count == 0 &&
        ahead->offset == source->start + in->bytes_read && conllu_reader_adopt(in->reader, part)) {
        in->bytes_read += ahead->size;
        if (lseek(in->fd, (off_t)(ahead->offset + ahead->size), SEEK_SET) < 0)
            conllu_reader_fail(in->reader, "cannot seek in this file");
    }
    ahead->size = 0;
    bool found = input_split(in, part, source->size);
    bool as_it_lies = !(conllu_reader_quirks(in->reader) & CONLLU_QUIRK_ENCODING);
    uint64_t first = source->start + in->bytes_read - source->turn * source->size;
    source->first = as_it_lies ? (ptrdiff_t)first : NO_GUESS;
    source->turn++;
    return found;
}
