"""Writes the tree in $srctree as one file without macros, which is all that kconfig-mconf can read."""

import sys

import kconfiglib


def name(item):
    return "y" if isinstance(item, kconfiglib.Choice) else kconfiglib.standard_sc_expr_str(item)


def write(node, out):
    while node:
        print(node.custom_str(name), end="\n\n", file=out)
        write(node.list, out)
        if isinstance(node.item, kconfiglib.Choice):
            print("endchoice", file=out)
        elif node.item == kconfiglib.MENU:
            print("endmenu", file=out)
        node = node.next


with open(sys.argv[1], "w", encoding="utf-8") as flat:
    write(kconfiglib.Kconfig().top_node.list, flat)
