# make paper     every figure and table, in $(PAPER_OUT); PAPER_FLAGS='fig3 --scale 0.01' for less
# make results   the same at full size, and then into results/ and plots/
# make plots     plots/ from results/, without simulating
PAPER_OUT ?= $(BUILD)/paper

.PHONY: paper results plots
paper: $(BUILD)/hsgpic
	$(BUILD)/hsgpic paper --out '$(PAPER_OUT)' $(PAPER_FLAGS)

# A folder may hold the maps of other settings too, so only those that the tables name are taken.
results: $(BUILD)/hsgpic
	$(BUILD)/hsgpic paper --out '$(PAPER_OUT)'
	rm -f results/fig*.i16
	cd '$(PAPER_OUT)' && cp fig?.csv table1.csv comparison.csv \
	    $$(grep -ho 'fig[^,]*\.i16' fig?.csv) '$(CURDIR)/results'
	@$(MAKE) plots

plots: $(BUILD)/hsgpic
	rm -rf $(BUILD)/plots && mkdir $(BUILD)/plots && cp results/*.csv results/*.i16 $(BUILD)/plots
	$(BUILD)/hsgpic paper --redraw --out $(BUILD)/plots
	cp $(BUILD)/plots/*.svg $(BUILD)/plots/*.png plots
	cp $(BUILD)/plots/*.md $(BUILD)/plots/*.tex results
