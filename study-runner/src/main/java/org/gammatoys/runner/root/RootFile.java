package org.gammatoys.runner.root;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Words;
import org.gammatoys.runner.root.histogram.Histogram1D;
import org.gammatoys.runner.root.histogram.Histogram2D;
import org.gammatoys.runner.root.histogram.MapObjects;
import org.gammatoys.runner.root.rntuple.RNTuple;
import org.gammatoys.runner.root.stream.Directories;
import org.gammatoys.runner.root.stream.FileHeader;
import org.gammatoys.runner.root.stream.Key;
import org.gammatoys.runner.root.stream.Layouts;
import org.gammatoys.runner.root.stream.ObjectBuffer;
import org.gammatoys.runner.root.stream.ObjectReader;
import org.gammatoys.runner.root.stream.Storage;
import org.gammatoys.runner.root.stream.Streamed;
import org.gammatoys.runner.root.tree.ListedTree;
import org.gammatoys.runner.root.tree.Tree;
import org.gammatoys.runner.root.ttree.TTree;
import org.jspecify.annotations.Nullable;

/**
 * An open ROOT file. Whatever is wrong with it is an {@link InputException} that names the file.
 *
 * <p>The format is that of ROOT's own descriptions, {@code io/doc/TFile} and {@code BinaryFormatSpecification.md}.
 */
public final class RootFile implements AutoCloseable {
    /** How a ROOT file starts. */
    public static final String MAGIC = FileHeader.MAGIC;

    /** As ROOT and uproot list an object: Tuple/DecayTree;1. */
    private static final Pattern WITH_CYCLE = Pattern.compile("(.*);(\\d{1,5})");

    private final Storage storage;
    private final FileHeader header;
    private final Map<String, Key> keys;

    /** The files of friends, by their real paths. */
    private final Map<Path, RootFile> others = new HashMap<>();

    private @Nullable Layouts layouts;

    private RootFile(Storage storage) {
        this.storage = storage;
        header = FileHeader.read(storage);
        keys = Directories.read(storage, header.directory());
    }

    public static RootFile open(InputFile file) {
        Storage storage = new Storage(file);
        try {
            return new RootFile(storage);
        } catch (InputException e) {
            storage.close();
            throw e;
        }
    }

    /**
     * A TTree, TNtuple or RNTuple, with its friends. Their files stay open with this one.
     *
     * @param name its path, or null for the file's only one
     * @param howToName the advice to give if there is no name and the file has several
     */
    public Tree tree(@Nullable String name, String howToName) {
        String path = find(name, "tree", Key::isTree, howToName);
        return Friends.follow(this, path, others);
    }

    /** A tree without its friends, and its record if it is a TTree. */
    record Stored(ListedTree tree, Optional<Streamed> record) {}

    Stored stored(String name) {
        String path = find(name, "tree", Key::isTree, "");
        Key key = requireNonNull(keys.get(path));
        String what = "the tree " + Words.quote(path);
        if (Key.NTUPLES.contains(key.type())) {
            return new Stored(RNTuple.read(storage, path, key.content(storage, what)), Optional.empty());
        }
        Streamed record = object(key, what);
        if (key.type().equals(Key.CHAIN)) {
            throw storage.error(Words.quote(path)
                    + " is a TChain, which holds no entries and only names files; give those files instead: "
                    + Storage.listed(record.objects("fFiles").stream()
                            .map(file -> Words.quote(file.text("fTitle") + ":" + file.text("fName")))));
        }
        return new Stored(TTree.read(storage, path, record, layouts()), Optional.of(record));
    }

    Storage storage() {
        return storage;
    }

    /** The paths of the objects of some classes. */
    List<String> paths(Predicate<String> isOfKind) {
        return keys.entrySet().stream()
                .filter(entry -> isOfKind.test(entry.getValue().type()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A TH2, TEfficiency or TProfile2D. It needs no name if nothing else in the file could be a map. */
    public Histogram2D histogram(@Nullable String name, String howToName) {
        MapObjects maps = new MapObjects(storage, keys);
        String path;
        if (name == null) {
            path = maps.only(howToName)
                    .orElseThrow(() ->
                            storage.error("the file has no " + MapObjects.KIND + " of two dimensions" + contents()));
        } else {
            maps.requireRead(name);
            path = find(name, MapObjects.KIND, MapObjects::isRead, howToName);
            maps.requireTwoDimensions(path);
        }
        return Histogram2D.of(path, object(requireNonNull(keys.get(path)), "the histogram " + Words.quote(path)));
    }

    /** A TH1. It needs no name if it is the file's only one. */
    public Histogram1D histogram1D(@Nullable String name, String howToName) {
        String path = find(name, "TH1", Histogram1D::isRead, howToName);
        return Histogram1D.of(object(requireNonNull(keys.get(path)), "the histogram " + Words.quote(path)));
    }

    private Streamed object(Key key, String what) {
        return new ObjectReader(ObjectBuffer.of(storage, key, what), layouts()).read(key.type());
    }

    private Layouts layouts() {
        if (layouts == null) {
            layouts = Layouts.read(storage, header.streamers());
        }
        return layouts;
    }

    private String find(@Nullable String name, String kind, Predicate<String> isOfKind, String howToName) {
        List<String> paths = paths(isOfKind);
        if (name == null) {
            if (paths.size() != 1) {
                throw storage.error(
                        paths.isEmpty()
                                ? "the file has no " + kind + contents()
                                : "the file has " + paths.size() + " " + kind + "s, "
                                        + Storage.listed(paths.stream().map(Words::quote)) + "; " + howToName);
            }
            return paths.get(0);
        }
        Matcher cycle = WITH_CYCLE.matcher(name);
        String path = (cycle.matches() ? cycle.group(1) : name).replaceFirst("^/", "");
        Key key = keys.get(path);
        if (key == null || !isOfKind.test(key.type())) {
            throw storage.error((key == null
                            ? "there is no " + kind + " " + Words.quote(name)
                            : Words.quote(name) + " is of the class " + Words.quote(key.type()) + ", not a " + kind)
                    + (paths.isEmpty() ? contents() : "; " + Words.nearest(path, paths)));
        }
        if (cycle.matches() && Integer.parseInt(cycle.group(2)) != key.cycle()) {
            throw storage.error("the latest cycle of " + Words.quote(path) + " is " + key.cycle()
                    + ", and only that is read, since earlier ones may be incomplete; leave out ;" + cycle.group(2));
        }
        return path;
    }

    private String contents() {
        return keys.isEmpty()
                ? "; it holds nothing"
                : "; it holds "
                        + Storage.listed(keys.entrySet().stream()
                                .map(entry -> Words.quote(entry.getKey()) + " of the class "
                                        + Words.quote(entry.getValue().type())));
    }

    @Override
    public void close() {
        others.values().forEach(RootFile::close);
        storage.close();
    }
}
