package org.gammatoys.runner.results;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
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
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.Quantity;
import org.gammatoys.internal.InputFile;
import org.gammatoys.internal.Location;
import org.gammatoys.internal.Words;
import org.gammatoys.runner.io.SafeFiles;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.Study;

/** The format of toys.csv. A row is one line, and a toy counts only when all of its rows are there. */
final class ToysFile {
    static final String NAME = "toys.csv";
    private static final CsvFactory CSV = new CsvFactory()
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .disable(CsvGenerator.Feature.ALWAYS_QUOTE_EMPTY_STRINGS);
    private static final int FIRST_QUANTITY = 4;
    private static final int OVERFLOWS = FIRST_QUANTITY + Quantity.values().length;
    private static final List<String> HEADER = Stream.of(
                    Stream.of("point", "toy", "estimator", "status"),
                    Stream.of(Quantity.values()).map(Quantity::key),
                    Stream.of("overflows", "lostEvents", "reason"))
            .flatMap(names -> names)
            .toList();

    /** A spreadsheet would take a cell that starts so for a formula. The apostrophe is what keeps it from that. */
    private static final String FORMULA_STARTS = "=+-@'";

    private final Study study;
    private final List<String> names;

    ToysFile(Study study) {
        this.study = study;
        names = study.names().stream().map(ToysFile::asText).toList();
    }

    void write(Path file, Collection<ToyResult> toys) throws IOException {
        SafeFiles.write(file, out -> {
            out.write(String.join(",", HEADER) + "\n");
            for (ToyResult toy : toys) {
                out.write(rows(toy));
            }
        });
    }

    String rows(ToyResult toy) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvGenerator out = CSV.createGenerator(text)) {
            for (int k = 0; k < names.size(); k++) {
                Estimate estimate = toy.estimates().get(k);
                out.writeStartArray();
                out.writeNumber(toy.point());
                out.writeNumber(toy.toy());
                out.writeString(names.get(k));
                out.writeString(estimate.status().key());
                for (Quantity quantity : Quantity.values()) {
                    out.writeString(Double.isNaN(estimate.get(quantity)) ? "" : Text.exact(estimate.get(quantity)));
                }
                out.writeNumber(toy.overflows());
                out.writeString(Text.exact(toy.lostEvents()));
                out.writeString(
                        estimate.reason().isEmpty()
                                ? ""
                                : asText(estimate.reason().replaceAll("\\p{Cc}", " ")));
                out.writeEndArray();
            }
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
        try (BufferedReader in = InputFile.decode(file.open(Long.MAX_VALUE))) {
            boolean torn = isTorn(path);
            String next = in.readLine();
            for (long number = 1; next != null; number++) {
                String line = next;
                next = in.readLine();
                if (!line.isBlank() && (next != null || !torn)) {
                    readLine(line, file.at(number), rows);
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

    private void readLine(String line, Location where, Map<Long, Map<Integer, ToyResult>> rows) {
        try {
            List<String> cells = cells(line);
            if (where.line() == 1) {
                require(cells.equals(HEADER), "the header must be " + String.join(",", HEADER));
                return;
            }
            require(cells.size() == HEADER.size(), "it has " + cells.size() + " cells, not " + HEADER.size());
            int estimator = names.indexOf(cells.get(2));
            require(estimator >= 0, "the study has no estimator " + Words.quote(cells.get(2)));
            ToyResult row = row(cells);
            rows.computeIfAbsent(row.key(), key -> new TreeMap<>()).put(estimator, row);
        } catch (IOException | IllegalArgumentException e) {
            String cause = e instanceof NumberFormatException
                    ? "a number cannot be read"
                    : e instanceof IOException ? "a quotation mark is out of place" : e.getMessage();
            throw where.error("this line is damaged: " + cause
                    + (where.line() == 1 ? "" : ". Delete the line, and the same run command makes its toy again"));
        }
    }

    private ToyResult row(List<String> cells) {
        int point = Integer.parseInt(cells.get(0));
        int toy = Integer.parseInt(cells.get(1));
        require(
                point >= 0
                        && point < study.points().size()
                        && toy < study.toys()
                        && study.shard().has(toy),
                "study.yaml has no toy " + toy + " at point " + point);
        Estimate.Status status = Stream.of(Estimate.Status.values())
                .filter(known -> known.key().equals(cells.get(3)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no status " + Words.quote(cells.get(3))));
        String reason = cells.get(OVERFLOWS + 2);
        Estimate estimate = Estimate.of(
                status,
                reason.startsWith("'") ? reason.substring(1) : reason,
                quantity -> number(cells.get(FIRST_QUANTITY + quantity.ordinal())));
        require(status == Estimate.Status.FAILED || estimate.parameters().rB() >= 0, "it has no estimate");
        return new ToyResult(
                point,
                toy,
                List.of(estimate),
                Long.parseLong(cells.get(OVERFLOWS)),
                Double.parseDouble(cells.get(OVERFLOWS + 1)));
    }

    private static ToyResult join(List<ToyResult> rows) {
        ToyResult first = rows.get(0);
        return new ToyResult(
                first.point(),
                first.toy(),
                rows.stream().map(row -> row.estimates().get(0)).toList(),
                first.overflows(),
                first.lostEvents());
    }

    private static List<String> cells(String line) throws IOException {
        List<String> cells = new ArrayList<>();
        try (CsvParser in = CSV.createParser(line)) {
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

    private static String asText(String text) {
        return FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
