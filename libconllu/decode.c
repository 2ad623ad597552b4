#include "decode.h"

#include <errno.h>
#include <strings.h>

/* How files begin. In a pattern, '?' stands for any byte but NUL. */
typedef struct {
    char pattern[12];
    uint8_t size;
    char encoding[9];
    char refusal[80];
} signature;

#define MODEL_MAGIC "\x89\x43LM"

static const signature signatures[] = {
    {"\x1f\x8b", 2, "", "this is gzip data; pipe it through 'gzip -dc'"},
    {"\xfd\x37zXZ", 6, "", "this is xz data; pipe it through 'xz -dc'"},
    {"\x28\xb5\x2f\xfd", 4, "", "this is zstd data; pipe it through 'zstd -dc'"},
    {"?*M\x18", 4, "", "this is zstd data; pipe it through 'zstd -dc'"},
    {"BZh?1AY&SY", 10, "", "this is bzip2 data; pipe it through 'bzip2 -dc'"},
    {"PK\3\4", 4, "", "this is a zip archive or a spreadsheet; pipe an archive through 'unzip -p'"},
    {"\xd0\xcf\x11\xe0", 4, "", "this is a spreadsheet or another office file; save it as text"},
    {"%PDF-", 5, "", "this is a PDF document, not a treebank"},
    {MODEL_MAGIC, 4, "", "this is a parser's model, not a treebank"},
    {"\xef\xbb\xbf", 3, "UTF-8", ""},
    {"\xff\xfe\0\0", 4, "UTF-32LE", ""},
    {"\0\0\xfe\xff", 4, "UTF-32BE", ""},
    {"\xff\xfe", 2, "UTF-16LE", ""},
    {"\xfe\xff", 2, "UTF-16BE", ""},
    {"?\0\0\0?\0\0\0", 8, "UTF-32LE", ""},
    {"\0\0\0?\0\0\0?", 8, "UTF-32BE", ""},
    {"?\0?\0", 4, "UTF-16LE", ""},
    {"\0?\0?", 4, "UTF-16BE", ""},
};

void conllu_fail(conllu_failure *failure, conllu_fault fault, const char *cause)
{
    failure->status = CONLLU_UNREADABLE;
    failure->fault = fault;
    failure->symptom = CONLLU_SYMPTOM_NONE;
    snprintf(failure->cause, sizeof failure->cause, "%s", cause);
}

void conllu_fail_memory(conllu_failure *failure)
{
    conllu_fail(failure, CONLLU_FAULT_SYSTEM, "out of memory");
    failure->status = CONLLU_NO_MEMORY;
}

static void fail_with_errno(conllu_decoder *decoder)
{
    int error = errno;
    conllu_failure *failure = &decoder->failure;
    conllu_fail(failure, CONLLU_FAULT_SYSTEM, "this is a folder; name the files in it");
    if (error != EISDIR && strerror_r(error, failure->cause, sizeof failure->cause) != 0)
        conllu_fail(failure, CONLLU_FAULT_SYSTEM, "cannot be read");
}

void conllu_decoder_close(conllu_decoder *decoder)
{
    if (decoder->converting)
        iconv_close(decoder->converter);
    decoder->converting = false;
}

static bool set_encoding(conllu_decoder *decoder, const char *encoding)
{
    bool converting =
        encoding && strcasecmp(encoding, "UTF-8") != 0 && strcasecmp(encoding, "UTF8") != 0;
    iconv_t converter = converting ? iconv_open("UTF-8", encoding) : (iconv_t){0};
    if (converting && (intptr_t)converter == -1)
        return false;
    conllu_decoder_close(decoder);
    decoder->converter = converter;
    decoder->converting = converting;
    snprintf(decoder->encoding, sizeof decoder->encoding, "%s", converting ? encoding : "UTF-8");
    return true;
}

conllu_status conllu_decoder_open(conllu_decoder *decoder, conllu_read_function *function,
                                  void *context, const char *encoding)
{
    if (encoding && !*encoding)
        return CONLLU_INVALID;
    if (!set_encoding(decoder, encoding))
        return errno == EINVAL ? CONLLU_INVALID : CONLLU_NO_MEMORY;
    decoder->read = function;
    decoder->context = context;
    decoder->sniffed = decoder->ended = false;
    decoder->failure.status = CONLLU_OK;
    decoder->held = 0;
    return CONLLU_OK;
}

static size_t read_some(conllu_decoder *decoder, char *bytes, size_t room)
{
    while (!decoder->ended) {
        ptrdiff_t count = decoder->read(decoder->context, bytes, room);
        if (count > 0)
            return (size_t)count;
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            fail_with_errno(decoder);
        decoder->ended = true;
    }
    return 0;
}

static bool hold_more(conllu_decoder *decoder)
{
    size_t count =
        read_some(decoder, decoder->raw + decoder->held, sizeof decoder->raw - decoder->held);
    decoder->held += count;
    return count > 0;
}

static void release(conllu_decoder *decoder, size_t count)
{
    decoder->held -= count;
    memmove(decoder->raw, decoder->raw + count, decoder->held);
}

/* Compares byte by byte and reads no further than needed, so that a live input is not kept waiting.
 */
static bool begins_with(conllu_decoder *decoder, const signature *known)
{
    for (size_t at = 0; at < known->size; at++) {
        if (at == decoder->held && !hold_more(decoder))
            return false;
        char byte = decoder->raw[at];
        if (known->pattern[at] == '?' ? byte == 0 : byte != known->pattern[at])
            return false;
    }
    return true;
}

static void sniff(conllu_decoder *decoder)
{
    decoder->sniffed = true;
    for (size_t i = 0; i < sizeof signatures / sizeof *signatures; i++) {
        const signature *known = &signatures[i];
        if (!begins_with(decoder, known))
            continue;
        if (known->refusal[0])
            conllu_fail(&decoder->failure, CONLLU_FAULT_FORMAT, known->refusal);
        else if (!set_encoding(decoder, known->encoding))
            fail_with_errno(decoder);
        if (strcmp(known->pattern, MODEL_MAGIC) == 0)
            decoder->failure.symptom = CONLLU_SYMPTOM_MODEL;
        return;
    }
}

static void fail_to_convert(conllu_decoder *decoder, conllu_fault fault, const char *what)
{
    char cause[CONLLU_CAUSE_SIZE];
    snprintf(cause, sizeof cause, "%s %s", what, decoder->encoding);
    conllu_fail(&decoder->failure, fault, cause);
}

static size_t convert(conllu_decoder *decoder, char *text, size_t room)
{
    char *out = text;
    do {
        char *in = decoder->raw;
        size_t left = decoder->held;
        bool invalid =
            iconv(decoder->converter, &in, &left, &out, &room) == (size_t)-1 && errno == EILSEQ;
        release(decoder, decoder->held - left);
        if (out > text)
            return (size_t)(out - text);
        if (invalid) {
            fail_to_convert(decoder, CONLLU_FAULT_ENCODING, "invalid");
            return 0;
        }
    } while (hold_more(decoder));
    if (decoder->held > 0 && decoder->failure.status == CONLLU_OK)
        fail_to_convert(decoder, CONLLU_FAULT_CUT_OFF, "the file is cut off in a character of");
    else /* Some converters keep a letter back in case an accent follows. */
        iconv(decoder->converter, NULL, NULL, &out, &room);
    return (size_t)(out - text);
}

size_t conllu_decode(conllu_decoder *decoder, char *text, size_t room)
{
    if (!decoder->sniffed)
        sniff(decoder);
    if (decoder->failure.status != CONLLU_OK)
        return 0;
    if (decoder->converting)
        return convert(decoder, text, room);
    if (decoder->held == 0)
        return read_some(decoder, text, room);
    size_t count = decoder->held < room ? decoder->held : room;
    memcpy(text, decoder->raw, count);
    release(decoder, count);
    return count;
}
