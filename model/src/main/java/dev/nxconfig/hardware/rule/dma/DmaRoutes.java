package dev.nxconfig.hardware.rule.dma;

import dev.nxconfig.hardware.chip.DmaRoute;
import dev.nxconfig.hardware.dma.Transfer;
import dev.nxconfig.hardware.rule.Finding;
import dev.nxconfig.hardware.rule.Report;
import dev.nxconfig.hardware.rule.Rule;
import dev.nxconfig.hardware.settings.Instance;
import dev.nxconfig.hardware.target.Target;
import dev.nxconfig.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A peripheral in DMA mode needs a DMA request of its own, and each of its transfers needs a stream to itself. */
public final class DmaRoutes implements Rule {
    private static final int MOST_STREAMS_NAMED = 4;

    @Override
    public void check(Target target, Report report) {
        for (Instance user : target.dma().users()) {
            if (user.peripheral() != null && user.peripheral().dma().isEmpty()) {
                report.error(
                                "dma.route",
                                List.of(user.setting("MODE_DMA")),
                                user + " of the " + target.chip().name() + " has no DMA request")
                        .tryChanges(withoutDma(List.of(user)));
            }
        }
        for (List<Transfer> rivals : target.dma().rivalries()) {
            reportRivals(report, rivals);
        }
    }

    private static void reportRivals(Report report, List<Transfer> rivals) {
        List<String> streams = rivals.stream()
                .flatMap(rival -> rival.routes().stream())
                .map(DmaRoute::streamName)
                .distinct()
                .sorted()
                .toList();
        List<Instance> latestFirst =
                new ArrayList<>(rivals.stream().map(Transfer::instance).toList());
        Collections.reverse(latestFirst);
        String need;
        if (streams.size() == 1) {
            need = (rivals.size() == 2 ? " both need " : " all need ") + streams.get(0);
        } else {
            need = " must share "
                    + (streams.size() > MOST_STREAMS_NAMED ? streams.size() + " DMA streams" : Words.and(streams));
        }
        Finding finding = report.error(
                "dma.stream",
                latestFirst.stream().map(user -> user.setting("MODE_DMA")).toList(),
                Words.and(rivals) + need);
        for (Instance user : latestFirst) {
            finding.tryChanges(withoutDma(List.of(user)));
        }
        finding.tryChanges(withoutDma(rivals.stream()
                .filter(rival -> rival.route() == null)
                .map(Transfer::instance)
                .toList()));
    }

    static Map<String, String> withoutDma(List<Instance> users) {
        Map<String, String> changes = new LinkedHashMap<>();
        for (Instance user : users) {
            changes.put(user.setting("MODE_INTERRUPT"), "y");
        }
        return changes;
    }
}
