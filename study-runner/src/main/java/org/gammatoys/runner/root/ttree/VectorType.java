package org.gammatoys.runner.root.ttree;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammatoys.runner.root.stream.Cursor;
import org.gammatoys.runner.root.stream.ObjectBuffer;
import org.gammatoys.runner.root.tree.Page;
import org.gammatoys.runner.root.tree.Shape;

/** A std::vector or RVec of numbers, or of such vectors, as a TTree stores it: each has its length, then its elements. */
record VectorType(Encoding encoding, int rank) {
    private static final Pattern VECTOR = Pattern.compile("(?:(?:std::)?vector|ROOT::(?:VecOps::)?RVec)<");
    private static final int MAX_RANK = 8;

    /** The names of C++'s numbers, by the streamers' codes. */
    private static final Map<Integer, List<String>> NAMES = Map.ofEntries(
            Map.entry(1, List.of("char", "signed char", "Char_t", "int8_t")),
            Map.entry(2, List.of("short", "Short_t", "int16_t")),
            Map.entry(3, List.of("int", "Int_t", "int32_t")),
            Map.entry(5, List.of("float", "Float_t")),
            Map.entry(8, List.of("double", "Double_t")),
            Map.entry(Encoding.DOUBLE32, List.of("Double32_t")),
            Map.entry(11, List.of("unsigned char", "UChar_t", "uint8_t")),
            Map.entry(12, List.of("unsigned short", "UShort_t", "uint16_t")),
            Map.entry(13, List.of("unsigned int", "unsigned", "UInt_t", "uint32_t")),
            Map.entry(16, List.of("long", "long long", "Long_t", "Long64_t", "int64_t")),
            Map.entry(17, List.of("unsigned long", "unsigned long long", "ULong_t", "ULong64_t", "uint64_t")),
            Map.entry(18, List.of("bool", "Bool_t")),
            Map.entry(Encoding.FLOAT16, List.of("Float16_t")));

    /** By the name of its class, such as {@code vector<vector<float> >}. */
    static Optional<VectorType> of(String type) {
        Matcher opening = VECTOR.matcher(type);
        int depth = 0;
        while (depth < MAX_RANK && opening.lookingAt()) {
            opening.region(opening.end(), type.length());
            depth++;
        }
        int rank = depth;
        // An allocator may follow a comma.
        String element =
                type.substring(opening.regionStart()).split("[,>]", -1)[0].strip();
        return NAMES.entrySet().stream()
                .filter(names -> rank > 0 && names.getValue().contains(element))
                .findFirst()
                .flatMap(names -> Encoding.of(names.getKey(), ""))
                .map(encoding -> new VectorType(encoding, rank));
    }

    Shape shape() {
        return new Shape(Collections.nCopies(rank, Shape.VARIES));
    }

    /** Reads past one entry, and gives the position of its element, or {@link Page#LACKING}. */
    int locate(Cursor in, List<Integer> indices) {
        long end = (long) (in.int32() & ~ObjectBuffer.HAS_COUNT) + in.position();
        int place = walk(in.skip(Short.BYTES), indices);
        in.require(in.position() == end, "has a vector that does not match its length");
        return place;
    }

    private int walk(Cursor in, List<Integer> indices) {
        int length = in.int32();
        in.require(length >= 0, "has a vector of negative length");
        int index = indices.get(0);
        if (indices.size() == 1) {
            int start = in.position();
            in.skip((long) length * encoding.bytes());
            return index < length ? start + index * encoding.bytes() : Page.LACKING;
        }
        int place = Page.LACKING;
        for (int k = 0; k < length; k++) {
            int inner = walk(in, indices.subList(1, indices.size()));
            place = k == index ? inner : place;
        }
        return place;
    }
}
