# Checks on the source and on the package. .ci/run calls all but test-deps.
project_files = $(sort $(shell find .ci ref fast io verify app python tools docs plots paper -type f \
                               \( $(1) \) 2>/dev/null))
C_FILES = $(call project_files,-name '*.[ch]')
PYTHON_FILES = $(call project_files,-name '*.py')
TYPED_FILES = $(call project_files,-name '*.py' -not -path '*/tests/*')
SHELL_FILES = .ci/run $(call project_files,-name '*.sh' -o -name '*.bash')
# A file is tidied again when its object, which knows the headers, is rebuilt.
TIDIED = $(patsubst %.c,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)))

.PHONY: lint tidy format layers sanitize test-install test-flags test-old test-deps
lint: | $(BUILD)/have-lint
	@clang-format --dry-run --Werror $(C_FILES)
	shellcheck $(SHELL_FILES)
	flake8 --max-line-length 100 $(PYTHON_FILES)
	mypy --cache-dir $(BUILD)/mypy --disallow-untyped-defs --ignore-missing-imports $(TYPED_FILES)
	@$(MAKE) $(IN_PARALLEL) --keep-going layers tidy

tidy: $(TIDIED)
$(BUILD)/tidy/%.ok: $(BUILD)/obj/%.o .clang-tidy | $(BUILD)/have-lint
	@mkdir -p $(@D)
	@clang-tidy --quiet $*.c -- $(LANGUAGE) $(INCLUDES) $(WARNINGS) -Werror $(CPPFLAGS) \
	    >$@.log 2>&1 || { cat $@.log; exit 1; }
	@touch $@

format:
	@clang-format -i $(C_FILES)

layers: $(LIB_OBJECTS) $(CASE_OBJECTS) $(APP_OBJECTS) $(call objects,$(call sources,python))
	@CC='$(CC)' python3 -B tools/layers/tests/test_layers.py
	@python3 -B tools/layers/layers.py $^

SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
# A finding must not look like the exit status 1 that some tests expect.
sanitize:
	ASAN_OPTIONS=exitcode=99:allocator_may_return_null=1 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1 \
	    $(MAKE) $(IN_PARALLEL) BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g1 $(SANITIZERS)' test

test-install: dist
	tools/test-install.sh $(TARBALL)

test-flags:
	tools/test-flags.sh

test-old: dist
	tools/test-old.sh $(TARBALL)

test-deps: dist | $(BUILD)/have-root
	tools/test-deps.sh $(TARBALL)
