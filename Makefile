# make deps verify    install the packages, build, and check the paper's claims
# make deps test      the same for the unit tests
# docs/install.md and docs/ci.md list the other targets. Everything generated goes to $(BUILD).

# conda's compilers export BUILD, by which they mean the kind of machine.
ifeq ($(origin BUILD),environment)
BUILD := $(or $(filter-out %-conda-linux-gnu $(CONDA_TOOLCHAIN_BUILD) $(build_alias),$(BUILD)),build)
endif
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
IN_PARALLEL = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS))
MAKEFLAGS += --no-print-directory

# A compiler that assumes away NaN lets an answer of NaN pass, and a link with these flags changes
# the arithmetic of any program that loads the library. io/arithmetic.c catches other spellings.
FAST_MATH = -Ofast -ffast-math -ffinite-math-only -funsafe-math-optimizations -fassociative-math \
            -freciprocal-math -fno-signed-zeros -fcx-limited-range -fno-honor-nans \
            -fno-honor-infinities -fapprox-func -ffp-model=fast -ffp-model=aggressive -mdaz-ftz
IGNORED := $(sort $(filter $(FAST_MATH),$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)))
ifneq ($(IGNORED),)
$(warning Ignoring $(IGNORED): the verdicts need IEEE arithmetic)
$(foreach name,CC CPPFLAGS CFLAGS LDFLAGS, \
    $(eval override $(name) := $$(filter-out $(FAST_MATH),$$(patsubst -Ofast,-O3,$$($(name))))))
endif

# What the scripts need to ask the compiler for a library.
override CPPFLAGS += $(SUITESPARSE_INCLUDE:%=-isystem %)
quoted = '$(subst ','\'',$(1))'
ASK = CC=$(call quoted,$(CC)) PKG_CONFIG=$(call quoted,$(PKG_CONFIG)) \
      COMPILE=$(call quoted,$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS))

ifneq ($(filter deps,$(MAKECMDGOALS)),)
# The rules below look for MPI as they are read, so goals beside `deps` get a make of their own.
AFTER_DEPS := $(filter-out deps,$(MAKECMDGOALS))
DEPS ?= build blas test plots mpi python
.PHONY: deps $(AFTER_DEPS)
deps:
	@$(ASK) tools/packages.sh install $(DEPS)
	@set -e; for goal in $(AFTER_DEPS); do $(MAKE) $(IN_PARALLEL) $$goal; done
$(AFTER_DEPS): deps
	@:
else

VERSION := $(shell sed -n 's/.*define HSG_VERSION "\(.*\)"/\1/p' ref/hsgpic.h)
SONAME := libhsgpic.so.$(firstword $(subst ., ,$(VERSION)))
SHARED := $(BUILD)/libhsgpic.so.$(VERSION)

WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
           -Wmissing-prototypes -Wcast-qual -Wformat=2 -Wundef -Wvla $(if $(WERROR),-Werror)
# $(BUILD)/have-GROUP has a line of flags for each library, so only recipes can use these.
found = $(shell sed -En 's/^($(2)) //p' $(BUILD)/have-$(1) 2>/dev/null)
header_flags = $(filter -isystem% -D%,$(1))
link_flags = $(filter-out -isystem% -D%,$(1))
INCLUDES = -I. -Iref -Iverify -Ifast $(call header_flags,$(call found,build,[^ ]*))
LIB_LIBS = $(shell $(ASK) tools/blas.sh flags) $(filter -L%,$(call found,build,[^ ]*)) \
           $(call link_flags,$(call found,build,openmp|cholmod|gsl|cjson|iconv)) -lm
CASE_LIBS = $(call link_flags,$(call found,build,inih|muparser)) -ldl $(LIB_LIBS)
APP_LIBS = $(call link_flags,$(call found,build,hdf5)) $(CASE_LIBS)
CMOCKA = $(call found,test,cmocka)

# No contraction into fused multiply-adds: the reference rounds alike on every processor.
ARITHMETIC = -fno-fast-math -ffp-contract=off
LANGUAGE = -std=c17 -D_XOPEN_SOURCE=700 -fopenmp
ALL_CFLAGS = $(LANGUAGE) -fPIC -fvisibility=hidden $(INCLUDES) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) \
             $(ARITHMETIC)

sources = $(sort $(shell find $(1) -name '*.c' -not -path '*/tests/*' -not -path '*/adapters/*' 2>/dev/null))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
# Both front ends link cases and histories. They need inih and muParser, so libhsgpic leaves them out.
CASE_OBJECTS := $(call objects,$(call sources,verify/case verify/history))
LIB_OBJECTS := $(filter-out $(CASE_OBJECTS),$(call objects,$(call sources,ref fast io verify)))
APP_OBJECTS := $(call objects,$(filter-out app/main.c,$(call sources,app)))
APP_ARCHIVES = $(BUILD)/libapp.a $(BUILD)/libcase.a $(BUILD)/libhsgpic.a
TESTS := $(patsubst %.c,$(BUILD)/%,$(sort $(shell find ref fast io verify app tools docs -path '*/tests/test_*.c')))

.PHONY: all test verify baseline clean
.SECONDARY:
.DELETE_ON_ERROR:
all: $(BUILD)/hsgpic $(SHARED) $(BUILD)/hsgpic.1

# Stops with the names of the packages that are missing.
$(BUILD)/have-%: tools/packages.txt tools/library.sh
	@mkdir -p $(@D)
	@$(ASK) tools/packages.sh check $* >$@

$(BUILD)/obj/%.o: %.c | $(BUILD)/have-build
	@mkdir -p $(@D)
	$(if $(V),,@echo '$(notdir $(firstword $(CC))) $<' && )$(CC) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/libhsgpic.a: $(LIB_OBJECTS) $(BUILD)/have-build
	@rm -f $@ && $(AR) rcs $@ $(LIB_OBJECTS)

$(BUILD)/libcase.a: $(CASE_OBJECTS)
$(BUILD)/libapp.a: $(APP_OBJECTS)
$(BUILD)/libcase.a $(BUILD)/libapp.a:
	@rm -f $@ && $(AR) rcs $@ $^

link = $(if $(V),,@echo 'link $@' && )$(CC) -fopenmp $(CFLAGS) $(LDFLAGS)

$(SHARED): $(LIB_OBJECTS) $(BUILD)/have-build tools/install/symbols.map
	$(link) -shared -Wl,-soname,$(SONAME),--version-script=tools/install/symbols.map \
	    $(LIB_OBJECTS) $(LIB_LIBS) -o $@

# Our code finds cases/ above itself; from a build folder elsewhere, through the link `source`.
link_source = case "$$(cd $(BUILD) && pwd -P)/" in "$$(pwd -P)"/*) ;; \
    *) ln -sfn "$$(pwd -P)" $(BUILD)/source ;; esac

$(BUILD)/hsgpic: $(BUILD)/obj/app/main.o $(APP_ARCHIVES)
	$(link) $^ $(APP_LIBS) -o $@
	@$(link_source)

$(TESTS:$(BUILD)/%=$(BUILD)/obj/%.o): | $(BUILD)/have-test
$(TESTS:$(BUILD)/%=$(BUILD)/obj/%.o): INCLUDES += $(call header_flags,$(CMOCKA))
$(TESTS): $(BUILD)/%: $(BUILD)/obj/%.o $(APP_ARCHIVES) | $(BUILD)/have-test
	@mkdir -p $(@D)
	$(link) $^ $(TEST_LIBS) $(call link_flags,$(CMOCKA)) $(APP_LIBS) -o $@

# Tests run from the top folder, two at a time, and find the command in $HSGPIC.
test: $(TESTS) $(BUILD)/hsgpic
	@echo $(TESTS) | HSGPIC="$(abspath $(BUILD))/hsgpic" xargs -P 2 -n 1 sh -c \
	    '"$$0" >"$$0.log" 2>&1 && cat "$$0.log" || { cat "$$0.log"; echo "Failed: $$0" >&2; exit 1; }'
	@[ -z "$(HSGPIC_NO_SKIPS)" ] || ! grep '^\[  SKIPPED \]' $(TESTS:%=%.log) || \
	    { echo "Failed: HSGPIC_NO_SKIPS is set, and tests were skipped" >&2; exit 1; }

verify: $(BUILD)/hsgpic
	$(BUILD)/hsgpic verify $(VERIFY_FLAGS)

BASELINE_PROFILES ?= quick full
baseline: $(BUILD)/hsgpic
	set -e; for profile in $(BASELINE_PROFILES); do \
	    $(BUILD)/hsgpic verify --profile $$profile --write-baseline results; done

clean:
	rm -rf $(BUILD)

# A folder keeps its own targets and flags in rules.mk.
-include $(wildcard */rules.mk */*/rules.mk)
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
endif
