package org.gammatoys.events;

/** How a D meson was made, which decides its density on the plot. */
public enum Sample {
    /** From B+ to D K+. */
    B_PLUS("B+"),
    /** From B- to D K-. */
    B_MINUS("B-"),
    /** A flavour-tagged D0. */
    D("D"),
    /** A CP-even D. */
    CP_EVEN("CP+"),
    /** A CP-odd D. */
    CP_ODD("CP-"),
    /** A psi(3770) pair in which both mesons decay to KS pi pi. */
    DD("DD");

    private final String label;

    Sample(String label) {
        this.label = label;
    }

    /** Whether the D comes from a B. */
    public boolean isB() {
        return this == B_PLUS || this == B_MINUS;
    }

    /** The name in event files. */
    public String label() {
        return label;
    }
}
