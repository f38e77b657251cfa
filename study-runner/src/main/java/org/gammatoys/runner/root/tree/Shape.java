package org.gammatoys.runner.root.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The lengths of an array's dimensions, the outermost first. A plain number has none.
 *
 * @param lengths each is {@link #VARIES} or a fixed length
 */
public record Shape(List<Integer> lengths) {
    public static final int VARIES = -1;
    public static final Shape SINGLE = new Shape(List.of());

    public int rank() {
        return lengths.size();
    }

    public boolean varies() {
        return lengths.contains(VARIES);
    }

    /** The shape of an array of varying length, whose elements have this shape. */
    public Shape repeated() {
        return new Shape(Stream.concat(Stream.of(VARIES), lengths.stream()).toList());
    }

    /** The product of the fixed lengths. It stops growing where no file could hold so many. */
    public long fixedSize() {
        return lengths.stream()
                .filter(length -> length != VARIES)
                .mapToLong(length -> length)
                .reduce(1, (size, length) -> Math.min(size * length, Integer.MAX_VALUE));
    }

    /** Where an element is if the rows follow each other, as in C. Only the first length may vary. */
    public long place(List<Integer> indices) {
        long place = 0;
        for (int k = 0; k < rank(); k++) {
            place = Math.min(place * lengths.get(k) + indices.get(k), Integer.MAX_VALUE);
        }
        return place;
    }

    /** What is wrong with asking for this element of the column, as the end of a sentence about the column. */
    Optional<String> fault(String column, List<Integer> indices) {
        if (indices.size() != rank()) {
            return Optional.of(
                    rank() == 0
                            ? "is not an array; write " + column + " without an index"
                            : "is an array" + (rank() == 1 ? "" : " of " + rank() + " dimensions")
                                    + "; name one element, as in " + column + "[0]".repeat(rank()));
        }
        for (int k = 0; k < rank(); k++) {
            int length = lengths.get(k);
            if (indices.get(k) < 0 || (length != VARIES && indices.get(k) >= length)) {
                return Optional.of("has no element "
                        + indices.stream().map(index -> "[" + index + "]").collect(Collectors.joining())
                        + "; " + (rank() == 1 ? "its index" : "index number " + (k + 1)) + " runs from 0"
                        + (length == VARIES ? "" : " to " + (length - 1)));
            }
        }
        return Optional.empty();
    }
}
