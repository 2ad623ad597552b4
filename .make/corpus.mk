# Each tests/corpus/NAME.sh checks the commands on real treebanks, which the project does not hold.
# 'make corpus-NAME' runs one. tests/corpus/prelude.sh says what TREEBANKS and a check look like.
TREEBANKS ?= ../shared
CORPUS_SCRIPTS := $(filter-out %/prelude.sh,$(sort $(wildcard tests/corpus/*.sh)))
CORPUS_CHECKS := $(patsubst tests/corpus/%.sh,corpus-%,$(CORPUS_SCRIPTS))

.PHONY: corpus $(CORPUS_CHECKS)

corpus: $(CORPUS_CHECKS) ## check the commands on the UD files in the folder TREEBANKS

$(CORPUS_CHECKS): export TREEBANKS := $(TREEBANKS)
$(CORPUS_CHECKS): corpus-%: all
	@rm -rf $(BUILD)/$@ && mkdir $(BUILD)/$@
	@PATH="$(abspath $(BUILD))/bin:$$PATH" WORK=$(BUILD)/$@ bash tests/corpus/$*.sh
	@if [ -e $(BUILD)/$@/skipped ]; then \
		echo '$@: incomplete; it skipped' && sed 's/^/  /' $(BUILD)/$@/skipped; \
	else echo '$@: passed'; fi
	@rm -rf $(BUILD)/$@
