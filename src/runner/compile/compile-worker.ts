import type { CompileOptions } from "../program.ts";
import { compile } from "./compile.ts";

addEventListener("message", ({ data }: MessageEvent<[string, CompileOptions]>) =>
  postMessage(compile(...data)),
);
