.PHONY: trials

trials: all ## make the table of conllu-trial.1 from the UD files in the folder TREEBANKS
	@PATH="$(abspath $(BUILD))/bin:$$PATH" bash tests/trials/table.sh '$(TREEBANKS)'
