/* The model loader. The size and checksum are also put right, so that damage gets past them, and a
 * model that loads must give a tree. */
#include "algorithms/parser/model.h"
#include "fuzz/fuzz.h"

static const char text[] = "1\tThe\tthe\tDET\t_\tNumber=Sing\t_\t_\t_\t_\n"
                           "2\tdog\tdog\tNOUN\t_\tNumber=Sing\t_\t_\t_\t_\n"
                           "3\tsleeps\tsleep\tVERB\t_\t_\t_\t_\t_\t_\n"
                           "4\t.\t.\tPUNCT\t_\t_\t_\t_\t_\t_\n\n";

static void parse_with(const model *m)
{
    workspace work;
    conllu_sentence *sentence = conllu_sentence_new();
    REQUIRE(workspace_init(&work) && sentence);
    REQUIRE(conllu_sentence_parse(sentence, span_of(text)) == CONLLU_OK);
    conllu_status status = parse_sentence(m, &work, sentence);
    REQUIRE(status == CONLLU_OK || status == CONLLU_MALFORMED);
    size_t roots = 0;
    REQUIRE(workspace_index(&work, sentence) == CONLLU_OK);
    conllu_tree_children(work.tree, 0, &roots);
    REQUIRE(roots == 1);
    conllu_sentence_free(sentence);
    workspace_free(&work);
}

static void load(const buffer *bytes)
{
    model m = {0};
    if (!parser_model_decode(&m, buffer_span(bytes)))
        parse_with(&m);
    parser_model_free(&m);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    buffer bytes = {0};
    buffer_add(&bytes, (conllu_span){(const char *)data, size});
    load(&bytes);
    if (size >= MODEL_HEADER + MODEL_TRAILER) {
        bytes.size -= MODEL_TRAILER;
        parser_model_seal(&bytes);
        load(&bytes);
    }
    buffer_free(&bytes);
    return 0;
}
