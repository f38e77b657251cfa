package org.gammatoys.runner.root.ttree;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gammatoys.runner.root.stream.Basket;
import org.gammatoys.runner.root.stream.Layouts;
import org.gammatoys.runner.root.stream.Numbers;
import org.gammatoys.runner.root.stream.Storage;
import org.gammatoys.runner.root.stream.Streamed;
import org.gammatoys.runner.root.tree.Column;
import org.gammatoys.runner.root.tree.ListedTree;
import org.gammatoys.runner.root.tree.Page;

/**
 * Finds the columns among a TTree's branches: plain ones, the leaves of a leaf list, and the members of split objects.
 *
 * @param columns the column of each leaf, by which a counter is found
 */
public record TTree(ListedTree tree, Layouts layouts, Map<Streamed, String> columns) {
    /** A branch, with the names of those above it. */
    private record Branch(String prefix, Streamed record) {
        String name() {
            return record.text("fName");
        }
    }

    public static ListedTree read(Storage storage, String name, Streamed record, Layouts layouts) {
        ListedTree tree = new ListedTree(storage, name, record.integer("fEntries"), weight(record));
        TTree reader = new TTree(tree, layouts, new HashMap<>());
        List<Branch> branches = branches(record);
        Map<String, Long> uses = branches.stream().collect(groupingBy(Branch::name, counting()));
        for (Branch branch : branches) {
            // A member of a split object goes by its own name, as in ROOT, unless another has that name too.
            boolean isUnique = uses.getOrDefault(branch.name(), 0L) == 1;
            reader.add((isUnique ? "" : branch.prefix) + branch.name(), branch.record);
        }
        return tree;
    }

    /** Go's groot leaves every setting at 0, also the estimate of the entries, which in ROOT is never 0. */
    private static double weight(Streamed tree) {
        return tree.has("fWeight") && (tree.real("fWeight") != 0 || tree.real("fEstimate") != 0)
                ? tree.real("fWeight")
                : 1;
    }

    private static List<Branch> branches(Streamed tree) {
        List<Branch> all = new ArrayList<>();
        tree.objects("fBranches").forEach(record -> all.add(new Branch("", record)));
        Set<Streamed> seen = new HashSet<>();
        for (int k = 0; k < all.size(); k++) {
            Branch parent = all.get(k);
            tree.require(seen.add(parent.record), "has a branch within itself");
            parent.record
                    .objects("fBranches")
                    .forEach(record -> all.add(new Branch(parent.prefix + parent.name() + ".", record)));
        }
        return all;
    }

    private void add(String name, Streamed branch) {
        List<Leaf> leaves = branch.objects("fBranches").isEmpty() ? Leaf.of(branch, layouts) : List.of();
        if (leaves.isEmpty()) {
            tree.addUnsupported(name, "an object");
        }
        Stream<Streamed> counters = leaves.stream().flatMap(leaf -> leaf.counter().stream());
        boolean isRegular = leaves.stream().allMatch(leaf -> leaf.encoding().isPresent())
                && counters.distinct().count() <= 1;
        for (int k = 0; k < leaves.size(); k++) {
            Leaf leaf = leaves.get(k);
            int own = k;
            String whole = leaves.size() == 1 ? name : name + "." + leaf.name();
            // The name of a class's array ends with its lengths.
            String column = leaf.shape().rank() == 0 ? whole : whole.replaceAll("\\[\\w*]", "");
            columns.put(branch.objects("fLeaves").get(k), column);
            if (leaf.encoding().isEmpty()) {
                tree.addUnsupported(column, leaf.framing() == Leaf.Framing.TEXT ? "text" : "an object");
            } else if (!isRegular) {
                tree.addUnsupported(column, "a part of a leaf list with text or with several counters");
            } else if (!branch.text("fFileName").isEmpty()) {
                tree.addRefused(column, "is stored in another file, which is not supported");
            } else {
                tree.add(column, leaf.shape(), leaf.encoding().get().type(), (what, indices) -> {
                    LeafDecoder decoder =
                            new LeafDecoder(leaves, own, indices, tree.entries(), () -> counter(leaves, what));
                    return pages(branch, what, decoder);
                });
            }
        }
    }

    private Column counter(List<Leaf> leaves, String what) {
        return leaves.get(0)
                .counter()
                .filter(any -> leaves.size() == 1)
                .map(columns::get)
                .map(tree::column)
                .orElseThrow(() -> tree.storage()
                        .error(what + " is stored without the lengths of its entries, which is not supported"));
    }

    /** The baskets that were written come first. The one after them was being filled, and may be kept in the tree. */
    private List<Supplier<Page>> pages(Streamed branch, String what, LeafDecoder decoder) {
        if (branch.integer("fEntries") != tree.entries()) {
            throw tree.storage()
                    .error(what + " has " + branch.integer("fEntries") + " entries, and its tree " + tree.entries()
                            + "; the branch was filled apart from the others, or the file is corrupt");
        }
        long written = branch.integer("fWriteBasket");
        List<Optional<Streamed>> kept = branch.places("fBaskets");
        Numbers places = branch.numbers("fBasketSeek");
        Numbers lengths = branch.numbers("fBasketBytes");
        List<Supplier<Page>> pages = new ArrayList<>();
        for (int k = 0; k <= written; k++) {
            long at = k < written ? (long) places.get(k) : 0;
            if (at != 0) {
                long length = (long) lengths.get(k);
                pages.add(() -> decoder.decode(Basket.read(tree.storage(), at, length, "a basket of " + what)));
            } else if (k < kept.size()) {
                kept.get(k).ifPresent(basket -> pages.add(() -> decoder.decode(Basket.kept(basket))));
            }
        }
        return pages;
    }
}
