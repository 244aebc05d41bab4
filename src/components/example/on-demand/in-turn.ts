/** How many stored programs run at once. Under Compare each takes a worker for every model. */
const AT_ONCE = 2;
/** A screen ahead, so that the results are there when the reader is. */
const NEARBY = "100% 0px";

const queue: (() => Promise<unknown>)[] = [];
let running = 0;

/** Does `task` when `element` has come near the screen, and few other such tasks are under way. */
export function inTurnOnceNear(element: Element, task: () => Promise<unknown>): void {
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      queue.push(task);
      startNext();
    },
    { rootMargin: NEARBY },
  );
  observer.observe(element);
}

function startNext(): void {
  // The latest to come near is the one that the reader has scrolled to.
  const task = running < AT_ONCE && queue.pop();
  if (!task) return;
  running++;
  void Promise.allSettled([task()]).then(() => {
    running--;
    startNext();
  });
}
