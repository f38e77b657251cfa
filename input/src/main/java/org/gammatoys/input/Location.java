package org.gammatoys.input;

/** A line of a file, counted from 1; 0 stands for the whole file. */
public record Location(String file, long line) {
    /** The place of what the program wrote itself. */
    public static final Location NOWHERE = new Location("", 0);

    public InputException error(String cause) {
        return new InputException(this + ": " + cause);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
