package org.gammatoys.runner.studyfile;

import java.util.List;
import org.gammatoys.amplitude.Mixing;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Words;

/** Reads {@code truth.mixing} and {@code assume.mixing}. */
final class MixingReader {
    static final String KEY = "mixing";
    static final List<String> KEYS = List.of("x", "y", "alpha");

    /** Ten times the measured values, and still small enough for the first order. */
    private static final double LARGEST = 0.05;

    private MixingReader() {}

    static Mixing read(Section owner, Mixing fallback) {
        if (!owner.has(KEY)) {
            return fallback;
        }
        if (owner.value(KEY).is("none")) {
            owner.echo(KEY, Node.plain("none"));
            return Mixing.NONE;
        }
        Section section = owner.section(KEY).allow(KEYS);
        return new Mixing(
                parameter(section, "x"), parameter(section, "y"), section.number("alpha", Limits.between(0, 10), 1));
    }

    private static double parameter(Section section, String key) {
        if (section.has(key)
                && (section.value(key).text().endsWith("%")
                        || section.value(key).decimal().abs().doubleValue() > LARGEST)) {
            throw section.error(
                    key,
                    Words.quote(section.value(key).text())
                            + " looks like a value in per cent. Give the number itself, from -" + LARGEST + " to "
                            + LARGEST + ": 0.4% is 0.004");
        }
        return section.number(key, Limits.between(-LARGEST, LARGEST), 0);
    }
}
