#include "driver/follower.h"

#include "base/advice.h"
#include "driver/block.h"
#include "driver/operands.h"

static conllu_status open_next(follower *f)
{
    const char *path = input_path(&f->settings, f->opened);
    if (!path)
        return CONLLU_END;
    if (f->opened++ > 0)
        input_close(&f->in);
    f->end_line = 0;
    return input_open(&f->in, path, f->mode, f->columns, &f->settings) ? CONLLU_OK
                                                                       : CONLLU_UNREADABLE;
}

conllu_status follower_read(follower *f, buffer *messages)
{
    input *in = &f->in;
    conllu_status status = f->opened > 0 ? CONLLU_OK : open_next(f);
    while (status == CONLLU_OK) {
        status = input_read(in);
        if (status == CONLLU_END) {
            status = open_next(f);
            continue;
        }
        const conllu_error *error = conllu_sentence_error(in->sentence);
        if (error && error->fault == CONLLU_FAULT_ENCODING && f->is_parser_output)
            diag_format(messages, DIAG_ERROR, (place){in->name, error->line, NULL},
                        "%s; convert the parser's output with iconv", error->cause);
        else
            status = input_screen(in, status, in->sentence, messages);
        size_t lines = conllu_sentence_lines(in->sentence);
        f->end_line = conllu_line_number(in->sentence, lines > 0 ? lines - 1 : 0);
        if (conllu_sentence_words(in->sentence) > 0)
            break;
    }
    return status;
}

void follower_close(follower *f)
{
    if (f->opened > 0)
        input_close(&f->in);
}

exit_status follower_run_parsed(follower *f, const filter *over_original, cli_settings settings,
                                const char *original, void *config)
{
    if (strcmp(original, "-") == 0 && operands_read_stdin(&settings))
        cli_refuse("the original and the parser's output cannot both be standard input");
    f->columns = over_original->columns | PREDICTED_COLUMNS;
    f->settings = settings;
    f->settings.encoding = NULL; /* the parser was given UTF-8, whatever the original is in */
    f->is_parser_output = true;
    settings.operands = &original;
    settings.operand_count = 1;
    exit_status status = filter_run(over_original, &settings, config);
    follower_close(f);
    return status;
}

conllu_status follower_pair(follower *f, job *j, const conllu_sentence *leader)
{
    on_error policy = f->settings.on_error;
    const char *remedy = on_error_stops(policy) ? "; --on-error=pass goes on past it" : "";
    conllu_status status = !f->is_early        ? follower_read(f, &j->messages)
                           : --f->pair.gap > 0 ? CONLLU_END
                                               : CONLLU_OK;
    f->pair.leader = (stray_side){leader, j->block->input, j->block->part};
    f->pair.follower = (stray_side){f->in.sentence, &f->in, f->in.part};
    if (status == CONLLU_OK) {
        stray_verdict verdict = stray_judge(&f->pair);
        f->is_early = verdict == STRAY_SKIPPED && !on_error_stops(policy);
        if (f->is_early)
            status = CONLLU_END;
        else if (verdict != STRAY_IN_STEP && stray_explain(&f->pair, &j->messages, remedy))
            status = CONLLU_UNREADABLE;
    }
    if (status == CONLLU_END)
        stray_tell_missing(&j->messages, &f->pair.leader, f->in.name, remedy);
    exit_status outcome =
        on_error_outcome(policy, status == CONLLU_END ? CONLLU_MALFORMED : status);
    j->finding |= outcome == EXIT_FINDING;
    return outcome == EXIT_TROUBLE ? CONLLU_UNREADABLE : status;
}

bool follower_has_ended(follower *f, const char *leader_name)
{
    buffer messages = {0};
    conllu_status status = follower_read(f, &messages);
    /* What a parser adds after the last sentence is not used, so only its errors are told. */
    if (!f->is_parser_output || (status != CONLLU_OK && status != CONLLU_END))
        diag_print(buffer_span(&messages));
    buffer_free(&messages);
    if (status == CONLLU_OK)
        diag_error(place_of(f->in.name, f->in.sentence, 0),
                   "another sentence starts here, which is missing from %s", leader_name);
    return status == CONLLU_END;
}

conllu_status follower_refuse_words(const follower *f, job *j, const char *length_remedy,
                                    const char *word_remedy)
{
    const conllu_sentence *leader = f->pair.leader.sentence;
    const conllu_sentence *own = f->in.sentence;
    conllu_id id = f->pair.differing;
    place where = {f->in.name, line_near_word(own, id), leader};
    uintmax_t line = line_near_word(leader, id);
    if (id > conllu_sentence_words(leader) || id > conllu_sentence_words(own))
        job_error(j, where, "the sentence ends at word %u, but at word %u at %s:%ju%s",
                  conllu_sentence_words(own), conllu_sentence_words(leader), j->file, line,
                  length_remedy);
    else
        job_error(j, where, "word %u is '%s', but '%s' at %s:%ju%s", id,
                  quoted(conllu_word_field(own, id, CONLLU_FORM)).text,
                  quoted(conllu_word_field(leader, id, CONLLU_FORM)).text, j->file, line,
                  word_remedy);
    return CONLLU_UNREADABLE;
}

void follower_warn_if_swapped(const follower *f, job *j, unsigned slot,
                              const conllu_sentence *original)
{
    if (conllu_sentence_comment(f->in.sentence, "sent_id", NULL, NULL) &&
        !conllu_sentence_comment(original, "sent_id", NULL, NULL))
        job_warning_once(j, slot, place_of(f->in.name, f->in.sentence, 0),
                         "this has a sent_id and %s has none; are the files swapped? "
                         "--into names the original",
                         j->file);
}

void follower_warn_of_heads(const char *file, uint64_t first_line, uint64_t sentences)
{
    if (sentences > 0)
        diag_warning((place){file, first_line, NULL},
                     "heads had to change in %ju sentence%s, to leave one tree with one root; "
                     "this is the first",
                     (uintmax_t)sentences, sentences == 1 ? "" : "s");
}

conllu_status follower_take_malformed(const follower *f, job *j)
{
    if (on_error_stops(f->settings.on_error))
        return CONLLU_UNREADABLE;
    /* The parser's sentence is copied, since the original's heads would count as its work. */
    if (on_error_copies(f->settings.on_error))
        job_write(j, f->in.sentence);
    j->finding = true;
    return CONLLU_OK;
}

/* False after trouble. A parser was given the malformed sentence only under --on-error=pass, and
 * its faults there are the original's over again. A voter's file has its own parse in any case. */
static bool pass_over(follower *f, job *j)
{
    on_error policy = f->settings.on_error;
    if (f->is_early || on_error_stops(policy) || (f->is_parser_output && !on_error_copies(policy)))
        return true;
    size_t before = j->messages.size;
    conllu_status status = follower_read(f, &j->messages);
    bool fine = status != CONLLU_UNREADABLE && status != CONLLU_NO_MEMORY;
    if (fine && f->is_parser_output)
        j->messages.size = before;
    return fine;
}

conllu_status follower_skip(follower *followers, size_t count, job *j,
                            const conllu_sentence *leader)
{
    for (size_t i = 0; i < count; i++)
        if (!pass_over(&followers[i], j))
            return CONLLU_UNREADABLE;
    if (on_error_stops(followers->settings.on_error) &&
        input_blame_archive(j->block->input, &j->messages))
        return CONLLU_UNREADABLE;
    const conllu_error *error = conllu_sentence_error(leader);
    return workspace_blame(&j->work, (size_t)(error->line - conllu_line_number(leader, 0)), "%s%s",
                           reading_cause(leader), reading_advice(leader).text);
}
