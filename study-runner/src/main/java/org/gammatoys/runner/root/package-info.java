/**
 * Reads trees and maps from ROOT files. It knows no physics, and never writes.
 *
 * <p>Start at {@link RootFile}, which finds an object by its name. The sub-package {@code stream} reads its bytes, and
 * {@code ttree}, {@code rntuple} or {@code histogram} makes sense of them; {@code tree} holds what the first two share.
 * {@code Friends} then opens each {@code Friend} of a tree, and {@code JoinedTree} shows them all as one.
 */
package org.gammatoys.runner.root;
