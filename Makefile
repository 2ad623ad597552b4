# 'make help' lists the goals. Commands, algorithms, tests and pages are found by wildcard.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

VERSION := $(shell sed -n 's/^.define CONLLU_VERSION "\(.*\)"/\1/p' libconllu/conllu.h)
SONAME := libconllu.so.$(firstword $(subst ., ,$(VERSION)))
SONAME_FLAG := -Wl,$(if $(filter Darwin,$(shell uname)),-install_name,-soname),$(SONAME)

# Asked at first use, by which time 'setup' has installed pkg-config.
ask = $(eval $(1) := $(shell $(PKG_CONFIG) $(2) 2>/dev/null || echo $(3)))$($(1))
UTF8PROC_CFLAGS = $(call ask,UTF8PROC_CFLAGS,--cflags libutf8proc,)
UTF8PROC_LIBS = $(call ask,UTF8PROC_LIBS,--libs libutf8proc,-lutf8proc)
CRITERION_CFLAGS = $(call ask,CRITERION_CFLAGS,--cflags criterion,)
CRITERION_LIBS = $(call ask,CRITERION_LIBS,--libs criterion,-lcriterion)

# iconv is in the C library, except on macOS, and where GNU libiconv's header comes first, as in conda.
ICONV_LIBS = $(eval ICONV_LIBS := $(shell sh .make/iconv.sh $(CC) $(UTF8PROC_CFLAGS) $(CPPFLAGS) \
	$(CFLAGS) $(LDFLAGS) $(filter -L%,$(UTF8PROC_LIBS))))$(ICONV_LIBS)

# The loader has to be told of a folder of libraries that is not the system's.
LOADER_FOLDERS := /lib /lib64 /lib/% /usr/lib /usr/lib64 /usr/lib/%
RPATH_FLAG := -Wl,-rpath,
UTF8PROC_FOLDERS = $(patsubst -L%,%,$(filter -L%,$(UTF8PROC_LIBS)))
RPATH = $(addprefix $(RPATH_FLAG),$(filter-out $(LOADER_FOLDERS),$(UTF8PROC_FOLDERS)))

# $(call say,TEXT) starts a command, and prints a short line in its place: the whole under V=1, and
# nothing under 'make -s'.
SILENT := $(findstring s,$(firstword -$(MAKEFLAGS)))
Q := $(if $(filter 1,$(V)),,@)
say = $(Q)$(if $(Q),$(if $(SILENT),,echo '$(1)';))

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
# No fused multiply-add, so that a model or a score has the same bits on every CPU.
SOURCE_FLAGS = -std=c11 -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -ffp-contract=off -pthread \
	-Ilibconllu -Ifilters -I$(BUILD)/generated $(UTF8PROC_CFLAGS) $(WARNINGS)
TEST_FLAGS = -Itests -DBUILD_FOLDER='"$(BUILD)"' $(CRITERION_CFLAGS)
LIBS = $(UTF8PROC_LIBS) $(ICONV_LIBS) $(RPATH) $(LDLIBS)
LINK = $(call say,link $@) $(CC) $(CFLAGS) $(LDFLAGS) -pthread -o $@ $(filter %.o %.a,$^) $(LIBS) -lm

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
command = $(patsubst filters/commands/%/,$(BUILD)/bin/conllu-%,$(dir $(1)))

LIBRARY_SOURCES := $(sort $(wildcard libconllu/*.c))
MAIN_SOURCES := $(sort $(wildcard filters/commands/*/main.c))
FILTER_SOURCES := $(filter-out $(MAIN_SOURCES),$(sort $(wildcard filters/*/*.c filters/*/*/*.c)))
TEST_SOURCES := $(sort $(wildcard tests/*.c tests/support/*.c))
C_SOURCES := $(sort $(wildcard libconllu/*.c filters/*/*.c filters/*/*/*.c tests/*.c tests/*/*.c))
COMMANDS := $(call command,$(MAIN_SOURCES))
PAGES := $(wildcard man/*.[1-8])
STATIC := $(BUILD)/lib/libconllu.a
SHARED := $(BUILD)/lib/libconllu.so.$(VERSION)
# The driver and every algorithm. The linker gives each command what it calls.
FILTERS := $(BUILD)/obj/filters.a
TESTS := $(BUILD)/tests/run

.PHONY: all setup demo test clean help always
.DELETE_ON_ERROR:
.SUFFIXES:

all: $(COMMANDS) $(STATIC) $(SHARED) ## build the commands and the library under build/

setup: ## install what the other goals need; alone, what building and testing need
	@CC='$(CC)' PKG_CONFIG='$(PKG_CONFIG)' sh .make/setup.sh $(filter-out setup,$(MAKECMDGOALS))

demo: all ## show the main job on a small file
	@PATH="$(abspath $(BUILD))/bin:$$PATH" sh .make/demo.sh

test: all $(TESTS) ## run the tests; ONLY='lift*/*' picks some
	$(TESTS) --timeout=300 $(if $(ONLY),--filter='$(ONLY)')

clean: ## remove everything that was built
	rm -rf $(BUILD)

help: ## list the goals
	@sed -n 's/^\([a-z-]*\):.*## /\1:/p' $(filter-out %.d,$(MAKEFILE_LIST)) | \
		awk -F: '{ printf "  make %-10s %s\n", $$1, substr($$0, length($$1) + 2) }'
	@echo 'Variables: CC, CPPFLAGS, CFLAGS, LDFLAGS, LDLIBS, BUILD, PREFIX, DESTDIR; V=1 shows commands'

# Even under -j, all work waits for 'setup' and 'clean' where they are goals too. Giving other
# flags rebuilds, except for a plain 'make install', which installs what was built.
FIRST := $(filter setup $(filter clean,$(firstword $(MAKECMDGOALS))),$(MAKECMDGOALS))
GIVEN = $(subst ','\'',$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(LDLIBS) $(UTF8PROC_LIBS))
$(BUILD)/flags: $(if $(filter-out install,$(or $(MAKECMDGOALS),all)),always) | $(FIRST)
	@mkdir -p $(@D)
	@echo '$(GIVEN)' | cmp -s - $@ || echo '$(GIVEN)' >$@

$(BUILD)/obj/libconllu/%.o: OWN_FLAGS = -fPIC -fvisibility=hidden -fno-semantic-interposition
$(BUILD)/obj/tests/%.o: OWN_FLAGS = $(TEST_FLAGS)
$(BUILD)/obj/%.o: %.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(call say,compile $<) $(CC) $(SOURCE_FLAGS) $(OWN_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(STATIC): $(call objects,$(LIBRARY_SOURCES))
$(FILTERS): $(call objects,$(FILTER_SOURCES))
$(STATIC) $(FILTERS):
	@mkdir -p $(@D)
	@rm -f $@
	$(call say,archive $@) $(AR) qcs $@ $^

$(SHARED): $(call objects,$(LIBRARY_SOURCES))
	@mkdir -p $(@D)
	$(call say,link $@) $(CC) $(CFLAGS) $(LDFLAGS) -shared $(SONAME_FLAG) -o $@ $^ $(LIBS)
	$(Q)ln -sf $(@F) $(@D)/$(SONAME)
	$(Q)ln -sf $(SONAME) $(@D)/libconllu.so

$(COMMANDS): $(BUILD)/bin/conllu-%: $(BUILD)/obj/filters/commands/%/main.o $(FILTERS) $(STATIC)
	@mkdir -p $(@D)
	$(LINK)

$(TESTS): $(call objects,$(TEST_SOURCES)) $(FILTERS) $(STATIC)
	@mkdir -p $(@D)
	$(LINK) $(CRITERION_LIBS)

# A command's own rules. They may add to GENERATED, which is made before anything is linted.
include $(wildcard filters/*/*/*.mk)
include $(wildcard .make/*.mk)
-include $(patsubst %.o,%.d,$(call objects,$(C_SOURCES)))
