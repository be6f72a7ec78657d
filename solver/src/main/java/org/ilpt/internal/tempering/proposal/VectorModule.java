package org.ilpt.internal.tempering.proposal;

import java.util.Optional;

/**
 * Finds the module of the Vector API. A JVM that starts with it prints a warning that no option turns off. So a JVM may
 * instead start with {@code --add-exports=java.base/jdk.internal.module=ALL-UNNAMED}, as the launcher's does, and the
 * module is then loaded in the way in which the JDK loads those of its agents. A layer with a class loader of its own
 * would not do: the JIT honours the module's inlining annotations only in the JDK's own loaders.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Returns the module, or nothing if the JVM neither started with it nor may load it. */
    static Optional<Module> find() {
        return ModuleLayer.boot().findModule(NAME).or(VectorModule::load);
    }

    private static Optional<Module> load() {
        try {
            return Optional.of((Module) Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME));
        } catch (ReflectiveOperationException notExportedOrAbsent) {
            return Optional.empty();
        }
    }
}
