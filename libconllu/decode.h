/* Turns an input's bytes into UTF-8, and refuses what is no text at all. */
#ifndef CONLLU_DECODE_H
#define CONLLU_DECODE_H

#include "internal.h"

#include <iconv.h>

#define CONLLU_CAUSE_SIZE 256

/* Why an input cannot be read further. */
typedef struct {
    conllu_status status; /* CONLLU_OK if it can */
    conllu_fault fault;
    conllu_symptom symptom;
    char cause[CONLLU_CAUSE_SIZE];
} conllu_failure;

typedef struct {
    conllu_read_function *read;
    void *context;
    iconv_t converter;
    bool converting;
    bool sniffed;
    bool ended;
    char encoding[32];
    conllu_failure failure;
    size_t held; /* bytes in `raw` */
    char raw[16384];
} conllu_decoder;

/* The least room that conllu_decode must be given. */
#define CONLLU_DECODE_ROOM 64

conllu_status conllu_decoder_open(conllu_decoder *decoder, conllu_read_function *function,
                                  void *context, const char *encoding);
void conllu_decoder_close(conllu_decoder *decoder);

/* Store some UTF-8, waiting only if there is none. 0 at the end or after a failure. */
size_t conllu_decode(conllu_decoder *decoder, char *text, size_t room);

/* Whether conllu_decode would now just give what one read gives. */
static inline bool conllu_decoder_is_transparent(const conllu_decoder *decoder)
{
    return decoder->sniffed && !decoder->converting && !decoder->ended && decoder->held == 0 &&
           decoder->failure.status == CONLLU_OK;
}

void conllu_fail(conllu_failure *failure, conllu_fault fault, const char *cause);
void conllu_fail_memory(conllu_failure *failure);

#endif
