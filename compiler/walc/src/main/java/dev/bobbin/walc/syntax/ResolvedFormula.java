package dev.bobbin.walc.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** A formula in which each name is known to be an input, a local or a constant. Immutable. */
public final class ResolvedFormula {
    /** The names that have a value unless they are hidden. */
    public static final List<String> CONSTANTS = List.of("pi", "e");

    private static final int NO_SLOT = -1;

    private final Formula formula;
    private final int[] slots;
    // The node from which a name is a variable. A read before it is of a constant.
    private final int[] variableFrom;
    private final List<String> variables = new ArrayList<>();
    private final int inputCount;

    /** Resolves the names. Those in {@code hidden} are inputs even if they are the names of constants. */
    public ResolvedFormula(Formula formula, Collection<String> hidden) {
        this.formula = formula;
        slots = new int[formula.nameCount()];
        variableFrom = new int[slots.length];
        Arrays.fill(slots, NO_SLOT);
        Arrays.fill(variableFrom, Integer.MAX_VALUE);
        findInputs(hidden);
        inputCount = variables.size();
        for (int i = 0; i < formula.size(); i++) {
            if (formula.node(i) == Node.ASSIGN && slots[formula.nameIndex(i)] == NO_SLOT) {
                giveSlot(i);
            }
        }
    }

    private void findInputs(Collection<String> hidden) {
        for (int i = 0; i < formula.size(); i++) {
            Node node = formula.node(i);
            if ((node != Node.READ && node != Node.ASSIGN) || variableFrom[formula.nameIndex(i)] < i) {
                continue;
            }
            String name = formula.name(i);
            if (node == Node.ASSIGN) {
                variableFrom[formula.nameIndex(i)] = i;
            } else if (Double.isNaN(constant(name)) || hidden.contains(name)) {
                variableFrom[formula.nameIndex(i)] = i;
                giveSlot(i);
            }
        }
    }

    private void giveSlot(int node) {
        slots[formula.nameIndex(node)] = variables.size();
        variables.add(formula.name(node));
    }

    /** The value of a constant, or NaN if the name is not one. */
    private static double constant(String name) {
        return switch (name) {
            case "pi" -> Math.PI;
            case "e" -> Math.E;
            default -> Double.NaN;
        };
    }

    /** The syntax. */
    public Formula formula() {
        return formula;
    }

    /** The name of each slot: the inputs in order of first read, then the locals. */
    public List<String> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** The names of the first slots, which the host fills. */
    public List<String> inputs() {
        return variables().subList(0, inputCount);
    }

    /** The source offset at which an input is first read. */
    public int firstRead(String input) {
        int node = 0;
        while (formula.node(node) != Node.READ || !formula.name(node).equals(input)) {
            node++;
        }
        return formula.offset(node);
    }

    /** Passes every node to {@code visitor}, children first. */
    public void walk(Visitor visitor) {
        int next = 0;
        while (next < formula.size()) {
            int i = next++;
            int offset = formula.offset(i);
            switch (formula.node(i)) {
                case NUMBER -> visitor.number(formula.number(i), offset);
                case READ -> {
                    if (i < variableFrom[formula.nameIndex(i)]) {
                        visitor.number(constant(formula.name(i)), offset);
                    } else {
                        visitor.load(slots[formula.nameIndex(i)], offset);
                    }
                }
                case ASSIGN -> {
                    boolean endsStatement = next < formula.size() && formula.node(next) == Node.DISCARD;
                    visitor.store(slots[formula.nameIndex(i)], endsStatement, offset);
                    next += endsStatement ? 1 : 0;
                }
                case CALL -> visitor.call(formula.name(i), formula.argumentCount(i), offset);
                case DISCARD -> visitor.discard();
                case NEGATE -> visitor.negate(offset);
                default -> visitor.binary(formula.node(i), offset);
            }
        }
    }
}
