.PHONY: fuzz fuzz-targets

FUZZ_SECONDS ?= 120
FUZZ_TARGETS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/fuzz/*.c))

fuzz: $(BUILD)/rectcover | $(NEEDS)/fuzz $(NEEDS)/test ## Fuzz each parser for FUZZ_SECONDS, or with ONLY=NAME just that one
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang SANITIZE=fuzzer-no-link,address,undefined CFLAGS='-O1 -g1' fuzz-targets
	tests/fuzz/run $< $(BUILD)/fuzz/tests/fuzz $(FUZZ_SECONDS) $(ONLY)

fuzz-targets: $(FUZZ_TARGETS)

$(FUZZ_TARGETS): %: %.o $(BUILD)/core.a
	$(call step,LD) $(LINK) -fsanitize=fuzzer $^ $(SHARED_LIBS) -o $@

-include $(FUZZ_TARGETS:=.d)
