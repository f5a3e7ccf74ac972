# Does the suite catch faults, and does it cry wolf?
SEEDS ?= 100

$(BUILD)/mutant-judge: $(call objects,$(wildcard tools/mutants/*.c)) $(BUILD)/libhsgpic.a
	$(CC) -fopenmp $(CFLAGS) $(LDFLAGS) $^ $(LIB_LIBS) -o $@

# The stand-in for real codes, with their habits and their bugs. Threads would only slow its FFTs.
STANDIN = OMP_NUM_THREADS=1 $(ADAPTER_PYTHON) -B tools/mutants/standin_table.py $(BUILD)/hsgpic
STANDIN_SEEDS ?= 1
SLIPS = OMP_NUM_THREADS=1 HSGPIC_BUILD=$(abspath $(BUILD)) PYTHONPATH=python $(ADAPTER_PYTHON) -B \
        tools/mutants/slips.py

.PHONY: standin slips mutants mutants-quick false-alarms
standin: $(BUILD)/hsgpic
	$(STANDIN) --seeds $(STANDIN_SEEDS)
slips: $(PYTHON_LIBRARY)
	$(SLIPS)

mutants: $(BUILD)/mutant-judge $(BUILD)/hsgpic $(PYTHON_LIBRARY)
	python3 -B tools/mutants/mutants.py --build $(BUILD) $(FAULTS)
	$(if $(FAULTS),,$(STANDIN) && $(SLIPS))

mutants-quick: $(BUILD)/mutant-judge $(BUILD)/hsgpic $(PYTHON_LIBRARY)
	python3 -B tools/mutants/mutants.py --build $(BUILD) --quick $(FAULTS)
	$(if $(FAULTS),,$(STANDIN) --quick && $(SLIPS) --every 10)

false-alarms: $(BUILD)/mutant-judge
	python3 -B tools/mutants/false_alarms.py $< $(SEEDS)
