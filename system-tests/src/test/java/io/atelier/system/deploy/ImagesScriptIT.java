package io.atelier.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs a copy of {@code scripts/images} with a docker and a kind that only note their calls. */
@Tag("deployment")
class ImagesScriptIT {
  private final Path copy;
  private final Path calls;

  ImagesScriptIT(@TempDir Path folder) throws IOException {
    copy = folder;
    calls = Files.createFile(folder.resolve("calls"));
    ProcessResult.successfully(
        "cp", "-R", "scripts", "k8s", "images", "pom.xml", folder.toString());
    Files.createDirectory(folder.resolve("bin"));
    fake("bin/docker", "");
    fake("bin/kind", "echo classroom");
  }

  @Test
  void withoutOptionsItBuildsTheImagesThatTheManifestsName() throws IOException {
    run().expectSuccess();

    assertThat(written()).isEqualTo(Manifests.K8S);
    assertThat(Files.readAllLines(calls))
        .hasSameElementsAs(
            Manifests.K8S.services().stream()
                .map(
                    service ->
                        "docker build --file images/jvm.Dockerfile --build-arg SERVICE=%s --tag %s ."
                            .formatted(service.name(), image(service)))
                .toList());
  }

  @Test
  void pushedImagesAreNamedInManifestsThatMayPullThem() throws IOException {
    run("--push", "registry.example:5000/school/", "--tag", "v2").expectSuccess();

    assertThat(written().services()).hasSize(3);
    for (Workload service : written().services()) {
      assertThat(image(service)).isEqualTo("registry.example:5000/school/%s:v2", service.name());
      assertThat(service.container().path("imagePullPolicy").asText()).isEqualTo("IfNotPresent");
      assertThat(Files.readAllLines(calls)).contains("docker push " + image(service));
    }
  }

  @Test
  void nativeImagesAreCompiledAndLoadedIntoKind() throws IOException {
    String version = image(Manifests.K8S.services().get(0)).replaceFirst(".*:", "");
    fake("bin/npm", "");
    fake(
        "scripts/mvn",
        "for s in gateway workshop realtime; do mkdir -p $s-service/target;"
            + " touch $s-service/target/$s-service-%s-runner; done".formatted(version));

    run("--native", "--kind", "classroom").expectSuccess();

    List<String> made = Files.readAllLines(calls);
    assertThat(made).anyMatch(call -> call.startsWith("mvn ") && call.contains(" -Pnative "));
    assertThat(copy.resolve("target/native-context/service")).exists();
    assertThat(written().services())
        .map(ImagesScriptIT::image)
        .hasSize(3)
        .allSatisfy(
            image -> {
              assertThat(image).endsWith(version + "-native");
              assertThat(made.get(made.size() - 1))
                  .startsWith("kind load docker-image --name classroom")
                  .contains(image);
            });
  }

  @Test
  void aFailedBuildPushesNothing() throws IOException {
    fake("bin/docker", "case $* in build*realtime*) exit 1 ;; esac");

    assertThat(run("--push", "registry.example").status()).isNotZero();
    assertThat(Files.readAllLines(calls)).hasSize(3).allMatch(call -> call.contains(" build "));
  }

  @ParameterizedTest
  @CsvSource({
    "--fast, There is no option --fast",
    "--push, --push needs a name",
    "--tag --native, --tag needs a name",
    "--tag a/b, A tag has no colon or slash",
    "--kind elsewhere, There is no kind cluster elsewhere"
  })
  void aMistakeIsNamedBeforeAnythingIsBuilt(String arguments, String message) {
    ProcessResult script = run(arguments.split(" "));

    assertThat(script.status()).isNotZero();
    assertThat(script.output()).contains(message);
    assertThat(calls).content().doesNotContain("docker");
  }

  private void fake(String program, String body) throws IOException {
    String script = "#!/bin/sh\necho \"${0##*/} $*\" >>'" + calls + "'\n" + body + "\n";
    assertThat(Files.writeString(copy.resolve(program), script).toFile().setExecutable(true))
        .isTrue();
  }

  private ProcessResult run(String... arguments) {
    return ProcessResult.command(
        Map.of("PATH", copy.resolve("bin") + File.pathSeparator + System.getenv("PATH")),
        Stream.concat(Stream.of(copy + "/scripts/images"), Stream.of(arguments))
            .toArray(String[]::new));
  }

  private Manifests written() {
    return Manifests.in(copy.resolve("target/k8s"));
  }

  private static String image(Workload service) {
    return service.container().required("image").asText();
  }
}
