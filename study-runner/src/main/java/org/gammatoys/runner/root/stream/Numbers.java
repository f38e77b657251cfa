package org.gammatoys.runner.root.stream;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** A member of an object that is a number, or an array of them. It is decoded only if it is asked for. */
public record Numbers(NumberType type, Cursor bytes) {
    static Numbers read(Cursor in, NumberType type, long count) {
        in.require(count >= 0 && count <= in.remaining(), "has an array that is longer than itself");
        return new Numbers(type, in.slice(count * type.bytes));
    }

    public int size() {
        return bytes.remaining() / type.bytes;
    }

    public double get(int index) {
        bytes.require(index < size(), "has an array that is too short");
        return type.read(bytes.rest(), index * type.bytes);
    }

    public double[] toArray() {
        ByteBuffer buffer = bytes.rest();
        return IntStream.range(0, size())
                .mapToDouble(k -> type.read(buffer, k * type.bytes))
                .toArray();
    }
}
