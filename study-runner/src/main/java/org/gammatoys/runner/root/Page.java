package org.gammatoys.runner.root;

import java.util.function.IntToDoubleFunction;

/** A column's values for a run of entries: a basket of a TTree, or a page of an RNTuple. */
record Page(long size, IntToDoubleFunction values) {}
