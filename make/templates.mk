# The built-in templates: templates/NAME.json is {"template": "NAME"}.
ASSETS += $(foreach file,$(sort $(wildcard templates/*.json)),$(file)=$(file))
