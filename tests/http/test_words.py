"""Every warning and refusal that a method can reach in core has words in its declaration, and the reverse.

This follows calls through the source, so it sees codes that no test provokes.
"""

import re
import subprocess
from collections import defaultdict
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]

# Codes in shared functions that this method's arguments or earlier checks rule out.
RULED_OUT = {
    "catchcurve_length_converted": {"narrow_limits"},
    "catchcurve_regression": {"narrow_limits"},
    "biomass_back_projection": {"missing_weights"},
    "biomass_state_space": {"later_surveys_left_out"},
    "cpue_compare": {"lower_limit_clipped"},
    "growth_compare": {"no_bend", "no_length_at_youngest", "no_minimum", "no_rise", "too_few_ages"},
    "growth_growth_index": {"unlisted_set", "unmeasured_catch"},
    "growth_length_frequency": {"lower_limit_clipped"},
    "growth_relative_weight": {"unlisted_set", "unmeasured_catch"},
    "growth_size_structure": {"lower_limit_clipped"},
    "markrecapture_petersen": {"unbounded_interval"},
    "markrecapture_pooled_marks": {"unbounded_interval"},
    "quota_gulland": {"dressed_count"},
    "quota_harvest_strategy": {"selectivity_with_f"},
    "quota_production_balance": {"dressed_count", "maturity_twice", "selectivity_with_f"},
    "quota_projection": {"selectivity_with_f"},
    "quota_year_class_index": {"dressed_count"},
    "ypr_stock_recruit": {"selectivity_with_f"},
}

# As clang-format leaves them: a function or a table starts in column 0, and ends there.
DEFINITION = re.compile(r"^(?=\w)[^;{}()=]*?(\w+)(?:\([^;{}]*\) \{\n.*?^\}|(?:\[\w*\])* = [^;]*;)",
                        re.M | re.S)
MACRO = re.compile(r"^#define (\w+)\((?:.*\\\n)*.*", re.M)
NOTE = re.compile(r"\bfy_(warn|refuse)(?:_of_list)?\(\s*([^,]+),((?:[^,();]|\([^()]*\))*)")


def read(file):
    """Without comments, and with no string that is not a single word."""
    return re.sub(r"""/\*.*?\*/|'(?:\\.|[^'])'|("\w+")|"(?:\\.|[^"\\])*\"""", lambda found: found[1] or "",
                  file.read_text(encoding="utf-8"), flags=re.S)


class Source:
    def __init__(self):
        self.local, self.public = defaultdict(dict), {}
        for file in [*ROOT.glob("core/**/*.[ch]"), *ROOT.glob("api/methods/*/*.c")]:
            for found in [*DEFINITION.finditer(read(file)), *MACRO.finditer(read(file))]:
                self.local[file][found[1]] = file, found[0]
                if file.suffix == ".h" or not found[0].startswith(("static", "RUN(")):
                    self.public[found[1]] = file, found[0]

    def reached_from(self, file, text):
        """The text of each definition that this text names, directly or not."""
        reached, waiting = set(), [(file, text)]
        while waiting:
            file, text = waiting.pop()
            for name in set(re.findall(r"(?<![.>\w])\w+", re.sub(r'"[^"\n]*"', "", text))):
                definition = self.local[file].get(name) or self.public.get(name)
                if definition and definition not in reached:
                    reached.add(definition)
                    waiting.append(definition)
        return [text for _, text in reached]


@pytest.fixture(scope="module")
def source():
    return Source()


@pytest.fixture(scope="module")
def declared():
    listing = subprocess.check_output([ROOT / "build/sanitized/generate", "codes"], text=True)
    codes = defaultdict(set)
    for method, kind, code in map(str.split, listing.splitlines()):
        codes[method].add((kind, code))
    return codes


METHODS = {name: file for file in sorted(ROOT.glob("api/methods/*/*.c"))
           for name in re.findall(r"^const fy_method fy_method_(\w+) =", read(file), re.M)}


def code_reached(source, method):
    file = METHODS[method]
    estimators = re.findall(r"^RUN\((\w+)", read(file), re.M)
    runners = re.findall(r"\.run = (\w+)", source.public[f"fy_method_{method}"][1]) or ["run"]
    return "\n".join(source.reached_from(file, " ".join([*runners, *estimators])))


@pytest.mark.parametrize("method", METHODS)
def test_every_code_has_words(source, declared, method):
    emitted = {(kind, code) for kind, _, argument in NOTE.findall(code_reached(source, method))
               for code in re.findall(r'"(\w+)"', argument)}
    assert emitted, "the estimator was not found"
    assert {code for _, code in emitted - declared[method]} == RULED_OUT.get(method, set())


@pytest.mark.parametrize("method", METHODS)
def test_no_words_are_for_nothing(source, declared, method):
    code = code_reached(source, method)
    assert [name for _, name in declared[method] if f'"{name}"' not in code] == []
