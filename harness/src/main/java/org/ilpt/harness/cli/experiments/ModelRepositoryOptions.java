package org.ilpt.harness.cli.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ilpt.InputException;
import org.ilpt.harness.instances.Download;
import org.ilpt.harness.instances.Instances;
import org.ilpt.harness.instances.ModelRepository;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Log;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the models are that an experiment asks for by name. */
final class ModelRepositoryOptions {
    @Option(
            names = "--models",
            paramLabel = "DIR",
            description = "The folder of the models that the experiment names, as miplib does.")
    private @Nullable Path folder;

    @Option(names = "--download", description = "Fetch the named models that are missing into the cache.")
    private boolean download;

    @Option(names = "--cache", paramLabel = "DIR", description = "Where downloads are kept. Default: ~/.cache/ilpt.")
    private @Nullable Path cache;

    ModelRepository repository() {
        return new ModelRepository(Optional.ofNullable(folder), cache != null ? cache : ModelRepository.defaultCache());
    }

    /** Downloads the models, if that was asked for, and returns whether any came. One that fails does not stop the rest. */
    boolean fetch(List<Instances.Absent> models, Log log) {
        boolean fetched = false;
        for (Instances.Absent model : models) {
            if (download && model.source().isPresent()) {
                log.line("Downloading " + model.source().get());
                try {
                    Download.into(repository(), model.source().get(), model.readAs());
                    fetched = true;
                } catch (InputException e) {
                    log.warning(Failures.describe(e));
                }
            }
        }
        return fetched;
    }
}
