package org.gammatoys.runner.root;

import java.util.List;

/** A TTree, TNtuple or RNTuple. It can be read for as long as its file is open. */
public interface Tree {
    /** The path within the file, such as Tuple/DecayTree. */
    String name();

    long entries();

    /** The names of all columns, with those that cannot be read. */
    List<String> columns();

    /** Starts to read a column. It refuses a name that is not there, and what is not one number for each entry. */
    Column column(String name);
}
