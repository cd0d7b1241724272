/** StringTemplate 4 on Bobbin, behind the same API. */
module dev.bobbin.template {
    requires transitive dev.bobbin.backend;
    requires org.eclipse.collections.impl;

    exports dev.bobbin.template;
    exports dev.bobbin.template.compiler;
    exports dev.bobbin.template.misc;

    provides dev.bobbin.vm.dialect.Dialect with
            dev.bobbin.template.runtime.TemplateDialect;
}
