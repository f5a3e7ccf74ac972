# Do polar splines pay on a ring? Writes the data and the plot that docs/method.md shows.
ANNULUS_OUT ?= out/annulus

.PHONY: annulus
annulus: $(BUILD)/libhsgpic-python.so
	mkdir -p $(ANNULUS_OUT)
	HSGPIC_BUILD=$(abspath $(BUILD)) PYTHONPATH=python $(PYTHON) -B tools/annulus/worth.py \
	    >$(ANNULUS_OUT)/annulus.csv
	cd $(ANNULUS_OUT) && gnuplot $(abspath tools/annulus/worth.gp)
