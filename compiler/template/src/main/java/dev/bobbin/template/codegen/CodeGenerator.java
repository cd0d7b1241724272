package dev.bobbin.template.codegen;

import static java.util.Objects.requireNonNull;

import dev.bobbin.backend.Emitter;
import dev.bobbin.backend.FunctionEmitter;
import dev.bobbin.backend.Label;
import dev.bobbin.template.misc.ErrorType;
import dev.bobbin.template.runtime.TemplateDialect;
import dev.bobbin.template.syntax.Element;
import dev.bobbin.template.syntax.Expression;
import dev.bobbin.template.syntax.Expression.Actuals;
import dev.bobbin.template.syntax.Passage;
import dev.bobbin.template.syntax.Problems;
import dev.bobbin.vm.code.Constant;
import dev.bobbin.vm.code.Encoding;
import dev.bobbin.vm.code.Opcode;
import dev.bobbin.vm.code.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Emits one template, with a new generator for each subtemplate and region within it. */
public final class CodeGenerator {
    private static final Map<String, Operation> BY_MNEMONIC =
            Instructions.TABLE.stream().collect(Collectors.toMap(Operation::mnemonic, row -> row));

    private final Job job;
    private final Emitter module;
    private final FunctionEmitter code;
    private final Map<String, Integer> slots = new HashMap<>();
    private final List<Unit> parts = new ArrayList<>(0);

    /**
     * What all the parts of one template share.
     *
     * @param owner the full name of the template whose regions it declares
     * @param numbers gives each subtemplate the number in its name
     */
    public record Job(
            Passage body,
            String owner,
            IntSupplier numbers,
            @Nullable Encoding encoding,
            Problems problems) {}

    private CodeGenerator(Job job, String name) {
        this.job = job;
        this.module = new Emitter(job.body().source(), Names.LANGUAGE, TemplateDialect.INSTANCE);
        this.code = module.function(name, List.of());
    }

    /** The code of a template. */
    public static Unit generate(Job job, String name, List<String> parameters, List<Element> content) {
        return generate(job, Unit.Kind.OUTERMOST, name, parameters, content);
    }

    private static Unit generate(Job job, Unit.Kind kind, String name, List<String> parameters, List<Element> content) {
        CodeGenerator generator = new CodeGenerator(job, name);
        for (String slot : Unit.slots(kind == Unit.Kind.SUBTEMPLATE, parameters)) {
            generator.slots.putIfAbsent(slot, generator.slots.size());
        }
        generator.code.at(job.body().sourceOffset(0));
        generator.elements(content);
        generator.code.emit(Opcode.PUSH_NULL);
        return new Unit(kind, name, parameters, generator.module.finish(job.encoding()), generator.parts);
    }

    private void elements(List<Element> content) {
        for (Element element : content) {
            if (element instanceof Element.Text text) {
                emit(text.at(), Instructions.LOAD_STR, string(text.text()));
                emit(text.at(), Instructions.WRITE);
            } else if (element instanceof Element.Newline newline) {
                emit(newline.at(), Instructions.NEWLINE);
            } else if (element instanceof Element.Write write) {
                write(write);
            } else if (element instanceof Element.Indented indented) {
                emit(indented.at(), Instructions.INDENT, string(indented.blanks()));
                elements(indented.content());
                emit(indented.at(), Instructions.DEDENT);
            } else if (element instanceof Element.Conditional conditional) {
                conditional(conditional);
            } else if (element instanceof Element.Region region) {
                String name = Names.region(job.owner(), region.name());
                parts.add(generate(job, Unit.Kind.EMBEDDED_REGION, name, List.of(), region.content()));
                emit(region.at(), Instructions.NEW, string(name), 0);
                emit(region.at(), Instructions.WRITE);
            }
        }
    }

    private void write(Element.Write write) {
        expression(write.value());
        if (write.options().isEmpty()) {
            emit(write.at(), Instructions.WRITE);
            return;
        }
        emit(write.at(), Instructions.OPTIONS);
        for (Element.Option option : write.options()) {
            expression(option.value());
            emit(option.value().at(), Instructions.STORE_OPTION, option.index());
        }
        emit(write.at(), Instructions.WRITE_OPT);
    }

    private void conditional(Element.Conditional conditional) {
        Label end = code.newLabel();
        List<Element> otherwise = conditional.otherwise();
        int left = conditional.branches().size() + (otherwise == null ? 0 : 1);
        for (Element.Branch branch : conditional.branches()) {
            Label next = --left == 0 ? end : code.newLabel();
            expression(branch.condition());
            emit(branch.at(), Instructions.BRF, next.operand());
            elements(branch.content());
            if (left > 0) {
                emit(branch.at(), Instructions.BR, end.operand());
                code.bind(next);
            }
        }
        if (otherwise != null) {
            elements(otherwise);
        }
        code.bind(end);
    }

    private void expression(Expression expression) {
        int at = expression.at();
        if (expression instanceof Expression.Attribute attribute) {
            attribute(at, attribute.name());
        } else if (expression instanceof Expression.Chain chain) {
            chain(chain);
        } else if (expression instanceof Expression.Literal literal) {
            emit(at, Instructions.LOAD_STR, string(literal.text()));
        } else if (expression instanceof Expression.Truth truth) {
            emit(at, truth.value() ? Instructions.TRUE : Instructions.FALSE);
        } else if (expression instanceof Expression.Omitted) {
            emit(at, Instructions.NULL);
        } else if (expression instanceof Expression.ListOf list) {
            emit(at, Instructions.LIST);
            for (Expression item : list.items()) {
                expression(item);
                emit(item.at(), Instructions.ADD);
            }
        } else if (expression instanceof Expression.BuiltIn function) {
            expression(function.argument());
            emit(at, requireNonNull(BY_MNEMONIC.get(function.name())).code());
        } else if (expression instanceof Expression.Rendered rendered) {
            expression(rendered.value());
            emit(at, Instructions.TOSTR);
        } else if (expression instanceof Expression.Not not) {
            expression(not.condition());
            emit(at, Instructions.NOT);
        } else if (expression instanceof Expression.Zip zip) {
            zip.lists().forEach(this::expression);
            instance(zip.template(), zip.lists().size());
            emit(at, Instructions.ZIP_MAP, zip.lists().size());
        } else {
            instance(expression, 0);
        }
    }

    /** As in StringTemplate, the last step is placed where the chain starts, and the others at their operators. */
    private void chain(Expression.Chain chain) {
        List<Expression.Step> steps = chain.steps();
        int last = steps.size() - 1;
        if (chain.first() instanceof Expression.Attribute first && slots.containsKey(first.name())) {
            // The load cannot fail, and lends its place to the step if the linker joins the two.
            attribute(last == 0 ? chain.at() : steps.get(0).at(), first.name());
        } else {
            expression(chain.first());
        }
        for (int i = 0; i <= last; i++) {
            step(i == last ? chain.at() : steps.get(i).at(), steps.get(i));
        }
    }

    private void attribute(int at, String name) {
        Integer slot = slots.get(name);
        if (slot != null) {
            emit(at, Instructions.LOAD_LOCAL, slot);
        } else if (name.equals(Names.FROM_ONE) || name.equals(Names.FROM_ZERO)) {
            report(ErrorType.REF_TO_IMPLICIT_ATTRIBUTE_OUT_OF_SCOPE, at, name);
            emit(at, Instructions.NULL);
        } else {
            emit(at, Instructions.LOAD_ATTR, string(name));
        }
    }

    private void step(int at, Expression.Step step) {
        if (step instanceof Expression.Member member) {
            emit(at, Instructions.LOAD_PROP, string(member.name()));
        } else if (step instanceof Expression.ComputedMember member) {
            expression(member.key());
            emit(at, Instructions.LOAD_PROP_IND);
        } else if (step instanceof Expression.Logic logic) {
            expression(logic.operand());
            emit(at, logic.isAnd() ? Instructions.AND : Instructions.OR);
        } else if (step instanceof Expression.Mapping mapping) {
            mapping.templates().forEach(template -> instance(template, 1));
            if (mapping.templates().size() == 1) {
                emit(at, Instructions.MAP);
            } else {
                emit(at, Instructions.ROT_MAP, mapping.templates().size());
            }
        }
    }

    /** Makes an instance whose first {@code mapped} parameters are left for a map to fill. */
    private void instance(Expression template, int mapped) {
        int at = template.at();
        if (template instanceof Expression.Subtemplate subtemplate) {
            String name = subtemplate(subtemplate, mapped);
            emit(at, Instructions.NEW, string(name), positional(at, mapped, List.of()));
        } else if (template instanceof Expression.IndirectCall call) {
            expression(call.name());
            emit(at, Instructions.TOSTR);
            emit(at, Instructions.NEW_IND, positional(at, mapped, call.arguments()));
        } else if (template instanceof Expression.Call call) {
            call(call, mapped);
        }
    }

    private String subtemplate(Expression.Subtemplate subtemplate, int mapped) {
        String name = "_sub" + job.numbers().getAsInt();
        Set<String> parameters = new LinkedHashSet<>();
        for (String parameter : subtemplate.parameters()) {
            if (!parameters.add(parameter)) {
                report(ErrorType.PARAMETER_REDEFINITION, subtemplate.at(), parameter);
            }
        }
        String fullName = Names.folderOf(job.owner()) + name;
        parts.add(generate(job, Unit.Kind.SUBTEMPLATE, fullName, List.copyOf(parameters), subtemplate.content()));
        if (mapped > 0 && parameters.size() != mapped) {
            report(ErrorType.ANON_ARGUMENT_MISMATCH, subtemplate.at(), parameters.size(), mapped);
        }
        return name;
    }

    private void call(Expression.Call call, int mapped) {
        int at = call.at();
        String name = call.isRegion() ? Names.region(job.owner(), call.name()) : call.name();
        if (call.isRegion() && !call.isSuper()) {
            parts.add(new Unit(Unit.Kind.REGION_HOLE, name, List.of(), null, List.of()));
        }
        Actuals arguments = call.arguments();
        if (arguments.names().isEmpty() && !arguments.passesThrough()) {
            int count = positional(at, mapped, arguments.values());
            emit(at, call.isSuper() ? Instructions.SUPER_NEW : Instructions.NEW, string(name), count);
            return;
        }
        emit(at, Instructions.ARGS);
        for (int i = 0; i < mapped; i++) {
            emit(at, Instructions.NULL);
            emit(at, Instructions.STORE_ARG, string(""));
        }
        for (int i = 0; i < arguments.names().size(); i++) {
            expression(arguments.values().get(i));
            emit(at, Instructions.STORE_ARG, string(arguments.names().get(i)));
        }
        if (arguments.passesThrough()) {
            emit(at, Instructions.PASSTHRU, string(name));
        }
        emit(at, call.isSuper() ? Instructions.SUPER_NEW_BOX_ARGS : Instructions.NEW_BOX_ARGS, string(name));
    }

    private int positional(int at, int mapped, List<Expression> arguments) {
        for (int i = 0; i < mapped; i++) {
            emit(at, Instructions.NULL);
        }
        arguments.forEach(this::expression);
        return mapped + arguments.size();
    }

    private int string(String text) {
        return code.constant(new Constant.Text(text));
    }

    private void emit(int at, int opcode, long... operands) {
        code.at(job.body().sourceOffset(at)).emit(requireNonNull(TemplateDialect.INSTANCE.operation(opcode)), operands);
    }

    private void report(ErrorType type, int at, Object... arguments) {
        job.problems().report(type, job.body().position(at), arguments);
    }
}
