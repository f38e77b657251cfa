package org.gammatoys.runner.root.ttree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammatoys.runner.root.stream.Layouts;
import org.gammatoys.runner.root.stream.Streamed;
import org.gammatoys.runner.root.tree.Shape;

/**
 * A TLeaf: what a branch holds for each entry.
 *
 * @param encoding of its numbers, if it holds numbers
 * @param counter the leaf that has the length of a counted array
 */
record Leaf(String name, Optional<Encoding> encoding, Shape shape, Framing framing, Optional<Streamed> counter) {
    /** What an entry has beside its numbers. */
    enum Framing {
        NONE,
        /** A byte that says whether a class's pointer to an array is null. */
        POINTER,
        /** A byte count and a version, and the length before each vector. */
        VECTOR,
        /** It is text, and has no numbers. */
        TEXT
    }

    private static final Map<String, Integer> CODES = Map.ofEntries(
            Map.entry("TLeafO", 18),
            Map.entry("TLeafB", 1),
            Map.entry("TLeafS", 2),
            Map.entry("TLeafI", 3),
            Map.entry("TLeafL", 16),
            Map.entry("TLeafG", 16),
            Map.entry("TLeafF", 5),
            Map.entry("TLeafD", 8),
            Map.entry("TLeafD32", Encoding.DOUBLE32),
            Map.entry("TLeafF16", Encoding.FLOAT16));

    /** The types of branch that are a member of each object in a split TClonesArray or std::vector. */
    private static final Set<Long> IN_COLLECTION = Set.of(31L, 41L);

    private static final Pattern FIXED_LENGTH = Pattern.compile("\\[ *(\\d{1,9}) *]");

    /** The leaves of a branch that has no branches within it. */
    static List<Leaf> of(Streamed branch, Layouts layouts) {
        List<Streamed> leaves = branch.objects("fLeaves");
        String[] declared = branch.text("fTitle").split(":", -1);
        List<Leaf> all = new ArrayList<>();
        for (Streamed leaf : leaves) {
            all.add(
                    !leaf.has("fLen")
                            ? unread(leaf, Framing.NONE)
                            : branch.has("fStreamerType")
                                    ? ofObject(leaf, branch, layouts)
                                    : ofList(leaf, declared.length == leaves.size() ? declared[all.size()] : ""));
        }
        return all;
    }

    /** A leaf of a leaf list, which is declared as in {@code x[n][3]/F}. */
    private static Leaf ofList(Streamed leaf, String declared) {
        String title = leaf.text("fTitle");
        Optional<Encoding> encoding = Optional.ofNullable(CODES.get(leaf.type()))
                .flatMap(code -> Encoding.of(code, title))
                .map(signed -> leaf.integer("fIsUnsigned") == 0 || signed.type().unsigned() == signed.type()
                        ? signed
                        : Encoding.of(signed.type().unsigned()));
        if (encoding.isEmpty()) {
            return unread(leaf, leaf.type().equals("TLeafC") ? Framing.TEXT : Framing.NONE);
        }
        // Some versions of ROOT put a packed leaf's range in the place of its title.
        return numbers(leaf, encoding, Framing.NONE, title, declared);
    }

    /** The leaf of a TBranchElement, which holds a whole object or one member. */
    private static Leaf ofObject(Streamed leaf, Streamed branch, Layouts layouts) {
        boolean isRepeated = IN_COLLECTION.contains(branch.integer("fType"));
        if (!isRepeated && branch.integer("fType") != 0) {
            return unread(leaf, Framing.NONE);
        }
        String type = branch.text("fClassName");
        long id = branch.integer("fID");
        Optional<Layouts.Member> member = layouts.of(type, (int) branch.integer("fClassVersion"))
                .filter(members -> id >= 0 && id < members.size())
                .map(members -> members.get((int) id));
        Optional<VectorType> vector = VectorType.of(
                id < 0
                        ? type
                        : member.filter(own -> own.length() == 0)
                                .map(Layouts.Member::type)
                                .orElse(""));
        if (vector.isPresent() && !isRepeated) {
            return new Leaf(
                    leaf.text("fName"),
                    Optional.of(vector.get().encoding()),
                    vector.get().shape(),
                    Framing.VECTOR,
                    Optional.empty());
        }
        long code = leaf.integer("fType");
        long basic = code % Layouts.FIXED_ARRAY;
        boolean isPointer = code > Layouts.COUNTED_ARRAY;
        boolean lacksRange = member.isEmpty() && (basic == Encoding.DOUBLE32 || basic == Encoding.FLOAT16);
        if (code >= Layouts.COUNTED_ARRAY + Layouts.FIXED_ARRAY
                || lacksRange
                || (isPointer && (isRepeated || leaf.integer("fLen") != 1))
                || leaf.objects("fLeafCount").isEmpty() == (isPointer || isRepeated)) {
            return unread(leaf, Framing.NONE);
        }
        return numbers(
                leaf,
                Encoding.of(basic, member.map(Layouts.Member::title).orElse("")),
                isPointer ? Framing.POINTER : Framing.NONE,
                branch.text("fName"),
                leaf.text("fTitle"));
    }

    /** A leaf has only the product of its fixed lengths, so each is taken from the first declaration that agrees. */
    private static Leaf numbers(Streamed leaf, Optional<Encoding> encoding, Framing framing, String... declarations) {
        long size = leaf.integer("fLen");
        leaf.require(size >= 0, "has an array of negative length");
        Shape fixed = Stream.of(declarations)
                .map(text -> new Shape(FIXED_LENGTH
                        .matcher(text)
                        .results()
                        .map(length -> Integer.valueOf(length.group(1)))
                        .toList()))
                .filter(shape -> shape.rank() > 0 && shape.fixedSize() == size)
                .findFirst()
                .orElse(size == 1 ? Shape.SINGLE : new Shape(List.of((int) size)));
        Optional<Streamed> counter = leaf.objects("fLeafCount").stream().findFirst();
        return new Leaf(leaf.text("fName"), encoding, counter.isEmpty() ? fixed : fixed.repeated(), framing, counter);
    }

    private static Leaf unread(Streamed leaf, Framing framing) {
        return new Leaf(leaf.text("fName"), Optional.empty(), Shape.SINGLE, framing, Optional.empty());
    }

    /** The bytes that it takes in an entry whose counter has this value. */
    long bytes(long count) {
        return (framing == Framing.POINTER ? 1 : 0)
                + (shape.varies() ? count : 1)
                        * shape.fixedSize()
                        * encoding.orElseThrow().bytes();
    }
}
