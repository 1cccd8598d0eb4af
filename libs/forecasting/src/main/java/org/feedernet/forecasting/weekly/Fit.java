package org.feedernet.forecasting.weekly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The models of all series, fitted to the weeks before an origin and to nothing later. */
record Fit(List<Track> tracks, List<State> states) {
    /** How far off a week may count in each round: at first a holiday's whole dip, at last hardly a strike. */
    private static final double[] ROUNDS = {0.6, 0.4, 0.25};
    /** The series that it takes to show how the line moves. */
    private static final int FEWEST_FOR_A_LINE = 4;

    static Fit at(List<Row> rows, Weeks weeks, int origin) {
        int latestCargo = IntStream.iterate(origin - 1, week -> week >= 0, week -> week - 1)
                .filter(week -> rows.stream().anyMatch(row -> row.values[week] > 0))
                .findFirst()
                .orElse(-1);
        boolean alone = rows.stream().allMatch(row -> row.place == rows.get(0).place);
        List<Track> tracks = rows.stream()
                .map(row -> new Track(row, origin, new Zeros(row, origin, latestCargo, alone)))
                .toList();
        List<Track> seen = tracks.stream().filter(track -> track.size() > 0).toList();
        Collection<List<Track>> places = seen.stream()
                .collect(Collectors.groupingBy(track -> track.row.place, TreeMap::new, Collectors.toList()))
                .values();
        Seasons seasons = new Seasons(tracks, weeks, origin);

        Lending.weigh(tracks);
        Noise.measure(tracks);
        // The first round looks for no steps, or it would take each summer's lull for two of them.
        places.forEach(OneOffs::clean);
        for (double limit : ROUNDS) {
            seasons.refine(limit);
            Noise.measure(tracks);
            places.forEach(OneOffs::clean);
            places.forEach(Steps::find);
            Growth.estimate(seen, origin);
        }
        CarryOver.measure(seen);
        return new Fit(tracks, states(tracks, origin));
    }

    private static List<State> states(List<Track> tracks, int origin) {
        double surprise = surprise(tracks);
        List<List<Level>> levels = tracks.stream()
                .map(track -> Arrays.stream(new double[] {Level.QUICK, Level.STEADY, Level.SLOW})
                        .mapToObj(gain ->
                                Level.of(track, gain, track.row.baselineLevel * (track.size() < 3 ? 1 : surprise)))
                        .toList())
                .toList();
        double move = lineMove(tracks, levels, origin);
        List<State> states = new ArrayList<>();
        for (Track track : tracks) {
            List<Level> own = new ArrayList<>(levels.get(states.size()));
            Level steady = own.get(1);
            own.add(
                    move == 1 || !isCurrent(track, origin)
                            ? steady
                            : new Level(steady.value() * move, own.get(0).age(), steady.weeks()));
            boolean[] outOfSeason = new boolean[52];
            for (int ahead = 0; ahead < 52; ahead++) {
                outOfSeason[ahead] = track.zeros.outOfSeason()[(origin + ahead) % 52];
            }
            states.add(new State(
                    track.zeros.closed(),
                    track.size(),
                    track.size() == 0 ? 0 : origin - 1 - track.weeks[track.size() - 1],
                    List.copyOf(own),
                    track.growth,
                    track.noise,
                    CarryOver.owed(track, steady.value()),
                    track.baselineWeight,
                    track.dayWeight,
                    track.coefficients,
                    track.peak(),
                    outOfSeason));
        }
        return states;
    }

    /** How the line's weeks compare with their baselines: a share that is too low for most is likely so for all. */
    private static double surprise(List<Track> tracks) {
        double[] ratios = tracks.stream()
                .filter(track -> track.size() >= 3 && track.row.baseline != null)
                .mapToDouble(track -> track.mean(0, track.bounds[1]) / track.row.baselineLevel)
                .toArray();
        return ratios.length < FEWEST_FOR_A_LINE ? 1 : Statistics.median(ratios);
    }

    /** The line's quick level over its steady one. */
    private static double lineMove(List<Track> tracks, List<List<Level>> levels, int origin) {
        int count = 0;
        double quick = 0;
        double steady = 0;
        for (int i = 0; i < tracks.size(); i++) {
            double slow = levels.get(i).get(2).value();
            if (isCurrent(tracks.get(i), origin) && slow > 0) {
                count++;
                quick += tracks.get(i).weight() * levels.get(i).get(0).value() / slow;
                steady += tracks.get(i).weight() * levels.get(i).get(1).value() / slow;
            }
        }
        return count < FEWEST_FOR_A_LINE || steady == 0 ? 1 : quick / steady;
    }

    private static boolean isCurrent(Track track, int origin) {
        return track.size() > 0 && track.weeks[track.size() - 1] >= origin - 4;
    }
}
