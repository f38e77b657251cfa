package org.gammatoys.runner.root.stream;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A file's streamer records: for each version of a class, its bases and members in the order in which they are stored. */
public final class Layouts {
    // What is added to the code of a basic type for an array of it.
    public static final int FIXED_ARRAY = 20;
    public static final int COUNTED_ARRAY = 40;

    // The codes of some members.
    static final int POINTER = 64;
    private static final int INT = 3;
    private static final int BOOL = 18;

    private static final int MAX_DIMENSIONS = 5;

    private final Map<Version, List<Member>> members = new HashMap<>();

    private record Version(String type, int version) {}

    /**
     * A member or a base class.
     *
     * @param title the comment in its class, which has the range of a packed number
     * @param code ROOT's number for how it is stored
     * @param length of an array of fixed size
     * @param counter the member that has the length of any other array
     */
    public record Member(
            String name, String title, boolean isBase, int code, String type, int length, String counter) {}

    private Layouts() {}

    public static Layouts read(Storage storage, long at) {
        if (at == 0) {
            throw FileHeader.unclosed(storage);
        }
        String what = "the list of classes";
        ObjectBuffer buffer = ObjectBuffer.of(storage, Key.at(storage, at, what), what);
        Layouts layouts = new Layouts();
        for (ObjectBuffer.Target item : buffer.list()) {
            if (item.type().equals("TStreamerInfo")) {
                buffer.in().seek(item.start());
                layouts.add(buffer);
            }
        }
        return layouts;
    }

    public Optional<List<Member>> of(String type, int version) {
        return Optional.ofNullable(members.get(new Version(type, version))).or(() -> ofLeaf(type, version));
    }

    /** Go's groot does not list the classes of leaves. Of a plain leaf only its base is needed, which has long been the same. */
    private static Optional<List<Member>> ofLeaf(String type, int version) {
        if (type.matches("TLeaf[OBSILGFDC]")) {
            return Optional.of(List.of(base("TLeaf")));
        }
        return type.equals("TLeaf") && version == 2
                ? Optional.of(List.of(
                        base("TNamed"),
                        single("fLen", INT),
                        single("fLenType", INT),
                        single("fOffset", INT),
                        single("fIsRange", BOOL),
                        single("fIsUnsigned", BOOL),
                        single("fLeafCount", POINTER)))
                : Optional.empty();
    }

    private static Member base(String type) {
        return new Member(type, "", true, 0, "", 0, "");
    }

    private static Member single(String name, int code) {
        return new Member(name, "", false, code, "", 0, "");
    }

    private void add(ObjectBuffer buffer) {
        buffer.open();
        String type = buffer.named().name();
        int version = buffer.in().skip(Integer.BYTES).int32();
        List<Member> own = new ArrayList<>();
        Optional<ObjectBuffer.Target> array = buffer.pointer();
        if (array.isPresent()) {
            buffer.in().seek(array.get().start());
            for (Optional<ObjectBuffer.Target> element : buffer.array()) {
                element.ifPresent(target -> own.add(member(buffer, target)));
            }
        }
        members.put(new Version(type, version), own);
    }

    private static Member member(ObjectBuffer buffer, ObjectBuffer.Target element) {
        Cursor in = buffer.in().seek(element.start());
        buffer.open();
        if (element.type().equals("TStreamerSTLstring")) {
            // It alone is two classes away from TStreamerElement.
            buffer.open();
        }
        ObjectBuffer.Frame common = buffer.open();
        ObjectBuffer.Named named = buffer.named();
        int code = in.int32();
        int length = in.skip(Integer.BYTES).int32();
        in.skip(Integer.BYTES);
        long dimensions = common.version() == 1 ? in.int32() : MAX_DIMENSIONS;
        String type = in.skip(dimensions * Integer.BYTES).string();
        buffer.close(common);
        String counter = element.type().equals("TStreamerBasicPointer")
                ? in.skip(Integer.BYTES).string()
                : "";
        return new Member(
                named.name(), named.title(), element.type().equals("TStreamerBase"), code, type, length, counter);
    }
}
