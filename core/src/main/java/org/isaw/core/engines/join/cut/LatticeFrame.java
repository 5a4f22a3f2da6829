package org.isaw.core.engines.join.cut;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.isaw.core.problem.lattice.Lattice;
import org.isaw.core.problem.lattice.PointSymmetry;
import org.isaw.core.problem.lattice.Site;

/**
 * A lattice seen with its own bonds as the unit vectors, the axis first. So on every lattice the sites are all the whole
 * (x, y, z), a step changes each by at most one, and x counts bonds along the axis. Directions number the bonds.
 */
public final class LatticeFrame {
    private static final Map<Lattice, LatticeFrame> KNOWN = new ConcurrentHashMap<>();
    private static final List<Site> UNITS = List.of(new Site(1, 0, 0), new Site(0, 1, 0), new Site(0, 0, 1));

    /** No two columns are asked about that lie further apart than this in y or z. */
    private static final int WIDEST = SiteIndex.SIDE - 1;

    private static final int SPAN = 2 * WIDEST + 1;

    private final Lattice lattice;
    /** The bonds that serve as unit vectors. A plane lattice has two. */
    private final List<Site> basis = new ArrayList<>();
    /** The coordinates of the Cartesian points within a step of the origin in each of them. */
    private final Map<Site, Site> near = new HashMap<>(Map.of(Site.ORIGIN, Site.ORIGIN));

    private final List<Site> bonds;
    private final int[] steps;
    private final byte[] sideways = new byte[SPAN * SPAN];
    private final List<PointSymmetry> pointGroup;
    private final List<Symmetry> symmetries;

    private LatticeFrame(Lattice lattice) {
        this.lattice = lattice;
        for (Site bond : lattice.bonds()) {
            if (!near.containsKey(bond)) {
                addToBasis(bond);
            }
        }
        bonds = lattice.bonds().stream().map(this::coordinates).toList();
        steps = bonds.stream().mapToInt(SiteIndex::step).toArray();
        measureColumns();
        pointGroup = lattice.symmetries().stream()
                .map(turn -> new PointSymmetry(imageOfUnit(turn, 0), imageOfUnit(turn, 1), imageOfUnit(turn, 2)))
                .toList();
        symmetries = Stream.of(false, true)
                .flatMap(reverses -> aboutAxis().stream().map(turn -> new Symmetry(turn, bonds, reverses)))
                .toList();
    }

    public static LatticeFrame of(Lattice lattice) {
        return KNOWN.computeIfAbsent(lattice, LatticeFrame::new);
    }

    private void addToBasis(Site bond) {
        Site unit = UNITS.get(basis.size());
        basis.add(bond);
        Map.copyOf(near).forEach((point, coordinates) -> {
            near.put(point.plus(bond), coordinates.plus(unit));
            near.put(point.minus(bond), coordinates.minus(unit));
        });
    }

    private Site imageOfUnit(PointSymmetry turn, int unit) {
        return unit < basis.size() ? coordinates(turn.apply(basis.get(unit))) : Site.ORIGIN;
    }

    /** Breadth first from the origin's column. Columns that no walk reaches stay far away. */
    private void measureColumns() {
        Arrays.fill(sideways, Byte.MAX_VALUE);
        sideways[place(0, 0)] = 0;
        Deque<Site> queue = new ArrayDeque<>(List.of(Site.ORIGIN));
        for (Site from = queue.poll(); from != null; from = queue.poll()) {
            int further = sideways(from.y(), from.z()) + 1;
            for (Site bond : bonds) {
                Site to = from.plus(bond);
                if (further <= Split.LONGEST_ARM && further < sideways(to.y(), to.z())) {
                    sideways[place(to.y(), to.z())] = (byte) further;
                    queue.add(to);
                }
            }
        }
    }

    private static int place(int dy, int dz) {
        return (dy + WIDEST) * SPAN + dz + WIDEST;
    }

    /** The coordinates of a Cartesian bond, or of the origin. */
    Site coordinates(Site bond) {
        return Objects.requireNonNull(near.get(bond));
    }

    public Site cartesian(Site site) {
        Site inPlane = basis.get(0).times(site.x()).plus(basis.get(1).times(site.y()));
        return basis.size() == 2 ? inPlane : inPlane.plus(basis.get(2).times(site.z()));
    }

    public Lattice lattice() {
        return lattice;
    }

    public List<Site> bonds() {
        return bonds;
    }

    public int dimensions() {
        return basis.size();
    }

    public int directions() {
        return steps.length;
    }

    public int step(int direction) {
        return steps[direction];
    }

    public int opposite(int direction) {
        return bonds.indexOf(bonds.get(direction).times(-1));
    }

    /** The fewest steps to a column so far away, or some larger number if no arm is that long. */
    int sideways(int dy, int dz) {
        return sideways[place(dy, dz)];
    }

    public int stepsToColumn(int site, int column) {
        return sideways(SiteIndex.y(column) - SiteIndex.y(site), SiteIndex.z(column) - SiteIndex.z(site));
    }

    /** How far along the axis a site lies from the origin, in some unit. */
    public int along(int site) {
        return cartesian(new Site(SiteIndex.x(site), SiteIndex.y(site), SiteIndex.z(site)))
                .dot(lattice.axis());
    }

    /** The squared distance between two columns so far apart, in bonds. */
    public double squaredSideways(int dy, int dz) {
        Site move = cartesian(new Site(0, dy, dz));
        int along = move.dot(lattice.axis());
        int bond = lattice.squaredBond();
        return (double) (move.dot(move) * bond - along * along) / (bond * bond);
    }

    /** Every symmetry of the lattice, in these coordinates. */
    public List<PointSymmetry> pointGroup() {
        return pointGroup;
    }

    /** Those that keep the line of the axis, the identity first. */
    public List<PointSymmetry> aboutAxis() {
        return pointGroup.stream()
                .filter(turn -> turn.ofX().y() == 0 && turn.ofX().z() == 0)
                .toList();
    }

    /** Each of {@link #aboutAxis()}, without and then with reversal. */
    public List<Symmetry> symmetries() {
        return symmetries;
    }
}
