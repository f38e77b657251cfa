package org.gammatoys.runner.results;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.extractor.Warning;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Location;
import org.gammatoys.input.Words;
import org.gammatoys.runner.io.Csv;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.ModeColumns;
import org.gammatoys.runner.study.ModeParameter;
import org.gammatoys.runner.study.Setup;
import org.gammatoys.runner.study.Study;

/**
 * The format of toys.csv. A row is one line, and a toy counts only when all of its rows are there. Columns are found by
 * their names, and a file with one that is unknown is refused, since writing it again would lose that.
 */
final class ToysFile {
    static final String NAME = "toys.csv";

    /** The version that wrote neither of the last two columns. */
    private static final String FIRST_PROGRAM = "0.1.0";

    private static final List<String> REQUIRED = Stream.of(
                    Stream.of("point", "toy", "estimator", "status"),
                    Stream.of(Quantity.values()).map(Quantity::key),
                    Stream.of("overflows", "lostEvents", "reason"))
            .flatMap(names -> names)
            .toList();
    private static final List<String> HEADER =
            Stream.concat(REQUIRED.stream(), Stream.of("warnings", "program")).toList();

    /** The last column, in a study with an estimator that picks an ordering for each toy. */
    private static final String ORDERING = "ordering";

    private final Study study;
    private final List<String> names;

    /** The numbers of the study's further modes, which follow the columns that every study has. */
    private final List<String> modeColumns;

    private final List<String> columns;

    /** For each name, the parameters that its estimates must have: gamma, and those of the first mode that it fits. */
    private final List<List<ModeParameter>> required;

    /** One line's cells under the file's header. */
    private record Row(List<String> header, List<String> cells) {
        String get(String column) {
            return header.contains(column) ? cells.get(header.indexOf(column)) : "";
        }
    }

    ToysFile(Study study) {
        this.study = study;
        names = study.names().stream().map(Csv::text).toList();
        Setup setup = study.points().get(0).setup();
        modeColumns = ModeColumns.of(setup);
        boolean picks = study.points().stream()
                .flatMap(point -> point.setup().entries().stream())
                .anyMatch(EstimatorEntry::mayPickOrdering);
        columns = Stream.of(HEADER, modeColumns, picks ? List.of(ORDERING) : List.<String>of())
                .flatMap(List::stream)
                .toList();
        required = setup.entries().stream()
                .flatMap(entry -> entry.names().stream()
                        .map(name -> setup.modes().parameters(entry.modes().get(0))))
                .toList();
    }

    void write(Path file, Collection<ToyResult> toys) throws IOException {
        SafeFiles.write(file, out -> {
            Csv.write(Stream.of(columns), out);
            for (ToyResult toy : toys) {
                out.write(rows(toy));
            }
        });
    }

    String rows(ToyResult toy) throws IOException {
        StringWriter text = new StringWriter();
        for (int k = 0; k < names.size(); k++) {
            Estimate estimate = toy.estimates().get(k);
            List<String> cells = new ArrayList<>(List.of(
                    Integer.toString(toy.point()),
                    Integer.toString(toy.toy()),
                    names.get(k),
                    estimate.status().key()));
            Stream.of(Quantity.values()).forEach(quantity -> cells.add(Csv.cell(estimate.get(quantity))));
            cells.add(Long.toString(toy.overflows()));
            cells.add(Text.exact(toy.lostEvents()));
            cells.add(Csv.text(estimate.reason().replaceAll("\\p{Cc}", " ")));
            cells.add(estimate.warnings().stream().map(Warning::kind).distinct().collect(joining(";")));
            cells.add(toy.program());
            modeColumns.forEach(column -> cells.add(Csv.cell(estimate.get(column))));
            if (columns.contains(ORDERING)) {
                cells.add(estimate.ordering());
            }
            Csv.write(Stream.of(cells), text);
        }
        return text.toString();
    }

    /** The finished toys. A last line without its end is what an interruption leaves, and is passed over. */
    List<ToyResult> read(Path path) {
        if (!Files.exists(path)) {
            return List.of();
        }
        InputFile file = InputFile.of(path);
        Map<Long, Map<Integer, ToyResult>> rows = new HashMap<>();
        List<String> header = new ArrayList<>();
        try (BufferedReader in = InputFile.decode(file.open(Long.MAX_VALUE))) {
            boolean torn = isTorn(path);
            String next = in.readLine();
            for (long number = 1; next != null; number++) {
                String line = next;
                next = in.readLine();
                if (!line.isBlank() && (next != null || !torn)) {
                    readLine(line, file.at(number), header, rows);
                }
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        return rows.values().stream()
                .filter(toy -> toy.size() == names.size())
                .map(toy -> join(List.copyOf(toy.values())))
                .toList();
    }

    private void readLine(String line, Location where, List<String> header, Map<Long, Map<Integer, ToyResult>> rows) {
        try {
            List<String> cells = cells(line);
            if (header.isEmpty()) {
                require(
                        cells.containsAll(REQUIRED)
                                && cells.containsAll(modeColumns)
                                && columns.containsAll(cells)
                                && Set.copyOf(cells).size() == cells.size(),
                        "the header must be " + String.join(",", columns) + ", unless a later gammatoys wrote it");
                header.addAll(cells);
                return;
            }
            require(cells.size() == header.size(), "it has " + cells.size() + " cells, not " + header.size());
            Row row = new Row(header, cells);
            int estimator = names.indexOf(row.get("estimator"));
            require(estimator >= 0, "the study has no estimator " + Words.quote(row.get("estimator")));
            ToyResult toy = toy(row, required.get(estimator));
            rows.computeIfAbsent(toy.key(), key -> new TreeMap<>()).put(estimator, toy);
        } catch (IOException | IllegalArgumentException e) {
            String cause = e instanceof NumberFormatException
                    ? "a number cannot be read"
                    : e instanceof IOException ? "a quotation mark is out of place" : e.getMessage();
            throw where.error("this line is damaged: " + cause
                    + (header.isEmpty() ? "" : ". Delete the line, and the same run command makes its toy again"));
        }
    }

    private ToyResult toy(Row row, List<ModeParameter> parameters) {
        int point = Integer.parseInt(row.get("point"));
        int toy = Integer.parseInt(row.get("toy"));
        require(
                point >= 0
                        && point < study.points().size()
                        && toy < study.toys()
                        && study.shard().has(toy),
                "study.yaml has no toy " + toy + " at point " + point);
        String program = row.header.contains("program") ? row.get("program") : FIRST_PROGRAM;
        require(program.matches("\\d[\\w.-]*"), "there is no version " + Words.quote(program));
        return new ToyResult(
                point,
                toy,
                List.of(estimate(row, parameters)),
                Long.parseLong(row.get("overflows")),
                Double.parseDouble(row.get("lostEvents")),
                program.intern());
    }

    /** A stored warning keeps its kind, but not its sentence. */
    private Estimate estimate(Row row, List<ModeParameter> parameters) {
        Estimate.Status status = Stream.of(Estimate.Status.values())
                .filter(known -> known.key().equals(row.get("status")))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("there is no status " + Words.quote(row.get("status"))));
        String reason = row.get("reason");
        Estimate estimate = Estimate.of(
                        status,
                        reason.startsWith("'") ? reason.substring(1) : reason,
                        quantity -> number(row.get(quantity.key())))
                .withOrdering(row.get(ORDERING).intern());
        for (String column : modeColumns) {
            estimate = row.get(column).isEmpty() ? estimate : estimate.with(column, number(row.get(column)));
        }
        for (ModeParameter parameter : parameters) {
            double value = estimate.get(parameter.key());
            require(
                    status == Estimate.Status.FAILED || (Double.isFinite(value) && (parameter.isAngle() || value >= 0)),
                    "it has no estimate of " + parameter.key());
        }
        for (String kind : row.get("warnings").split(";", -1)) {
            estimate = kind.isEmpty() ? estimate : estimate.withWarning(new Warning(kind, ""));
        }
        return estimate;
    }

    private static ToyResult join(List<ToyResult> rows) {
        ToyResult first = rows.get(0);
        return new ToyResult(
                first.point(),
                first.toy(),
                rows.stream().map(row -> row.estimates().get(0)).toList(),
                first.overflows(),
                first.lostEvents(),
                first.program());
    }

    private static List<String> cells(String line) throws IOException {
        List<String> cells = new ArrayList<>();
        try (CsvParser in = Csv.FORMAT.createParser(line)) {
            in.nextToken();
            while (in.nextToken() == JsonToken.VALUE_STRING) {
                cells.add(in.getText());
            }
        }
        return cells;
    }

    private static boolean isTorn(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            file.seek(Math.max(0, file.length() - 1));
            return file.read() != '\n';
        }
    }

    private static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
