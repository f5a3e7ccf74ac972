# The example adapters, held to `hsgpic check`. Debian's NumPy belongs to /usr/bin/python3.
ADAPTER_PYTHON ?= /usr/bin/python3
ADAPTER_FC ?= gfortran

$(BUILD)/adapters/spectral_pic: verify/adapters/spectral_pic.f90
	@mkdir -p $(@D)
	$(ADAPTER_FC) -std=f2018 -O2 -Wall -Wextra $< -o $@

$(BUILD)/adapters/library_pic: $(BUILD)/obj/verify/adapters/library_pic.o $(BUILD)/libhsgpic.a
	@mkdir -p $(@D)
	$(CC) -fopenmp $(CFLAGS) $(LDFLAGS) $^ $(LIB_LIBS) -o $@

.PHONY: check-adapters
check-adapters: $(BUILD)/hsgpic $(BUILD)/adapters/spectral_pic $(BUILD)/adapters/library_pic
	verify/adapters/check.sh $(BUILD) $(ADAPTER_PYTHON)
