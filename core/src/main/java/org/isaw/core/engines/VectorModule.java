package org.isaw.core.engines;

/**
 * Brings in Java's vector module when a kernel first wants it. Naming the module on the command line works too, but
 * then the JVM prints a warning and cannot start from an ahead-of-time cache.
 */
public final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";
    private static final boolean PRESENT = ModuleLayer.boot().findModule(NAME).isPresent() || loadLate();

    private VectorModule() {}

    /** Whether vectors can be used. Ask before touching any class that names one. */
    public static boolean load() {
        return PRESENT;
    }

    /** Needs {@code --add-exports java.base/jdk.internal.module=ALL-UNNAMED}, which the launcher and the images give. */
    private static boolean loadLate() {
        // The JVM cannot write a cache from a run that has loaded a module this way.
        if (Boolean.getBoolean("isaw.cache.training")) {
            return false;
        }
        // This JVM is isaw's own. The kernels make their places from sizes that are checked outside their loops.
        System.getProperties().putIfAbsent("jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK", "0");
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException _) {
            return false;
        }
    }
}
