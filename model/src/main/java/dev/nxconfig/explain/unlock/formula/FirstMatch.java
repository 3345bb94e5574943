package dev.nxconfig.explain.unlock.formula;

/** A list of conditions of which the first that holds wins, as among defaults. */
final class FirstMatch {
    private final Circuit circuit;
    private int none = Circuit.TRUE;

    FirstMatch(Circuit circuit) {
        this.circuit = circuit;
    }

    /** A literal for this condition being the winner. */
    int offer(int condition) {
        int wins = circuit.and(none, condition);
        none = circuit.and(none, -condition);
        return wins;
    }

    /** A literal for none of the conditions so far holding. */
    int none() {
        return none;
    }
}
