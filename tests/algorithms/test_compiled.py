import os
import subprocess
import sys
from pathlib import Path

PROGRAM = """
import sys
import numpy as np
from algorithms.compiled import kernel

@kernel
def square(x):
    return x * x

@kernel
def squares(values):
    result = np.empty_like(values)
    for i in range(len(values)):
        result[i] = square(values[i])
    return result

for kind in sys.argv[1:]:
    print(*squares(np.arange(3, dtype=kind)))
print("loaded", sum(squares.dispatcher.stats.cache_hits.values()))
"""


def test_a_later_process_loads_compiled_loops_and_can_still_compile_others(tmp_path):
    script = tmp_path / "loops.py"
    script.write_text(PROGRAM)
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2])}

    def printed(*kinds):
        command = [sys.executable, script, *kinds]
        return subprocess.check_output(command, text=True, env=environment).splitlines()

    assert printed("int64") == ["0 1 4", "loaded 0"]
    assert printed("int64", "float32") == ["0 1 4", "0.0 1.0 4.0", "loaded 1"]
