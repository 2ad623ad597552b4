#include "driver/stray.h"

#include "base/forms.h"

/* Numbers of sentences. No more than FAR of a file are held in memory. */
enum { LENGTH_RUN = 16, NEAR = 64, FAR = 8192 };
enum { GAPS_SEARCHED_FAR = 4, TELLING_WORDS = 4 };

/* What one of the files has after its present sentence. */
typedef struct {
    const stray_pair *pair;
    size_t reach;
    bool stops_at_gap;
    size_t count;              /* of the sentences seen */
    size_t leaders, followers; /* how many of them are like the leader's, and the follower's */
    quotation start;           /* the first one's first FORM */
    conllu_id lengths[NEAR];
} sight;

/* Do sent_ids tell two sentences apart that FORMs cannot? */
static bool ids_differ(const stray_pair *pair, const conllu_sentence *a, const conllu_sentence *b)
{
    conllu_span ids[2];
    return !pair->ignores_ids && conllu_sentence_comment(b, "sent_id", NULL, &ids[1]) &&
           (is_formless(a) || is_formless(b)) &&
           conllu_sentence_comment(a, "sent_id", NULL, &ids[0]) && !span_equal(ids[0], ids[1]);
}

static bool see(void *context, const conllu_sentence *next)
{
    sight *s = context;
    const stray_pair *pair = s->pair;
    const conllu_sentence *leader = pair->leader.sentence;
    const conllu_sentence *own = pair->follower.sentence;
    if (s->count == 0)
        s->start = quoted(conllu_word_field(next, 1, CONLLU_FORM));
    if (s->count < NEAR)
        s->lengths[s->count] = conllu_sentence_words(next);
    s->count++;
    s->leaders += match_sentences(leader, next) == 0 && !ids_differ(pair, leader, next);
    /* A parser that cuts sentences anew may have only the start of this one. */
    conllu_id differing = match_sentences(next, own);
    bool starts = differing > conllu_sentence_words(own) && differing > TELLING_WORDS &&
                  !is_formless(own) && !is_formless(next);
    s->followers += (differing == 0 || starts) && !ids_differ(pair, next, own);
    return s->count < s->reach && !(s->stops_at_gap && s->followers > 0);
}

static sight look(const stray_pair *pair, const stray_side *side, size_t reach, bool stops_at_gap)
{
    sight s = {pair, reach, stops_at_gap, .count = 0};
    input_preview(side->in, side->part, reach <= FAR, see, &s);
    return s;
}

/* Was a sentence cut in two, or joined to the next? So if one file has "a b c", and the other "a b"
 * and then a sentence that starts with "c". */
static bool is_recut(const stray_pair *pair)
{
    bool is_split = conllu_sentence_words(pair->follower.sentence) < pair->differing;
    if (!is_split && conllu_sentence_words(pair->leader.sentence) >= pair->differing)
        return false;
    const conllu_sentence *longer = (is_split ? pair->leader : pair->follower).sentence;
    quotation rest = quoted(conllu_word_field(longer, pair->differing, CONLLU_FORM));
    sight next = look(pair, is_split ? &pair->follower : &pair->leader, 1, false);
    return match_forms(span_of(is_split ? rest.text : next.start.text),
                       span_of(is_split ? next.start.text : rest.text));
}

/* One length could be anywhere, so those of the follower's next sentences must be found too. */
static bool lengths_confirm_gap(const stray_pair *pair)
{
    sight leader = look(pair, &pair->leader, NEAR, false);
    sight follower = look(pair, &pair->follower, LENGTH_RUN, false);
    size_t found = 0;
    for (size_t at = pair->gap; at < leader.count && found < follower.count; at++)
        found += leader.lengths[at] == follower.lengths[found];
    return pair->gap > 0 && found == follower.count;
}

stray_verdict stray_judge(stray_pair *pair)
{
    const conllu_sentence *leader = pair->leader.sentence;
    const conllu_sentence *own = pair->follower.sentence;
    bool by_id = ids_differ(pair, leader, own);
    pair->ignores_ids |= by_id && look(pair, &pair->leader, FAR, true).followers == 0 &&
                         look(pair, &pair->follower, NEAR, false).leaders == 0;
    by_id &= !pair->ignores_ids;
    pair->gap = 0;
    pair->differing = match_sentences(leader, own);
    if (pair->differing == 0 && !by_id)
        return STRAY_IN_STEP;
    bool formless = is_formless(leader) || is_formless(own);
    if (!formless && is_recut(pair))
        return STRAY_IN_STEP;
    pair->ignores_ids |= formless && !by_id;
    sight ahead = look(pair, &pair->leader, FAR, true);
    pair->gap = ahead.followers > 0 ? ahead.count : 0;
    if (formless && !by_id)
        return lengths_confirm_gap(pair) ? STRAY_SKIPPED : STRAY_IN_STEP;
    /* The leader's sentence was not skipped if it comes later, unless the text repeats it. A parser
     * that sorts shows that early, so only the first gaps get a long search. */
    size_t reach = pair->gaps++ < GAPS_SEARCHED_FAR ? FAR : NEAR;
    bool is_late = look(pair, &pair->follower, reach, false).leaders > 0 &&
                   look(pair, &pair->leader, FAR, false).leaders == 0;
    return pair->gap > 0 && !is_late ? STRAY_SKIPPED : STRAY_OTHER;
}

void stray_tell_missing(buffer *messages, const stray_side *has, const char *lacks,
                        const char *remedy)
{
    diag_format(messages, DIAG_ERROR, place_of(has->in->name, has->sentence, 0),
                "the sentence that starts with '%s' is missing from %s%s",
                quoted(conllu_word_field(has->sentence, 1, CONLLU_FORM)).text, lacks, remedy);
}

/* A text may repeat a sentence, so one is missing only if the other file has it less often. */
bool stray_explain(const stray_pair *pair, buffer *messages, const char *remedy)
{
    const stray_side *leader = &pair->leader;
    const stray_side *follower = &pair->follower;
    if (input_blame_archive(leader->in, messages) || input_blame_archive(follower->in, messages))
        return true;
    sight in_leader = look(pair, leader, SIZE_MAX, false);
    /* If the words are simply others, there is no need to wait for a parser's end. */
    sight in_follower = look(pair, follower, in_leader.followers > 0 ? SIZE_MAX : FAR, false);
    bool follower_lacks = in_follower.leaders <= in_leader.leaders;
    bool leader_lacks = in_leader.followers <= in_follower.followers && pair->gap == 0;
    if (follower_lacks && !leader_lacks)
        stray_tell_missing(messages, leader, follower->in->name, remedy);
    else if (leader_lacks && !follower_lacks)
        stray_tell_missing(messages, follower, leader->in->name, "");
    else if (!follower_lacks)
        diag_format(messages, DIAG_ERROR, place_of(follower->in->name, follower->sentence, 0),
                    "the sentences are in another order: this one comes before that of %s:%ju",
                    leader->in->name, (uintmax_t)conllu_line_number(leader->sentence, 0));
    return !follower_lacks || !leader_lacks;
}
