/* Taking words out of a sentence. */
#include "algorithms/prepare/strip.h"

#include "algorithms/prepare/tokens.h"
#include "algorithms/references/references.h"

static bool is_punctuation(const conllu_sentence *sentence, conllu_id id)
{
    return span_is(conllu_word_field(sentence, id, CONLLU_UPOS), "PUNCT");
}

/* The heir becomes the root, and the root hangs on it, so that its other orphans go there. */
static conllu_status crown(conllu_sentence *sentence, conllu_id root, conllu_id heir)
{
    conllu_status status = conllu_word_set_head(sentence, heir, 0);
    if (status == CONLLU_OK)
        status = conllu_word_set_head(sentence, root, heir);
    if (status != CONLLU_OK || !conllu_sentence_has_column(sentence, CONLLU_DEPREL))
        return status;
    return conllu_word_set_field(sentence, heir, CONLLU_DEPREL,
                                 conllu_word_field(sentence, root, CONLLU_DEPREL));
}

/* A root's orphans are the words that stay and have no ancestor that does. Its heir is the
 * shallowest, the leftmost by its heads on a tie, and punctuation only if there is nothing else. */
static conllu_status replace_roots(workspace *work, conllu_sentence *sentence, const bool *gone)
{
    conllu_id words = conllu_sentence_words(sentence);
    conllu_id *lost_root = SCRATCH_ZEROED(work, conllu_id, words + 1); /* where all above go too */
    conllu_id *heirs = SCRATCH_ZEROED(work, conllu_id, words + 1);
    conllu_status status = lost_root && heirs ? workspace_index(work, sentence) : CONLLU_NO_MEMORY;
    if (status != CONLLU_OK)
        return status;
    const conllu_id *heads = conllu_sentence_heads(sentence);
    const conllu_id *order = conllu_tree_breadth_first(work->tree);
    for (conllu_id at = 1; at <= words; at++) {
        conllu_id id = order[at];
        conllu_id root = lost_root[heads[id]];
        if (gone[id])
            lost_root[id] = heads[id] == 0 ? id : root;
        else if (root && (!heirs[root] ||
                          (is_punctuation(sentence, heirs[root]) && !is_punctuation(sentence, id))))
            heirs[root] = id;
    }
    for (conllu_id root = 1; root <= words && status == CONLLU_OK; root++)
        if (heirs[root])
            status = crown(sentence, root, heirs[root]);
    return status;
}

/* It has a space, and no more of its words touch than are spaced. A name in Latin letters does not
 * make a Chinese sentence pass. */
static bool is_written_with_spaces(const conllu_sentence *sentence)
{
    conllu_id words = conllu_sentence_words(sentence);
    bool any = false;
    int64_t balance = 0;
    for (surface_token t = {0}; next_token(sentence, &t) && t.last < words;) {
        bool space = has_space_after(sentence, t.line);
        any |= space;
        if (!is_punctuation(sentence, t.last) && !is_punctuation(sentence, t.last + 1))
            balance += space ? 1 : -1;
    }
    return any && balance >= 0;
}

/* Tokens that come together have a space between them if there was any. So have two that are no
 * punctuation, as in "well-known", if the sentence is written with spaces. The last token takes
 * over what stood between the sentence and the next. */
static conllu_status close_gaps(workspace *work, conllu_sentence *sentence, const bool *gone)
{
    bool spaced = is_written_with_spaces(sentence);
    surface_token kept = {0};
    surface_token t = {0};
    bool space = false; /* anywhere since that one */
    conllu_status status = CONLLU_OK;
    while (status == CONLLU_OK && next_token(sentence, &t)) {
        if (!gone[t.first]) {
            if (kept.last > 0 && kept.last + 1 < t.first)
                status = set_space_after(work, sentence, kept.line,
                                         space || (spaced && !is_punctuation(sentence, kept.last) &&
                                                   !is_punctuation(sentence, t.first)));
            kept = t;
            space = false;
        }
        space |= has_space_after(sentence, t.line);
    }
    if (status != CONLLU_OK)
        return status;
    return set_space_after(work, sentence, kept.line, has_space_after(sentence, t.line));
}

static bool leaves_an_orphan(const conllu_sentence *sentence, const bool *gone)
{
    conllu_id words = conllu_sentence_words(sentence);
    const conllu_id *heads = conllu_sentence_heads(sentence);
    for (conllu_id id = 1; id <= words; id++)
        if (!gone[id] && heads[id] > 0 && heads[id] <= words && gone[heads[id]])
            return true;
    return false;
}

conllu_status prune_words(workspace *work, conllu_sentence *sentence, const bool *gone)
{
    /* The tree counts as the old one as long as no word gets another head. */
    conllu_status status = references_tree_replaced(
        work, sentence, leaves_an_orphan(sentence, gone) ? REPLACED_HEADS : 0);
    if (status == CONLLU_OK && conllu_sentence_has_tree(sentence))
        status = replace_roots(work, sentence, gone);
    if (status == CONLLU_OK)
        status = dissolve_ranges(work, sentence, gone);
    if (status == CONLLU_OK)
        status = close_gaps(work, sentence, gone);
    if (status == CONLLU_OK)
        status = references_renumber(work, sentence, (renumbering){.gone = gone, .is_final = true});
    return status == CONLLU_OK ? refresh_text(work, sentence) : status;
}
