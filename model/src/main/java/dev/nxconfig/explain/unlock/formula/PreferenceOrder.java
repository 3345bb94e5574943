package dev.nxconfig.explain.unlock.formula;

import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.orders.VarOrderHeap;

/**
 * Makes the solver try the preferred literals first, always in the same order. It then gives one up
 * only when the earlier ones rule it out, so its first solution is the best and needs no second search.
 */
final class PreferenceOrder extends VarOrderHeap {
    private static final long serialVersionUID = 1;
    private static final int DECISIONS_BETWEEN_WATCHES = 256;

    private final transient Runnable watch;
    private int[] preferences = {};
    private int next;
    private int decisions;

    PreferenceOrder(Runnable watch) {
        this.watch = watch;
    }

    void prefer(int[] literals) {
        preferences = literals;
        next = 0;
    }

    @Override
    public int select() {
        if (++decisions % DECISIONS_BETWEEN_WATCHES == 0) {
            watch.run();
        }
        for (; next < preferences.length; next++) {
            int literal = LiteralsUtils.toInternal(preferences[next]);
            if (lits.isUnassigned(literal)) {
                return literal;
            }
        }
        return super.select();
    }

    @Override
    public void undo(int variable) {
        next = 0;
        super.undo(variable);
    }
}
