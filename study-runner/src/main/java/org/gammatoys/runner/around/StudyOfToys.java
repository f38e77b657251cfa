package org.gammatoys.runner.around;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.cumulative.Cumulative;
import org.gammatoys.extractor.moments.BinYields;
import org.gammatoys.input.Node;
import org.gammatoys.input.Value;
import org.gammatoys.input.Words;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.extract.Extraction;
import org.gammatoys.runner.io.Csv;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyModes;
import org.gammatoys.runner.studyfile.FitStudyReader;

/**
 * The study whose toys are like the data that one estimator fitted, at the values that it found.
 *
 * @param estimate the place of that estimator among the study's
 * @param notes how the toys differ from the data
 * @param imitatesWeights false if the data have weights that the toys lack
 */
record StudyOfToys(Study study, int estimate, List<String> notes, boolean imitatesWeights) {
    private static final String TABLE = "the fitted table.csv";

    static StudyOfToys of(FitStudyReader reader, Extraction open, Extraction.Named fit, int toys) {
        return of(reader, open, fit, toys, Map.of());
    }

    /** The same, with some of the true values moved from the fitted ones by so much. */
    static StudyOfToys of(
            FitStudyReader reader, Extraction open, Extraction.Named fit, int toys, Map<ModeParameter, Double> moves) {
        Setup setup = open.study().setup();
        EstimatorEntry entry = setup.entryOf(fit.name());
        int index = setup.entries().indexOf(entry);
        Node.Mapping written = reader.entries(open.ofTable()).get(index);
        Node.Mapping keys = Keys.only(reader.keys(), "inputs", "model", "detector", "assume", "decays");
        Node.Mapping truth =
                Keys.merged(truth(open, fit, moves), Keys.only(Keys.section(reader.keys(), "truth"), "mixing"));
        Node.Mapping told = EventKeys.told(
                reader.keys(), written, entry.decays().get(0).decay().name());
        Optional<EventKeys> events = Optional.empty();
        Map<String, byte[]> files = new HashMap<>();
        if (open.data() instanceof Extraction.OfEvents data) {
            events = Optional.of(new EventKeys(setup, data, index, reader.keys(), written, files));
            keys = Keys.merged(Keys.only(keys, "inputs"), events.get().ofDecays());
            written = narrowed(
                    events.get().ofEntry(),
                    (Node.Mapping) ((Node.Sequence)
                                    Keys.at(open.study().filled(), "estimators").orElseThrow())
                            .items()
                            .get(index),
                    entry,
                    fit.name());
        } else if (open.data() instanceof Extraction.OfYields data) {
            files.put(TABLE, csv(data.table()));
            keys = withoutEvents(keys).with("table", Node.text(TABLE));
        }
        List<String> notes = events.map(EventKeys::notes).orElse(List.of());
        Study study = reader.file()
                .replaced(
                        keys.with("name", Node.text(Text.fileName(open.study().name() + "-toys-" + fit.name())))
                                .with(
                                        Study.DESCRIPTION,
                                        Node.text(String.join(
                                                " ",
                                                "How does " + Words.quote(fit.name()) + " do on toys like the data of "
                                                        + open.study().name() + ", at the values that it fitted?",
                                                String.join(" ", notes))))
                                .with(
                                        "seed",
                                        Node.plain(Long.toString(open.study().seed())))
                                .with("toys", Node.plain(Integer.toString(toys)))
                                .with("truth", Keys.merged(Keys.only(told, "mixing"), truth))
                                .with("estimators", Node.list(List.of(written))),
                        files)
                .study();
        return new StudyOfToys(
                study,
                Math.max(0, study.names().indexOf(fit.name())),
                notes,
                events.map(EventKeys::imitatesWeights).orElse(true));
    }

    /** A mode that this estimator leaves out takes the values of another, or else has no interference. */
    private static Node.Mapping truth(Extraction open, Extraction.Named fit, Map<ModeParameter, Double> moves) {
        Function<ModeParameter, Node> value = parameter -> Keys.number(Stream.concat(
                                Stream.of(fit), open.analyses().stream())
                        .mapToDouble(named -> named.analysis().estimate().get(parameter.key()))
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(0)
                + moves.getOrDefault(parameter, 0.0));
        StudyModes modes = open.study().setup().modes();
        Map<String, Node.Mapping> own = new LinkedHashMap<>();
        modes.names()
                .forEach(mode -> own.put(
                        mode,
                        Keys.NONE
                                .with("deltaB", value.apply(modes.parameter(Parameter.DELTA_B, mode)))
                                .with("rB", value.apply(modes.parameter(Parameter.R_B, mode)))));
        Node.Mapping gamma = Keys.NONE.with("gamma", value.apply(ModeParameter.GAMMA));
        return modes.named()
                ? gamma.with("modes", Keys.of(own))
                : Keys.merged(gamma, requireNonNull(own.get(modes.first())));
    }

    /** The entry with the search that it really had, and with only the ordering that gave this estimate. */
    private static Node.Mapping narrowed(Node.Mapping written, Node.Mapping filled, EstimatorEntry entry, String name) {
        Node.Mapping keys = entry.truthUses().isEmpty() ? written : Keys.merged(written, Keys.only(filled, "search"));
        if (entry.names().size() == 1
                || !(entry.decays().get(0).method() instanceof Cumulative)
                || !new Value(Keys.at(filled, "method").orElseThrow(), "method").is("cumulative")) {
            return keys;
        }
        // The orderings run fastest among the names.
        int place = entry.names().indexOf(name);
        for (String key : List.of("ordering", "rotation")) {
            if (Keys.at(keys, key).orElse(Keys.NONE) instanceof Node.Sequence list) {
                keys = keys.with(key, list.items().get(place % list.items().size()));
                place /= list.items().size();
            }
        }
        return keys.with("name", Node.text(name));
    }

    private static Node.Mapping withoutEvents(Node.Mapping keys) {
        Map<String, Node> decays = new LinkedHashMap<>();
        Node.Mapping all = Keys.section(keys, "decays");
        all.entries().forEach(decay -> decays.put(decay.key(), withoutEvents(Keys.section(all, decay.key()))));
        return Keys.with(
                Keys.with(keys.without("events"), "detector", Keys.only(Keys.section(keys, "detector"), "efficiency")),
                "decays",
                Keys.of(decays));
    }

    private static byte[] csv(YieldTable table) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("decay", "mode", "sample", "bin", "yield", "error")));
        for (BinYields sample : table.samples()) {
            new TreeMap<>(sample.yields())
                    .forEach((bin, value) -> rows.add(List.of(
                            sample.channel().decay(),
                            sample.channel().mode(),
                            sample.sample().label(),
                            bin.toString(),
                            Csv.cell(value),
                            Csv.cell(sample.errors().getOrDefault(bin, Double.NaN)))));
        }
        int[] filled = IntStream.range(0, rows.get(0).size())
                .filter(k -> rows.stream().skip(1).anyMatch(row -> !row.get(k).isEmpty()))
                .toArray();
        StringWriter text = new StringWriter();
        try {
            Csv.write(
                    rows.stream()
                            .map(row -> IntStream.of(filled).mapToObj(row::get).toList()),
                    text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }
}
