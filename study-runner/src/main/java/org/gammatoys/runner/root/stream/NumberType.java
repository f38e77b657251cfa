package org.gammatoys.runner.root.stream;

import java.nio.ByteBuffer;
import java.util.Optional;

/** How a number is stored. */
public enum NumberType {
    BOOLEAN(1),
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8);

    public final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    /** By the number that ROOT's streamers give a basic type. Double32_t and Float16_t, which are packed, have none. */
    public static Optional<NumberType> ofCode(long code) {
        return Optional.ofNullable(
                switch ((int) code) {
                    case 1 -> INT8;
                    case 2 -> INT16;
                    case 3, 6 -> INT32;
                    case 4, 16 -> INT64;
                    case 5 -> FLOAT32;
                    case 8 -> FLOAT64;
                    case 11 -> UINT8;
                    case 12 -> UINT16;
                    case 13, 15 -> UINT32;
                    case 14, 17 -> UINT64;
                    case 18 -> BOOLEAN;
                    default -> null;
                });
    }

    public NumberType unsigned() {
        return switch (this) {
            case INT8 -> UINT8;
            case INT16 -> UINT16;
            case INT32 -> UINT32;
            case INT64 -> UINT64;
            default -> this;
        };
    }

    public boolean isWide() {
        return this == INT64 || this == UINT64;
    }

    /** Every number in 64 bits, without loss: a wide integer is itself, and any other is the bits of its double. */
    public long widen(long bits) {
        return isWide() ? bits : Double.doubleToRawLongBits(of(bits));
    }

    public double ofWidened(long widened) {
        return isWide() ? of(widened) : Double.longBitsToDouble(widened);
    }

    public double read(ByteBuffer buffer, int at) {
        return of(bits(buffer, at));
    }

    public long bits(ByteBuffer buffer, int at) {
        return switch (bytes) {
            case 1 -> buffer.get(at);
            case 2 -> buffer.getShort(at);
            case 4 -> buffer.getInt(at);
            default -> buffer.getLong(at);
        };
    }

    /** The number whose bits are the lowest of these. */
    public double of(long bits) {
        return switch (this) {
            case BOOLEAN -> (byte) bits == 0 ? 0 : 1;
            case INT8 -> (byte) bits;
            case UINT8 -> (double) (bits & 0xFF);
            case INT16 -> (short) bits;
            case UINT16 -> (double) (bits & 0xFFFF);
            case INT32 -> (int) bits;
            case UINT32 -> (double) (bits & 0xFFFF_FFFFL);
            case INT64 -> (double) bits;
            case UINT64 -> bits >= 0 ? (double) bits : 2.0 * (bits >>> 1 | (bits & 1));
            case FLOAT32 -> Float.intBitsToFloat((int) bits);
            case FLOAT64 -> Double.longBitsToDouble(bits);
        };
    }
}
