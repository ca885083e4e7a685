"""pyproject.toml declares exactly the packages that the source uses."""

import ast
import sys
from importlib.metadata import packages_distributions

from django.conf import settings
from packaging.version import Version

from scripts import lowest_versions as versions

OWN = {"calculations", "gearlab"}
# Django's Argon2 hasher, odfdo and the standard library's zoneinfo import these for us.
IMPORTED_INDIRECTLY = {"argon2-cffi", "lxml", "tzdata"}
# The extra `step`.
OPTIONAL = {"cadquery-ocp-novtk"}


def imported_modules():
    for source in (path for package in OWN for path in (versions.ROOT / package).rglob("*.py")):
        for node in ast.walk(ast.parse(source.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.level == 0:
                yield node.module
    yield from (*settings.INSTALLED_APPS, *settings.MIDDLEWARE)


def used_packages():
    modules = {name.partition(".")[0] for name in imported_modules()} - OWN - sys.stdlib_module_names
    providers = packages_distributions()
    return {versions.normalized(providers.get(module, [module])[0]) for module in modules}


def test_every_import_is_declared_and_every_dependency_is_imported():
    assert used_packages() | IMPORTED_INDIRECTLY == set(versions.lowest_versions()) | OPTIONAL


def test_every_dependency_has_a_tested_version_no_lower_than_its_lowest():
    tested = versions.tested_versions()
    for name, lowest in versions.lowest_versions().items():
        assert Version(lowest) <= Version(tested[name]), name
