package org.gammatoys.runner.eventfile;

import java.util.Locale;
import java.util.Optional;
import org.gammatoys.events.Sample;

/** What an event file calls a sample. Dbar events join the D sample, mirrored. */
record Label(Sample sample, boolean mirrored) {
    static final String NAMES = "B+, B-, D, Dbar, CP+, CP- or DD";

    static Optional<Label> of(String text) {
        String name = text.toLowerCase(Locale.ROOT).replace('\u2212', '-').replace('\u2013', '-');
        Sample sample = switch (name) {
            case "b+", "bplus" -> Sample.B_PLUS;
            case "b-", "bminus" -> Sample.B_MINUS;
            case "d", "d0", "dbar", "d0bar" -> Sample.D;
            case "cp+", "cpeven" -> Sample.CP_EVEN;
            case "cp-", "cpodd" -> Sample.CP_ODD;
            case "dd" -> Sample.DD;
            default -> null;
        };
        return Optional.ofNullable(sample).map(found -> new Label(found, name.endsWith("bar")));
    }

    String text() {
        return sample.label() + (mirrored ? "bar" : "");
    }
}
