.PHONY: install install-program uninstall deb test-install test-deb test-image

INSTALLED = $(DESTDIR)$(PREFIX)
MANUAL = $(wildcard README.md LICENSE openapi.yaml docs/*.* docs/*/*.*) deploy/nginx/fyke.conf \
	deploy/nginx/replicas.conf deploy/systemd/fyke.env deploy/prometheus/alerts.yaml

build/fyke.1: build/fyke tools/write-man-page
	@tools/write-man-page $< >$@

install: install-program install-lib ## install the program, its manual, a systemd unit and libfyke under PREFIX (/usr/local)
ifeq ($(DESTDIR),)
	@test "$$(id -u)" != 0 || ldconfig
	@tools/install-packages database || echo "Until PostgreSQL is installed, Fyke needs --database or --no-store." >&2
endif

install-program: build/fyke build/fyke.1
	install -D -m 755 build/fyke "$(INSTALLED)/bin/fyke"
	install -D -m 644 build/fyke.1 "$(INSTALLED)/share/man/man1/fyke.1"
	install -D -m 644 deploy/systemd/sysusers.conf "$(INSTALLED)/lib/sysusers.d/fyke.conf"
	sed 's|=/usr/bin/fyke|=$(PREFIX)/bin/fyke|' deploy/systemd/fyke@.service | \
		install -D -m 644 /dev/stdin "$(INSTALLED)/lib/systemd/system/fyke@.service"
	@for file in $(MANUAL); do install -D -m 644 $$file "$(INSTALLED)/share/doc/fyke/$$file" || exit; done

uninstall: ## remove what `make install` put under PREFIX; stored records stay
	cd "$(INSTALLED)" && rm -rf bin/fyke share/man/man1/fyke.1 share/doc/fyke lib/sysusers.d/fyke.conf \
		lib/systemd/system/fyke@.service include/fyke.h
	cd "$(DESTDIR)$(LIBDIR)" && rm -f libfyke.a libfyke.so $(SONAME) pkgconfig/fyke.pc

deb: ## build build/fyke_VERSION_ARCHITECTURE.deb, for this release of Debian or Ubuntu
	@tools/install-packages deb
	@rm -rf build/deb build/fyke_*.deb
	@$(MAKE) --silent install-program DESTDIR=build/deb PREFIX=/usr REQUIRE_WEB=1
	@deploy/debian/pack build/deb $(LIBRARY_VERSION) build

test-install: ## clone this repository, install it in a temporary folder, and run the demo
	@tools/install-packages build database test installs
	$(PYTEST) tests/installs/test_clone.py

test-deb: deb ## install the package in a new Debian root, and run the demo there; needs root
	@tools/install-packages test installs
	$(PYTEST) tests/installs/test_deb.py

test-image: build/fyke ## build the Dockerfile on a new Debian root, and run the demo in it; needs root
	@tools/install-packages test installs
	FYKE_PROGRAM=$< $(PYTEST) tests/installs/test_image.py
