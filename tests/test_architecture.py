import ast
import re
import subprocess
import sys
import tomllib
from importlib.util import resolve_name

import pytest
from packaging.requirements import Requirement

import bearinglife_core

# A part may import those of a lower or the same rank. Anything not listed is "the rest", rank 1.
RANKS = {"rating": 0, "charts": 2, "files": 2, "answers": 3, "rate_command": 3, "__init__": 3, "ui": 4, "launcher": 4}


def imports_of(path, root):
    package = ".".join(path.relative_to(root).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def test_imports_point_one_way(root):
    wrong = []
    for path in (root / "bearinglife_core").rglob("*.py"):
        part = path.relative_to(root).with_suffix("").parts[1]
        for name in imports_of(path, root):
            top, _, rest = name.partition(".")
            upward = top == "bearinglife_core" and RANKS.get(rest.partition(".")[0], 1) > RANKS.get(part, 1)
            if upward or (top == "streamlit" and part not in ("ui", "launcher")):
                wrong.append((path.name, name))
    assert wrong == []


@pytest.mark.parametrize(
    ("module", "absent"),
    [
        ("bearinglife_core", ["streamlit", "altair", "python_calamine"]),
        ("bearinglife_core.ui.page", ["typst", "vl_convert", "xlsxwriter", "python_calamine", "scipy"]),
    ],
)
def test_heavy_libraries_load_on_first_use(root, module, absent):
    script = f"import sys, {module}; print([name for name in {absent} if name in sys.modules])"
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True).strip() == "[]"


def test_the_public_interface():
    assert sorted(bearinglife_core.__all__) == [
        "InputError",
        "fit_weibull",
        "rate_duty",
        "rate_pair",
        "rate_table",
        "read_table",
    ]


def test_requirements_are_in_step_with_the_project(root):
    pins = dict(re.findall(r"^([\w.-]+)==([^\s;]+)", (root / "requirements.txt").read_text(), re.MULTILINE))
    for line in tomllib.loads((root / "pyproject.toml").read_text())["project"]["dependencies"]:
        requirement = Requirement(line)
        assert requirement.name in pins, "run make requirements"
        assert pins[requirement.name] in requirement.specifier, "run make requirements"


def test_cloud_finds_no_other_dependency_file_first(root):
    assert not [name for name in ("uv.lock", "Pipfile", "environment.yml") if (root / name).exists()]
