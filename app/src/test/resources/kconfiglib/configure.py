"""Usage: configure.py DEFCONFIG OUT. Run it in the tree's folder; any warning goes to standard error.

Writes what Kconfiglib makes of the defconfig to OUT/config and OUT/minimal. Then turns on every
instance with its DMA and optional pins, and writes that to OUT/all-config and OUT/all-minimal.
"""

import os
import re
import sys

os.environ["KCONFIG_WARN_UNDEF"] = "y"

import kconfiglib

defconfig, out = sys.argv[1:]
tree = kconfiglib.Kconfig()
tree.warn_assign_undef = True
tree.load_config(defconfig)
tree.write_config(os.path.join(out, "config"))
tree.write_min_config(os.path.join(out, "minimal"))

for symbol in tree.unique_defined_syms:
    if symbol.visibility and re.search("^INSTANCE_|_(MODE_DMA|FLOW_CONTROL|HARDWARE_CS|OUTPUT)$", symbol.name):
        symbol.set_value("y")
tree.write_config(os.path.join(out, "all-config"))
tree.write_min_config(os.path.join(out, "all-minimal"))
