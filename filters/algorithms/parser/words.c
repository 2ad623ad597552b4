/* Models depend on every hash made here: a change needs a new format version. */
#include "algorithms/parser/words.h"

#include "base/random.h"
#include "base/symbols.h"
#include "base/utf8.h"

enum { LOOKAHEAD = 3, SUFFIX_LETTERS = 3 };
enum { SHAPE_CAPITAL = 1, SHAPE_INNER_CAPITAL = 2, SHAPE_DIGIT = 4, SHAPE_HYPHEN = 8 };

static uint32_t join(uint64_t a, uint64_t b)
{
    return (uint32_t)random_mix(a * 0x9e3779b97f4a7c15U + b);
}

static void read_form(parser_word *word, conllu_span form)
{
    uint64_t hash = 0;
    uint64_t ending = 0;
    for (bool first = true; form.size > 0; first = false) {
        utf8proc_int32_t letter = utf8_take(&form);
        utf8proc_int32_t lower = utf8proc_tolower(letter);
        if (lower != letter)
            word->shape |= first ? SHAPE_CAPITAL : SHAPE_INNER_CAPITAL;
        if (letter == '-')
            word->shape |= SHAPE_HYPHEN;
        if ('0' <= letter && letter <= '9') {
            word->shape |= SHAPE_DIGIT;
            lower = '0';
        }
        hash = (hash + (uint32_t)lower) * 0x9e3779b97f4a7c15U;
        /* In scripts of words or syllables, one character says as much as several letters. */
        ending = (lower >= 0x2e80 ? 0 : ending << 64 / SUFFIX_LETTERS) | (uint32_t)lower;
    }
    word->form = join(hash, 0);
    word->suffix = join(ending & UINT64_MAX >> 1, word->upos);
}

static void read_feats(parser_word *word, conllu_span feats)
{
    word->morph = join(word->upos, span_hash(feats));
    word->tag = word->upos;
    if (span_is(feats, "_"))
        return;
    for (conllu_span feat; span_split(&feats, '|', &feat);) {
        conllu_span name = span_before(feat, span_find(feat, '='));
        uint64_t hash = span_hash(feat);
        if (span_is(name, "Case") || span_is(name, "VerbForm") || span_is(name, "PronType"))
            word->tag = join(word->tag, hash);
        if (word->feat_count < MOST_FEATS)
            word->feats[word->feat_count++] = (uint32_t)(span_hash(name) << 16 | (hash & 0xffff));
    }
}

static void read_upos(parser_word *word, conllu_span upos)
{
    static const struct {
        const char *name;
        uint8_t kind;
        bool is_function;
    } known[] = {
        {"NOUN", KIND_NOUN, false},  {"PUNCT", KIND_PUNCT, true}, {"VERB", KIND_VERB, false},
        {"ADP", KIND_OTHER, true},   {"DET", KIND_OTHER, false},  {"PROPN", KIND_NOUN, false},
        {"AUX", KIND_VERB, true},    {"CCONJ", KIND_CONJ, true},  {"CONJ", KIND_CONJ, true},
        {"SCONJ", KIND_OTHER, true}, {"PART", KIND_OTHER, true}};
    word->upos = join(span_hash(upos), 0);
    word->kind = KIND_OTHER;
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (span_is(upos, known[i].name)) {
            word->kind = known[i].kind;
            word->is_function = known[i].is_function;
            break;
        }
}

parser_word parser_word_of(conllu_span form, conllu_span lemma, conllu_span upos, conllu_span xpos,
                           conllu_span feats)
{
    parser_word word = {0};
    read_upos(&word, upos);
    read_form(&word, form);
    read_feats(&word, feats);
    word.lemma =
        span_is(lemma, "_") || word.shape & SHAPE_DIGIT ? word.form : join(span_hash(lemma), 0);
    word.xpos = join(word.upos, span_hash(xpos));
    if (word.feat_count == 0)
        word.tag = word.xpos;
    word.marker = word.is_function ? join(word.upos, word.lemma) : word.tag;
    return word;
}

void parser_words_read(parser_word *words, const conllu_sentence *sentence)
{
    for (conllu_id id = conllu_sentence_words(sentence); id > 0; id--)
        words[id - 1] = parser_word_of(conllu_word_field(sentence, id, CONLLU_FORM),
                                       conllu_word_field(sentence, id, CONLLU_LEMMA),
                                       conllu_word_field(sentence, id, CONLLU_UPOS),
                                       conllu_word_field(sentence, id, CONLLU_XPOS),
                                       conllu_word_field(sentence, id, CONLLU_FEATS));
}

const token *tokens_build(workspace *work, const parser_word *words, conllu_id count)
{
    token *tokens = SCRATCH_ZEROED(work, token, 1 + count + 2 + LOOKAHEAD);
    if (!tokens)
        return NULL;
    tokens++;
    for (conllu_id at = 1; at <= count; at++) {
        tokens[at].word = words[at - 1];
        for (word_kind kind = 0; kind < KIND_OTHER; kind++)
            tokens[at + 1].before[kind] = tokens[at].before[kind] + (tokens[at].word.kind == kind);
    }
    for (conllu_id at = count; at > 0; at--)
        for (word_kind kind = 0; kind < KIND_OTHER; kind++)
            tokens[at - 1].next[kind] = tokens[at].word.kind == kind ? at : tokens[at].next[kind];
    uint32_t root = join(1, 1);
    tokens[count + 1].word =
        (parser_word){root, root, root, root, root, root, root, root, .kind = KIND_OTHER};
    return tokens;
}
