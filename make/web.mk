# The pages' files, built into the program and served as /web/NAME. Add to these lists here, as NAME=FILE.
# A bundle is a script or style sheet with all that it imports; the other files go in as they are.
WEB_BUNDLES := plots.js=server/web/plots/index.js plots.css=server/web/plots/plots.css
WEB_BUNDLES += report.js=server/web/report/report.js
WEB_BUNDLES += page.js=server/web/page/main.js page.css=server/web/page/page.css
WEB_BUNDLES += viewer.js=server/web/page/reference/viewer.js viewer.css=server/web/page/reference/viewer.css
WEB_FILES := licences.txt=build/web/licences index.html=server/web/page/index.html icon.svg=server/web/page/icon.svg report.css=build/web/report.css

.PHONY: test-browser browser-packages

WEB_MODULES := server/web/node_modules
WEB_SOURCES := $(shell find server/web -name node_modules -prune -o -type f -print)
WEB_NAMES := $(foreach pair,$(WEB_BUNDLES) $(WEB_FILES),$(firstword $(subst =, ,$(pair))))
web_source = $(patsubst $(1)=%,%,$(filter $(1)=%,$(WEB_BUNDLES) $(WEB_FILES)))
web_outputs = $(foreach pair,$(1),build/web/files/$(firstword $(subst =, ,$(pair))))

ASSETS += $(foreach name,$(WEB_NAMES),web/$(name)=build/web/files/$(name) web/$(name).gz=build/web/gzip/$(name))

# Empty if the libraries cannot be had, and then so is every bundle. Each `make` tries again.
build/web/libraries: FORCE
	@$(call write_if_changed,{ tools/install-npm server/web && cat server/web/package-lock.json || true; })
	@test -s $@ || { printf '%s\n' "" \
		"WARNING: npm could not install the plotting library, so this build has NO PLOTS and no page." \
		"The API works, and reports keep their words and figures. Run make again when npm can be reached." "" >&2; \
		test -z "$(REQUIRE_WEB)"; }

build/web/licences: build/web/libraries
	@test ! -s $< || (cd $(WEB_MODULES) && tail -n +1 */LICENSE* @observablehq/*/LICENSE* \
		swagger-ui-dist/NOTICE swagger-ui-dist/swagger-ui-es-bundle.js.LICENSE.txt) >$@; touch $@

# Not a bundle, so that a report keeps its looks in a build without npm.
build/web/report.css: server/web/plots/plots.css server/web/report/report.css server/web/report/lake_survey.css
	@mkdir -p $(@D) && cat $^ >$@

$(call web_outputs,$(WEB_BUNDLES)): build/web/libraries $(WEB_SOURCES) make/web.mk
	@mkdir -p $(@D) && : >$@
	@test ! -s $< || { echo "  bundle $(@F)"; $(WEB_MODULES)/.bin/esbuild $(call web_source,$(@F)) --bundle --minify \
		--format=esm --target=es2020 --log-level=warning >$@; }

.SECONDEXPANSION:
$(call web_outputs,$(WEB_FILES)): $$(call web_source,$$(@F))
	@install -D -m 644 $< $@

build/web/gzip/%: build/web/files/%
	@mkdir -p $(@D) && gzip --best --no-name <$< >$@

browser-packages:
	@tools/install-packages build database test clients office
	@test -n "$$FYKE_CHROMIUM" || tools/install-packages browser || command -v chromium
	@test -n "$$FYKE_FIREFOX" || tools/install-packages firefox || command -v firefox
	@tools/install-npm tests/browser

test-browser: browser-packages ## install what is missing, then test the plots and pages in Chromium and Firefox
	@$(MAKE) sanitized REQUIRE_WEB=1
	node --test-reporter=spec tests/browser/all.js
