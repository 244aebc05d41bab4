let isDown = false;
// A menu or a drag can swallow the release, so a move puts it right.
for (const type of ["mousedown", "mouseup", "mousemove"] as const) {
  addEventListener(type, ({ buttons }) => (isDown = type !== "mouseup" && buttons === 1), true);
}

/** Whether the reader may be in the middle of selecting. */
export function isMouseDown(): boolean {
  return isDown;
}
