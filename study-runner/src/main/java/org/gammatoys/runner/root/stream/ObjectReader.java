package org.gammatoys.runner.root.stream;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads trees and histograms by following the file's own {@link Layouts}. What they do not need is passed over by its length. */
public final class ObjectReader {
    /** The member that holds a histogram's cells, which it has as a base class. */
    public static final String ARRAY = "fArray";

    /** The member that holds the status bits of a TNamed. */
    public static final String BITS = "fBits";

    private static final String PAIRS = "vector<pair<double,double> >";
    /** A collection's version has this bit set if its elements are stored member by member. */
    private static final int MEMBER_WISE = 1 << 14;

    // The codes of members that are not numbers.
    private static final int OBJECT = 61;

    private static final int STRING = 65;

    private static final int MAX_DEPTH = 200;

    /** The members whose TList is read. Others may hold any class of the user's. */
    private static final Set<String> LISTS = Set.of("fAliases", "fFriends");

    /** How the names of the classes start that pointers are followed to. */
    private static final List<String> FOLLOWED =
            List.of("TBranch", "TLeaf", "TBasket", "TH2", "TNamed", "TFriendElement", "TChainElement", "TTreeIndex");

    private static final Map<String, NumberType> ARRAYS = Map.of(
            "TArrayC", NumberType.INT8,
            "TArrayS", NumberType.INT16,
            "TArrayI", NumberType.INT32,
            "TArrayL", NumberType.INT64,
            "TArrayL64", NumberType.INT64,
            "TArrayF", NumberType.FLOAT32,
            "TArrayD", NumberType.FLOAT64);

    private final ObjectBuffer buffer;
    private final Cursor in;
    private final Layouts layouts;

    /** By where they start, since several pointers may share an object. */
    private final Map<Integer, Streamed> objects = new HashMap<>();

    private int depth;

    public ObjectReader(ObjectBuffer buffer, Layouts layouts) {
        this.buffer = buffer;
        this.layouts = layouts;
        in = buffer.in();
    }

    public Streamed read(String type) {
        Streamed object = new Streamed(type, in);
        readPart(type, object);
        return object;
    }

    /** Reads the part of an object that belongs to its own class, or to one of its bases. */
    private void readPart(String type, Streamed object) {
        in.require(++depth < MAX_DEPTH, "has objects nested too deeply");
        switch (type) {
            case "TObject" -> buffer.skipTObject();
            case "TNamed" -> readNamed(object);
            case "TBasket" -> Basket.readKept(in, object);
            // These stream themselves by hand, and start with the class that is named.
            case "TNtuple", "TNtupleD" -> readFirstBase("TTree", object);
            case "TBranchClones", "TChainElement" -> readFirstBase("TNamed", object);
            case "TTreeIndex" -> readIndex(object);
            default -> {
                NumberType cells = ARRAYS.get(type);
                if (cells == null) {
                    readByLayout(type, object);
                } else {
                    object.put(ARRAY, Numbers.read(in, cells, in.int32()));
                }
            }
        }
        depth--;
    }

    private void readNamed(Streamed object) {
        int start = in.position();
        buffer.open();
        buffer.open();
        object.put(BITS, Numbers.read(in.skip(Integer.BYTES), NumberType.INT32, 1));
        in.seek(start);
        ObjectBuffer.Named named = buffer.named();
        object.put("fName", named.name());
        object.put("fTitle", named.title());
    }

    /** Keeps the first of every pair, and then the second of every pair. */
    private void readPairs(String member, Streamed object) {
        ObjectBuffer.Frame frame = buffer.open();
        if ((frame.version() & MEMBER_WISE) != 0) {
            // A class without a version of its own has a checksum.
            in.skip(in.uint16() == 0 ? Integer.BYTES : 0);
            object.put(member, Numbers.read(in, NumberType.FLOAT64, 2L * in.int32()));
        }
        buffer.skip(frame);
    }

    /** Keeps the formulas of a tree's index, and not their sorted values. */
    private void readIndex(Streamed object) {
        ObjectBuffer.Frame frame = buffer.open();
        buffer.skip(buffer.open());
        object.put("fMajorName", in.string());
        object.put("fMinorName", in.string());
        buffer.skip(frame);
    }

    private void readFirstBase(String base, Streamed object) {
        ObjectBuffer.Frame frame = buffer.open();
        readPart(base, object);
        buffer.skip(frame);
    }

    private void readByLayout(String type, Streamed object) {
        ObjectBuffer.Frame frame = buffer.open();
        Optional<List<Layouts.Member>> layout = layouts.of(type, frame.version());
        if (layout.isPresent() && readMembers(layout.get(), object)) {
            buffer.close(frame);
        } else {
            buffer.skip(frame);
        }
    }

    /** Stops at a member of a kind that is not known, and says whether it got through. */
    private boolean readMembers(List<Layouts.Member> members, Streamed object) {
        for (Layouts.Member member : members) {
            if (member.isBase()) {
                readPart(member.name(), object);
            } else if (member.code() < OBJECT) {
                Optional<NumberType> type = NumberType.ofCode(member.code() % Layouts.FIXED_ARRAY);
                if (type.isEmpty()) {
                    return false;
                }
                object.put(member.name(), Numbers.read(in, type.get(), count(member, object)));
            } else if (member.code() < Layouts.POINTER) {
                readInPlace(member, object);
            } else if (member.code() == Layouts.POINTER) {
                Optional<ObjectBuffer.Target> target = buffer.pointer();
                boolean isList = target.isPresent() && LISTS.contains(member.name());
                object.put(member.name(), isList ? items(target.get()) : List.of(target.map(this::follow)));
            } else if (member.code() == STRING) {
                object.put(member.name(), in.string());
            } else if (member.type().equals(PAIRS)) {
                readPairs(member.name(), object);
            } else {
                return false;
            }
        }
        return true;
    }

    private long count(Layouts.Member member, Streamed object) {
        if (member.code() < Layouts.COUNTED_ARRAY) {
            return member.code() < Layouts.FIXED_ARRAY ? 1 : member.length();
        }
        boolean isNull = in.uint8() == 0;
        return isNull ? 0 : object.integer(member.counter());
    }

    private void readInPlace(Layouts.Member member, Streamed object) {
        NumberType cells = ARRAYS.get(member.type());
        if (cells != null) {
            object.put(member.name(), Numbers.read(in, cells, in.int32()));
        } else if (member.type().equals("TObjArray") || member.name().equals("fFiles")) {
            List<Optional<ObjectBuffer.Target>> places = buffer.array();
            object.put(
                    member.name(),
                    places.stream().map(place -> place.map(this::follow)).toList());
        } else if (member.type().equals("TAxis")) {
            object.put(member.name(), List.of(Optional.of(read(member.type()))));
        } else {
            buffer.skip(buffer.open());
        }
    }

    private List<Optional<Streamed>> items(ObjectBuffer.Target list) {
        int after = in.position();
        in.seek(list.start());
        List<ObjectBuffer.Target> targets = buffer.list();
        in.seek(after);
        return targets.stream().map(target -> Optional.of(follow(target))).toList();
    }

    /** Of an object that is no part of a tree or of a TEfficiency, only the class is kept. */
    private Streamed follow(ObjectBuffer.Target target) {
        Streamed object = objects.get(target.start());
        if (object == null) {
            object = new Streamed(target.type(), in);
            objects.put(target.start(), object);
            if (FOLLOWED.stream().anyMatch(target.type()::startsWith)) {
                int after = in.position();
                in.seek(target.start());
                readPart(target.type(), object);
                in.require(in.position() <= target.end(), "has an object that overruns its length");
                in.seek(after);
            }
        }
        return object;
    }
}
