# Everything generated goes to $(BUILD).
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
           -Wmissing-prototypes -Wcast-qual -Wformat=2 -Wundef -Wvla
LIB_PACKAGES = gsl libcjson
APP_PACKAGES = inih muparser hdf5-serial
system_headers = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(1)))
INCLUDES := -I. -Iref -Iverify -Ifast -isystem /usr/include/suitesparse \
            $(call system_headers,$(LIB_PACKAGES) $(APP_PACKAGES))
# No contraction into fused multiply-adds: the reference rounds alike on every processor.
LANGUAGE = -std=c17 -D_XOPEN_SOURCE=700 -fopenmp -ffp-contract=off
ALL_CFLAGS = $(LANGUAGE) -fPIC -fvisibility=hidden $(INCLUDES) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
LIB_LIBS := -lcholmod $(shell $(PKG_CONFIG) --libs $(LIB_PACKAGES)) -lm
APP_LIBS := $(shell $(PKG_CONFIG) --libs $(APP_PACKAGES)) $(LIB_LIBS)

sources = $(sort $(shell find $(1) -name '*.c' -not -path '*/tests/*' -not -path '*/adapters/*' \
                         -not -path '*/mutants/*' -not -path '*/fuzz/*' 2>/dev/null))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
LIB_OBJECTS := $(call objects,$(call sources,ref fast verify))
APP_OBJECTS := $(call objects,$(filter-out app/main.c,$(call sources,app)))
TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard */tests/test_*.c))

.PHONY: all test clean
.SECONDARY:
all: $(BUILD)/hsgpic

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/libhsgpic.a: $(LIB_OBJECTS)
	rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/libapp.a: $(APP_OBJECTS)
	rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/hsgpic: $(BUILD)/obj/app/main.o $(BUILD)/libapp.a $(BUILD)/libhsgpic.a
	$(CC) -fopenmp $(CFLAGS) $(LDFLAGS) $^ $(APP_LIBS) -o $@

$(TESTS): $(BUILD)/%: $(BUILD)/obj/%.o $(BUILD)/libapp.a $(BUILD)/libhsgpic.a
	@mkdir -p $(@D)
	$(CC) -fopenmp $(CFLAGS) $(LDFLAGS) $^ -lcmocka $(APP_LIBS) -o $@

# Tests run from the top folder and find the command in $HSGPIC.
test: $(TESTS) $(BUILD)/hsgpic
	@set -e; for test in $(TESTS); do HSGPIC=$(abspath $(BUILD))/hsgpic $$test; done

clean:
	rm -rf $(BUILD)

# A folder keeps its own targets and flags in rules.mk.
-include $(wildcard */rules.mk */*/rules.mk)
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
