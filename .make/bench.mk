.PHONY: bench

bench: all $(BUILD)/tests/stopwatch ## time each command beside wc, cat, mawk and UDPipe; see tests/bench/run.sh
	@mkdir -p $(BUILD)/bench
	@PATH="$(abspath $(BUILD))/bin:$(abspath $(BUILD))/tests:$$PATH" sh tests/bench/run.sh $(BUILD)/bench

$(BUILD)/tests/stopwatch: $(BUILD)/obj/tests/bench/stopwatch.o
	@mkdir -p $(@D)
	$(LINK)
