import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.limits.cases import CASES
from tests.support.server import environment


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    variables = environment(tmp_path_factory.mktemp("capped"), OPENBLAS_NUM_THREADS="1")
    command = [sys.executable, "-m", "tests.limits.capped"]
    printed = subprocess.check_output(command, env=variables, cwd=Path(__file__).parents[2], timeout=900)
    return dict(map(json.loads, printed.splitlines()))


@pytest.mark.parametrize("name", CASES)
def test_a_limit_holds_within_its_memory_and_time(answers, name):
    assert CASES[name].words in answers.get(name, "ended by the kernel")
