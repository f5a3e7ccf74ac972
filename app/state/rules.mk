# MPI is a module that the command loads only under mpirun. `make MPI_PACKAGE=` builds without it.
MPI_PACKAGE ?= any
MPI_FLAGS := $(if $(MPI_PACKAGE),$(shell $(ASK) MPI_PACKAGE='$(filter-out any,$(MPI_PACKAGE))' \
                                         tools/library.sh mpi))

ifneq ($(MPI_FLAGS),)
MPI_MODULE = $(BUILD)/hsgpic-mpi.so
INCLUDES += $(call header_flags,$(MPI_FLAGS))

$(MPI_MODULE): $(BUILD)/obj/app/state/adapters/mpi.o
	$(CC) -shared $(CFLAGS) $(LDFLAGS) $< $(call link_flags,$(MPI_FLAGS)) -o $@

$(BUILD)/hsgpic: | $(MPI_MODULE)
endif
