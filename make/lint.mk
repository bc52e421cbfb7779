.PHONY: lint format

lint: ## run the formatters' checks, the linters and the type checkers
	@tools/install-packages build test lint
	tools/lint

format: ## format the C sources
	tools/lint --format
