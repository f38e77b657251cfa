package org.gammatoys.runner.root.ttree;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammatoys.runner.root.stream.NumberType;

/**
 * How a TTree stores one number: plainly, or packed as a Double32_t or Float16_t.
 *
 * @param type by which its values are widened
 */
record Encoding(int bytes, NumberType type, Decoder decoder) {
    // The streamers' codes of the packed types.
    static final int DOUBLE32 = 9;
    static final int FLOAT16 = 19;

    /** The code of a TObject's flags, whose length varies. */
    private static final int FLAGS = 15;

    private static final Pattern RANGE = Pattern.compile("\\[([^\\[\\],]*),([^\\[\\],]*)(?:,\\+?(\\d{1,9}))?]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");
    private static final int FLOAT_MANTISSA = 23;
    private static final int FLOAT16_MANTISSA = 12;
    private static final int MAX_MANTISSA = 14;

    /** Gives the number at a place, as {@link NumberType#widen} does. */
    interface Decoder {
        long widened(ByteBuffer bytes, int at);
    }

    static Encoding of(NumberType type) {
        return new Encoding(type.bytes, type, (bytes, at) -> type.widen(type.bits(bytes, at)));
    }

    /** By the streamers' code. The title of a packed type may hold {@code [low, high]} or {@code [low, high, bits]}. */
    static Optional<Encoding> of(long code, String title) {
        if (code != DOUBLE32 && code != FLOAT16) {
            return NumberType.ofCode(code).filter(type -> code != FLAGS).map(Encoding::of);
        }
        Matcher range = RANGE.matcher(title.replace(" ", "").toLowerCase(Locale.ROOT));
        int mantissa = 0;
        if (range.find()) {
            double low = limit(range.group(1));
            double high = limit(range.group(2));
            int asked = range.group(3) == null ? Integer.SIZE : Integer.parseInt(range.group(3));
            int bits = asked < 2 || asked > Integer.SIZE ? Integer.SIZE : asked;
            if (low < high) {
                return Optional.of(scaled(low, high, bits, code == FLOAT16));
            }
            // Without a range, ROOT keeps the mantissa's bits in the place of the lower limit.
            mantissa = bits <= MAX_MANTISSA ? bits : (int) low;
        }
        if (mantissa == 0) {
            return Optional.of(code == FLOAT16 ? truncated(FLOAT16_MANTISSA) : of(NumberType.FLOAT32));
        }
        return mantissa < 0 || mantissa > MAX_MANTISSA ? Optional.empty() : Optional.of(truncated(mantissa));
    }

    /** x = low + q (high - low) / steps, with 2^bits steps, or one fewer for 32 bits. */
    private static Encoding scaled(double low, double high, int bits, boolean isFloat) {
        double factor = (double) Math.min(1L << bits, 0xFFFF_FFFFL) / (high - low);
        return new Encoding(Integer.BYTES, NumberType.FLOAT64, (bytes, at) -> {
            double value = NumberType.UINT32.read(bytes, at) / factor + low;
            return Double.doubleToRawLongBits(isFloat ? (float) value : value);
        });
    }

    /** A float's exponent in one byte. Two more hold the mantissa's highest bits, a spare bit, and the sign above it. */
    private static Encoding truncated(int bits) {
        return new Encoding(Byte.BYTES + Short.BYTES, NumberType.FLOAT64, (bytes, at) -> {
            int rest = Short.toUnsignedInt(bytes.getShort(at + 1));
            int sign = 1 << (bits + 1);
            double size = Float.intBitsToFloat(Byte.toUnsignedInt(bytes.get(at)) << FLOAT_MANTISSA
                    | (rest & (sign - 1)) << (FLOAT_MANTISSA - bits));
            return Double.doubleToRawLongBits((rest & sign) == 0 ? size : -size);
        });
    }

    /** As ROOT reads a limit: one of a few multiples of pi, or the number that the text starts with, or else 0. */
    private static double limit(String text) {
        if (text.contains("pi")) {
            double multiple = text.matches(".*(2\\*?|two)pi.*")
                    ? 2
                    : text.contains("pi/2") ? 0.5 : text.contains("pi/4") ? 0.25 : 1;
            return (text.contains("-") ? -multiple : multiple) * Math.PI;
        }
        Matcher number = NUMBER.matcher(text);
        return number.lookingAt() ? Double.parseDouble(number.group()) : 0;
    }
}
