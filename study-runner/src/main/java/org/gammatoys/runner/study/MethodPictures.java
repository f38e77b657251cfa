package org.gammatoys.runner.study;

import java.util.List;
import java.util.Map;
import org.gammatoys.extractor.internal.picture.OrderingPicture;
import org.gammatoys.kinematics.DalitzPlot;

/** The cumulative functions of one entry in one data set, by the names of its estimates, and the Dalitz plot that they are of. */
public record MethodPictures(DalitzPlot plot, Map<String, List<OrderingPicture>> byName) {}
