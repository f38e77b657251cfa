package org.gammatoys.runner.plot;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** Maps values to colours whose lightness changes steadily, so that they read in grey and for any eye. */
@SuppressWarnings("ArrayRecordComponent") // It is drawn, and never compared.
public record ColourScale(int[] colours, DoubleUnaryOperator position, List<Double> ticks) {
    /** Samples of viridis (van der Walt and Smith, CC0). */
    private static final int[] VIRIDIS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    /** Dark, blue, light, orange and dark again. */
    private static final int[] CYCLIC = {0x2F1436, 0x3B64A8, 0xE6E1E3, 0xC2662D, 0x2F1436};

    /** Blue, light and orange, as in the middle of the cyclic scale. */
    private static final int[] DIVERGING = {0x1C2F63, 0x4F7FBF, 0xEEEBEC, 0xD5803F, 0x6E2A0C};

    /** Values below {@code low} take its colour. */
    public static ColourScale logarithmic(double low, double high) {
        double top = Math.max(high, 3 * low);
        List<Double> ticks = IntStream.rangeClosed(
                        (int) Math.floor(StrictMath.log10(low)), (int) Math.ceil(StrictMath.log10(top)))
                .boxed()
                .flatMap(power -> (top > 300 * low ? Stream.of(1) : Stream.of(1, 3))
                        .map(digit -> BigDecimal.valueOf(digit, -power).doubleValue()))
                .filter(tick -> tick >= low && tick <= top)
                .toList();
        return new ColourScale(
                VIRIDIS, value -> FastMath.log(Math.max(low, value) / low) / FastMath.log(top / low), ticks);
    }

    /** A colour for each whole number from 1. */
    public static ColourScale numbered(int count) {
        return new ColourScale(
                VIRIDIS,
                value -> (value - 0.5) / count,
                IntStream.rangeClosed(1, count)
                        .filter(k -> count <= 16 || k % 4 == 0)
                        .mapToObj(k -> (double) k)
                        .toList());
    }

    /** For an angle from -180 to 180 degrees. */
    public static ColourScale cyclic() {
        return new ColourScale(CYCLIC, value -> (value + 180) / 360, List.of(-180.0, -90.0, 0.0, 90.0, 180.0));
    }

    /** For a difference, from -reach to reach. Values beyond take the colours of the ends. */
    public static ColourScale difference(double reach) {
        return new ColourScale(
                DIVERGING, value -> (1 + value / reach) / 2, List.of(-reach, -reach / 2, 0.0, reach / 2, reach));
    }

    /** The same, for the least round reach that holds this one. */
    public static ColourScale roundDifference(double reach) {
        double decade = FastMath.pow(10, Math.floor(FastMath.log10(Math.max(reach, 1e-9))));
        return difference(DoubleStream.of(1, 1.2, 1.6, 2, 3, 4, 5, 6, 8, 10)
                .map(digits -> digits * decade)
                .filter(round -> round >= reach)
                .findFirst()
                .orElse(reach));
    }

    /** Grey for 0, and blue for 1. */
    static ColourScale shaded() {
        return new ColourScale(new int[] {0xEEEBEC, 0x6FAFD8}, value -> value, List.of());
    }

    /** For a ratio, from a quarter to four, on a logarithmic scale. Values beyond take the colours of the ends. */
    public static ColourScale ratio() {
        return new ColourScale(
                DIVERGING, value -> (1 + FastMath.log(value) / FastMath.log(4)) / 2, List.of(0.25, 0.5, 1.0, 2.0, 4.0));
    }

    /** From 0 at the bottom of the scale to 1 at its top. */
    double position(double value) {
        return Math.max(0, Math.min(1, position.applyAsDouble(value)));
    }

    int rgbAt(double position) {
        double along = position * (colours.length - 1);
        int below = Math.min(colours.length - 2, (int) along);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (colours[below] >> shift) & 0xFF;
            int to = (colours[below + 1] >> shift) & 0xFF;
            rgb |= (int) Math.rint(from + (along - below) * (to - from)) << shift;
        }
        return rgb;
    }
}
