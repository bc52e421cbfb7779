"""A request restated in other units, and its result brought back."""

from support.methods import fields
from support.mutations import changed

# From the units' definitions, in kg, mm, ha and m.
SIZES = {
    "weight": {"kg": 1, "g": 1e-3, "t": 1e3, "lb": 0.45359237, "oz": 0.45359237 / 16},
    "length": {"mm": 1, "cm": 10, "in": 25.4},
    "area": {"ha": 1, "m2": 1e-4, "km2": 100, "acre": 0.40468564224, "mi2": 258.9988110336},
    "depth": {"m": 1, "ft": 0.3048, "fathom": 1.8288},
}

# For a figure that units change by more than a factor.
NO_SCALE = "none"


def _units_in_context(name, request, result):
    """The units that depend on the request, which x-unit therefore cannot give."""
    if name == "cpue_index" and result["measure"] == "catch_weight":
        return dict.fromkeys(["cpue", "total", "offset"], "weight")
    if name == "growth_maturity" and result["by"] == "length":
        return {**dict.fromkeys(["at", "at_50", "at_95", "first_mature", "last_immature"], "length"),
                "slope": "1/length"}
    if name in ("growth_von_bertalanffy", "growth_gompertz", "growth_logistic"):
        is_additive = request.get("error") != "multiplicative"
        return {"aic": NO_SCALE, **({"rss": "length*length", "residual_sd": "length"} if is_additive else {})}
    if name in ("growth_length_weight", "growth_compare"):
        return {"a": NO_SCALE, "log10_a": NO_SCALE}
    if name == "quota_projection" and request.get("quota_in") == "number":
        return dict.fromkeys(["allowable", "reserved", "quota", "p_star_catch", "previous_quota", "round_to"], "1")
    if name == "quota_harvest_strategy" and request.get("quota_in") == "number":
        return dict.fromkeys(["catch", "catch_limit", "previous_quota"], "1")
    return {}


def _scaled(value, factor):
    if isinstance(value, dict):
        return {key: _scaled(part, factor) for key, part in value.items()}
    if isinstance(value, list):
        return [_scaled(item, factor) for item in value]
    return value * factor if type(value) in (int, float) else value


class Change:
    def __init__(self, method, request, answer, random):
        self.method, self.original, self.result, old = method, request, answer["result"], answer["units"]
        self.units = {kind: random.choice(sorted(set(sizes) - {old[kind]})) for kind, sizes in SIZES.items()}
        if str(method) == "biomass_swept_area" and self.result["estimator"] == "geometric":
            self.units["weight"] = old["weight"]  # one offset is added to counts and weights alike
        if "standard_group" in self.result and self.units["length"] == "in":
            self.units["length"] = "cm"  # the published lengths are other round numbers in inches
        self.factors = {kind: sizes[old[kind]] / sizes[self.units[kind]] for kind, sizes in SIZES.items()}
        self.in_context = _units_in_context(str(method), request, self.result)

    def _factor(self, unit):
        above, _, below = unit.partition("/")
        first, _, second = above.partition("*")
        return self.factors.get(first, 1) * self.factors.get(second, 1) / self.factors.get(below, 1)

    def _unit(self, name, field):
        return self.in_context.get(name, field.get("x-unit"))

    def _converted(self, document, schema, power):
        units = [(path, value, self._unit(path[-1], field)) for path, value, field in fields(document, schema)]
        units += [(("parameters", i, "value"), row["value"], "1/weight")
                  for i, row in enumerate(document.get("parameters") or [])
                  if "at_age" in self.original and row["name"] in ("alpha", "beta")]
        return changed(document, [(path, None if unit == NO_SCALE else _scaled(value, self._factor(unit) ** power))
                                  for path, value, unit in units if unit])

    def request(self):
        schema = self.method.request_schema
        defaults = {name: field["default"] for name, field in schema["properties"].items()
                    if self._unit(name, field) and field.get("default")}
        if self.result.get("estimator", "geometric") != "geometric":  # the others warn that they have no use for it
            defaults.pop("offset", None)
        if "bin_width" in self.result:  # its default is a round number in each unit
            defaults["bin_width"] = self.result["bin_width"]
        request = {**self._converted({**defaults, **self.original}, schema, 1), "units": self.units}
        if self.original.get("a") is not None:
            request["a"] = self.original["a"] * self.factors["weight"] / self.factors["length"] ** request["b"]
        return request

    def comparable(self, result):
        """That result and the original, both in the original's units."""
        schema = self.method.result_schema
        return self._converted(result, schema, -1), self._converted(self.result, schema, 0)
