/* One pass over a block that finds tabs and line ends and validates UTF-8. */
#ifndef CONLLU_SCAN_H
#define CONLLU_SCAN_H

#include "internal.h"

/* Field f is the text from offset fields[f] up to the separator before fields[f + 1].
 * Line l has the fields from lines[l] up to lines[l + 1]. */
typedef struct {
    uint32_t *fields;
    uint32_t *lines;
    size_t capacity;
    size_t line_count;
    bool sound; /* valid UTF-8, and no NUL */
} conllu_index;

typedef struct {
    size_t newlines;
    bool has_return;
    unsigned may_declare; /* the CONLLU_FOUND_ bits */
} conllu_prescan;

#define CONLLU_DECLARATION_SIZE (sizeof CONLLU_DECLARATION - 1)

/* The text has "global.", and it has all of CONLLU_DECLARATION. */
enum { CONLLU_FOUND_GLOBAL = 1, CONLLU_FOUND_COLUMNS = 2 };
static inline unsigned conllu_declaration_at(const char *text, size_t size)
{
    if (size < strlen("global.") || memcmp(text, "global.", strlen("global.")) != 0)
        return 0;
    return size >= CONLLU_DECLARATION_SIZE &&
                   !memcmp(text, CONLLU_DECLARATION, CONLLU_DECLARATION_SIZE)
               ? CONLLU_FOUND_GLOBAL | CONLLU_FOUND_COLUMNS
               : CONLLU_FOUND_GLOBAL;
}

/* False if memory ran out. */
bool conllu_scan(conllu_index *index, const char *text, size_t size);
void conllu_index_free(conllu_index *index);

/* What must be known of a block before the next is handed out. Quicker than conllu_scan. */
conllu_prescan conllu_prescan_of(const char *text, size_t size);

/* The implementations, which give the same answers. A CPU that runs one runs the earlier ones. */
typedef enum { CONLLU_PATH_PORTABLE, CONLLU_PATH_AVX2, CONLLU_PATH_AVX512 } conllu_path;
conllu_path conllu_best_path(void);
bool conllu_scan_by(conllu_path path, conllu_index *index, const char *text, size_t size);
conllu_prescan conllu_prescan_portable(const char *text, size_t size);

#if defined __x86_64__ && defined __GNUC__ && !defined CONLLU_PORTABLE
#define CONLLU_X86
/* The index has its room already. */
void conllu_scan_avx2(conllu_index *index, const char *text, size_t size);
void conllu_scan_avx512(conllu_index *index, const char *text, size_t size);
conllu_prescan conllu_prescan_avx2(const char *text, size_t size);
#endif

#endif
