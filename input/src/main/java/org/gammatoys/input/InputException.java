package org.gammatoys.input;

/** A mistake in what the user gave. The message says where it is and what would be right. */
public final class InputException extends IllegalArgumentException {
    public InputException(String message) {
        super(message);
    }
}
