# test_failures stands between the library and these calls; see sabotage.h.
SABOTAGED = malloc calloc realloc aligned_alloc posix_memalign free fopen rename mkdir
$(BUILD)/app/tests/test_failures: TEST_LIBS = $(SABOTAGED:%=-Wl,--wrap=%) -lsuitesparseconfig
