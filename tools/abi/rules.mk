# Programs built against a release must run with this library. Each stored description is that of
# `tools/abi/abi.sh describe` for that release, built by gcc for a 64-bit machine.
.PHONY: abi
abi: $(SHARED) | $(BUILD)/have-abi
	tools/abi/abi.sh check $(SHARED) tools/abi/release-1.0.xml
	tools/abi/abi.sh check $(SHARED) tools/abi/release-1.1.xml
