# Each tests/corpus/NAME.sh checks the commands on real treebanks, which the project does not hold.
# It runs in an empty folder; $SHARED holds ud/, expected/ and ud-test-cases/.
TREEBANKS ?= ../shared
CORPUS_CHECKS := $(patsubst tests/corpus/%.sh,corpus-%,$(wildcard tests/corpus/*.sh))

.PHONY: corpus $(CORPUS_CHECKS)

corpus: $(CORPUS_CHECKS) ## check against real treebanks and their right answers, in TREEBANKS

$(CORPUS_CHECKS): corpus-%: all
	@rm -rf $(BUILD)/$@ && mkdir $(BUILD)/$@
	@cd $(BUILD)/$@ && PATH="$(abspath $(BUILD))/bin:$$PATH" SHARED="$(abspath $(TREEBANKS))" \
		sh "$(CURDIR)/tests/corpus/$*.sh"
	@rm -rf $(BUILD)/$@
	@echo '$@: passed'
