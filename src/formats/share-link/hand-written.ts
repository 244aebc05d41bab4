import { modelNamedIn } from "../../runner/claims/footer.ts";
import { unwrapPasted } from "../../runner/pasted/unwrap-pasted.ts";
import type { Fields } from "./fields.ts";
import { withoutPunctuation } from "./repair.ts";

/** `code=` and percent-encoded source, with `model=` before or after it. */
export function readHandWritten(fragment: string): Fields {
  const modelParameter = /(?:^|&)model=([\w-]*)(?:&(?=code=)|(?:%[0-9a-f]{2}|[^\w&])*$)/i;
  const model = modelParameter.exec(fragment)?.[1];
  const [, encoded] = /^code=([^]*)$/.exec(fragment.replace(modelParameter, "")) ?? [];
  if (encoded === undefined) throw new SyntaxError("The link has no code.");
  // A link written by hand may hold a bare "%", the remainder operator.
  const code = encoded.replace(/(?:%[0-9a-f]{2})+/gi, (run) => decodeURIComponent(run));
  const program = model === undefined ? withoutPunctuation(encoded, code) : code;
  return { code: unwrapPasted(program).code, model: model ?? modelNamedIn(program) };
}
