package org.gammatoys.runner.studyfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.study.DecayFit;

/** What a table of yields asks of a study's estimators, beyond what any data do. */
record TableRules(YieldTable table) {
    private static final String RULE =
            "yields need 'method: moments' with 'basis: bins', and 'phases: measured' or 'known'";

    /** The entries that can fit yields. Of the others, only the keys' names are checked. */
    static List<Value> usable(Section root, List<Value> items, Inputs inputs) {
        List<Value> usable = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (Value item : items) {
            Section entry = JointEntryReader.section(item.mapping());
            if (takesYields(entry, item.mapping())) {
                usable.add(item);
            } else {
                EntryReader.builtIn(entry).ifPresent(kind -> EntryReader.kind(entry));
                skipped.add(name(entry));
            }
        }
        if (usable.isEmpty()) {
            throw root.error("estimators", "none can fit a table of yields; " + RULE);
        }
        if (!skipped.isEmpty()) {
            inputs.warn(root.value("estimators").node().where() + ": " + String.join(", ", skipped)
                    + (skipped.size() > 1 ? " are" : " is") + " skipped: " + RULE + ".");
        }
        return usable;
    }

    private static boolean takesYields(Section entry, Node.Mapping written) {
        return entry.value("method").is("moments")
                && JointEntryReader.keysOfEachDecay(written).stream()
                        .allMatch(own -> is(own, "basis", "bins")
                                && (is(own, "phases", BasisReader.MEASURED) || is(own, "phases", "known")));
    }

    /** Refuses a mode or a decay, as the key says, that has no rows. */
    void requireRows(Section entry, String key, List<String> names) {
        boolean modes = key.equals(JointEntryReader.MODES);
        String kind = modes ? "mode" : "decay";
        List<String> known = modes ? table.modes() : table.decays();
        for (String name : names) {
            if (known.stream().noneMatch(name::equalsIgnoreCase)) {
                throw entry.error(
                        key,
                        table.source().file() + " has no yields of the " + kind + " " + Words.quote(name) + "; "
                                + (known.equals(ChannelNames.UNNAMED)
                                        ? "give it the column '" + kind + "'"
                                        : "in the estimator's '" + key + "', " + Words.suggest(name, known)));
            }
        }
    }

    /** Refuses a decay whose rows, with this many of the entry's modes, cannot fix the F_i. */
    void requireFlavourTerms(Section entry, String decay, long modes) {
        if (modes < (table.of(decay).anyMatch(sample -> sample.sample() == Sample.D) ? 1 : 2)) {
            throw entry.error(
                    JointEntryReader.MODES,
                    name(entry) + " has " + (modes == 0 ? "no mode" : "one mode and no D rows") + " in "
                            + place(decay, "of")
                            + ". The flavour terms F_i need two modes, such as DK and Dpi, or one mode and a D sample");
        }
    }

    /** The number of pairs of bins in a decay, which the entry's {@code bins} and measured phases must agree with. */
    int pairs(Section entry, String decay, Optional<DecayFit.MeasuredPhases> measured) {
        int pairs = table.pairs(decay);
        String inTable = place(decay, "in") + " has " + pairs;
        if (entry.has("bins") && entry.whole("bins", Limits.between(1, Basis.MAX_BINS)) != pairs) {
            throw entry.error("bins", "is " + entry.value("bins").text() + ", but " + inTable + " pairs of bins");
        }
        if (measured.isPresent() && measured.get().pairs() != pairs) {
            throw entry.error(
                    BasisReader.MEASURED,
                    measured.get().file().name() + " has phases for "
                            + measured.get().pairs() + " pairs of bins, but " + inTable);
        }
        return pairs;
    }

    /** A table does not say what its final state is, so the default model cannot be taken for it. */
    void requirePhases(Section entry, DecayFit fit) {
        if (fit.measured().isEmpty() && !fit.given().model()) {
            throw entry.error(
                    "phases",
                    "'known' takes c_i and s_i from a model; give "
                            + (table.decays().size() > 1
                                    ? "each decay its 'model', under 'decays'"
                                    : "the study a 'model'"));
        }
    }

    private String place(String decay, String preposition) {
        return YieldTable.words(
                decay, decay.isEmpty() ? "" : preposition, table.source().file());
    }

    private static String name(Section entry) {
        return Words.quote(entry.value(entry.has("name") ? "name" : "method").text());
    }

    private static boolean is(Section section, String key, String keyword) {
        return section.has(key) && section.value(key).is(keyword);
    }
}
