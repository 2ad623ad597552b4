C_FILES := $(C_SOURCES) $(wildcard libconllu/*.h filters/*/*.h filters/*/*/*.h tests/*.h tests/*/*.h)
SHELL_FILES := $(wildcard .ci/run .ci/*.sh .make/*.sh tests/*/*.sh)
PYTHON_FILES := $(wildcard .ci/*.py .make/*.py filters/*/*/*.py tests/*.py tests/*/*.py)
RUFF ?= ruff
# 'make lint STRICT_CC=' leaves out gcc's warnings, for one who has built 'objects' with -Werror.
STRICT_CC ?= gcc
CHECKED := $(patsubst %.c,$(BUILD)/lint/%.checked,$(C_SOURCES))

.PHONY: lint lint-python layers objects format

# Every C file, also those of the fuzzers and the benchmark.
objects: $(call objects,$(C_SOURCES))

layers:
	@sh .make/layers.sh

# The manual's Python is held to the width of a page.
lint-python: recipes
ifeq ($(RUFF),)
	@echo 'ruff: skipped, so the Python is not linted'
else
	@command -v '$(RUFF)' >/dev/null || \
		{ echo "there is no $(RUFF): install it, or skip it with 'make lint RUFF='" >&2; false; }
	'$(RUFF)' check -q --no-cache --config .ruff.toml $(PYTHON_FILES)
	'$(RUFF)' check -q --no-cache --config .ruff.toml --line-length 72 $(RECIPES)/*.py
endif

lint: layers lint-python recipes $(CHECKED) ## run the linters, with gcc's and clang's warnings as errors
	clang-format --dry-run -Werror $(C_FILES)
	shellcheck $(SHELL_FILES)
	@# A recipe quotes $$MODEL and the like for another shell.
	shellcheck --shell=bash --exclude=SC2016 $(RECIPES)/*.sh
	@# A page may refer to others that are not installed on this machine.
	mandoc -Tlint $(PAGES) >$(BUILD)/lint/pages.log 2>/dev/null || [ $$? -lt 5 ]
	! grep -v 'STYLE: referenced manual not found' $(BUILD)/lint/pages.log
	@# man(1) on Linux uses groff, which trips on other things.
	for page in $(PAGES); do groff -k -mdoc -Tutf8 -z $$page || echo $$page; done >$(BUILD)/lint/groff.log 2>&1
	! grep . $(BUILD)/lint/groff.log

# The analyzer takes nine tenths of the time, and the tests run under the sanitizers anyway.
$(BUILD)/lint/tests/%.checked: TIDY_FLAGS = --checks='-clang-analyzer-*'
$(BUILD)/lint/%.checked: %.c .clang-tidy $(BUILD)/flags | $(GENERATED)
	@mkdir -p $(@D)
	@echo 'lint $<'
	@clang $(SOURCE_FLAGS) $(TEST_FLAGS) -MM -MP -MT $@ -MF $@.d $<
	@$(if $(STRICT_CC),$(STRICT_CC) $(SOURCE_FLAGS) $(TEST_FLAGS) -Werror -O2 -S -o /dev/null $<)
	@clang-tidy --quiet $(TIDY_FLAGS) $< -- $(SOURCE_FLAGS) $(TEST_FLAGS) >$@.log 2>&1 || { cat $@.log; false; }
	@touch $@

format: ## lay out the C sources with clang-format
	@clang-format -i $(C_FILES)

-include $(CHECKED:=.d)
