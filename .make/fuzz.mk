# Each tests/fuzz/NAME.c is a libFuzzer target. What it finds is kept in $(BUILD)/fuzz/.
FUZZ ?= $(basename $(notdir $(wildcard tests/fuzz/*.c)))
FUZZ_SECONDS ?= 600
FUZZ_FLAGS := -O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all

.PHONY: fuzz fuzzers

fuzzers: | $(FIRST)
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(FUZZ_FLAGS)' $(FUZZ:%=$(BUILD)/fuzz/fuzz-%)

fuzz: fuzzers ## fuzz each parser for FUZZ_SECONDS (600); FUZZ=NAME picks one; needs clang
	for name in $(FUZZ); do \
		mkdir -p $(BUILD)/fuzz/corpus/$$name && \
		$(BUILD)/fuzz/fuzz-$$name -max_total_time=$(FUZZ_SECONDS) -max_len=4096 -timeout=20 \
			-artifact_prefix=$(BUILD)/fuzz/$$name- $(BUILD)/fuzz/corpus/$$name testdata || exit; \
	done

$(FUZZ:%=$(BUILD)/fuzz-%): $(BUILD)/fuzz-%: $(BUILD)/obj/tests/fuzz/%.o $(FILTERS) $(STATIC)
	$(LINK) -fsanitize=fuzzer
