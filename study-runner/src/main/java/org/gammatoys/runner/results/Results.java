package org.gammatoys.runner.results;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gammatoys.runner.study.Study;
import org.gammatoys.runner.study.StudyPoint;

/** A study and the toys of it that are finished. One thread at a time may add to it. */
public final class Results {
    private final Study study;
    private final NavigableMap<Long, ToyResult> toys = new TreeMap<>();

    public Results(Study study, Collection<ToyResult> finished) {
        this.study = study;
        finished.forEach(this::add);
    }

    public Study study() {
        return study;
    }

    /** In order of point and toy. */
    public Collection<ToyResult> all() {
        return Collections.unmodifiableCollection(toys.values());
    }

    public List<ToyResult> at(StudyPoint point) {
        return List.copyOf(toys.subMap(ToyResult.key(point.index(), 0), ToyResult.key(point.index() + 1, 0))
                .values());
    }

    /** The toys that the study, or its shard, still lacks at this point. */
    public int[] missing(StudyPoint point) {
        return study.shard()
                .toys(study.toys())
                .filter(toy -> !toys.containsKey(ToyResult.key(point.index(), toy)))
                .toArray();
    }

    public int countMissing() {
        return study.points().stream().mapToInt(point -> missing(point).length).sum();
    }

    /** How many toys each version of the program made. */
    public SortedMap<String, Long> programs() {
        return toys.values().stream()
                .collect(Collectors.groupingBy(ToyResult::program, TreeMap::new, Collectors.counting()));
    }

    /** Says whether the toy is new. One that is there already stays as it is. */
    boolean add(ToyResult toy) {
        return toys.putIfAbsent(toy.key(), toy) == null;
    }
}
