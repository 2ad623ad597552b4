#include "commands/incremental/reading.h"

#include "algorithms/incremental/search.h"
#include "base/table.h"

#include <stdlib.h>

void reading_free(reading *r)
{
    beam_free(r->beam);
    free(r->tokens);
    workspace_free(&r->work);
}

conllu_status reading_start(reading *r, const reading_terms *terms)
{
    if (!r->terms) {
        r->terms = terms;
        r->beam = beam_new(&terms->grammar->model, terms->width, terms->prune);
        r->tokens = calloc(READING_MOST_WORDS, sizeof *r->tokens);
        workspace_init(&r->work);
    }
    if (!r->beam || !r->tokens || !r->work.tree)
        return CONLLU_NO_MEMORY;
    beam_clear(r->beam);
    r->words = 0;
    return CONLLU_OK;
}

conllu_status reading_word(reading *r, token word)
{
    workspace_reset(&r->work);
    if (r->words == READING_MOST_WORDS)
        return workspace_blame(&r->work, 0, TOO_MANY_WORDS, READING_MOST_WORDS);
    r->tokens[r->words++] = word;
    conllu_status status = beam_read(r->beam, &word, &r->surprisal);
    if (status == CONLLU_MALFORMED)
        workspace_blame(&r->work, 0, "no tree of the grammar has its first word within %d levels",
                        MOST_SPINE_RULES);
    return status;
}

conllu_status reading_trace(reading *r, buffer *out)
{
    derivation committed;
    if (beam_commit(r->beam, &r->work, r->terms->threshold, &committed) != CONLLU_OK)
        return CONLLU_NO_MEMORY;
    buffer_printf(out, "%u\t", r->words);
    buffer_add_escaped(out, r->tokens[r->words - 1].form);
    table_add_decimal(out, r->surprisal, 4);
    buffer_printf(out, "\t%u", committed.words);
    table_add_decimal(out, committed.validity, 4);
    buffer_add_char(out, '\t');
    conllu_status status =
        grammar_write(r->terms->grammar, &r->work, &committed, r->tokens, true, out);
    buffer_add_char(out, '\n');
    return out->failed ? CONLLU_NO_MEMORY : status;
}

conllu_status reading_finish(reading *r, buffer *out)
{
    const grammar *g = r->terms->grammar;
    conllu_status status = beam_finish(r->beam, &r->work, &r->best, &r->recovered);
    if (status == CONLLU_OK && r->terms->answer == ANSWER_CONLLU)
        status = grammar_dependencies(g, &r->work, &r->best, r->tokens, &r->parsed);
    if (status == CONLLU_OK && r->terms->answer == ANSWER_BRACKET) {
        status = grammar_write(g, &r->work, &r->best, r->tokens, false, out);
        buffer_add_char(out, '\n');
    }
    return status;
}

void warn_of_recoveries(uint64_t recovered, uint64_t sentences)
{
    if (recovered > 0)
        diag_warning(NOWHERE,
                     "the beam died on %ju of %ju sentences, whose trees were patched up; a wider "
                     "--beam or a larger grammar helps",
                     (uintmax_t)recovered, (uintmax_t)sentences);
}
