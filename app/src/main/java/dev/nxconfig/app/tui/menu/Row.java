package dev.nxconfig.app.tui.menu;

import dev.nxconfig.kconfig.MenuNode;

/**
 * One line of a menu.
 *
 * @param depth how many options it is indented beneath
 * @param isAction whether this is the clock solver's line, whose node is the menu that it is in
 */
record Row(MenuNode node, int depth, boolean isHidden, boolean isAction) {}
