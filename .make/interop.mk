# The recipes of conllu-recipes(7), run as the page has them. 'make interop-NAME' runs one.
# 'interop' needs a python3 in PATH with spaCy, Stanza, NLTK and pandas, as .ci/interop.sh installs;
# 'interop-udpipe' needs udpipe and UD's eval.py in PATH, and 'interop-conllx' RBGParser in CLASSPATH.
# VOTERS=--vote has each recipe train a vote.
RECIPES := $(BUILD)/recipes
PYTHON_RECIPES := interop-spacy interop-stanza interop-nltk
RECIPE_CHECKS := $(PYTHON_RECIPES) interop-udpipe interop-conllx

.PHONY: interop interop-pandas recipes $(RECIPE_CHECKS)

interop: $(PYTHON_RECIPES) interop-pandas ## run the manual's Python recipes, on tiny models

recipes: | $(FIRST)
	@sh tests/interop/extract.sh man/conllu-recipes.7 $(RECIPES)

$(RECIPE_CHECKS): interop-%: all recipes
	@rm -rf $(BUILD)/$@ && mkdir $(BUILD)/$@
	@cd $(BUILD)/$@ && PATH="$(abspath $(BUILD))/bin:$$PATH" \
		bash "$(CURDIR)/tests/interop/run.sh" $* "$(abspath $(RECIPES))"
	@rm -rf $(BUILD)/$@

interop-pandas: all recipes
	@PATH="$(abspath $(BUILD))/bin:$$PATH" python3 tests/interop/pandas_recipe.py $(RECIPES)/report.py
