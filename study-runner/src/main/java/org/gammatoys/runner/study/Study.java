package org.gammatoys.runner.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gammatoys.generator.ToyId;
import org.gammatoys.input.Location;
import org.gammatoys.input.Node;
import org.gammatoys.input.YamlWriter;
import org.gammatoys.runner.io.Program;
import org.gammatoys.runner.io.Text;

/**
 * A study that is ready to run.
 *
 * @param description the question that it asks, if it says
 * @param filled the study file with its defaults filled in, from which the same points can be read again
 * @param inputs the files that it refers to, by the paths as they were typed
 * @param warnings what is doubtful about it
 */
public record Study(
        String name,
        String description,
        long seed,
        int toys,
        Shard shard,
        List<StudyPoint> points,
        Node.Mapping filled,
        Map<String, StoredFile> inputs,
        List<String> warnings,
        Location where) {
    public static final int FORMAT = 1;
    public static final String DESCRIPTION = "description";

    /** Among the inputs, this and the name of a class stand for an extension's path. */
    public static final String EXTENSION = "extension ";

    /** A file's content, and the name that its copy has in a results folder. */
    public static final class StoredFile {
        private final String name;
        private final byte[] content;

        public StoredFile(byte[] content, String suffix) {
            name = "inputs/" + Text.hash(content) + suffix;
            this.content = content;
        }

        public String name() {
            return name;
        }

        public byte[] content() {
            return content.clone();
        }
    }

    public Study withToys(int count) {
        return new Study(
                name,
                description,
                seed,
                count,
                shard,
                points,
                filled.with("toys", Node.plain(Integer.toString(count))),
                inputs,
                warnings,
                where);
    }

    public Study withShard(Shard part) {
        return new Study(name, description, seed, toys, part, points, filled, inputs, warnings, where);
    }

    /** The names of the estimates, which are the same at every point. */
    public List<String> names() {
        return points.get(0).setup().names();
    }

    /** The extensions that the estimators use, by the names of their classes. */
    public SortedMap<String, StoredFile> extensions() {
        SortedMap<String, StoredFile> extensions = new TreeMap<>();
        inputs.forEach((path, file) -> {
            if (path.startsWith(EXTENSION) && file.name.matches(".*\\.(java|jar)")) {
                extensions.put(path.substring(EXTENSION.length()), file);
            }
        });
        return extensions;
    }

    public ToyId id(StudyPoint point, int toy) {
        return new ToyId(seed, point.seedIndex(), toy);
    }

    /** The first key in which the studies differ, apart from the description, the number of toys and the shard. */
    public Optional<String> difference(Study other) {
        Node.Mapping mine = withInputs().without("toys").without(DESCRIPTION);
        Node.Mapping theirs = other.withInputs().without("toys").without(DESCRIPTION);
        return Stream.concat(mine.entries().stream(), theirs.entries().stream())
                .map(Node.Entry::key)
                .filter(key -> !textOf(mine, key).equals(textOf(theirs, key)))
                .findFirst();
    }

    /** The text of study.yaml in a new results folder. */
    public String stored() {
        return stored("gammatoys " + Program.VERSION);
    }

    /** The same, in a folder that this program began. */
    public String stored(String program) {
        Node.Mapping all = Node.emptyAt(Location.NOWHERE)
                .with("format", Node.plain(Integer.toString(FORMAT)))
                .with("program", Node.text(program));
        for (Node.Entry entry : withInputs().entries()) {
            all = all.with(entry.key(), entry.value());
        }
        return YamlWriter.write(shard.equals(Shard.WHOLE) ? all : all.with("shard", Node.text(shard.toString())));
    }

    private Node.Mapping withInputs() {
        List<Node> copies = inputs.entrySet().stream()
                .<Node>map(entry -> Node.emptyAt(Location.NOWHERE)
                        .with("path", Node.text(entry.getKey()))
                        .with("copy", Node.text(entry.getValue().name)))
                .toList();
        return copies.isEmpty() ? filled : filled.with("inputs", Node.list(copies));
    }

    private static Optional<String> textOf(Node.Mapping mapping, String key) {
        return mapping.find(key).map(entry -> YamlWriter.write(new Node.Mapping(Location.NOWHERE, List.of(entry))));
    }
}
