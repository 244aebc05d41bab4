/** A frame cannot be terminated from outside, so its code stops itself when one task runs long. */
export function createGuard(seconds: number, onTimeUp: () => void): () => void {
  const { now } = Date;
  const schedule = setTimeout.bind(globalThis);
  let deadline: number | undefined;
  let isTimeUp = false;
  return () => {
    if (deadline === undefined) {
      deadline = now() + seconds * 1000;
      schedule(() => (deadline = undefined));
    }
    if (!isTimeUp && now() > deadline) {
      isTimeUp = true;
      // Laying out what an endless loop appended would hold up the next run for far longer.
      document.documentElement?.style.setProperty("display", "none", "important");
      onTimeUp();
    }
    if (isTimeUp) throw new RangeError("Time is up.");
  };
}
