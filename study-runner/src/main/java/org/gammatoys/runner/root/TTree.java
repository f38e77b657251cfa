package org.gammatoys.runner.root;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Finds the columns among a TTree's branches: plain ones, the leaves of a leaf list, and the members of split objects. */
final class TTree {
    private final Storage storage;
    private final ListedTree tree;

    /** A branch, with the names of those above it. */
    private record Branch(String prefix, Streamed record) {
        String name() {
            return record.text("fName");
        }
    }

    private TTree(Storage storage, ListedTree tree) {
        this.storage = storage;
        this.tree = tree;
    }

    static Tree read(Storage storage, String name, Streamed record) {
        TTree reader = new TTree(storage, new ListedTree(storage, name, record.integer("fEntries"), weight(record)));
        List<Branch> branches = branches(record);
        Map<String, Long> uses = branches.stream().collect(groupingBy(Branch::name, counting()));
        for (Branch branch : branches) {
            // A member of a split object goes by its own name, as in ROOT, unless another has that name too.
            boolean isUnique = uses.getOrDefault(branch.name(), 0L) == 1;
            reader.add((isUnique ? "" : branch.prefix) + branch.name(), branch.record);
        }
        return reader.tree;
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
        List<Leaf> leaves = branch.objects("fLeaves").stream().map(Leaf::of).toList();
        // A TBranchElement of any other type than 0 is a collection, or a member of one.
        if (leaves.isEmpty()
                || !branch.objects("fBranches").isEmpty()
                || (branch.has("fType") && branch.integer("fType") != 0)) {
            tree.addUnsupported(name, "an object or an array");
            return;
        }
        boolean isFixed = leaves.stream().allMatch(leaf -> leaf.bytes() > 0);
        long stride = leaves.stream().mapToLong(Leaf::bytes).sum();
        long offset = 0;
        for (Leaf leaf : leaves) {
            String column = leaves.size() == 1 ? name : name + "." + leaf.name();
            long own = offset;
            if (leaf.type().isEmpty() || leaf.count() != 1) {
                tree.addUnsupported(column, leaf.content());
            } else if (!isFixed) {
                tree.addUnsupported(column, "a part of a leaf list of varying length");
            } else if (!branch.text("fFileName").isEmpty()) {
                tree.add(column, tree.refusal("is stored in another file, which is not supported"));
            } else {
                tree.add(
                        column,
                        what -> new PagedColumn(
                                storage,
                                what,
                                tree.entries(),
                                leaf.type().orElseThrow(),
                                pages(
                                        branch,
                                        what,
                                        basket -> basket.page(leaf.type().orElseThrow(), own, stride))));
            }
            offset += leaf.bytes();
        }
    }

    /** The baskets that were written come first. The one after them was being filled, and may be kept in the tree. */
    private List<Supplier<Page>> pages(Streamed branch, String what, Function<Basket, Page> decoder) {
        if (branch.integer("fEntries") != tree.entries()) {
            throw storage.error(what + " has " + branch.integer("fEntries") + " entries, and its tree " + tree.entries()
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
                pages.add(() -> decoder.apply(Basket.read(storage, at, length, "a basket of " + what)));
            } else if (k < kept.size()) {
                kept.get(k).ifPresent(basket -> pages.add(() -> decoder.apply(Basket.kept(basket))));
            }
        }
        return pages;
    }
}
