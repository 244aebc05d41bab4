import { askToReload } from "../../common/every-page/this-build.ts";
import { find } from "../../common/views/dom.ts";

for (const benchmark of document.querySelectorAll("library-benchmark")) {
  const button = find<HTMLButtonElement>(benchmark, "button");
  button.disabled = false;
  button.addEventListener("click", () =>
    import("../on-demand/run-benchmark.ts")
      .then(({ toggleBenchmark }) => toggleBenchmark(benchmark))
      .catch((error: unknown) => {
        console.error(error);
        void askToReload();
        find(benchmark, "[role=status]").textContent =
          "The benchmark failed to load. Try again, or reload the page.";
      }),
  );
}
