package shortwave.claims.errata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import shortwave.core.Levels;
import shortwave.core.Network;
import shortwave.core.UpperSets;
import shortwave.radio.Labeling;
import shortwave.radio.Stage;
import shortwave.size.SizeDiscovery;
import shortwave.size.SizeLayout;
import shortwave.size.SizeSchedule;

/** Marker 5 goes to the member that joined its upper set last. */
final class LastFinisher extends Unrepaired {
  LastFinisher(String id) {
    super(id, new SizeDiscovery());
  }

  @Override
  public Labeling label(Network network) {
    Labeling repaired = super.label(network);
    SizeLayout layout = new SizeLayout(network);
    int[] lastMembers = lastMembers(layout);
    List<String> labels = new ArrayList<>();
    for (int v = 0; v < network.size(); v++) {
      boolean last = lastMembers[layout.levels().level(v)] == v;
      labels.add(SizeLabels.withMarker(repaired.labels().get(v), SizeLabels.LAST_FINISHER, last));
    }
    return new Labeling(labels, stages(repaired.stages(), layout, lastMembers));
  }

  private static int[] lastMembers(SizeLayout layout) {
    Levels levels = layout.levels();
    UpperSets sets = layout.upperSets();
    int[] last = new int[levels.height() + 1];
    Arrays.fill(last, UpperSets.NONE);
    for (int v = 0; v < levels.reached(); v++) {
      int rival = last[levels.level(v)];
      if (sets.isMember(v) && (rival == UpperSets.NONE || sets.rank(v) > sets.rank(rival))) {
        last[levels.level(v)] = v;
      }
    }
    return last;
  }

  /** The repaired stages, with each phase cut to the blocks that its last member needs. */
  private static List<Stage> stages(List<Stage> repaired, SizeLayout layout, int[] lastMembers) {
    int height = layout.levels().height();
    List<Stage> stages = new ArrayList<>();
    long end = 0;
    for (Stage stage : repaired) {
      long length = stage.last() - stage.first() + 1;
      if (Recording.isBlocks(stage)) {
        int level = height - stage.phase();
        int blocks = members(layout, level).map(layout::finishingBlock).max().orElseThrow();
        length = length / blocks * layout.finishingBlock(lastMembers[level]);
      } else if (stage.activity().equals("Wave(T)")) {
        length = new SizeSchedule().phaseEnd(end, height) - end;
      }
      stages.add(
          new Stage(
              stage.procedure(),
              stage.phase(),
              stage.activity(),
              end + 1,
              end + length,
              stage.networkWide(),
              stage.deliveries()));
      end += length;
    }
    return stages;
  }

  private static IntStream members(SizeLayout layout, int level) {
    return IntStream.range(0, layout.levels().reached())
        .filter(v -> layout.levels().level(v) == level && layout.upperSets().isMember(v));
  }

  @Override
  Optional<Mishap> mishap(Recording run) {
    SizeLayout layout = new SizeLayout(run.network());
    List<Recording.Sent> stops = run.sent("stop");
    for (Recording.Sent stop : stops) {
      if (SizeLabels.has(run.label(stop.node()), SizeLabels.LAST_FINISHER)) {
        Optional<Mishap> mishap =
            members(layout, layout.levels().level(stop.node()))
                .filter(v -> stops.stream().noneMatch(other -> other.node() == v))
                .mapToObj(v -> "ends the phase, though node " + v + " still lacks its weight")
                .map(what -> new Mishap(stop.round(), stop.node(), what))
                .findFirst();
        if (mishap.isPresent()) {
          return mishap;
        }
      }
    }
    return Optional.empty();
  }
}
