import re
from pathlib import Path

import tutor
from tutor.messages import catalogue

SOURCE = "".join(
    path.read_text(encoding="utf-8") for path in Path(tutor.__file__).parent.rglob("*.py")
)
KEYS = set(catalogue("en"))
SECTIONS = {key.partition(".")[0] for key in KEYS}
QUOTED = set(re.findall(r'"([a-z-]+(?:\.[a-z0-9-]+)+)"', SOURCE))


def test_every_key_in_the_code_is_in_the_catalogue():
    used = {key for key in QUOTED if key.partition(".")[0] in SECTIONS}
    assert {key for key in used if not key.endswith((".lark", ".lock", ".json"))} - KEYS == set()


def test_every_key_in_the_catalogue_is_in_the_code():
    built = tuple(re.findall(r'f"([a-z-]+\.[a-z.-]*)\{', SOURCE))
    assert {key for key in KEYS if f'"{key}"' not in SOURCE and not key.startswith(built)} == set()
