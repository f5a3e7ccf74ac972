# The programs behind docs/learn.md, and that page's pictures.
$(BUILD)/one_page: $(BUILD)/obj/docs/examples/one_page.o
	$(link) $^ $(LIB_LIBS) -o $@

$(BUILD)/learn: $(BUILD)/obj/docs/examples/learn.o $(BUILD)/libhsgpic.a
	$(link) $^ $(LIB_LIBS) -o $@

.PHONY: learn-pictures
learn-pictures: $(BUILD)/learn | $(BUILD)/have-plots
	gnuplot -c docs/examples/learn.gp $(BUILD)/learn docs/pictures
