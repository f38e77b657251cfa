package org.gammatoys.runner.results;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gammatoys.input.InputException;
import org.gammatoys.runner.study.Shard;
import org.gammatoys.runner.study.Study;

/** Joins the shards of one study. */
public final class Shards {
    private static final int MAX_NAMED = 20;

    private record Part(Path folder, Results results) {
        Study study() {
            return results.study();
        }
    }

    private Shards() {}

    /** The whole study's results. Every shard must be there once, and finished. */
    public static Results join(List<Path> folders) {
        List<Part> parts = folders.stream()
                .map(folder -> new Part(folder, ResultsFolder.read(folder)))
                .toList();
        Part first = parts.get(0);
        parts.forEach(part -> requireAlike(first, part));
        int toys = parts.stream().mapToInt(part -> part.study().toys()).max().orElseThrow();
        int count = first.study().shard().count();
        Map<Integer, List<Part>> byNumber = parts.stream()
                .collect(Collectors.groupingBy(part -> part.study().shard().number()));
        List<String> problems = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            problem(byNumber.getOrDefault(number, List.of()), toys)
                    .map(("shard " + number + "/" + count + " ")::concat)
                    .ifPresent(problems::add);
        }
        if (!problems.isEmpty()) {
            throw new InputException(
                    "cannot merge: " + problems.stream().limit(MAX_NAMED).collect(joining("; "))
                            + (problems.size() > MAX_NAMED ? "; and " + (problems.size() - MAX_NAMED) + " more" : ""));
        }
        return new Results(
                first.study().withShard(Shard.WHOLE).withToys(toys),
                parts.stream().flatMap(part -> part.results.all().stream()).toList());
    }

    private static void requireAlike(Part first, Part other) {
        String both = "cannot merge: " + first.folder + " and " + other.folder;
        first.study().difference(other.study()).ifPresent(key -> {
            throw new InputException(both + " hold different studies (they differ in '" + key + "')");
        });
        if (first.study().shard().count() != other.study().shard().count()) {
            throw new InputException(both + " split the study differently (shards "
                    + first.study().shard() + " and " + other.study().shard() + ")");
        }
    }

    private static Optional<String> problem(List<Part> copies, int toys) {
        if (copies.isEmpty()) {
            return Optional.of("is missing");
        }
        String where = copies.stream().map(part -> part.folder.toString()).collect(joining(" and "));
        if (copies.size() > 1) {
            return Optional.of("is repeated, in " + where);
        }
        int missing = new Results(
                        copies.get(0).study().withToys(toys),
                        copies.get(0).results.all())
                .countMissing();
        return missing == 0
                ? Optional.empty()
                : Optional.of("is unfinished: " + where + " lacks " + missing + " toys of a study of " + toys);
    }
}
