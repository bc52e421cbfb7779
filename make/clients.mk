.PHONY: test-clients

test-clients: ## install what is missing, then run the tutorials, and the manual's R and Python examples
	@tools/install-packages build database test clients
	@$(MAKE) sanitized
	$(PYTEST) tests/clients
