package org.gammatoys.runner.root;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gammatoys.input.InputException;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Words;
import org.gammatoys.runner.root.stream.Key;
import org.gammatoys.runner.root.stream.Storage;
import org.gammatoys.runner.root.stream.Streamed;
import org.gammatoys.runner.root.tree.ListedTree;
import org.gammatoys.runner.root.tree.Tree;

/** Finds and opens the trees that AddFriend tied to a tree, and theirs in turn, and says what could not be followed. */
final class Friends {
    private static final Set<String> ENTRY_LISTS = Set.of("TEntryList", "TEntryListArray", "TEventList");

    /** Trees that are all friends of each other can be reached in very many ways. */
    private static final int MAX_TREES = 500;

    private final RootFile first;
    private final Map<Path, RootFile> others;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** The trees from the first to the one in hand, since two may be friends of each other. */
    private final Set<Place> chain = new HashSet<>();

    private int opened;

    private record Place(RootFile file, String path) {}

    private Friends(RootFile first, Map<Path, RootFile> others) {
        this.first = first;
        this.others = others;
    }

    /** The files that it opens are added to {@code others}, for the caller to close. */
    static Tree follow(RootFile file, String path, Map<Path, RootFile> others) {
        Friends friends = new Friends(file, others);
        List<String> lists = file.paths(ENTRY_LISTS::contains);
        if (!lists.isEmpty()) {
            friends.warn(
                    file,
                    "the file also holds a list of entries, "
                            + Storage.listed(lists.stream().map(Words::quote))
                            + ", which is not applied: all entries of " + Words.quote(path)
                            + " are read. To keep only the listed ones, give the cut that made the list");
        }
        return friends.join(file, file.stored(path));
    }

    private Tree join(RootFile file, RootFile.Stored stored) {
        ListedTree own = stored.tree();
        Place place = new Place(file, own.name());
        chain.add(place);
        List<Friend> friends = new ArrayList<>();
        for (Streamed element : members(stored, "fFriends")) {
            String described =
                    "the friend " + Words.quote(element.text("fTreeName")) + " of " + Words.quote(own.name());
            try {
                open(place, own, element, described).ifPresent(friends::add);
            } catch (InputException e) {
                warn(
                        file,
                        described + " cannot be opened, so its columns, and any weights among them, are missing: "
                                + e.getMessage());
            }
        }
        chain.remove(place);
        Map<String, String> aliases = new LinkedHashMap<>();
        members(stored, "fAliases").forEach(alias -> aliases.put(alias.text("fName"), alias.text("fTitle")));
        friends.forEach(friend -> friend.tree().aliases().forEach(aliases::putIfAbsent));
        return new JoinedTree(own, friends, Collections.unmodifiableMap(aliases), List.copyOf(warnings));
    }

    private Optional<Friend> open(Place parent, ListedTree parentTree, Streamed element, String described) {
        if (++opened > MAX_TREES) {
            throw new InputException("only " + MAX_TREES + " friends are followed");
        }
        String fileName = element.text("fTitle");
        RootFile file = fileName.isEmpty() ? parent.file : open(locate(parent.file, fileName, described));
        RootFile.Stored stored = file.stored(treePath(file, element.text("fTreeName"), parent.path));
        Place place = new Place(file, stored.tree().name());
        if (place.equals(parent)) {
            // Its true file has the same name as this one, or its true directory was not stored.
            throw new InputException("its name leads back to the tree itself");
        }
        if (chain.contains(place)) {
            return Optional.empty();
        }
        if (stored.tree().weight() != 1) {
            warn(
                    parent.file,
                    described + " has the weight " + stored.tree().weight()
                            + " from SetWeight, which is not applied, as in ROOT: only the main tree's counts");
        }
        return Optional.of(new Friend(
                element.text("fName"),
                described,
                parentTree,
                join(file, stored),
                members(stored, "fTreeIndex").stream().findFirst()));
    }

    private RootFile open(Path path) {
        try {
            return Files.isSameFile(path, path(first))
                    ? first
                    : others.computeIfAbsent(path.toRealPath(), real -> RootFile.open(InputFile.of(path)));
        } catch (IOException e) {
            throw InputFile.of(path).unreadable(e);
        }
    }

    /**
     * ROOT stores a path as it was typed, from a working folder that it does not store. That is taken to be the tree's
     * own folder, or the one above from which the path leads back into it. Any other find is a guess, and is reported.
     */
    private Path locate(RootFile parent, String stored, String described) {
        Path folder = path(parent).toAbsolutePath().normalize().resolveSibling("");
        Path typed;
        try {
            typed = Path.of(stored.replaceFirst("^file:(//)?", "")
                    .replaceFirst("\\?.*", "")
                    .replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InputException(Words.quote(stored) + " is not a path here");
        }
        Path direct = path(parent).resolveSibling(typed);
        if (Files.exists(direct)) {
            return direct;
        }
        Path name = typed.getFileName() == null ? typed : typed.getFileName();
        Path beside = path(parent).resolveSibling(name);
        Path typedFolder = typed.normalize().getParent();
        if (typedFolder != null && folder.endsWith(typedFolder) && Files.exists(beside)) {
            return beside;
        }
        String shown = stored.replaceAll("\\p{Cc}", "?");
        Path guess = Stream.of(typed, beside)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new InputException((stored.contains("://") && !stored.startsWith("file:")
                                ? "only local files are read, and not "
                                : "there is no file ")
                        + shown + ". Put a copy beside this file"));
        warn(
                parent,
                described + " is stored as " + shown + ", which does not lead to a file from this one's folder; "
                        + guess.toAbsolutePath() + " is read in its place. Check that it is the same file");
        return guess;
    }

    /** ROOT may store a friend's name without its directory. */
    private static String treePath(RootFile file, String name, String parent) {
        List<String> trees = file.paths(Key::isTree);
        String beside = parent.substring(0, parent.lastIndexOf('/') + 1) + name;
        List<String> namesakes =
                trees.stream().filter(path -> path.endsWith("/" + name)).toList();
        if (trees.contains(name)) {
            return name;
        }
        return trees.contains(beside) ? beside : namesakes.size() == 1 ? namesakes.get(0) : name;
    }

    private static List<Streamed> members(RootFile.Stored stored, String member) {
        return stored.record().map(record -> record.objects(member)).orElse(List.of());
    }

    private static Path path(RootFile file) {
        return file.storage().file().path().orElseThrow();
    }

    private void warn(RootFile file, String sentence) {
        warnings.add(file.storage().file().name() + ": " + sentence + ".");
    }
}
