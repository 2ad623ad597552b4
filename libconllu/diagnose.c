/* Saying what is wrong with a sentence. */
#include "parse.h"

#include <inttypes.h>
#include <stdarg.h>

conllu_status conllu_blame(conllu_sentence *sentence, conllu_fault fault, size_t line,
                           const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(sentence->cause, sizeof sentence->cause, format, arguments);
    va_end(arguments);
    const char *column = NULL;
    if (fault == CONLLU_FAULT_ID)
        column = conllu_column_name(CONLLU_ID);
    if (fault == CONLLU_FAULT_HEAD || fault == CONLLU_FAULT_CYCLE)
        column = conllu_column_name(CONLLU_HEAD);
    sentence->error = (conllu_error){fault, sentence->first_line + line, column, sentence->cause};
    return CONLLU_MALFORMED;
}

conllu_status conllu_blame_memory(conllu_sentence *sentence)
{
    conllu_sentence_clear(sentence, sentence->first_line);
    conllu_blame(sentence, CONLLU_FAULT_SYSTEM, 0, "out of memory");
    return CONLLU_NO_MEMORY;
}

int conllu_quoted_size(conllu_span text)
{
    return (int)conllu_scan_unsound(text.data, text.size < 40 ? text.size : 40);
}

static size_t count_runs(conllu_span text, const char *separators)
{
    size_t runs = 0;
    bool inside = false;
    for (size_t at = 0; at < text.size; at++) {
        bool separator = strchr(separators, text.data[at]) != NULL;
        runs += separator && !inside;
        inside = separator;
    }
    return runs;
}

/* The byte after the ID that opens the line, or 0 if none does. */
static char after_id(conllu_span text)
{
    size_t at = 0;
    while (at < text.size && strchr(at == 0 ? "0123456789" : "0123456789.-", text.data[at]))
        at++;
    if (at == 0 && text.size > 2 && conllu_starts_with(text, "ID"))
        at = 2;
    return (char)(at > 0 && at < text.size ? text.data[at] : 0);
}

static bool is_brackets_or_json(conllu_span text)
{
    static const char starts[][8] = {"(TOP ", "(ROOT ", "( (", "{\"", "[{", "[[{"};
    for (size_t i = 0; i < sizeof starts / sizeof *starts; i++)
        if (conllu_starts_with(text, starts[i]))
            return true;
    return conllu_equals(text, "{") || conllu_equals(text, "[");
}

conllu_status conllu_blame_columns(conllu_sentence *sentence, size_t line, conllu_span text)
{
    const conllu_layout *layout = sentence->layout;
    if (layout->numbered) {
        size_t id = conllu_source_field(text, &conllu_standard_layout, CONLLU_ID).size + 1;
        text = (conllu_span){text.data + id, text.size - id};
    }
    size_t found = conllu_count_fields(text);
    size_t expected = (size_t)layout->width - layout->numbered;
    size_t least = expected == CONLLU_COLUMNS ? CONLLU_NARROW : expected;
    char separator = after_id(text);
    if (conllu_starts_with(text, "version https://git-lfs"))
        return conllu_blame(sentence, CONLLU_FAULT_FORMAT, line,
                            "this is a Git LFS pointer, not the file; run 'git lfs pull'");
    if ((text.data[0] == '"' && !conllu_starts_with(text, "\"\t") &&
         (found > 1 || conllu_starts_with(text, "\"#"))) ||
        conllu_starts_with(text, "sep=") ||
        (found == 1 && separator != ' ' && (separator || text.data[0] == '"') &&
         count_runs(text, ",;") + 1 >= least))
        return conllu_blame(sentence, CONLLU_FAULT_FORMAT, line,
                            "this looks like a spreadsheet's export (CSV); "
                            "save it with tabs between the columns and no quotes");
    if (conllu_starts_with(text, "<!DOCTYPE") || conllu_starts_with(text, "<!doctype") ||
        conllu_starts_with(text, "<html") || conllu_starts_with(text, "<?xml"))
        return conllu_blame(sentence, CONLLU_FAULT_FORMAT, line,
                            "HTML or XML where CoNLL-U was expected; "
                            "if this is a saved web page, download the raw file");
    if (found == 1 && is_brackets_or_json(text)) {
        sentence->symptom = CONLLU_SYMPTOM_BRACKETS;
        return conllu_blame(sentence, CONLLU_FAULT_FORMAT, line,
                            "brackets or JSON where CoNLL-U was expected");
    }
    size_t spaced = count_runs(text, " \t") + 1;
    if (found < expected && separator && spaced > found &&
        (found == 1 ? spaced >= least : spaced == expected))
        return conllu_blame(sentence, CONLLU_FAULT_SPACES, line,
                            "spaces in place of tabs: found %zu of %zu columns", found, expected);
    if (found == 1 && expected > 1) {
        sentence->symptom = CONLLU_SYMPTOM_PLAIN_TEXT;
        return conllu_blame(sentence, CONLLU_FAULT_FORMAT, line,
                            "plain text where CoNLL-U was expected: no tab in '%.*s'",
                            conllu_quoted_size(text), text.data);
    }
    if (layout->open && found > expected)
        return conllu_blame(sentence, CONLLU_FAULT_LIMIT, line,
                            "found %zu columns, more than the limit of %d", found,
                            CONLLU_ABSENT - 1 - layout->numbered);
    return conllu_blame(sentence, CONLLU_FAULT_LAYOUT, line, "found %zu columns, expected %zu%s",
                        found, expected, layout->open ? " or more" : "");
}

conllu_status conllu_blame_id(conllu_sentence *sentence, size_t line, conllu_span id,
                              conllu_id words)
{
    int size = conllu_quoted_size(id);
    if (conllu_equals(id, "ID") || conllu_starts_with(id, "\""))
        return conllu_blame(sentence, CONLLU_FAULT_FORMAT, line,
                            "bad ID '%.*s': this looks like a spreadsheet's export; "
                            "save it with no header row and no quotes",
                            size, id.data);
    if (conllu_id_parse(id).kind == CONLLU_KIND_UNREAD)
        return conllu_blame(sentence, CONLLU_FAULT_ID, line, "bad ID '%.*s': expected %" PRIu32,
                            size, id.data, words + 1);
    return conllu_blame(sentence, CONLLU_FAULT_ID, line,
                        "ID %.*s is out of sequence: the next word is %" PRIu32, size, id.data,
                        words + 1);
}

conllu_status conllu_blame_bytes(conllu_sentence *sentence, conllu_span text)
{
    /* No --encoding would help a file with a NUL, whatever comes before that. */
    const char *nul = memchr(text.data, 0, text.size);
    size_t at = nul ? (size_t)(nul - text.data) : conllu_scan_unsound(text.data, text.size);
    size_t line = conllu_prescan_portable(text.data, at).newlines;
    enum { TAR_MAGIC = 257 };
    if (nul && text.size > TAR_MAGIC &&
        conllu_starts_with((conllu_span){text.data + TAR_MAGIC, text.size - TAR_MAGIC}, "ustar"))
        return conllu_blame(sentence, CONLLU_FAULT_FORMAT, line,
                            "this is a tar archive; unpack it, and name the files in it");
    if (nul)
        return conllu_blame(sentence, CONLLU_FAULT_FORMAT, line,
                            "a NUL byte: the file is damaged, or is not text");
    return conllu_blame(sentence, CONLLU_FAULT_ENCODING, line, "invalid UTF-8 (byte 0x%02X)",
                        (unsigned char)text.data[at]);
}

void conllu_blame_early_end(conllu_sentence *sentence)
{
    size_t size = strlen(sentence->cause);
    snprintf(sentence->cause + size, sizeof sentence->cause - size,
             "; no blank line follows, so the file may be cut off");
    sentence->error.fault = CONLLU_FAULT_CUT_OFF;
}

conllu_status conllu_blame_cycle(conllu_sentence *sentence, conllu_id id)
{
    const conllu_id *heads = sentence->heads;
    for (conllu_id step = 0; step < sentence->words; step++)
        id = heads[id];
    conllu_id first = id;
    for (conllu_id other = heads[id]; other != id; other = heads[other])
        if (other < first)
            first = other;

    char path[128];
    char *end = path;
    id = first;
    do {
        end = conllu_put_number(end, id);
        end = stpcpy(end, " -> ");
        id = heads[id];
    } while (id != first && end < path + 80);
    return conllu_blame(sentence, CONLLU_FAULT_CYCLE, sentence->word_lines[first],
                        "the heads form a cycle: %s%s%" PRIu32, path, id == first ? "" : "... -> ",
                        first);
}
