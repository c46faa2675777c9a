.PHONY: bench

BENCH_VENV := $(BUILD)/bench-venv

# ONLY names sections, and BENCH_FLAGS=--help lists them with the other flags.
bench: $(BUILD)/rectcover $(BENCH_VENV)/ready ## Measure against other solvers; ONLY=pages for a part
	@$(BENCH_VENV)/bin/python -B bench/peers/run.py --program $< --work $(BUILD)/benchmark \
		$(ONLY) $(BENCH_FLAGS)

$(BENCH_VENV)/ready: bench/peers/requirements.txt | $(NEEDS)/bench
	$(call step,VENV) python3 -m venv $(@D) && $(@D)/bin/pip install --quiet -r $< && touch $@
