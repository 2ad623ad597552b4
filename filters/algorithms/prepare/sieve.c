#include "algorithms/prepare/sieve.h"

#include "base/forms.h"
#include "base/random.h"

#include <stdlib.h>

static bool parse_folds(conllu_span text, sieve_test *test, mistake *why)
{
    size_t slash = span_find(text, '/');
    if (slash == text.size || !span_to_number(span_from(text, slash + 1), &test->folds) ||
        test->folds == 0)
        return mistake_is(why, "'%s' is not like 1/10 or 3-10/10", quoted(text).text);
    return intervals_parse(span_before(text, slash), (interval){1, test->folds}, &test->numbers,
                           why);
}

static bool parse_places(sieve *s, conllu_span text, intervals *places, mistake *why)
{
    if (!intervals_parse(text, (interval){1, UINT64_MAX}, places, why))
        return false;
    uint64_t last = places->items[places->count - 1].most;
    if (!s->counts_places || last < s->last_place)
        s->last_place = last;
    return s->counts_places = true;
}

static bool parse_comment(conllu_span text, sieve_test *test, mistake *why)
{
    if (!value_test_parse(text, &test->comment, why))
        return false;
    /* As in the comment itself, spaces around the "=" are no part of the key or the value. */
    conllu_span key = span_trimmed(test->comment.name);
    test->comment.value = span_trimmed(test->comment.value);
    test->key = strndup(key.data, key.size);
    return test->key || mistake_is(why, "out of memory");
}

bool sieve_add(sieve *s, test_kind kind, const char *value, mistake *why)
{
    s->reads_forms |= kind == TEST_FOLD || kind == TEST_EXCLUDE || kind == TEST_UNIQUE;
    s->divides |= kind != TEST_WHERE && kind != TEST_COMMENT && kind != TEST_IDS;
    if (kind == TEST_UNIQUE)
        return s->unique = true;
    if (kind == TEST_WHERE)
        return query_add_condition(&s->where, span_of(value), why);
    if (!RESERVE(s->tests, s->capacity, s->count + 1))
        return mistake_is(why, "out of memory");
    sieve_test *test = &s->tests[s->count++];
    *test = (sieve_test){.kind = kind};
    switch (kind) {
    case TEST_WORDS:
        return intervals_parse(span_of(value), (interval){0, UINT64_MAX}, &test->numbers, why);
    case TEST_NUMBER:
        return parse_places(s, span_of(value), &test->numbers, why);
    case TEST_FOLD:
        return parse_folds(span_of(value), test, why);
    case TEST_COMMENT:
        return parse_comment(span_of(value), test, why);
    default:
        test->file = value;
        return true;
    }
}

void sieve_free(sieve *s)
{
    for (size_t i = 0; i < s->count; i++) {
        free(s->tests[i].numbers.items);
        free(s->tests[i].key);
        pattern_free(&s->tests[i].comment.regex);
        symbols_free(&s->tests[i].listed);
    }
    free(s->tests);
    query_free(&s->where);
    *s = (sieve){0};
}

conllu_span sentence_forms(buffer *text, const conllu_sentence *sentence)
{
    text->size = 0;
    conllu_id words = conllu_sentence_words(sentence);
    for (conllu_id id = 1; id <= words; id++) {
        buffer_add(text, conllu_word_field(sentence, id, CONLLU_FORM));
        buffer_add_char(text, '\t');
    }
    return buffer_span(text);
}

/* Published splits rest on this, so it may never change. */
static uint64_t fold_of(conllu_span forms, uint64_t seed, uint64_t folds)
{
    return random_mix(span_hash(forms) ^ random_mix(seed)) % folds + 1;
}

static bool passes_test(const sieve *s, const sieve_test *test, const conllu_sentence *sentence,
                        uint64_t place, conllu_span forms)
{
    conllu_span value;
    switch (test->kind) {
    case TEST_WORDS:
        return intervals_have(&test->numbers, conllu_sentence_words(sentence));
    case TEST_NUMBER:
        return intervals_have(&test->numbers, place);
    case TEST_FOLD:
        return intervals_have(&test->numbers, fold_of(forms, s->seed, test->folds));
    case TEST_COMMENT:
        return conllu_sentence_comment(sentence, test->key, NULL, &value)
                   ? value_passes(&test->comment, value)
                   : test->comment.negated;
    case TEST_IDS:
        return conllu_sentence_comment(sentence, "sent_id", NULL, &value) &&
               symbols_find(&test->listed, value) != NO_SYMBOL;
    default:
        return symbols_find(&test->listed, forms) == NO_SYMBOL || is_formless(sentence);
    }
}

static bool document_passes(workspace *work, const sieve *s, const field_scope *scope,
                            uint64_t place, document_verdict *d, bool is_new)
{
    size_t forms_size = work->text.size;
    buffer_add(&work->text, d->id);
    conllu_span with_id = buffer_span(&work->text);
    bool *passed = d->passed;
    for (size_t i = 0; i < s->count; i++, passed++) {
        const sieve_test *t = &s->tests[i];
        if (t->kind != TEST_FOLD)
            *passed = *passed ||
                      passes_test(s, t, scope->sentence, place, span_before(with_id, forms_size));
        else if (d->id.data)
            *passed = passes_test(s, t, scope->sentence, place, with_id);
    }
    for (size_t i = 0; i < s->where.condition_count; i++, passed++)
        for (conllu_id id = 1; !*passed && id <= scope->words; id++)
            *passed = word_meets(&s->where.conditions[i], scope, id);
    *passed |= is_new;
    return !memchr(d->passed, false, (size_t)(passed - d->passed) + 1);
}

conllu_status sieve_judge(workspace *work, const sieve *s, const field_scope *scope, uint64_t place,
                          symbols *seen, document_verdict *document, bool *passes)
{
    const conllu_sentence *sentence = scope->sentence;
    bool has_words = conllu_sentence_words(sentence) > 0;
    conllu_span forms = s->reads_forms ? sentence_forms(&work->text, sentence) : span_of("");
    uint32_t before = seen->count;
    bool remembers = s->unique && has_words && !is_formless(sentence);
    if (work->text.failed || (remembers && symbols_add(seen, forms) == NO_SYMBOL))
        return CONLLU_NO_MEMORY;
    *passes = !remembers || seen->count > before;
    if (document) {
        *passes = document_passes(work, s, scope, place, document, *passes);
        return work->text.failed ? CONLLU_NO_MEMORY : CONLLU_OK;
    }
    for (size_t i = 0; *passes && i < s->count; i++)
        *passes = passes_test(s, &s->tests[i], sentence, place, forms);
    *passes = *passes && sentence_meets_all(&s->where, scope);
    return CONLLU_OK;
}
