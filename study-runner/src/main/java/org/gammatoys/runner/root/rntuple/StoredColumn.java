package org.gammatoys.runner.root.rntuple;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.gammatoys.runner.root.stream.Cursor;
import org.gammatoys.runner.root.stream.NumberType;

/**
 * One of an RNTuple's columns, and how its pages are encoded.
 *
 * @param code the specification's number for its type
 * @param representation a field may be stored in several ways, of which each cluster uses one
 * @param firstEntry of a column that was added late. Entries before it read as 0
 * @param low of the range of a quantised real
 */
record StoredColumn(
        int id, int code, int bits, int field, int representation, long firstEntry, double low, double high) {
    private static final int DEFERRED = 1;
    private static final int HAS_RANGE = 2;

    private static final int BIT = 0x00;
    private static final int HALF = 0x0B;
    private static final int SPLIT_HALF = 0x17;
    private static final int TRUNCATED = 0x1C;
    private static final int QUANTISED = 0x1D;

    /** From here to the truncated reals, a page has all its first bytes, then all its second ones, and so on. */
    private static final int FIRST_SPLIT = 0x11;

    /** Split signed integers store 2x for x from 0 up, and -(2x + 1) below it. */
    private static final Set<Integer> ZIGZAG = Set.of(0x11, 0x13, 0x15);

    /** These hold the running total of a collection's sizes. A split page has the differences after its first total. */
    private static final Set<Integer> INDICES = Set.of(0x0E, 0x0F, 0x1A, 0x1B);

    static StoredColumn read(int id, Cursor in) {
        int code = in.uint16();
        int bits = in.uint16();
        int field = in.int32();
        int flags = in.uint16();
        int representation = in.uint16();
        long firstEntry = (flags & DEFERRED) == 0 ? 0 : in.int64();
        boolean hasRange = (flags & HAS_RANGE) != 0;
        double low = hasRange ? in.float64() : 0;
        double high = hasRange ? in.float64() : 0;
        return new StoredColumn(id, code, bits, field, representation, firstEntry, low, high);
    }

    boolean isIndex() {
        return INDICES.contains(code);
    }

    boolean isKnown() {
        return switch (code) {
            case BIT -> bits == 1;
            case TRUNCATED, QUANTISED -> bits > 0 && bits <= Float.SIZE;
            default -> type().filter(type -> type.bytes * Byte.SIZE == bits).isPresent();
        };
    }

    long bytes(long count) {
        return (count * bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** The widened values of a page with so many elements. Those of an index are running totals, as plain integers. */
    IntToLongFunction decode(ByteBuffer page, int count) {
        if (code == BIT || code >= TRUNCATED) {
            return k -> Double.doubleToRawLongBits(unpacked(packed(page, k)));
        }
        NumberType type = type().orElseThrow();
        boolean isSplit = code >= FIRST_SPLIT;
        int elementStep = isSplit ? 1 : type.bytes;
        int byteStep = isSplit ? count : 1;
        IntToLongFunction raw = k -> {
            long value = 0;
            for (int b = type.bytes - 1; b >= 0; b--) {
                value = value << Byte.SIZE | Byte.toUnsignedInt(page.get(k * elementStep + b * byteStep));
            }
            return value;
        };
        if (code == HALF || code == SPLIT_HALF) {
            return k -> Double.doubleToRawLongBits(half((int) raw.applyAsLong(k)));
        }
        if (ZIGZAG.contains(code)) {
            return k -> {
                long zigzag = raw.applyAsLong(k);
                return type.widen(zigzag >>> 1 ^ -(zigzag & 1));
            };
        }
        return isIndex() ? raw : k -> type.widen(raw.applyAsLong(k));
    }

    /** The type by which its values are widened. */
    NumberType valueType() {
        return type().filter(type -> type.isWide() && !isIndex()).orElse(NumberType.FLOAT64);
    }

    boolean holdsDifferences() {
        return isIndex() && code >= FIRST_SPLIT;
    }

    private Optional<NumberType> type() {
        return Optional.ofNullable(
                switch (code) {
                    case 0x01, 0x04 -> NumberType.UINT8;
                    case 0x02, 0x03 -> NumberType.INT8;
                    case 0x05, 0x11 -> NumberType.INT16;
                    case 0x06, 0x12, HALF, SPLIT_HALF -> NumberType.UINT16;
                    case 0x07, 0x13 -> NumberType.INT32;
                    case 0x08, 0x14, 0x0E, 0x1A -> NumberType.UINT32;
                    case 0x09, 0x15 -> NumberType.INT64;
                    case 0x0A, 0x16, 0x0F, 0x1B -> NumberType.UINT64;
                    case 0x0C, 0x18 -> NumberType.FLOAT32;
                    case 0x0D, 0x19 -> NumberType.FLOAT64;
                    default -> null;
                });
    }

    /** An element of a page whose elements follow each other bit by bit, the lowest first. */
    private long packed(ByteBuffer page, int index) {
        long first = (long) index * bits;
        long value = 0;
        for (long at = (first + bits - 1) / Byte.SIZE; at >= first / Byte.SIZE; at--) {
            value = value << Byte.SIZE | Byte.toUnsignedInt(page.get((int) at));
        }
        return value >>> (first % Byte.SIZE) & ((1L << bits) - 1);
    }

    /** A quantised real is low + (high - low) q / (2^bits - 1). A truncated one is the highest bits of a float. */
    private double unpacked(long q) {
        return switch (code) {
            case QUANTISED -> low + (high - low) * q / ((1L << bits) - 1);
            case TRUNCATED -> NumberType.FLOAT32.of(q << (Float.SIZE - bits));
            default -> (double) q;
        };
    }

    /** IEEE 754's half precision: a sign, 5 bits of exponent with a bias of 15, and 10 bits of fraction. */
    private static double half(int bits) {
        int exponent = bits >> 10 & 0x1F;
        int fraction = bits & 0x3FF;
        double size = switch (exponent) {
            case 0 -> Math.scalb((double) fraction, -24);
            case 0x1F -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb((double) (fraction | 0x400), exponent - 25);
        };
        return bits >> 15 == 0 ? size : -size;
    }
}
