package org.gammatoys.runner.root.ttree;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gammatoys.runner.root.stream.Basket;
import org.gammatoys.runner.root.stream.Cursor;
import org.gammatoys.runner.root.tree.Column;
import org.gammatoys.runner.root.tree.Page;
import org.jspecify.annotations.Nullable;

/** Finds one number of one leaf in each entry of a branch's baskets, which must come in order. */
final class LeafDecoder {
    private final Leaf leaf;
    private final Encoding encoding;
    private final List<Integer> indices;
    private final Size entrySize;
    private final Size before;
    private final Supplier<Column> openCounter;
    private @Nullable Column counter;

    /** The entries that were decoded, and that the counter has not been read for. */
    private long uncounted;

    private long unread;

    /** The bytes of some leaves: fixed + perCount * the value of their counter. */
    private record Size(long fixed, long perCount) {
        static Size of(List<Leaf> leaves) {
            return new Size(
                    leaves.stream().mapToLong(leaf -> leaf.bytes(0)).sum(),
                    leaves.stream()
                            .mapToLong(leaf -> leaf.bytes(1) - leaf.bytes(0))
                            .sum());
        }

        long at(long count) {
            return fixed + perCount * count;
        }
    }

    /** Takes the branch's leaves, which all hold numbers and have at most one counter between them. */
    LeafDecoder(List<Leaf> leaves, int own, List<Integer> indices, long entries, Supplier<Column> openCounter) {
        unread = entries;
        leaf = leaves.get(own);
        encoding = leaf.encoding().orElseThrow();
        this.indices = List.copyOf(indices);
        entrySize = Size.of(leaves);
        before = Size.of(leaves.subList(0, own));
        this.openCounter = openCounter;
    }

    Page decode(Basket basket) {
        basket.requireLength(basket.entries() >= 0 && basket.entries() <= unread);
        unread -= basket.entries();
        IntUnaryOperator places = leaf.framing() == Leaf.Framing.VECTOR
                ? inVectors(basket)
                : entrySize.perCount == 0 ? inFixed(basket) : inCounted(basket);
        ByteBuffer bytes = basket.data().rest();
        return new Page(
                basket.entries(),
                entry -> encoding.decoder().widened(bytes, places.applyAsInt(entry)),
                entry -> places.applyAsInt(entry) == Page.LACKING);
    }

    private IntUnaryOperator inFixed(Basket basket) {
        basket.requireLength(basket.entries() * entrySize.fixed == basket.data().remaining());
        if (leaf.shape().fixedSize() == 0) {
            return entry -> Page.LACKING;
        }
        long offset = before.fixed + leaf.shape().place(indices) * encoding.bytes();
        return entry -> (int) (entry * entrySize.fixed + offset);
    }

    private IntUnaryOperator inVectors(Basket basket) {
        VectorType type = new VectorType(encoding, indices.size());
        Cursor in = basket.data().copy();
        basket.requireLength(basket.entries() <= in.remaining());
        int[] places = new int[basket.entries()];
        Arrays.setAll(places, entry -> type.locate(in, indices));
        basket.requireLength(in.remaining() == 0);
        return entry -> places[entry];
    }

    private IntUnaryOperator inCounted(Basket basket) {
        int[] places = basket.offsets().size() > 0 || basket.entries() == 0
                ? countsByOffsets(basket)
                : countsByCounter(basket);
        long offset =
                (leaf.framing() == Leaf.Framing.POINTER ? 1 : 0) + leaf.shape().place(indices) * encoding.bytes();
        long start = 0;
        for (int entry = 0; entry < places.length; entry++) {
            int count = places[entry];
            places[entry] = offset < leaf.bytes(count) ? (int) (start + before.at(count) + offset) : Page.LACKING;
            start += entrySize.at(count);
            basket.requireLength(count >= 0 && start <= basket.data().remaining());
        }
        basket.requireLength(start == basket.data().remaining());
        return entry -> places[entry];
    }

    private int[] countsByOffsets(Basket basket) {
        int[] counts = basket.sizes();
        for (int entry = 0; entry < counts.length; entry++) {
            int size = counts[entry];
            counts[entry] = (int) ((size - entrySize.fixed) / entrySize.perCount);
            basket.requireLength(entrySize.at(counts[entry]) == size);
        }
        uncounted += counts.length;
        return counts;
    }

    /** ROOT may leave out offsets that follow from the counter. */
    private int[] countsByCounter(Basket basket) {
        Column column = counter == null ? openCounter.get() : counter;
        counter = column;
        double[] count = new double[1];
        for (; uncounted > 0; uncounted--) {
            column.read(count, 1);
        }
        return IntStream.range(0, basket.entries())
                .map(entry -> {
                    column.read(count, 1);
                    return (int) count[0];
                })
                .toArray();
    }
}
