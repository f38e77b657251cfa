package org.gammatoys.extractor.cumulative;

/** A family of regions, one for each node (u, v) of a grid on the two axes. */
public enum Ordering {
    /** Below u and below v. */
    R("R", false, false),
    /** Above u and above v. */
    R_TILDE("Rtilde", true, true),
    /** Above u and below v. */
    R_BAR("Rbar", true, false),
    /** Below u and above v. */
    R_HAT("Rhat", false, true);

    private final String key;
    final boolean aboveU;
    final boolean aboveV;

    Ordering(String key, boolean aboveU, boolean aboveV) {
        this.key = key;
        this.aboveU = aboveU;
        this.aboveV = aboveV;
    }

    /** The name in study files and results. */
    public String key() {
        return key;
    }
}
