package org.gammatoys.amplitude;

/** Names one of the three {@link Parameters}. */
public enum Parameter {
    GAMMA("gamma"),
    DELTA_B("deltaB"),
    R_B("rB");

    private final String key;

    Parameter(String key) {
        this.key = key;
    }

    /** The name in study files and results. */
    public String key() {
        return key;
    }

    public boolean isAngle() {
        return this != R_B;
    }

    public double of(Parameters parameters) {
        return switch (this) {
            case GAMMA -> parameters.gamma();
            case DELTA_B -> parameters.deltaB();
            case R_B -> parameters.rB();
        };
    }
}
