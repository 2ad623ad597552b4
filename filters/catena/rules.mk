# The shipped rule sets go into the binary, as {"NAME", "text"} items, so that they work anywhere.
CATENA_RULES := $(sort $(wildcard filters/catena/*.rules))
GENERATED += $(BUILD)/generated/catena-rules.inc

$(BUILD)/generated/catena-rules.inc: $(CATENA_RULES) filters/catena/rules.mk | $(BUILD)/flags
	@mkdir -p $(@D)
	@for file in $(CATENA_RULES); do \
		printf '{"%s",\n' "$$(basename "$$file" .rules)" && \
		sed -e 's/[\\"?]/\\&/g' -e 's/.*/"&\\n"/' "$$file" && echo '},' || exit; \
	done >$@

$(BUILD)/obj/filters/catena/rules.o: $(BUILD)/generated/catena-rules.inc
