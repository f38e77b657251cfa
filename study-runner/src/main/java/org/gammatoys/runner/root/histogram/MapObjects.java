package org.gammatoys.runner.root.histogram;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammatoys.input.Words;
import org.gammatoys.runner.root.stream.Cursor;
import org.gammatoys.runner.root.stream.Key;
import org.gammatoys.runner.root.stream.Storage;

/** The objects of a file that could be a map over two variables, whether they can be read or not. */
public record MapObjects(Storage storage, Map<String, Key> keys) {
    public static final String KIND = "TH2, TEfficiency or TProfile2D";

    private static final String FILL = "fill a TH2D with its value at the centre of each cell, ";
    private static final Pattern NEW_CLASS = Pattern.compile("\\xFF{4}(\\w[\\w<>:]{1,80})\\x00");
    private static final Pattern CONTAINER = Pattern.compile(
            "TCanvas|TPad|THStack|T(Hash|Sorted)?List|T(Obj|Clones)Array|TMap|TFolder|RooWorkspace|(std::)?(vector|map)<.*");

    /** The classes that can hold a map, each with the way to get one that is read. */
    private enum Form {
        READ("TH2[CSILFD]|TProfile2D", ""),
        POLYGONS("TH2Poly|TProfile2Poly", FILL + "GetBinContent(FindBin(x, y)), and write that"),
        POINTS("TGraph2D\\w*", FILL + "Interpolate(x, y), and write that"),
        FUNCTION("TF2", FILL + "Eval(x, y), and write that"),
        ROOFIT("RooDataHist|RooHist(Pdf|Func)", FILL + "and write that"),
        SOLID(
                "TH3[CSILFD]|TProfile3D|TF3|THn(Sparse)?(T<.*|[CSILFD])",
                "write a TH2D of s12 and s13 alone. For an efficiency, project the passed and the total events"
                        + " each by itself, as with Project3D(\"yx\"), and then divide");

        private final Pattern types;
        private final String cure;

        Form(String types, String cure) {
            this.types = Pattern.compile(types);
            this.cure = cure;
        }

        static Optional<Form> of(String type) {
            return Stream.of(values())
                    .filter(form -> form.types.matcher(type).matches())
                    .findFirst();
        }
    }

    /** An object that could be the map, with the class that makes it so: its own, or that of something inside it. */
    private record Candidate(String path, String type, String inner, Form form) {
        boolean isRead() {
            return form == Form.READ && !isContainer(type);
        }

        String describe() {
            return Words.quote(path) + " of the class " + Words.quote(type)
                    + (isRead() || inner.equals(type) ? "" : " with a " + Words.quote(inner) + " inside");
        }

        String cure() {
            return isContainer(type)
                    ? "take the map out of it and write it by itself" + (form == Form.READ ? "" : ", as a TH2")
                    : form.cure;
        }

        String refusal() {
            return describe() + " cannot be read as a map; " + cure();
        }
    }

    public static boolean isRead(String type) {
        return type.equals(Efficiency2D.TYPE) || Form.of(type).equals(Optional.of(Form.READ));
    }

    /** The path of the file's map, if it has any. Whatever else could be the map forbids a guess. */
    public Optional<String> only(String howToName) {
        List<Candidate> all =
                keys.keySet().stream().flatMap(path -> candidate(path).stream()).toList();
        Optional<Candidate> unread = all.stream().filter(one -> !one.isRead()).findFirst();
        if (unread.isPresent() && all.stream().noneMatch(Candidate::isRead)) {
            throw storage.error(unread.get().refusal());
        }
        if (all.size() > 1) {
            throw storage.error("the file has " + all.size() + " objects that could be the map, "
                    + Storage.listed(all.stream().map(Candidate::describe)) + "; " + howToName
                    + unread.map(one -> ". If it is " + Words.quote(one.path) + ", which cannot be read, " + one.cure())
                            .orElse(""));
        }
        return all.stream().map(Candidate::path).findFirst();
    }

    /** Refuses a map in a form that is not read, also where the name leads into it, as canvas/h does. */
    public void requireRead(String name) {
        String named = name.replaceAll("^/|;\\d+$", "");
        keys.keySet().stream()
                .filter(path -> named.equals(path) || named.startsWith(path + "/"))
                .flatMap(path -> candidate(path).stream())
                .filter(one -> !one.isRead())
                .findFirst()
                .ifPresent(one -> {
                    throw storage.error(one.refusal());
                });
    }

    public void requireTwoDimensions(String path) {
        if (candidate(path).isEmpty()) {
            throw storage.error(Words.quote(path) + " has one dimension, and a map needs two: s12 and s13");
        }
    }

    private Optional<Candidate> candidate(String path) {
        Key key = requireNonNull(keys.get(path));
        // Only the histograms inside a TEfficiency tell how many dimensions it has.
        Stream<String> types = isContainer(key.type()) || key.type().equals(Efficiency2D.TYPE)
                ? classesIn(key, path).filter(type -> isContainer(key.type()) || type.startsWith("TH"))
                : Stream.of(key.type());
        return types.flatMap(type -> Form.of(type).map(form -> new Candidate(path, key.type(), type, form)).stream())
                .findFirst();
    }

    /** A record names each class once, after a fixed tag, so this needs the layout of nothing that a canvas may show. */
    private Stream<String> classesIn(Key key, String path) {
        Cursor content = key.content(storage, "the object " + Words.quote(path));
        return Stream.concat(
                NEW_CLASS.matcher(ISO_8859_1.decode(content.rest())).results().map(found -> found.group(1)),
                // A std::vector or std::map names its class of elements only in its own.
                Pattern.compile("\\W+").splitAsStream(key.type()));
    }

    private static boolean isContainer(String type) {
        return CONTAINER.matcher(type).matches();
    }
}
