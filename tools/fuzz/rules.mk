# libFuzzer on the readers, under the sanitizers. The targets are built in $(BUILD)/fuzz, where
# their corpora and findings stay too.
FUZZ_CC ?= clang
FUZZ_SECONDS ?= 60
FUZZ_NAMES := $(basename $(notdir $(wildcard tools/fuzz/*.c)))
FUZZ_FLAGS = -O1 -g -fsanitize=address,undefined,float-cast-overflow,fuzzer-no-link \
             -fno-sanitize-recover=all -Wno-pass-failed

fuzz_seeds_case = cases
fuzz_seeds_table = verify/tests/tables
fuzz_seeds_job = app/tests/jobs
fuzz_seeds_baseline = tools/fuzz/baseline

# No reader reaches the unrolled kernels, and instrumenting them takes clang many minutes.
ifdef FUZZING
$(BUILD)/obj/fast/kernels/%.o: override CFLAGS = -O0 -Wno-pass-failed
endif

.PHONY: fuzz fuzz-build $(FUZZ_NAMES:%=fuzz-%)
fuzz: $(FUZZ_NAMES:%=fuzz-%)

fuzz-build:
	$(MAKE) BUILD=$(BUILD)/fuzz CC=$(FUZZ_CC) CFLAGS='$(FUZZ_FLAGS)' FUZZING=1 \
	    $(FUZZ_NAMES:%=$(BUILD)/fuzz/fuzz-%)

$(FUZZ_NAMES:%=fuzz-%): fuzz-%: fuzz-build
	@mkdir -p $(BUILD)/fuzz/corpus/$*
	$(BUILD)/fuzz/fuzz-$* -max_total_time=$(FUZZ_SECONDS) -max_len=4096 -timeout=10 -verbosity=0 \
	    -print_final_stats=1 -dict=tools/fuzz/words.dict -artifact_prefix=$(BUILD)/fuzz/$*- \
	    $(BUILD)/fuzz/corpus/$* $(fuzz_seeds_$*)

$(FUZZ_NAMES:%=$(BUILD)/fuzz-%): $(BUILD)/fuzz-%: $(BUILD)/obj/tools/fuzz/%.o $(APP_ARCHIVES)
	$(CC) -fopenmp -fsanitize=fuzzer $(CFLAGS) $(LDFLAGS) $^ $(APP_LIBS) -o $@
