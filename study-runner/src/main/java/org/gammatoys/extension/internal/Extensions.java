package org.gammatoys.extension.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gammatoys.extension.Extension;
import org.gammatoys.extension.Keys;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.moments.Basis;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Words;

/** The methods and bases that a user's files add. */
public record Extensions(List<Added<Method>> methods, List<Added<Basis>> bases) {
    public static final Extensions NONE = new Extensions(List.of(), List.of());

    /**
     * One method or basis.
     *
     * @param owner the name of the class that adds it
     */
    public record Added<T>(String name, Function<Keys, T> reader, String owner, InputFile file) {}

    /** Runs the code in these files. */
    public static Extensions load(List<Path> paths) {
        List<Added<Method>> methods = new ArrayList<>();
        List<Added<Basis>> bases = new ArrayList<>();
        Map<String, InputFile> owners = new HashMap<>();
        for (Path path : paths) {
            InputFile file = InputFile.of(path);
            int before = methods.size() + bases.size();
            for (Extension extension : ExtensionFile.load(file)) {
                String owner = extension.getClass().getName();
                InputFile other = owners.put(owner, file);
                if (other != null) {
                    throw file.error("the class " + owner + " is also in " + other.name() + "; give it once");
                }
                add(extension.methods(), owner, file, methods);
                add(extension.bases(), owner, file, bases);
            }
            if (methods.size() + bases.size() == before) {
                throw file.error("it adds no method and no basis; override methods() or bases()");
            }
        }
        return new Extensions(List.copyOf(methods), List.copyOf(bases));
    }

    /** Whether an error came from an extension's code, or from something that this called. */
    public static boolean threw(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .flatMap(cause -> Stream.of(cause.getStackTrace()))
                .anyMatch(frame -> MemoryLoader.NAME.equals(frame.getClassLoaderName()));
    }

    private static <T> void add(
            Map<String, Function<Keys, T>> readers, String owner, InputFile file, List<Added<T>> all) {
        // Sorted, since the order of Map.of differs from run to run.
        new TreeMap<>(readers).forEach((name, reader) -> {
            if (!name.matches("[A-Za-z][\\w-]{0,99}")) {
                throw file.error(
                        "the name " + Words.quote(name) + " must be a letter, and then letters, digits or hyphens");
            }
            for (Added<T> other : all) {
                if (other.name.equalsIgnoreCase(name)) {
                    throw file.error("the name " + Words.quote(name) + " is taken by " + other.owner + " in "
                            + other.file.name() + "; choose another");
                }
            }
            all.add(new Added<>(name, reader, owner, file));
        });
    }
}
