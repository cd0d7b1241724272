package dev.bobbin.tcl.commands.events;

import dev.bobbin.tcl.commands.channel.ChannelCommands;
import dev.bobbin.tcl.io.Channel;
import dev.bobbin.tcl.runtime.Interp;
import dev.bobbin.tcl.value.Choices;
import dev.bobbin.tcl.value.Completion;
import dev.bobbin.tcl.value.TclError;
import dev.bobbin.tcl.value.Text;
import dev.bobbin.tcl.value.Value;
import dev.bobbin.vm.Sized;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The handlers that {@code fileevent} has set. As in Tcl, a file is always ready. */
final class FileEvents implements Sized {
    private static final int BYTES_PER_HANDLER = 96;
    private static final Choices EVENTS = new Choices("event name", "readable writable");

    private final Map<Interest, Value> handlers = new LinkedHashMap<>();

    /** Those that have yet to run in this round, newest first. */
    private final Deque<Interest> round = new ArrayDeque<>(0);

    private record Interest(Channel channel, boolean isReading) {}

    /** {@code fileevent} and {@code chan event}. */
    Value configure(Interp in, Value[] words) {
        TclError.checkCount(words, 2, 3, "channelId event ?script?");
        String event = EVENTS.match(words[2]);
        Channel channel = ChannelCommands.channels(in).get(words[1].text());
        Interest interest = new Interest(channel, event.equals("readable"));
        if (interest.isReading ? channel.reader() == null : channel.writer() == null) {
            throw new TclError("channel is not " + event);
        } else if (words.length == 3) {
            return handlers.getOrDefault(interest, Text.EMPTY);
        } else if (words[3].isEmpty()) {
            handlers.remove(interest);
            channel.device.watch(interest.isReading, false);
        } else {
            forgetClosed(in);
            in.meter().charge(0, BYTES_PER_HANDLER);
            handlers.put(interest, words[3]);
            channel.device.watch(interest.isReading, true);
        }
        return Text.EMPTY;
    }

    void startRound(Interp in) {
        if (!handlers.isEmpty()) {
            forgetClosed(in);
            handlers.keySet().forEach(round::push);
        }
    }

    /** Runs one handler, and says whether the round had one left. As in Tcl, a handler that fails is taken away. */
    boolean runNextOfRound(Interp in) {
        for (Interest interest = round.poll(); interest != null; interest = round.poll()) {
            Value script = handlers.get(interest);
            if (script != null && isOpen(in, interest.channel) && interest.channel.takeEvent(interest.isReading)) {
                try {
                    EventLoop.evalGlobally(in, script);
                } catch (Completion failure) {
                    handlers.remove(interest);
                    BackgroundErrors.raise(in, failure);
                }
                return true;
            }
        }
        return false;
    }

    /** Whether some handler could become due with no script's doing. */
    boolean awaitsInput() {
        return handlers.keySet().stream()
                .anyMatch(interest -> interest.channel.device.base().isFedFromOutside());
    }

    private void forgetClosed(Interp in) {
        in.meter().charge(handlers.size(), 0);
        handlers.keySet().removeIf(interest -> !isOpen(in, interest.channel));
    }

    private static boolean isOpen(Interp in, Channel channel) {
        return channel.equals(ChannelCommands.channels(in).find(channel.name()));
    }

    @Override
    public long ownBytes() {
        return (long) BYTES_PER_HANDLER * handlers.size();
    }

    @Override
    public void forEachPart(Consumer<@Nullable Object> visitor) {
        handlers.values().forEach(visitor);
    }
}
