package dev.undies.support;

import static org.assertj.core.api.Assertions.assertThat;

/** A short, seeded run of Jazzer, guided by the coverage of the product's classes. */
public final class Fuzzer {
    private Fuzzer() {}

    public static void run(Class<?> target, int runs) throws Exception {
        Programs.Result result = Programs.java(
                "-Djdk.attach.allowAttachSelf=true",
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + target.getName(),
                "--instrumentation_includes=dev.undies.**",
                "--hooks=true",
                "--reproducer_path=target",
                "-artifact_prefix=target/",
                "-seed=1",
                "-max_len=512",
                "-runs=" + runs);
        assertThat(result.output()).contains("Done " + runs + " runs");
        assertThat(result.exit()).isZero();
    }
}
