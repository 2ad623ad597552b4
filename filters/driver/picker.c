#include "driver/picker.h"

#include "driver/block.h"
#include "driver/output.h"

#include <errno.h>
#include <stdlib.h>

#define ID_PREFIX "id:"

typedef struct {
    const char *file;
    conllu_sentence *sentence;
    conllu_sentence *other; /* NULL without `against` */
} candidate;

/* "7" picks the seventh sentence or, if the input is shorter, the one whose sent_id is 7. */
typedef struct pick {
    uint64_t number; /* 0 if the value can only be a sent_id */
    conllu_span sent_id;
    bool found;
    candidate fallback; /* a copy of the sentence with that sent_id */
} pick;

typedef struct {
    picker *picker;
    const cli_settings *settings;
    block *block;
    unsigned warned; /* the slots of the warnings that have been given */
    output output;
    FILE *spool; /* a temporary file for the output that waits for `frame` */
    input other;
    uint64_t sentences;
    uint64_t words;
    uint64_t shown;
    bool may_wait; /* the input may be slow to come, so output is written at once */
    exit_status status;
} picking;

bool picker_take_sentence(void *field, const cli_option *option, const char *value)
{
    (void)option;
    picker *p = field;
    pick next = {.sent_id = span_of(value)};
    if (span_starts(next.sent_id, ID_PREFIX))
        next.sent_id = span_from(next.sent_id, strlen(ID_PREFIX));
    else if (value[0] == '0' || !span_to_number(next.sent_id, &next.number))
        next.number = 0;
    if (!RESERVE(p->picks, p->capacity, p->count + 1)) {
        diag_no_memory();
        return false;
    }
    p->picks[p->count++] = next;
    return true;
}

void picker_free(picker *p)
{
    for (size_t i = 0; i < p->count; i++) {
        conllu_sentence_free(p->picks[i].fallback.sentence);
        conllu_sentence_free(p->picks[i].fallback.other);
    }
    free(p->picks);
}

static bool fail_to_spool(output *out)
{
    if (!out->failed)
        diag_error(NOWHERE, "cannot keep the SVG in a temporary file: %s", strerror(errno));
    out->failed = true;
    return false;
}

/* Move `text` to the spool, if it has grown too large to hold. */
static bool spool_hold(picking *run, buffer *text)
{
    enum { MOST_HELD = 4 << 20 };
    if (text->size < MOST_HELD)
        return true;
    if (!run->spool)
        run->spool = tmpfile();
    if (!run->spool || fwrite(text->data, 1, text->size, run->spool) != text->size)
        return fail_to_spool(&run->output);
    text->size = 0;
    return true;
}

/* Write out what the spool holds, and close it. */
static void spool_release(FILE *spool, output *out)
{
    char chunk[1 << 16];
    bool rewound = fseek(spool, 0, SEEK_SET) == 0;
    for (size_t size; rewound && !out->failed && (size = fread(chunk, 1, sizeof chunk, spool)) > 0;)
        output_write(out, (conllu_span){chunk, size});
    if (!rewound || ferror(spool))
        fail_to_spool(out);
    fclose(spool);
}

static exit_status show(picking *run, candidate c)
{
    block *b = run->block;
    b->job.file = c.file;
    run->picker->other = c.other;
    size_t before = b->job.out.size;
    conllu_status status = block_take(b, c.sentence);
    if (!block_print_messages(b, &run->warned))
        return diag_no_memory();
    if (status != CONLLU_OK)
        return on_error_outcome(run->settings->on_error, status);
    run->shown += b->job.out.size > before;
    bool passed_on = run->picker->frame ? spool_hold(run, &b->job.out)
                     : run->may_wait    ? output_flush(&run->output, &b->job.out)
                                        : output_drain(&run->output, &b->job.out);
    return passed_on ? EXIT_FINE : EXIT_TROUBLE;
}

static bool copy(conllu_sentence **to, const conllu_sentence *from)
{
    return !from || ((*to = conllu_sentence_new()) && conllu_sentence_copy(*to, from) == CONLLU_OK);
}

static exit_status show_if_picked(picking *run, candidate c)
{
    bool wanted = run->picker->count == 0;
    conllu_span id;
    bool has_id = !wanted && conllu_sentence_comment(c.sentence, "sent_id", NULL, &id);
    for (size_t i = 0; i < run->picker->count; i++) {
        pick *p = &run->picker->picks[i];
        bool named = has_id && span_equal(id, p->sent_id);
        if (p->number > 0 ? p->number == run->sentences : named) {
            wanted = p->found = true;
        } else if (named && !p->fallback.file) {
            p->fallback.file = c.file;
            if (!copy(&p->fallback.sentence, c.sentence) || !copy(&p->fallback.other, c.other))
                return diag_no_memory();
        }
    }
    return wanted ? show(run, c) : EXIT_FINE;
}

/* A sent_id may come again, so only numbers let reading end early. */
static bool goes_on(const picking *run)
{
    const picker *p = run->picker;
    bool more = p->count == 0;
    for (size_t i = 0; i < p->count; i++)
        more |= p->picks[i].number == 0 || !p->picks[i].found;
    return more && run->status != EXIT_TROUBLE;
}

/* `against` is no follower (follower.h): each file leaves out its own malformed sentences. */
static exit_status take_sentence(picking *run, candidate c)
{
    run->sentences++;
    run->words += conllu_sentence_words(c.sentence);
    if (!run->picker->against || (c.other = input_next_words(&run->other)))
        return show_if_picked(run, c);
    if (run->other.status != EXIT_TROUBLE)
        diag_error(place_of(c.file, c.sentence, 0), "%s ends before this sentence",
                   run->other.name);
    return EXIT_TROUBLE;
}

static bool open_input(const picking *run, input *in, const char *path)
{
    return input_open(in, path, INPUT_TREES, COLUMN(CONLLU_FORM) | TREE_COLUMNS, run->settings);
}

static void read_input(picking *run, const char *path)
{
    input in;
    candidate c = {path, NULL, NULL};
    bool opened = open_input(run, &in, path);
    run->may_wait = in.may_wait || run->other.may_wait;
    while (opened && goes_on(run) && (c.sentence = input_next_words(&in)))
        run->status = exit_worse(run->status, take_sentence(run, c));
    run->status = exit_worse(run->status, input_close(&in));
}

/* After the last sentence: what is left over in `against`, and the picks that were not found. */
static void take_leftovers(picking *run)
{
    const picker *p = run->picker;
    const conllu_sentence *extra;
    if (p->against && p->count == 0 && (extra = input_next_words(&run->other))) {
        diag_error(place_of(run->other.name, extra, 0), "the input ends before this sentence");
        run->status = EXIT_TROUBLE;
    }
    if (run->sentences == 0 && p->count == 0 && run->status == EXIT_FINE)
        diag_warning(NOWHERE, "there are no sentences, so nothing is %s", p->verb);
    for (size_t i = 0; i < p->count && run->status != EXIT_TROUBLE; i++) {
        if (p->picks[i].found)
            continue;
        if (p->picks[i].fallback.file) {
            run->status = exit_worse(run->status, show(run, p->picks[i].fallback));
        } else {
            diag_error(NOWHERE, "there is no sentence '%s' among the %ju of the input",
                       quoted(p->picks[i].sent_id).text, (uintmax_t)run->sentences);
            run->status = EXIT_TROUBLE;
        }
    }
    if (p->hint && run->sentences > 0 && run->shown == 0 && run->status != EXIT_TROUBLE)
        diag_warning(NOWHERE, "no sentence was %s%s", p->verb, p->hint);
}

static exit_status finish(picking *run)
{
    buffer start = {0};
    if (run->picker->frame)
        run->picker->frame(&run->block->job, &start);
    output_flush(&run->output, &start);
    buffer_free(&start);
    if (run->spool)
        spool_release(run->spool, &run->output);
    output_flush(&run->output, &run->block->job.out);
    block_free(run->block);
    exit_status status =
        output_close(&run->output, exit_worse(run->status, input_close(&run->other)));
    if (run->settings->verbose && status != EXIT_TROUBLE)
        diag_error(NOWHERE, "%ju sentences, %ju words, %ju sentences %s", (uintmax_t)run->sentences,
                   (uintmax_t)run->words, (uintmax_t)run->shown, run->picker->verb);
    return status;
}

exit_status picker_run(picker *p, const filter *f, const cli_settings *settings, void *config)
{
    picking run = {.picker = p, .settings = settings};
    if (!output_open(&run.output, settings->output))
        return EXIT_TROUBLE;
    if (!(run.block = block_new(f, settings, config)))
        return output_close(&run.output, diag_no_memory());
    run.block->has_written = true; /* no block comes before it, so it declares its own columns */
    p->to_terminal = run.output.terminal;
    if (p->against && !open_input(&run, &run.other, p->against))
        run.status = EXIT_TROUBLE;
    for (size_t i = 0; goes_on(&run) && input_path(settings, i); i++)
        read_input(&run, input_path(settings, i));
    if (run.status != EXIT_TROUBLE)
        take_leftovers(&run);
    return finish(&run);
}
