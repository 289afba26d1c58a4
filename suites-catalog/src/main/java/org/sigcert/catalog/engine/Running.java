package org.sigcert.catalog.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sigcert.catalog.notation.Lanes;
import org.sigcert.catalog.notation.Port;

/**
 * The runs that are under way: one that has the interface to itself, or several in lanes.
 *
 * <p>Runs in lanes begin one after another, each when the one before has come to its first wait. So the upper tester's
 * last order, and a call that the equipment then opens, belong to one run. Whatever goes wrong in one lane casts doubt on
 * all: the others finish, but count for nothing, and no new run begins until the equipment is idle again.
 */
final class Running {
    private final Lanes lanes;
    private final List<Run> runs = new ArrayList<>();
    private boolean troubled;

    Running(Lanes lanes) {
        this.lanes = lanes;
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    void forEach(Consumer<Run> action) {
        runs.forEach(action);
    }

    void add(Run run) {
        runs.add(run);
        run.start();
    }

    /** The lane, from 1, in which another run may begin now. */
    OptionalInt freeLane(int count) {
        if (troubled || runs.size() >= count || !Loops.all(runs, it -> it.lane() > 0 && it.hasWaited())) {
            return OptionalInt.empty();
        }
        BitSet taken = new BitSet();
        runs.forEach(it -> taken.set(it.lane()));
        return OptionalInt.of(taken.nextClearBit(1));
    }

    OptionalLong deadline() {
        long earliest = Long.MAX_VALUE;
        for (Run run : runs) {
            earliest = Math.min(earliest, run.deadline().orElse(Long.MAX_VALUE));
        }
        return earliest == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(earliest);
    }

    /** The run that is to judge a message, if any is. */
    Optional<Run> recipient(String link, List<Port> ports, Arrival.OfMessage message) {
        if (runs.isEmpty() || runs.get(0).lane() == 0) {
            return Loops.first(runs, Run::isActive);
        }
        Optional<CallName> call = message.decoded().message().flatMap(it -> CallName.of(lanes, link, it, true));
        List<Run> owners = those(it -> call.isPresent() && it.owns(call.get()));
        if (owners.size() == 1 && owners.get(0).wants(ports, message)) {
            return Optional.of(owners.get(0));
        }
        List<Run> takers = those(it -> it.wants(ports, message));
        if (owners.size() + takers.size() != 1) {
            castDoubt(Judgement.Doubt.STRAY, "frame " + message.frame() + " belongs to no single lane");
            // Whatever the message was about may still be up, and no run's postamble knows of it.
            Loops.first(runs, Run::isTesting).ifPresent(Run::mustRecover);
        }
        return Loops.first(takers, Run::isActive).or(() -> Loops.first(owners, Run::isActive));
    }

    /** Lets the runs that went wrong recover once nothing is being tested, and gives up those that are over. */
    List<Run> settle(boolean linksUp, long now) {
        for (Run run : runs) {
            if (run.lane() > 0 && run.wentWrong()) {
                castDoubt(Judgement.Doubt.NEIGHBOUR, run.caseId() + " went wrong in another lane");
                break;
            }
        }
        if (linksUp && !Loops.any(runs, Run::isTesting)) {
            those(Run::awaitsRecovery).forEach(it -> it.recover(now));
        }
        List<Run> over = those(Run::isOver);
        runs.removeAll(over);
        troubled &= !runs.isEmpty();
        return over;
    }

    private List<Run> those(Predicate<Run> test) {
        List<Run> found = new ArrayList<>();
        for (Run run : runs) {
            if (test.test(run)) {
                found.add(run);
            }
        }
        return found;
    }

    private void castDoubt(Judgement.Doubt doubt, String cause) {
        troubled = true;
        runs.forEach(it -> it.castDoubt(doubt, cause));
    }
}
