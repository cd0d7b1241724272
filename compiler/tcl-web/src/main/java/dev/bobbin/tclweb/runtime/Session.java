package dev.bobbin.tclweb.runtime;

import dev.bobbin.backend.Spelling;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Ambient;
import dev.bobbin.tcl.value.TclDict;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.tclweb.page.Change;
import dev.bobbin.tclweb.page.Event;
import dev.bobbin.tclweb.page.EventType;
import dev.bobbin.vm.ErrorCode;
import dev.bobbin.vm.LimitException;
import dev.bobbin.vm.Limits;
import dev.bobbin.vm.Program;
import dev.bobbin.vm.RunException;
import dev.bobbin.vm.Sized;
import dev.bobbin.vm.dialect.Machine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The state of one tab. It belongs to one thread at a time, but for {@link #close} and {@link #requests()}. */
public final class Session implements Sized {
    /** About what an entry of a table costs, besides what it refers to. */
    static final int ENTRY_BYTES = 48;

    static final String EVENT = "event";

    /** What it costs to compare two names for likeness. */
    private static final int FUEL_PER_HINT = 64;

    final Interp in;
    final Constants constants;
    final Requests requests;
    final State state = new State(this);
    final Page page = new Page(state);
    final Procedures procedures = new Procedures();
    final Messages messages = new Messages();

    private volatile boolean isClosed;

    /** A tab in which nothing has run yet. {@code wake} is called whenever a response has come. */
    public Session(Program program, Limits limits, Fetcher fetcher, Runnable wake) {
        this.in = new Interp(limits, false);
        this.constants = new Constants(program);
        this.requests = new Requests(this, fetcher, wake);
    }

    static Session of(Machine machine) {
        if (machine.engine() instanceof Interp in) {
            return in.state(Session.class, unused -> {
                throw needsTab();
            });
        }
        throw needsTab();
    }

    private static RunException needsTab() {
        return new RunException(ErrorCode.TYPE_MISMATCH, "this code is a TCL-Web app; serve it");
    }

    /** Sets some variables, and runs the top level. */
    public void start(Map<String, String> variables) {
        in.state(Session.class, unused -> this);
        run(() -> {
            variables.forEach((name, value) -> state.set(name, Value.of(value)));
            runBlock(constants.main());
        });
    }

    /** Runs what is bound to an event, and says whether the event was taken. */
    public boolean send(Event event) {
        Widget widget = page.find(event.widget());
        if (isClosed || widget == null || !widget.takes(event)) {
            return false;
        }
        run(() -> deliver(event, widget));
        return true;
    }

    private void deliver(Event event, Widget widget) {
        charge(16L * ENTRY_BYTES + 2L * event.value().length());
        boolean isEdit = event.type() == EventType.CHANGE || event.type() == EventType.SELECT;
        if (isEdit) {
            widget.edit(event.value());
        }
        Value value = widget.value();
        TclDict fields = TclDict.EMPTY
                .with("widget", Value.of(widget.name))
                .with("x", Value.of(event.x()))
                .with("y", Value.of(event.y()))
                .with("value", value);
        state.give(EVENT, widget instanceof Listbox list ? fields.with("index", Value.of(list.chosen())) : fields);
        Block handler = widget.handlerOf(event.type());
        if (isEdit && !widget.variable.isEmpty()) {
            state.set(widget.variable, value);
        }
        if (handler != null) {
            runBlock(handler);
        }
    }

    /** All that has changed since the last time; or if {@code isWhole}, all that there is. */
    public List<Change> flush(boolean isWhole) {
        List<Change> changes = new ArrayList<>();
        page.flush(changes, isWhole);
        messages.flush(changes);
        return Collections.unmodifiableList(changes);
    }

    /** The text of a state variable, or null. Making it is under the limits. */
    public @Nullable String get(String name) {
        Value value = state.find(name);
        return value == null
                ? null
                : in.run((same, none) -> Value.of(value.text())).text();
    }

    /** The {@code value} option of a widget, or null if there is no such widget. */
    public @Nullable String valueOf(String name) {
        Widget widget = page.find(name);
        return widget == null ? null : widget.get(Option.VALUE);
    }

    /** Its calls of {@code http.get}. */
    public Requests requests() {
        return requests;
    }

    /** Does something under fresh limits. Whatever ends it early becomes a failure on the page. */
    void run(Runnable action) {
        try {
            in.run((same, none) -> {
                // Looked at once the run has begun, so that no cancellation can fall between the two.
                if (!isClosed) {
                    action.run();
                }
                return Text.EMPTY;
            });
        } catch (RunException | LimitException error) {
            messages.fail(error);
        } finally {
            state.endRun();
            requests.endRun();
        }
    }

    /** Runs a block within a run. If it fails, that is reported and its caller goes on; but a limit ends them all. */
    void runBlock(Block block) {
        String parent = page.swapParent("");
        try {
            block.run(in.machine());
        } catch (RunException error) {
            messages.fail(error);
        } finally {
            page.swapParent(parent);
        }
    }

    void charge(long bytes) {
        in.meter().charge(1, bytes);
    }

    /** As {@link Spelling#hint}, and paid for. */
    static String hint(String name, Collection<String> candidates) {
        Ambient.charge((long) FUEL_PER_HINT * candidates.size(), 0);
        return Spelling.hint(name, candidates);
    }

    /** Ends any run, and lets no other begin. */
    public void close() {
        isClosed = true;
        in.vm().cancel();
        requests.close();
    }

    @Override
    public long ownBytes() {
        return 0;
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        visitor.accept(constants);
        visitor.accept(state);
        visitor.accept(page);
        visitor.accept(procedures);
        visitor.accept(requests);
    }
}
