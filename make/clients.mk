.PHONY: test-clients

test-clients: ## install what is missing, then run the manual's R and Python examples against a daemon
	@tools/install-packages build database test clients
	@$(MAKE) sanitized
	$(PYTEST) tests/clients
