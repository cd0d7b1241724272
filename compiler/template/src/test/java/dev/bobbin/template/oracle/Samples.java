package dev.bobbin.template.oracle;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The attributes that the cases use. */
public final class Samples {
    private Samples() {}

    /** A fresh set, since iterators and counters are used up. */
    public static Map<String, Object> fresh() {
        Map<String, Object> data = new LinkedHashMap<>();
        addSingles(data);
        addLists(data);
        addMaps(data);
        return data;
    }

    private static void addSingles(Map<String, Object> data) {
        Calendar calendar = new GregorianCalendar(2021, Calendar.MARCH, 4, 15, 6, 7);
        data.put("s", "s");
        data.put("n", null);
        data.put("two", "1\n2");
        data.put("blank", "");
        data.put("field", "name");
        data.put("callee", "b");
        data.put("yes", true);
        data.put("no", false);
        data.put("zero", 0);
        data.put("number", 1234567);
        data.put("real", 1234.567);
        data.put("letter", 'a');
        data.put("builder", new StringBuilder(" a "));
        data.put("colour", DayOfWeek.MONDAY);
        data.put("optional", Optional.empty());
        data.put("calendar", calendar);
        data.put("date", calendar.getTime());
        data.put("user", new User("Ann", 41, new User("Bo", 7, null)));
        data.put("counter", new Counter());
        data.put("private", new Private());
    }

    private static void addLists(Map<String, Object> data) {
        data.put("abc", list("a", "b", "c"));
        data.put("holes", list("a", null, "b"));
        data.put("none", list());
        data.put("words", list("aa", "bb", "cc", "dd", "ee"));
        data.put("nested", list(list("a", null), list(), "b", new int[] {1, 2}, list(list("c"))));
        data.put("users", list(new User("Cy", 1, null), new User("Di", 2, null)));
        data.put("ints", new int[] {10, 20, 30});
        data.put("chars", new char[] {'x', 'y'});
        data.put("doubles", new double[] {0.5, 2});
        data.put("flags", new boolean[] {true, false});
        data.put("array", new String[] {"p", null, "q"});
        data.put("oneArray", new String[] {"p"});
        data.put("emptyArray", new String[0]);
        data.put("emptyInts", new int[0]);
        data.put("set", new LinkedHashSet<>(List.of("u", "v")));
        data.put("oneSet", new LinkedHashSet<>(List.of("u")));
        data.put("emptySet", new HashSet<>());
        data.put("iterator", list("x", "y", "z").iterator());
        data.put("emptyIterator", list().iterator());
        data.put("iterable", new Bag(list("k", "l")));
        data.put("emptyIterable", new Bag(list()));
    }

    private static void addMaps(Map<String, Object> data) {
        data.put("map", map("a", "1", "s", "2", "0", "3", "if", "4", "a-b", "5"));
        data.put("emptyMap", map());
        data.put("numbered", map(1234567, "big", 0, "nought"));
        data.put("defaulted", map("a", "1", "gap", null, "default", "?"));
        data.put("sorted", new TreeMap<>(Map.of(1234567, "big")));
        data.put("concurrent", new ConcurrentHashMap<>(Map.of("a", "1")));
    }

    public static List<Object> list(Object... elements) {
        return new ArrayList<>(Arrays.asList(elements));
    }

    public static Map<Object, Object> map(Object... pairs) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int index = 0; index < pairs.length; index += 2) {
            map.put(pairs[index], pairs[index + 1]);
        }
        return map;
    }

    /** An {@code Iterable} that is no collection. */
    private record Bag(List<Object> elements) implements Iterable<Object> {
        @Override
        public Iterator<Object> iterator() {
            return elements.iterator();
        }
    }

    /** Shows how often, and in what order, expressions are evaluated. */
    public static final class Counter {
        private int count;

        public int getNext() {
            return ++count;
        }
    }

    private static final class Private {
        public String getValue() {
            return "from a private class";
        }
    }

    /** What a {@link User} inherits. */
    public static class Base {
        public final String inheritedField = "base field";

        public String getInherited() {
            return "base getter";
        }
    }

    /** A bean with each kind of member that is, or is not, a property. */
    @SuppressWarnings({"checkstyle:ConstantName", "unused"})
    public static final class User extends Base {
        public static final String constant = "static field";

        public final String nick = "nick";
        public final String shadowed = "field";
        public final int age;
        public final User boss;
        final String secret = "package field";
        private final String name;

        public User(String name, int age, User boss) {
            this.name = name;
            this.age = age;
            this.boss = boss;
        }

        public static String getShared() {
            return "static getter";
        }

        public String getName() {
            return name;
        }

        public boolean isAdmin() {
            return true;
        }

        public int hasPets() {
            return 2;
        }

        public String getBoth() {
            return "get";
        }

        public String isBoth() {
            return "is";
        }

        public String isIsOnly() {
            return "is";
        }

        public String hasIsOnly() {
            return "has";
        }

        public String getShadowed() {
            return "getter";
        }

        public String getURL() {
            return "url";
        }

        public void getNothing() {}

        public String getNeedy(int argument) {
            return "needy";
        }

        public String getBroken() {
            throw new IllegalStateException("broken");
        }

        public String plain() {
            return "plain";
        }

        private String getHidden() {
            return "hidden";
        }

        @Override
        public String toString() {
            return "user " + name;
        }
    }
}
