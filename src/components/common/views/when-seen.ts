const waiting = new Map<Element, () => void>();
let observer: IntersectionObserver | undefined;
let isSweepDue = false;

function release(element: Element): void {
  const action = waiting.get(element);
  waiting.delete(element);
  observer?.unobserve(element);
  if (element.isConnected) action?.();
}

function forgetRemoved(): void {
  isSweepDue = false;
  for (const element of waiting.keys()) if (!element.isConnected) release(element);
}

function createObserver(): IntersectionObserver {
  // An action may leave more to wait for, and the iteration reaches that too.
  addEventListener("beforeprint", () => waiting.forEach((_, element) => release(element)));
  return new IntersectionObserver(
    (entries) => entries.forEach(({ isIntersecting, target }) => isIntersecting && release(target)),
    { rootMargin: "200px" },
  );
}

/**
 * Calls `action` once, when `element` is about to be seen: when it nears the screen or is printed.
 * One that follows a checkbox is on the screen already, and waits for the box to be checked.
 */
export function whenSeen(element: Element, action: () => void): void {
  observer ??= createObserver();
  waiting.set(element, action);
  // Later, because the editor draws a result before it puts that into the page.
  if (!isSweepDue) setTimeout(forgetRemoved);
  isSweepDue = true;
  const toggle = element.previousElementSibling;
  if (toggle?.matches("input")) toggle.addEventListener("change", () => release(element));
  else observer.observe(element);
}
