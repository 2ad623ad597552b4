/* The scanner in AVX2. UTF-8 is validated by the method of Keiser and Lemire (2021), "Validating
 * UTF-8 in less than one instruction per byte". */
#include "scan.h"

#ifdef CONLLU_AVX2

#include <immintrin.h>
#include <string.h>

#define VECTOR __attribute__((target("avx2,bmi,bmi2,popcnt")))
#define TABLE(...) _mm256_broadcastsi128_si256(_mm_setr_epi8(__VA_ARGS__))

bool conllu_has_avx2(void)
{
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
           __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
}

VECTOR static inline __m256i load(const char *text)
{
    return _mm256_loadu_si256((const __m256i *)(const void *)text);
}

VECTOR static inline __m256i equal(__m256i bytes, char byte)
{
    return _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(byte));
}

VECTOR static inline uint64_t bits(__m256i low, __m256i high)
{
    return (uint32_t)_mm256_movemask_epi8(low) | (uint64_t)(uint32_t)_mm256_movemask_epi8(high)
                                                     << 32;
}

/* Each way in which two neighbouring bytes can be wrong has a bit. Three of their nibbles each
 * look up the ways that they allow, and a bit that survives all three is a fault. */
enum {
    SHORT = 1,      /* a lead byte, then no continuation */
    LONG = 2,       /* ASCII, then a continuation */
    OVERLONG3 = 4,  /* E0 80..9F */
    LARGE = 8,      /* F4..FF 90..BF */
    SURROGATE = 16, /* ED A0..BF */
    OVERLONG2 = 32, /* C0..C1 */
    FOUR_80 = 64,   /* F0 or F5..FF, then 80..8F */
    TWICE = -128,   /* two continuations: right only as the third or fourth byte */
    ANY = SHORT | LONG | TWICE,
    HUGE_LEAD = ANY | LARGE | FOUR_80,
    FOLLOWER = LONG | OVERLONG2 | TWICE
};

VECTOR static inline __m256i utf8_faults(__m256i bytes, __m256i before)
{
    const __m256i nibble = _mm256_set1_epi8(15);
    const __m256i first_high =
        TABLE(LONG, LONG, LONG, LONG, LONG, LONG, LONG, LONG, TWICE, TWICE, TWICE, TWICE,
              SHORT | OVERLONG2, SHORT, SHORT | OVERLONG3 | SURROGATE, SHORT | LARGE | FOUR_80);
    const __m256i first_low =
        TABLE(ANY | OVERLONG2 | OVERLONG3 | FOUR_80, ANY | OVERLONG2, ANY, ANY, ANY | LARGE,
              HUGE_LEAD, HUGE_LEAD, HUGE_LEAD, HUGE_LEAD, HUGE_LEAD, HUGE_LEAD, HUGE_LEAD,
              HUGE_LEAD, HUGE_LEAD | SURROGATE, HUGE_LEAD, HUGE_LEAD);
    const __m256i second_high = TABLE(SHORT, SHORT, SHORT, SHORT, SHORT, SHORT, SHORT, SHORT,
                                      FOLLOWER | OVERLONG3 | FOUR_80, FOLLOWER | OVERLONG3 | LARGE,
                                      FOLLOWER | SURROGATE | LARGE, FOLLOWER | SURROGATE | LARGE,
                                      SHORT, SHORT, SHORT, SHORT);

    __m256i straddle = _mm256_permute2x128_si256(before, bytes, 0x21);
    __m256i back1 = _mm256_alignr_epi8(bytes, straddle, 15);
    __m256i back2 = _mm256_alignr_epi8(bytes, straddle, 14);
    __m256i back3 = _mm256_alignr_epi8(bytes, straddle, 13);
    __m256i pairs = _mm256_shuffle_epi8(first_high, _mm256_srli_epi16(back1, 4) & nibble) &
                    _mm256_shuffle_epi8(first_low, back1 & nibble) &
                    _mm256_shuffle_epi8(second_high, _mm256_srli_epi16(bytes, 4) & nibble);
    __m256i third_or_fourth = _mm256_subs_epu8(back2, _mm256_set1_epi8(0xe0 - 0x80)) |
                              _mm256_subs_epu8(back3, _mm256_set1_epi8(0xf0 - 0x80));
    return pairs ^ (third_or_fourth & _mm256_set1_epi8(TWICE));
}

/* For each byte value, one more than the places of its set bits, a byte each. */
#define COUNT(b) (((b)*0x200040008001ULL & 0x111111111111111ULL) % 15)
#define PLACE(b, i) (((b) >> (i)&1ULL) * ((i) + 1) << 8 * COUNT((b) & ((1U << (i)) - 1)))
#define PLACES(b)                                                                                  \
    (PLACE(b, 0) | PLACE(b, 1) | PLACE(b, 2) | PLACE(b, 3) | PLACE(b, 4) | PLACE(b, 5) |           \
     PLACE(b, 6) | PLACE(b, 7))
#define PLACES4(b) PLACES(b), PLACES((b) + 1), PLACES((b) + 2), PLACES((b) + 3)
#define PLACES16(b) PLACES4(b), PLACES4((b) + 4), PLACES4((b) + 8), PLACES4((b) + 12)
#define PLACES64(b) PLACES16(b), PLACES16((b) + 16), PLACES16((b) + 32), PLACES16((b) + 48)
static const uint64_t places[256] = {PLACES64(0), PLACES64(64), PLACES64(128), PLACES64(192)};

/* Store the offset after each set bit. Writing past the last spares a branch on their number. */
VECTOR static inline void store_fields(uint32_t *fields, uint64_t separators, uint32_t offset)
{
    __m256i base = _mm256_set1_epi32((int)offset);
#pragma GCC unroll 8
    for (unsigned shift = 0; shift < 64; shift += 8) {
        uint8_t byte = (uint8_t)(separators >> shift);
        __m256i found = _mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)&places[byte]));
        _mm256_storeu_si256((void *)fields, _mm256_add_epi32(base, found));
        fields += _mm_popcnt_u32(byte);
        base = _mm256_add_epi32(base, _mm256_set1_epi32(8));
    }
}

VECTOR static inline void store_lines(uint32_t *lines, uint64_t newlines, uint64_t separators,
                                      uint32_t field)
{
    do {
#pragma GCC unroll 3
        for (int i = 0; i < 3; i++) {
            *lines++ = field + (uint32_t)_mm_popcnt_u64(separators & _blsmsk_u64(newlines));
            newlines = _blsr_u64(newlines);
        }
    } while (newlines);
}

VECTOR void conllu_scan_avx2(conllu_index *index, const char *text, size_t size)
{
    uint32_t *fields = index->fields + 1;
    uint32_t *lines = index->lines + 1;
    uint32_t field = 0;
    __m256i before = _mm256_setzero_si256();
    __m256i faults = before;
    __m256i least = _mm256_set1_epi8(1);
    char last[64];

    /* The last round has at least one byte of filling, which shows up an unfinished character. */
    for (size_t at = 0; at <= size; at += 64) {
        const char *chunk = text + at;
        if (size - at < 64)
            chunk = memcpy(memset(last, ' ', sizeof last), chunk, size - at);
        __m256i low = load(chunk);
        __m256i high = load(chunk + 32);
        if (_mm256_movemask_epi8(before | low | high))
            faults |= utf8_faults(low, before) | utf8_faults(high, low);
        before = high;
        least = _mm256_min_epu8(least, _mm256_min_epu8(low, high));

        uint64_t newlines = bits(equal(low, '\n'), equal(high, '\n'));
        uint64_t separators = newlines | bits(equal(low, '\t'), equal(high, '\t'));
        store_fields(fields + field, separators, (uint32_t)at);
        store_lines(lines, newlines, separators, field);
        field += (uint32_t)_mm_popcnt_u64(separators);
        lines += _mm_popcnt_u64(newlines);
    }
    faults |= equal(least, 0);
    index->line_count = (size_t)(lines - index->lines) - 1;
    index->sound = _mm256_testz_si256(faults, faults);
}

VECTOR static inline __m256i declarations(const char *text)
{
    return equal(load(text), 'b') & equal(load(text + 3), '.') & equal(load(text + 4), 'c');
}

VECTOR conllu_survey conllu_survey_avx2(const char *text, size_t size)
{
    __m256i found = _mm256_setzero_si256();
    size_t newlines = 0;
    size_t at = 0;
    for (; at + 68 <= size; at += 64) {
        const char *chunk = text + at;
        newlines +=
            (size_t)_mm_popcnt_u64(bits(equal(load(chunk), '\n'), equal(load(chunk + 32), '\n')));
        found |= declarations(chunk) | declarations(chunk + 32);
    }
    conllu_survey survey = conllu_survey_portable(text + at, size - at);
    survey.newlines += newlines;
    survey.may_declare |= !_mm256_testz_si256(found, found);
    return survey;
}

#endif
