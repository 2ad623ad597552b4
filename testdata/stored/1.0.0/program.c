/* A user's program for release 1.0.0: read, meet an error, edit, index and write. */
#include <conllu.h>
#include <string.h>

static conllu_span span(const char *text)
{
    return (conllu_span){text, strlen(text)};
}

static void edit(conllu_sentence *sentence, conllu_tree *tree)
{
    conllu_word_insert(sentence, 1);
    conllu_word_set_field(sentence, 1, CONLLU_FORM, span("So"));
    conllu_word_set_head(sentence, 1, 5);
    conllu_word_remove(sentence, 4);
    conllu_sentence_set_comment(sentence, "edited", span("yes"));
    conllu_sentence_write(sentence, stdout);

    conllu_id words = conllu_sentence_words(sentence);
    printf("tree %d:", conllu_tree_build(tree, conllu_sentence_heads(sentence), words));
    for (conllu_id i = 0; i <= words; i++)
        printf(" %u", conllu_tree_preorder(tree)[i]);
    printf("\nkinds:");
    for (size_t line = 0; line < conllu_sentence_lines(sentence); line++)
        printf(" %d", conllu_line_kind(sentence, line));
    printf("\n");
}

int main(void)
{
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_TREES);
    conllu_sentence *sentence = conllu_sentence_new();
    conllu_tree *tree = conllu_tree_new();
    conllu_reader_open_memory(reader,
                              span("1\ta\t_\tX\t_\t_\t7\troot\t_\t_\n\n"
                                   "# sent_id = 2\n"
                                   "1-2\tl'\xe9t\xe9\t_\t_\t_\t_\t_\t_\t_\t_\n"
                                   "1\tl'\t_\tDET\t_\t_\t2\tdet\t_\t_\n"
                                   "2\t\xe9t\xe9\t_\tNOUN\t_\t_\t4\tnsubj\t_\t_\n"
                                   "3\test\t_\tAUX\t_\t_\t4\tcop\t_\t_\n"
                                   "4\tchaud\t_\tADJ\t_\t_\t0\troot\t_\t_\n\n"),
                              "ISO-8859-1");
    for (conllu_status status; (status = conllu_reader_read(reader, sentence)) != CONLLU_END;) {
        const conllu_error *error = conllu_sentence_error(sentence);
        if (status == CONLLU_OK)
            edit(sentence, tree);
        else
            printf("status %d, fault %d, line %ju, column %s\n", status, error->fault,
                   (uintmax_t)error->line, error->column);
    }
    conllu_tree_free(tree);
    conllu_sentence_free(sentence);
    conllu_reader_free(reader);
    return 0;
}
