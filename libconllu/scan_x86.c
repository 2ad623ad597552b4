/* The scanner in AVX2 and in AVX-512. UTF-8 is validated by the method of Keiser and Lemire, as
 * in simdjson. Both go 64 bytes at a time, and store past their last result to spare a branch on
 * how many there are. */
#include "scan.h"

#ifdef CONLLU_X86

#include <immintrin.h>

#define AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))
#define AVX512 __attribute__((target("avx512f,avx512bw,avx512vbmi2,bmi,bmi2,popcnt")))

conllu_path conllu_best_path(void)
{
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi") ||
        !__builtin_cpu_supports("bmi2") || !__builtin_cpu_supports("popcnt"))
        return CONLLU_PATH_PORTABLE;
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vbmi2")
               ? CONLLU_PATH_AVX512
               : CONLLU_PATH_AVX2;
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

#define FIRST_HIGH                                                                                 \
    _mm_setr_epi8(LONG, LONG, LONG, LONG, LONG, LONG, LONG, LONG, TWICE, TWICE, TWICE, TWICE,      \
                  SHORT | OVERLONG2, SHORT, SHORT | OVERLONG3 | SURROGATE,                         \
                  SHORT | LARGE | FOUR_80)
#define FIRST_LOW                                                                                  \
    _mm_setr_epi8(ANY | OVERLONG2 | OVERLONG3 | FOUR_80, ANY | OVERLONG2, ANY, ANY, ANY | LARGE,   \
                  HUGE_LEAD, HUGE_LEAD, HUGE_LEAD, HUGE_LEAD, HUGE_LEAD, HUGE_LEAD, HUGE_LEAD,     \
                  HUGE_LEAD, HUGE_LEAD | SURROGATE, HUGE_LEAD, HUGE_LEAD)
#define SECOND_HIGH                                                                                \
    _mm_setr_epi8(SHORT, SHORT, SHORT, SHORT, SHORT, SHORT, SHORT, SHORT,                          \
                  FOLLOWER | OVERLONG3 | FOUR_80, FOLLOWER | OVERLONG3 | LARGE,                    \
                  FOLLOWER | SURROGATE | LARGE, FOLLOWER | SURROGATE | LARGE, SHORT, SHORT, SHORT, \
                  SHORT)

/* The 64 bytes from `at` on, with the three before them. Spaces fill in beyond the text; the last
 * round has at least one, which shows up an unfinished character. */
enum { BEFORE = 3, CHUNK = 64 };
static inline const char *chunk_at(const char *text, size_t size, size_t at,
                                   char spare[BEFORE + CHUNK])
{
    if (__builtin_expect(at > 0 && size - at >= CHUNK, 1))
        return text + at;
    size_t before = at > 0 ? BEFORE : 0;
    memset(spare, ' ', BEFORE + CHUNK);
    memcpy(spare + BEFORE - before, text + at - before,
           before + (size - at < CHUNK ? size - at : CHUNK));
    return spare + BEFORE;
}

AVX2 static inline __m256i load(const char *text)
{
    return _mm256_loadu_si256((const void *)text);
}

AVX2 static inline __m256i equal(const char *text, char byte)
{
    return _mm256_cmpeq_epi8(load(text), _mm256_set1_epi8(byte));
}

AVX2 static inline uint64_t places_of(const char *chunk, char byte)
{
    return (uint32_t)_mm256_movemask_epi8(equal(chunk, byte)) |
           (uint64_t)(uint32_t)_mm256_movemask_epi8(equal(chunk + 32, byte)) << 32;
}

AVX2 static inline __m256i look_up(__m128i table, __m256i nibbles)
{
    return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(table), nibbles & _mm256_set1_epi8(15));
}

AVX2 static inline __m256i utf8_faults(const char *text)
{
    __m256i pairs = look_up(FIRST_HIGH, _mm256_srli_epi16(load(text - 1), 4)) &
                    look_up(FIRST_LOW, load(text - 1)) &
                    look_up(SECOND_HIGH, _mm256_srli_epi16(load(text), 4));
    __m256i third_or_fourth = _mm256_subs_epu8(load(text - 2), _mm256_set1_epi8(0xe0 - 0x80)) |
                              _mm256_subs_epu8(load(text - 3), _mm256_set1_epi8(0xf0 - 0x80));
    return pairs ^ (third_or_fourth & _mm256_set1_epi8(TWICE));
}

/* The value, hidden from GCC, which would build a constant anew at each use, or regroup a sum. */
AVX2 static inline __m256i opaque(__m256i value)
{
    __asm__("" : "+x"(value));
    return value;
}

/* Whether the chunks at these offsets are all UTF-8. */
AVX2 __attribute__((noinline)) static bool is_utf8(const char *text, size_t size,
                                                   const uint32_t *offsets, size_t count)
{
    __m256i faults = _mm256_setzero_si256();
    char spare[BEFORE + CHUNK];
    for (size_t i = 0; i < count; i++) {
        const char *chunk = chunk_at(text, size, offsets[i], spare);
        faults |= utf8_faults(chunk) | utf8_faults(chunk + 32);
    }
    return _mm256_testz_si256(faults, faults);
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

/* `base` is the chunk's offset, eight times. Returns that of the next chunk. */
AVX2 static inline __m256i store_fields(uint32_t *fields, uint64_t separators, __m256i base,
                                        __m256i eight)
{
#pragma GCC unroll 8
    for (int i = 0; i < 8; i++) {
        uint64_t byte = (uint8_t)separators;
        __m256i found = _mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)&places[byte]));
        _mm256_storeu_si256((void *)fields, _mm256_add_epi32(base, found));
        fields += _mm_popcnt_u64(byte);
        base = opaque(_mm256_add_epi32(base, eight));
        separators >>= 8;
    }
    return base;
}

/* Store the first field of each line that starts in the chunk. Returns the end of `lines`. */
AVX2 static inline uint32_t *store_lines(uint32_t *lines, uint64_t newlines, uint64_t separators,
                                         uint32_t field)
{
    uint32_t *end = lines + _mm_popcnt_u64(newlines);
    do {
#pragma GCC unroll 3
        for (int i = 0; i < 3; i++) {
            *lines++ = field + (uint32_t)_mm_popcnt_u64(separators & _blsmsk_u64(newlines));
            newlines = _blsr_u64(newlines);
        }
    } while (newlines);
    return end;
}

/* Most chunks are ASCII, but which ones cannot be predicted. So the others are listed with no
 * branch, and validated a stretch at a time. */
AVX2 void conllu_scan_avx2(conllu_index *index, const char *text, size_t size)
{
    enum { STRETCH = 128 * CHUNK };
    uint32_t *const fields = index->fields + 1;
    uint32_t *lines = index->lines + 1;
    uint32_t field = 0;
    const __m256i eight = opaque(_mm256_set1_epi32(8));
    __m256i base = _mm256_setzero_si256();
    __m256i least = _mm256_set1_epi8(1);
    char spare[BEFORE + CHUNK];
    index->sound = true;
    for (size_t at = 0; at <= size;) {
        uint32_t mixed[STRETCH / CHUNK];
        size_t count = 0;
        for (size_t end = size - at < STRETCH ? size + 1 : at + STRETCH; at < end; at += CHUNK) {
            const char *chunk = chunk_at(text, size, at, spare);
            least = _mm256_min_epu8(least, _mm256_min_epu8(load(chunk), load(chunk + 32)));
            mixed[count] = (uint32_t)at;
            count +=
                _mm256_movemask_epi8(load(chunk - BEFORE) | load(chunk) | load(chunk + 32)) != 0;
            uint64_t newlines = places_of(chunk, '\n');
            uint64_t separators = newlines | places_of(chunk, '\t');
            base = store_fields(fields + field, separators, base, eight);
            lines = store_lines(lines, newlines, separators, field);
            field += (uint32_t)_mm_popcnt_u64(separators);
        }
        index->sound &= is_utf8(text, size, mixed, count);
    }
    index->line_count = (size_t)(lines - index->lines) - 1;
    index->sound &= !_mm256_movemask_epi8(_mm256_cmpeq_epi8(least, _mm256_setzero_si256()));
}

AVX512 static inline __m512i wide_look_up(__m128i table, __m512i nibbles)
{
    return _mm512_shuffle_epi8(_mm512_broadcast_i32x4(table), nibbles & _mm512_set1_epi8(15));
}

AVX512 static inline __m512i wide_utf8_faults(const char *text)
{
    __m512i before = _mm512_loadu_si512(text - 1);
    __m512i pairs = wide_look_up(FIRST_HIGH, _mm512_srli_epi16(before, 4)) &
                    wide_look_up(FIRST_LOW, before) &
                    wide_look_up(SECOND_HIGH, _mm512_srli_epi16(_mm512_loadu_si512(text), 4));
    __m512i third_or_fourth =
        _mm512_subs_epu8(_mm512_loadu_si512(text - 2), _mm512_set1_epi8(0xe0 - 0x80)) |
        _mm512_subs_epu8(_mm512_loadu_si512(text - 3), _mm512_set1_epi8(0xf0 - 0x80));
    return pairs ^ (third_or_fourth & _mm512_set1_epi8(TWICE));
}

/* Store `base` plus one more than the place of each set bit. Returns the end of what it stored. */
AVX512 static inline uint32_t *store_places(uint32_t *out, uint64_t bits, size_t base)
{
    const __m512i numbers =
        _mm512_add_epi64(_mm512_set1_epi64(0x0807060504030201),
                         _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7) * 0x0808080808080808);
    uint32_t *end = out + _mm_popcnt_u64(bits);
    __m512i found = _mm512_maskz_compress_epi8(bits, numbers);
    do {
        _mm512_storeu_si512(out,
                            _mm512_add_epi32(_mm512_cvtepu8_epi32(_mm512_castsi512_si128(found)),
                                             _mm512_set1_epi32((int)base)));
        found = _mm512_alignr_epi32(found, found, 4);
        out += 16;
    } while (out < end);
    return end;
}

AVX512 void conllu_scan_avx512(conllu_index *index, const char *text, size_t size)
{
    uint32_t *first = index->fields + 1;
    uint32_t *fields = first;
    uint32_t *lines = index->lines + 1;
    __m512i faults = _mm512_setzero_si512();
    __m512i least = _mm512_set1_epi8(1);
    char spare[BEFORE + CHUNK];
    for (size_t at = 0; at <= size; at += CHUNK) {
        const char *chunk = chunk_at(text, size, at, spare);
        __m512i bytes = _mm512_loadu_si512(chunk);
        faults |= wide_utf8_faults(chunk);
        least = _mm512_min_epu8(least, bytes);
        uint64_t newlines = _mm512_cmpeq_epi8_mask(bytes, _mm512_set1_epi8('\n'));
        uint64_t separators = newlines | _mm512_cmpeq_epi8_mask(bytes, _mm512_set1_epi8('\t'));
        lines = store_places(lines, _pext_u64(newlines, separators), (size_t)(fields - first));
        fields = store_places(fields, separators, at);
    }
    index->line_count = (size_t)(lines - index->lines) - 1;
    index->sound = !_mm512_test_epi8_mask(faults, faults) && !_mm512_testn_epi8_mask(least, least);
}

/* What may be a carriage return, or the "g" and "." of "global.columns". */
AVX2 static inline __m256i suspects(const char *text)
{
    return equal(text, '\r') | (equal(text, 'g') & equal(text + 6, '.'));
}

AVX2 static inline void look_into(conllu_prescan *prescan, const char *text, size_t size)
{
    for (const char *chunk = text; chunk < text + size; chunk += CHUNK) {
        prescan->has_return |= places_of(chunk, '\r') != 0;
        for (uint64_t bits = places_of(chunk, 'g'); bits; bits = _blsr_u64(bits))
            prescan->may_declare |=
                conllu_declaration_at(chunk + _tzcnt_u64(bits), CONLLU_DECLARATION_SIZE);
    }
}

/* Newlines are counted in each of the 32 places, and suspects looked into, a stride at a time. */
AVX2 conllu_prescan conllu_prescan_avx2(const char *text, size_t size)
{
    enum { STRIDE = 256 };
    conllu_prescan prescan = {0, false, 0};
    __m256i sums = _mm256_setzero_si256();
    size_t at = 0;
    for (; at + STRIDE + CONLLU_DECLARATION_SIZE <= size; at += STRIDE) {
        __m256i counts = _mm256_setzero_si256();
        __m256i found = _mm256_setzero_si256();
#pragma GCC unroll 8
        for (size_t i = 0; i < STRIDE; i += 32) {
            const char *next = text + at + i;
            counts = opaque(_mm256_sub_epi8(counts, equal(next, '\n')));
            found = opaque(found | suspects(next));
        }
        sums += _mm256_sad_epu8(counts, _mm256_setzero_si256());
        if (__builtin_expect(_mm256_movemask_epi8(found), 0))
            look_into(&prescan, text + at, STRIDE);
    }
    prescan.newlines = (size_t)(sums[0] + sums[1] + sums[2] + sums[3]);
    conllu_prescan rest = conllu_prescan_portable(text + at, size - at);
    return (conllu_prescan){prescan.newlines + rest.newlines, prescan.has_return || rest.has_return,
                            prescan.may_declare | rest.may_declare};
}

#endif
