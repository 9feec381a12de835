package org.coldbench.nec.internal.model;

import java.util.List;
import org.coldbench.geometry.Vec3;
import org.coldbench.nec.internal.model.Nodes.Node;
import org.coldbench.nec.internal.syntax.Notes;

/**
 * Settles what a wire's end touches. A structure joins whatever touches, but NEC joins less, so an end that NEC leaves
 * free is drawn back until it is clear.
 */
final class Contacts {
    /** The most of its segment by which an end is drawn back. */
    private static final double LARGEST_RETREAT = 0.25;

    private final List<Run> runs;
    private final Nodes nodes;
    private final Notes notes;

    Contacts(List<Run> runs, Nodes nodes, Notes notes) {
        this.runs = runs;
        this.nodes = nodes;
        this.notes = notes;
    }

    /** Puts ends that touch the ground exactly on it where GE 1 joins them, and just above it otherwise. */
    void settleOnGround(boolean joined) {
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            double reach = Drawing.CONTACT * run.segmentLength();
            if (Math.min(run.start().z(), run.end().z()) < -reach) {
                throw run.card().error("the wire goes below the ground at z = 0");
            }
            if (Math.max(run.start().z(), run.end().z()) <= reach) {
                throw run.card().error("the wire lies in the ground at z = 0");
            }
            Node foot = nodes.of(i, run.start().z() < run.end().z() ? 0 : run.segments());
            if (foot.point().z() <= reach) {
                foot.moveTo(new Vec3(foot.point().x(), foot.point().y(), joined ? 0 : retreat(run, 2 * run.radius())));
                if (!joined) {
                    notes.add(
                            "unjoined foot",
                            run.card().line(),
                            () -> "the wire touches the ground but is not joined to it; GE 1 would join it");
                }
            }
        }
    }

    /** Finds free ends that touch another wire, which is nearly always a junction that was meant and missed. */
    void separateLooseEnds() {
        for (int i = 0; i < runs.size(); i++) {
            Run other = runs.get(i);
            for (Node node : nodes.around(other.start(), other.end(), 2 * other.radius())) {
                if (node.isFreeEnd() && distance(node.point(), other) < 2 * other.radius()) {
                    separate(node, i);
                }
            }
        }
    }

    private void separate(Node end, int otherIndex) {
        int index = end.runs().get(0);
        Run run = runs.get(index);
        Run other = runs.get(otherIndex);
        Node farEnd = nodes.of(index, nodes.of(index, 0) == end ? run.segments() : 0);
        double touching = run.radius() + other.radius();
        boolean onePolygon = run.card() == other.card() && run.segments() == 1;
        if (farEnd.runs().contains(otherIndex) || onePolygon || distance(end.point(), other) >= touching) {
            return;
        }
        notes.add(
                "loose end",
                run.card().line(),
                () -> "an end of the wire touches the wire of line "
                        + other.card().line()
                        + " but is not joined to it: NEC joins wires only where the ends of segments meet");
        if (distance(end.point(), other) < Drawing.CONTACT * run.start().distanceTo(run.end())) {
            Vec3 back = farEnd.point().minus(end.point()).unit();
            end.moveTo(end.point().plus(back.times(retreat(run, touching))));
        }
    }

    /** Twice the distance at which things touch, which clears them at any angle from 30° on. */
    private static double retreat(Run run, double touching) {
        return Math.min(2 * touching, LARGEST_RETREAT * run.segmentLength());
    }

    private static double distance(Vec3 point, Run run) {
        Vec3 span = run.end().minus(run.start());
        double t = Math.max(0, Math.min(1, point.minus(run.start()).dot(span) / span.dot(span)));
        return point.distanceTo(run.start().plus(span.times(t)));
    }
}
