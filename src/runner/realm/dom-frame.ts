import { replaceDialogs } from "./dom/dialogs.ts";
import { expose, loadAgain, stayOnDocument } from "./dom/like-a-page.ts";
import { createGuard } from "./dom/time-guard.ts";
import { serve } from "./serve-port.ts";

export function serveInFrame(): void {
  // A content security policy does not cover WebRTC.
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    if (/^(webkit)?RTC/.test(name)) Reflect.deleteProperty(globalThis, name);
  }
  replaceDialogs();
  stayOnDocument();
  const schedule = setTimeout.bind(globalThis);
  serve(({ seconds }, send) => {
    const loaded = loadAgain();
    const guard = createGuard(seconds, () => send({ type: "limit", limit: "time" }));
    return {
      // Timers and events go on after the run: that is what the pane is for.
      idle: () => loaded.then(() => new Promise((resolve) => schedule(resolve))),
      guard: Object.assign(guard, { expose }),
    };
  });
}
