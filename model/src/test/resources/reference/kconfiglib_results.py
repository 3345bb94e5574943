"""Writes Kconfiglib's results for each random case in the working folder. The argument is the number of steps."""
import contextlib
import io
import os
import sys

import allmodconfig
import allnoconfig
import allyesconfig
import kconfiglib


def write_results(steps):
    os.mkdir("results")
    try:
        tree = kconfiglib.Kconfig(warn=False)
    except kconfiglib.KconfigError as error:
        if "Dependency loop" not in str(error):
            raise
        open("results/loop", "w").close()
        return
    for step in range(steps):
        tree.load_config(f"step{step}")
        tree.write_config(f"results/step{step}")
    tree.load_config(f"results/step{steps - 1}")
    tree.write_min_config("results/savedefconfig")
    for preset in (allnoconfig, allyesconfig, allmodconfig):
        os.environ["KCONFIG_CONFIG"] = f"results/{preset.__name__}"
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            preset.main()


step_count = int(sys.argv.pop())
for case in [os.path.abspath(name) for name in os.listdir()]:
    os.chdir(case)
    write_results(step_count)
