package org.gammatoys.runner.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import org.gammatoys.runner.io.Text;

/**
 * The hidden offsets of a blind fit. Each follows from a hash of the phrase and of the quantity, and from nothing else. They must
 * never change, since an analysis stays blind for longer than a version lasts.
 */
public final class Blinding {
    public static final String KEY = "blind";

    private final String phrase;

    /** How the phrase's spaces and accents are typed makes no difference. */
    public Blinding(String phrase) {
        this.phrase = Normalizer.normalize(phrase, Normalizer.Form.NFC)
                .replaceAll("[\\s\\p{Z}]+", " ")
                .strip();
    }

    /**
     * The offset of a quantity such as deltaB or xPlus. Each mode has its own, since a control mode's true values are known. That of gamma is
     * in [0, 180), that of deltaB in [0, 360), that of rB in [1, 9), and any other from 1 to 9 of either sign. So only an angle can look true.
     */
    public double offset(String quantity, String mode) {
        String key = quantity.equals("gamma") ? quantity : quantity + " " + mode.toLowerCase(Locale.ROOT);
        double unit = HexFormat.fromHexDigitsToLong(
                        Text.hash((phrase + "\n" + key).getBytes(UTF_8)).substring(0, 12))
                * 0x1p-48;
        return switch (quantity) {
            case "gamma" -> 180 * unit;
            case "deltaB" -> 360 * unit;
            case "rB" -> 1 + 8 * unit;
            default -> unit < 0.5 ? -1 - 16 * unit : 16 * unit - 7;
        };
    }
}
