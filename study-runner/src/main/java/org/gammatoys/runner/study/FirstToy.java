package org.gammatoys.runner.study;

import java.util.List;
import java.util.Map;
import org.gammatoys.events.Channel;
import org.gammatoys.events.DataSet;

/** What a report shows of a study's toy 0. There are pictures for each entry that could be prepared. */
public record FirstToy(Map<Channel, DataSet> channels, List<MethodPictures> pictures) {}
