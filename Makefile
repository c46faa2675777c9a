BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
COMPILE = $(CC) -std=c11 -D_GNU_SOURCE -I. -pthread -ffunction-sections -fdata-sections $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
LDLIBS := -Wl,--gc-sections -lcadical -lpicosat -lClp -lCoinUtils -lpng -lz -lbz2 -llzma -lstdc++ -lm -ldl -pthread

sources = $(sort $(shell find $(wildcard $(1)) /dev/null -name '*.c' -not -path 'tests/fuzz/*' \
	-not -path 'tests/fixtures/*' -not -path 'bench/peers/*'))
objects = $(patsubst %.c,$(BUILD)/%.o,$(call sources,$(1)))
LIBRARY := $(call objects,base instances encoder solvers reductions bench)
PROGRAM := $(call objects,cli)
TESTS := $(call objects,tests)

.PHONY: all test clean
all: $(BUILD)/rectcover

test: $(BUILD)/unit-tests $(BUILD)/rectcover
	$(BUILD)/unit-tests
	BUILD=$(BUILD) tests/cli/run

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c $< -o $@

$(BUILD)/internal.a: $(LIBRARY)
	rm -f $@ && $(AR) qcs $@ $^

$(BUILD)/rectcover: $(PROGRAM) $(BUILD)/internal.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

$(BUILD)/unit-tests: $(TESTS) $(BUILD)/internal.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -lcunit $(LDLIBS) -o $@

clean:
	rm -rf $(BUILD)

-include $(patsubst %.o,%.d,$(LIBRARY) $(PROGRAM) $(TESTS))
