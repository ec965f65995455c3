"""Imports run one way, as the data does. Those inside functions and for type checkers count too."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).parent.parent
FOLDERS = ("extract", "queries", "sizing", "transform", "warehouse")

# Each may import those before it. The rest of drivecat/ may import them all.
LAYERS = ("version", "common", "queries", "extract", "transform", "warehouse", "sizing")
STAGES = ("pages", "grids", "language", "layouts", "context", "facts")


def modules():
    for folder in ("drivecat", *FOLDERS):
        for path in (ROOT / folder).rglob("*.py"):
            parts = [part for part in path.relative_to(ROOT).with_suffix("").parts if part != "__init__"]
            yield ".".join(parts if folder == "drivecat" else ["drivecat", *parts]), path


MODULES = dict(modules())


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            for alias in node.names:
                yield name if (name := f"{node.module}.{alias.name}") in MODULES else node.module


IMPORTS = {name: set(imported_by(path)) for name, path in MODULES.items()}


def layer(module):
    folder = [*module.split("."), None][1]
    return LAYERS.index(folder) if folder in LAYERS else len(LAYERS)


def test_no_folder_imports_one_above_it():
    pairs = [(name, other) for name, others in IMPORTS.items() for other in others if other in MODULES]
    assert len(pairs) > 100
    assert [(name, other) for name, other in pairs if layer(other) > layer(name)] == []


def test_no_stage_of_extraction_imports_a_later_one():
    def stage(module):
        folder = [*module.split("."), None, None][2]
        return STAGES.index(folder) if module.startswith("drivecat.extract.") and folder in STAGES else None

    pairs = [
        (name, other) for name, others in IMPORTS.items() for other in others if None not in map(stage, (name, other))
    ]
    assert {stage(name) for name, _ in pairs} == set(range(len(STAGES)))
    assert [(name, other) for name, other in pairs if stage(other) > stage(name)] == []


def test_no_modules_import_each_other():
    order = list(TopologicalSorter(IMPORTS).static_order())  # raises CycleError with the names
    assert order.index("drivecat.common.errors") < order.index("drivecat.cli")


def test_no_folder_is_imported_by_a_name_that_a_users_file_could_take():
    assert [name for name, others in IMPORTS.items() if {other.split(".")[0] for other in others} & set(FOLDERS)] == []
