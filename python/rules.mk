# The Python module's own shared object: the library, with cases and histories, and the bridge.
PYTHON ?= /usr/bin/python3
PYTHON_LIBRARY = $(BUILD)/libhsgpic-python.so

all: $(PYTHON_LIBRARY)
$(PYTHON_LIBRARY): $(call objects,$(call sources,python)) $(LIB_OBJECTS) $(BUILD)/libcase.a \
                   python/bridge/symbols.map
	$(link) -shared -Wl,-Bsymbolic,--as-needed,--version-script=python/bridge/symbols.map \
	    $(filter %.o %.a,$^) $(CASE_LIBS) -o $@
	@$(link_source)

.PHONY: wheel test-python test-pip
wheel test-python test-pip: export HSGPIC_BUILD = $(abspath $(BUILD))

wheel: $(PYTHON_LIBRARY)
	$(PYTHON) -B python/backend/hsgpic_backend.py $(BUILD)

PYTEST = $(PYTHON) -B -m pytest -q -rfEs -p no:cacheprovider
test-python: all
	PYTHONPATH=python $(PYTEST) python/examples python/tests --ignore python/tests/test_pip.py

test-pip: $(PYTHON_LIBRARY)
	$(PYTEST) python/tests/test_pip.py
