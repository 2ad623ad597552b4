# The shipped rule sets go into the binary, as {"NAME", "text"} items, so that they work anywhere.
CATENA_RULES := $(sort $(wildcard filters/algorithms/phrase/*.rules))
GENERATED += $(BUILD)/generated/catena-rules.inc

$(BUILD)/generated/catena-rules.inc: $(CATENA_RULES) filters/algorithms/phrase/rules.mk | $(BUILD)/flags
	@mkdir -p $(@D)
	@for file in $(CATENA_RULES); do \
		printf '{"%s",\n' "$$(basename "$$file" .rules)" && \
		sed -e 's/[\\"?]/\\&/g' -e 's/.*/"&\\n"/' "$$file" && echo '},' || exit; \
	done >$@

$(BUILD)/obj/filters/algorithms/phrase/rules.o: $(BUILD)/generated/catena-rules.inc
