BASHDIR ?= $(DATADIR)/bash-completion/completions
ZSHDIR ?= $(DATADIR)/zsh/site-functions
RULESDIR ?= $(DATADIR)/conllu-filters/rules
RULES := $(wildcard filters/algorithms/phrase/*.rules)
NAMES := $(notdir $(COMMANDS))
LIBRARIES := $(notdir $(STATIC) $(SHARED)) $(SONAME) libconllu.so
PACKAGE := conllu-filters-$(VERSION)

.PHONY: install uninstall dist deb

# $(call put,MODE,FOLDER,FILES)
put = install -d '$(DESTDIR)$(2)' && install -m $(1) $(3) '$(DESTDIR)$(2)'
# $(call installed,FOLDER,FILES)
installed = $(foreach file,$(notdir $(2)),'$(DESTDIR)$(1)/$(file)')
SECTIONS := $(sort $(subst .,,$(suffix $(PAGES))))

install: all ## install under PREFIX (/usr/local), staged in DESTDIR if that is set
	$(call put,755,$(BINDIR),$(COMMANDS))
	$(call put,644,$(INCLUDEDIR),libconllu/conllu.h)
	$(call put,644,$(LIBDIR),$(STATIC) $(SHARED))
	ln -sf $(notdir $(SHARED)) $(call installed,$(LIBDIR),$(SONAME))
	ln -sf $(SONAME) $(call installed,$(LIBDIR),libconllu.so)
	$(foreach n,$(SECTIONS),$(call put,644,$(MANDIR)/man$(n),$(filter %.$(n),$(PAGES))) &&) :
	$(call put,644,$(RULESDIR),$(RULES))
	install -d '$(DESTDIR)$(LIBDIR)/pkgconfig' '$(DESTDIR)$(BASHDIR)' '$(DESTDIR)$(ZSHDIR)'
	umask 22 && sed -e 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@INCLUDEDIR@|$(INCLUDEDIR)|' \
		-e 's|@VERSION@|$(VERSION)|' libconllu/conllu.pc.in >'$(DESTDIR)$(LIBDIR)/pkgconfig/conllu.pc'
	umask 22 && for name in $(NAMES); do \
		sh .make/completion.sh bash $(BUILD)/bin/$$name >'$(DESTDIR)$(BASHDIR)'/$$name && \
		sh .make/completion.sh zsh $(BUILD)/bin/$$name >'$(DESTDIR)$(ZSHDIR)'/_$$name || exit; \
	done
	@$(REFRESH_LOADER)

uninstall: ## remove what 'install' put there
	rm -f $(call installed,$(BINDIR),$(NAMES)) $(call installed,$(INCLUDEDIR),conllu.h) \
		$(call installed,$(LIBDIR),$(LIBRARIES)) $(call installed,$(LIBDIR)/pkgconfig,conllu.pc) \
		$(foreach n,$(SECTIONS),$(call installed,$(MANDIR)/man$(n),$(filter %.$(n),$(PAGES)))) \
		$(call installed,$(RULESDIR),$(RULES)) $(call installed,$(BASHDIR),$(NAMES)) \
		$(call installed,$(ZSHDIR),$(addprefix _,$(NAMES)))
	@for folder in $(foreach name,$(EMPTIED),'$(DESTDIR)$($(name))'); do \
		while [ "$$folder" != '$(DESTDIR)$(KEPT)' ] && rmdir "$$folder" 2>/dev/null; do \
			folder=$$(dirname "$$folder"); \
		done; \
	done
	@$(REFRESH_LOADER)

# In a prefix of the system's, the shared folders stay even if they are empty, and the loader is told.
$(foreach n,$(SECTIONS),$(eval MAN$(n)DIR = $$(MANDIR)/man$(n)))
PCDIR = $(LIBDIR)/pkgconfig
ifneq ($(filter /usr /usr/local,$(DESTDIR)$(PREFIX)),)
EMPTIED := RULESDIR
KEPT = $(DATADIR)
REFRESH_LOADER := ldconfig 2>/dev/null || :
else
EMPTIED := RULESDIR BASHDIR ZSHDIR $(SECTIONS:%=MAN%DIR) PCDIR LIBDIR INCLUDEDIR BINDIR
KEPT = $(PREFIX)
REFRESH_LOADER := :
endif

dist: ## make a reproducible source archive in build/; needs GNU tar
	@mkdir -p $(BUILD)
	sh .make/dist.sh $(PACKAGE) $(BUILD)/$(PACKAGE).tar.gz

deb: all ## make a Debian package in build/; needs dpkg-dev
	MAKE='$(MAKE)' sh .make/deb.sh $(VERSION) $(BUILD)
