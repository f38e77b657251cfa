package org.gammatoys.extractor;

/**
 * A reason not to trust an estimate as it stands.
 *
 * @param kind a short name for tables, such as {@link #POOR_FIT}; a method may have its own
 * @param sentence what is wrong, and what to do about it
 */
public record Warning(String kind, String sentence) {
    /** The minimum is on a bound of the search. */
    public static final String AT_LIMIT = "at-limit";

    /** A bound of the search, not the data, ends an interval. */
    public static final String CUT_INTERVAL = "cut-interval";

    /** The data do not bound an angle. */
    public static final String OPEN_INTERVAL = "open-interval";

    /** The fits along a profile did not converge, so its interval may be too short. */
    public static final String ROUGH_INTERVAL = "rough-interval";

    /** The lattice's step, not the data, sets an error. */
    public static final String COARSE_LATTICE = "coarse-lattice";

    /** The search leaves out a better minimum. */
    public static final String BETTER_OUTSIDE = "better-outside";

    /** Another value of gamma fits nearly as well. */
    public static final String SECOND_MINIMUM = "second-minimum";

    /** No values of the parameters describe the events. */
    public static final String POOR_FIT = "poor-fit";

    /** The constraints disagree with the data, or with each other. */
    public static final String TENSION = "tension";

    public Warning {
        if (!kind.matches("[a-z][a-z0-9-]*")) {
            throw new IllegalArgumentException(
                    "a warning's kind must be lower-case words joined by hyphens, not " + kind);
        }
    }
}
