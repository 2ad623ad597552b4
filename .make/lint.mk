C_FILES := $(C_SOURCES) $(wildcard libconllu/*.h filters/*/*.h filters/*/*/*.h tests/*.h tests/*/*.h)
SHELL_FILES := $(wildcard .ci/run .make/*.sh tests/*/*.sh)
CHECKED := $(patsubst %.c,$(BUILD)/lint/%.checked,$(C_SOURCES))

.PHONY: lint layers format

layers:
	@sh .make/layers.sh

lint: layers $(CHECKED) ## run the linters, and compile with gcc and clang with warnings as errors
	clang-format --dry-run -Werror $(C_FILES)
	shellcheck $(SHELL_FILES)
	@# A page may refer to others that are not installed on this machine.
	mandoc -Tlint $(PAGES) >$(BUILD)/lint/pages.log 2>/dev/null || [ $$? -lt 5 ]
	! grep -v 'STYLE: referenced manual not found' $(BUILD)/lint/pages.log

$(BUILD)/lint/%.checked: %.c .clang-tidy $(BUILD)/flags | $(GENERATED)
	@mkdir -p $(@D)
	@echo 'lint $<'
	@gcc $(SOURCE_FLAGS) $(TEST_FLAGS) -Werror -O2 -MMD -MP -MT $@ -MF $@.d -S -o /dev/null $<
	@clang $(SOURCE_FLAGS) $(TEST_FLAGS) -Werror -fsyntax-only $<
	@clang-tidy --quiet $< -- $(SOURCE_FLAGS) $(TEST_FLAGS) >$@.log 2>&1 || { cat $@.log; false; }
	@touch $@

format: ## lay out the C sources with clang-format
	@clang-format -i $(C_FILES)

-include $(CHECKED:=.d)
