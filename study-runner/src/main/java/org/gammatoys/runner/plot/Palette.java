package org.gammatoys.runner.plot;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Up to 256 colours for an image. The commonest are kept exactly, and each of the others takes the nearest of those. */
final class Palette {
    private static final int SIZE = 256;

    /** Two colours that differ by less than this, as the sum of their channels' squares, look the same. */
    private static final int ALIKE = 12;

    private final List<Integer> colours = new ArrayList<>();
    private final Map<Integer, Integer> indices = new HashMap<>();

    Palette(int[] pixels) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (int from = 0, to; from < pixels.length; from = to) {
            to = endOfRun(pixels, from, pixels.length);
            counts.merge(pixels[from], to - from, Integer::sum);
        }
        List<Integer> byCount = counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
        for (int alike = counts.size() <= SIZE ? 0 : ALIKE; !choose(byCount, alike); alike *= 2) {
            colours.clear();
        }
        byCount.forEach(colour -> indices.put(colour, nearest(colour)));
    }

    /** Takes each colour that is not like one that it has taken, and says whether there was room. */
    private boolean choose(List<Integer> byCount, int alike) {
        for (int colour : byCount) {
            if (colours.isEmpty() || distance(colour, colours.get(nearest(colour))) > alike) {
                if (colours.size() == SIZE) {
                    return false;
                }
                colours.add(colour);
            }
        }
        return true;
    }

    private int nearest(int colour) {
        int nearest = 0;
        int least = Integer.MAX_VALUE;
        for (int k = 0; k < colours.size(); k++) {
            int distance = distance(colour, colours.get(k));
            nearest = distance < least ? k : nearest;
            least = Math.min(least, distance);
        }
        return nearest;
    }

    private static int distance(int one, int other) {
        int red = (one >> 16 & 0xFF) - (other >> 16 & 0xFF);
        int green = (one >> 8 & 0xFF) - (other >> 8 & 0xFF);
        int blue = (one & 0xFF) - (other & 0xFF);
        return red * red + green * green + blue * blue;
    }

    /** Red, green and blue of each colour. */
    byte[] bytes() {
        ByteBuffer bytes = ByteBuffer.allocate(3 * colours.size());
        colours.forEach(colour -> bytes.put((byte) (colour >> 16)).putShort(colour.shortValue()));
        return bytes.array();
    }

    /** Fills a row, from its second byte on, with the indices of the pixels from this one on. */
    void index(int[] pixels, int start, byte[] row) {
        int end = start + row.length - 1;
        for (int from = start, to; from < end; from = to) {
            to = endOfRun(pixels, from, end);
            Arrays.fill(
                    row,
                    1 + from - start,
                    1 + to - start,
                    indices.getOrDefault(pixels[from], 0).byteValue());
        }
    }

    /** A run is where the pixels equal themselves shifted by one, which the JDK finds many at a time. */
    private static int endOfRun(int[] pixels, int from, int end) {
        if (from + 1 == end || pixels[from + 1] != pixels[from]) {
            return from + 1;
        }
        int length = Arrays.mismatch(pixels, from, end - 1, pixels, from + 1, end);
        return length < 0 ? end : from + length + 1;
    }
}
