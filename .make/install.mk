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
# So that a program built with conllu.pc finds the library without LD_LIBRARY_PATH.
PC_RPATH = $(if $(filter-out $(LOADER_FOLDERS),$(LIBDIR)),$(RPATH_FLAG)"$${libdir}")
SECTIONS := $(sort $(subst .,,$(suffix $(PAGES))))

install: all ## install under PREFIX (/usr/local), staged in DESTDIR if that is set
	$(call say,install under $(DESTDIR)$(PREFIX)) $(call put,755,$(BINDIR),$(COMMANDS))
	$(Q)$(call put,644,$(INCLUDEDIR),libconllu/conllu.h)
	$(Q)$(call put,644,$(LIBDIR),$(STATIC) $(SHARED))
	$(Q)ln -sf $(notdir $(SHARED)) $(call installed,$(LIBDIR),$(SONAME))
	$(Q)ln -sf $(SONAME) $(call installed,$(LIBDIR),libconllu.so)
	$(Q)$(foreach n,$(SECTIONS),$(call put,644,$(MANDIR)/man$(n),$(filter %.$(n),$(PAGES))) &&) :
	$(Q)$(call put,644,$(RULESDIR),$(RULES))
	$(Q)install -d '$(DESTDIR)$(LIBDIR)/pkgconfig' '$(DESTDIR)$(BASHDIR)' '$(DESTDIR)$(ZSHDIR)'
	$(Q)umask 22 && sed -e 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@INCLUDEDIR@|$(INCLUDEDIR)|' \
		-e 's|@VERSION@|$(VERSION)|; s|@RPATH@|$(PC_RPATH)|; s|@ICONV@|$(ICONV_LIBS)|; s| *$$||' \
		libconllu/conllu.pc.in >'$(DESTDIR)$(LIBDIR)/pkgconfig/conllu.pc'
	$(Q)umask 22 && for name in $(NAMES); do \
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
