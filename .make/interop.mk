# The recipes of conllu-recipes(7), run as the page has them. 'make interop-NAME' runs one.
# 'interop' needs a python3 in PATH with spaCy, Stanza and NLTK, which .ci/interop.sh installs;
# 'interop-udpipe' needs udpipe in PATH, and 'interop-conllx' RBGParser in CLASSPATH.
RECIPES := $(BUILD)/recipes
PYTHON_RECIPES := interop-spacy interop-stanza interop-nltk
RECIPE_CHECKS := $(PYTHON_RECIPES) interop-udpipe interop-conllx

.PHONY: interop recipes $(RECIPE_CHECKS)

interop: $(PYTHON_RECIPES) ## run the manual's recipes with spaCy, Stanza and NLTK, on tiny models

recipes: | $(FIRST)
	@sh tests/interop/extract.sh man/conllu-recipes.7 $(RECIPES)

$(RECIPE_CHECKS): interop-%: all recipes
	@rm -rf $(BUILD)/$@ && mkdir $(BUILD)/$@
	@cd $(BUILD)/$@ && PATH="$(abspath $(BUILD))/bin:$$PATH" \
		bash "$(CURDIR)/tests/interop/run.sh" $* "$(abspath $(RECIPES))"
	@rm -rf $(BUILD)/$@
