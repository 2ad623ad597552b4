/* conllu-parse: fill in HEAD and DEPREL of tagged sentences. */
#include "algorithms/references/references.h"
#include "commands/parse/parse.h"
#include "driver/operands.h"
#include "driver/process.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static const cli_option options[] = {
    {"parse-cmd", "COMMAND", "for a model of --train-cmd: parses with $MODEL",
     OPTION_FIELD(parse_config, plan.parse_command, plan_take_command), .since = RELEASE_1_2},
    {"agreement", NULL, "add Votes=2/3 to MISC where the voters disagree",
     OPTION_FLAG(parse_config, agreement), .since = RELEASE_1_2},
    {0},
};

/* It stops soon after the size that the header claims, so an endless file does no harm. */
static bool read_model(buffer *bytes, input *in)
{
    enum { USUAL_MOST = 64 << 20 }; /* a greater claim is believed only as the bytes arrive */
    char header[MODEL_HEADER];
    conllu_span start = {header, input_read_bytes(in, header, sizeof header)};
    uint64_t claimed = parser_model_size(start);
    size_t capacity = MODEL_HEADER + (claimed < USUAL_MOST ? (size_t)claimed : USUAL_MOST);
    *bytes = (buffer){table_allocate(capacity), .capacity = capacity};
    bool fits = bytes->data != NULL;
    if (fits)
        buffer_add(bytes, start);
    for (size_t count = start.size; fits && count > 0 && bytes->size <= claimed;) {
        fits = buffer_reserve(bytes, 1);
        count = input_read_bytes(in, bytes->data + bytes->size, bytes->capacity - bytes->size);
        bytes->size += count;
    }
    if (!fits)
        in->status = diag_no_memory();
    return in->status == EXIT_FINE;
}

static bool load_model(model *m, const char *path, const cli_settings *settings)
{
    buffer bytes = {0};
    input in;
    bool read = input_open(&in, path, INPUT_TEXT, 0, settings) && read_model(&bytes, &in);
    input_close(&in);
    const char *problem = read ? parser_model_decode(m, buffer_span(&bytes)) : NULL;
    if (problem)
        diag_error((place){path, 0, NULL}, "%s", problem);
    buffer_free(&bytes);
    return read && !problem;
}

/* The model is the first operand, and the others are the text. */
static void take_model_path(parse_config *c)
{
    if (c->settings.operand_count == 0)
        cli_refuse("a MODEL is needed, which conllu-train makes");
    c->path = *c->settings.operands++;
    c->settings.operand_count--;
    if (strcmp(c->path, "-") == 0 && operands_read_stdin(&c->settings))
        cli_refuse("standard input cannot be both the model and the text");
}

static bool open_model(parse_config *c)
{
    recipe *r = &c->plan.recipe;
    struct stat info;
    bool is_folder =
        strcmp(c->path, "-") != 0 && stat(c->path, &info) == 0 && S_ISDIR(info.st_mode);
    if (is_folder ? !recipe_read(r, c->path) : !load_model(c->models, c->path, &c->settings))
        return false;
    bool is_ours = !is_folder || r->is_ours;
    if (is_ours == (c->plan.parse_command != NULL))
        return cli_misuse(
            is_ours ? "'%s' is a model of the built-in parser, and takes no --parse-cmd"
                    : "'%s' is a model of another parser; say how to run that with --parse-cmd",
            quoted(span_of(c->path)).text);
    if (c->agreement && r->count < 2)
        return cli_misuse("--agreement needs a model from 'conllu-train --vote'");
    for (size_t i = 0; is_ours && i < r->count; i++)
        if (!load_model(&c->models[i], voter_model(c->path, i).text, &c->settings))
            return false;
    if (is_ours)
        c->needs = needs_of_model(c->models);
    for (size_t i = 0; !is_ours && i < r->count; i++)
        c->needs.column[CONLLU_UPOS] |= chain_back_reads_upos(&r->conversions[i]);
    return true;
}

static conllu_status parse(job *j, conllu_sentence *sentence)
{
    const parse_config *c = j->config;
    /* In another parser's copy of the input, a malformed sentence has been reported already. */
    if ((j->omit = conllu_sentence_words(sentence) == 0)) {
        buffer_add(&j->out, conllu_sentence_source(sentence));
        return CONLLU_OK;
    }
    missing_check_sentence(j, sentence);
    if (c->plan.recipe.count > 0)
        return voters_parse(j, sentence);
    conllu_status status = parse_sentence(c->models, &j->work, sentence);
    return status == CONLLU_OK ? references_tree_replaced(&j->work, sentence, REPLACED_HEADS)
                               : status;
}

/* conllu-merge makes a flat tree of words with no heads, which would pass for a parse. */
static bool wrote_heads(const runner *r, const track *t)
{
    input in;
    file_path path = path_of("%s/%s.output", r->folder.path, t->name.text);
    bool has_words = false;
    bool has_head = false;
    input_open(&in, path.text, INPUT_GRAPHS, 0, &(cli_settings){0});
    while (in.status != EXIT_TROUBLE && !has_head && input_read(&in) == CONLLU_OK)
        for (conllu_id id = 1; id <= conllu_sentence_words(in.sentence); id++) {
            has_words = true;
            has_head |= conllu_sentence_heads(in.sentence)[id] != CONLLU_NO_HEAD;
        }
    input_close(&in);
    if (has_words && !has_head)
        diag_error(NOWHERE, "--parse-cmd gave no word a head: %s", r->plan->parse_command);
    return has_head || !has_words;
}

/* What is opened here stays readable when the temporary folder has gone. */
static bool parse_copy(runner *r, const parse_config *c)
{
    static const cli_settings plain = {0};
    if (!runner_convert_test_set(r, "input", c->settings.layout))
        return false;
    for (size_t i = 0; i < c->plan.recipe.count; i++) {
        r->tracks[i].model = voter_folder(whole_path(c->path).text, i);
        runner_add_parsing(r, i);
    }
    bool fine = runner_go(r);
    for (size_t i = 0; fine && i < c->plan.recipe.count; i++) {
        file_path parse = folder_file(&r->folder, r->tracks[i].name.text);
        fine = wrote_heads(r, &r->tracks[i]) &&
               input_open(&c->parses[i], parse.text, INPUT_TREES, 0, &plain);
        c->parses[i].name = "a voter's parse";
    }
    return fine &&
           descriptor_redirect(STDIN_FILENO, folder_file(&r->folder, "input").text, O_RDONLY);
}

/* Copy all the input, and have another parser parse it once for each voter. The driver then reads
 * the copy, in step with those parses. The copy has each malformed sentence that --on-error passes;
 * the parses have none. As a hook, this runs when -o is known to be writable. */
static void run_other_parser(filter_totals *totals)
{
    parse_config *c = totals->config;
    const filter copier = {missing_check_sentence, .mode = INPUT_WORDS, .columns = c->columns,
                           .end_input = missing_check_input};
    runner r = {&c->plan, .settings = &c->settings};
    if (!runner_open(&r, NULL)) {
        totals->status = EXIT_TROUBLE;
        return;
    }
    totals->status = stage_filter(&r.folder, &copier, c->settings, c, "input");
    if (totals->status != EXIT_TROUBLE && !parse_copy(&r, c))
        totals->status = EXIT_TROUBLE;
    totals->status = exit_worse(totals->status, runner_close(&r));
    c->settings.encoding = NULL;
    c->settings.operand_count = 0;
    c->needs = (model_needs){0}; /* the copier has given those warnings */
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-parse",
        .operands = "MODEL [FILE]...",
        .summary = "Fill in HEAD and DEPREL of tagged sentences, with a model from conllu-train.",
        .example = "conllu-parse fr.model tagged.conllu > parsed.conllu",
        .options = options,
    };
    static model models[RECIPE_VOTERS];
    static input parses[RECIPE_VOTERS];
    parse_config c = {.models = models, .parses = parses};
    c.settings = cli_parse(&command, argc, argv, &c);
    take_model_path(&c);
    c.columns = TREE_COLUMNS | COLUMN(CONLLU_FORM) | (c.agreement ? COLUMN(CONLLU_MISC) : 0);
    bool is_other = c.plan.parse_command != NULL;
    if (is_other)
        stages_find_commands(argv[0]);
    const filter parser = {
        .convert = parse,
        .mode = INPUT_WORDS,
        .columns = c.columns,
        .takes_malformed = is_other,
        .in_order = is_other,
        .slow = true,
        .state_size = RECIPE_VOTERS * sizeof(voter_state),
        .free_state = voter_states_free,
        .begin = is_other ? run_other_parser : NULL,
        .end_input = missing_check_input,
    };
    exit_status status = open_model(&c) ? filter_run(&parser, &c.settings, &c) : EXIT_TROUBLE;
    for (size_t i = 0; i < RECIPE_VOTERS; i++) {
        parser_model_free(&models[i]);
        if (parses[i].name)
            input_close(&parses[i]);
    }
    recipe_free(&c.plan.recipe);
    return (int)status;
}
