package org.gammatoys.runner.studyfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.input.Choices;
import org.gammatoys.input.Limits;
import org.gammatoys.input.Node;
import org.gammatoys.input.Section;
import org.gammatoys.kinematics.GridMap;
import org.gammatoys.runner.measurement.Renumbering;
import org.gammatoys.runner.study.DecayFit;

/** Reads the basis of one {@code moments} entry, with its binning maps and the measured c_i and s_i of its bins. */
final class BasisReader {
    static final String MEASURED = "measured";

    static final List<Kind> BASES = List.of(
            new Kind("optimal", (reader, section) -> Basis.optimal(), List.of()),
            new Kind("bins", BasisReader::bins, List.of("bins", "binning")),
            new Kind(
                    "fourier",
                    (reader, section) -> Basis.fourier(section.whole("order", Limits.between(1, Basis.MAX_ORDER), 2)),
                    List.of("order")),
            new Kind(
                    "functions",
                    (reader, section) -> Basis.of(reader.formulas.functions(section, "functions")),
                    List.of("functions")));

    /** A basis's name, its reader, and its own keys. */
    record Kind(String name, BiFunction<BasisReader, Section, Basis> reader, List<String> keys) {}

    private final EntryReader.Context study;
    private final FormulaReader formulas;
    private final List<GridMap> binnings = new ArrayList<>();
    private Optional<DecayFit.MeasuredPhases> measured = Optional.empty();

    BasisReader(EntryReader.Context study, FormulaReader formulas) {
        this.study = study;
        this.formulas = formulas;
    }

    Basis read(Section section) {
        Kind basis = section.choice("basis", new Choices<>(BASES, Kind::name), BASES.get(0));
        for (Kind other : BASES) {
            other.keys.stream()
                    .filter(key -> section.has(key) && !basis.keys.contains(key))
                    .findFirst()
                    .ifPresent(key -> {
                        throw section.error(
                                key, "belongs to 'basis: " + other.name + "', and this basis is " + basis.name);
                    });
        }
        if (isMeasured(section) && basis.name.equals("bins")) {
            measured = Optional.of(study.inputs().phases(section, MEASURED));
        }
        for (String key : List.of(MEASURED, Renumbering.KEY)) {
            if (section.has(key) && !isMeasured(section)) {
                throw section.error(key, "belongs to 'phases: measured'");
            }
        }
        return basis.reader.apply(this, section);
    }

    List<GridMap> binnings() {
        return List.copyOf(binnings);
    }

    Optional<DecayFit.MeasuredPhases> measured() {
        return measured;
    }

    private static boolean isMeasured(Section section) {
        return section.has("phases") && section.value("phases").is(MEASURED);
    }

    private Basis bins(Section section) {
        Limits pairs = Limits.between(1, Basis.MAX_BINS);
        Optional<Integer> inTable = study.data()
                .rules()
                .map(rules -> rules.pairs(section, study.decay().name(), measured));
        boolean optimised = section.has("binning")
                && (section.value("binning").is("optimised")
                        || section.value("binning").is("optimized"));
        if (optimised || !section.has("binning") || section.value("binning").is("equal-phase")) {
            // A default from the file is not written out where a variation could name another file.
            int bins = measured.isPresent() && !section.has("bins") && !study.singlePoint()
                    ? measuredBins()
                    : section.whole("bins", pairs, measured.isPresent() ? measuredBins() : inTable.orElse(8));
            requireMeasuredBins(section, "bins", bins);
            section.echo("binning", Node.plain(optimised ? "optimised" : "equal-phase"));
            return optimised ? Basis.optimisedBins(bins) : Basis.equalPhaseBins(bins);
        }
        if (!study.givesModel() && (inTable.isPresent() || study.data().guessed())) {
            // With no model there is no Dalitz plot to lay the map on, and a table's fit does not use it.
            study.inputs().map(section, "binning", "give equal-phase, optimised, or a path");
            return Basis.equalPhaseBins(inTable.orElse(1));
        }
        GridMap map =
                study.inputs().binning(section, "binning", study.decay().model().plot());
        binnings.add(map);
        int highest = (int) map.values().map(Math::abs).max().orElseThrow();
        if (section.has("bins") ? section.whole("bins", pairs) != highest : inTable.orElse(highest) != highest) {
            throw section.error("bins", "the map has " + highest + " bins");
        }
        requireMeasuredBins(section, "binning", highest);
        return section.build("binning", () -> Basis.mapBins(map));
    }

    private int measuredBins() {
        return measured.orElseThrow().pairs();
    }

    private void requireMeasuredBins(Section section, String key, int bins) {
        if (measured.isPresent() && bins != measuredBins()) {
            throw section.error(
                    key,
                    "gives " + bins + " bins, but " + measured.get().file().name() + " has the phases of "
                            + measuredBins());
        }
    }
}
