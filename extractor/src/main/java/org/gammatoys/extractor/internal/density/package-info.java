/**
 * What an amplitude model says that a sample should look like. Start at {@code UntaggedDensity}: the integration nodes from
 * which every method takes the model's means. {@code LabelCheck} holds each sample against it, to find mirrored or swapped
 * ones, and {@code Daughters} names the decay in its messages. {@code Thinning} picks a part of a large sample.
 */
package org.gammatoys.extractor.internal.density;
