import { DEFAULT_VIEW } from "../../../../formats/example/playground-view.ts";
import { Session } from "../../../example/on-demand/session.ts";
import {
  fakeClock,
  fakeRunner,
  FIRST,
  microtasks,
  PUBLISHED,
} from "../../../example/on-demand/testing/fake-world.ts";
import { savedPrograms } from "../saved-programs.ts";
import { isOwnWork } from "../tab-program.ts";
import { Tab } from "../tab.ts";

export const stateOf = (source) => ({ ...FIRST, ...DEFAULT_VIEW, source });
export const linkTo = (source) => JSON.stringify(stateOf(source));

/** A browser with one localStorage, whose windows each have a sessionStorage and a history. */
export function fakeBrowser() {
  const local = new Map();
  let lastId = 0;
  const browser = {
    clock: fakeClock(),
    runner: fakeRunner(),
    isFull: false,
    local,
    listed: () =>
      savedPrograms(storeWith(new Map())).filter((each) => isOwnWork(each, FIRST.source)),
    /** `original` is the window to duplicate. */
    async openWindow(original?) {
      const window = {
        session: new Map(original?.session),
        entries: structuredClone(original?.entries ?? [{ fragment: "", mark: null }]),
        index: original?.index ?? 0,
        get entry() {
          return window.entries[window.index];
        },
        get source() {
          return window.tab.session.state.source;
        },
        type: (source) => window.tab.session.change({ type: "typed", source }),
        async reload() {
          window.tab = newTab(window);
          await window.tab.followAddress();
        },
        async visit(fragment) {
          window.entries.splice(++window.index, Infinity, { fragment, mark: null });
          await window.tab.followAddress();
        },
        async go(distance) {
          if (!window.entries[window.index + distance]) return;
          window.index += distance;
          await window.tab.followAddress();
        },
      };
      await window.reload();
      return window;
    },
    async wait() {
      browser.clock.pass(1000);
      await microtasks();
    },
  };

  function storeWith(session) {
    const areaOf = (area) => (area ? session : local);
    return {
      read: (key, area) => JSON.parse(areaOf(area).get(key) ?? "null") ?? undefined,
      write(key, value, area) {
        if (value === undefined) areaOf(area).delete(key);
        else if (browser.isFull && !area) return false;
        else areaOf(area).set(key, JSON.stringify(value));
        return true;
      },
      keys: (prefix) => [...local.keys()].filter((key) => key.startsWith(prefix)),
    };
  }

  function newTab(window) {
    const { clock, runner } = browser;
    // A page that has been reloaded can no longer write to the history.
    const page = (window.page = {});
    const history = {
      fragment: () => window.entry.fragment,
      mark: () => window.entry.mark,
      replace(mark, fragment = window.entry.fragment) {
        if (page === window.page) Object.assign(window.entry, { mark, fragment });
      },
      push: (mark) => window.entries.splice(++window.index, Infinity, { fragment: "", mark }),
    };
    const world = {
      store: storeWith(window.session),
      history,
      clock,
      newId: () => `id${++lastId}`,
      encodeLink: async (state) => JSON.stringify(state),
      decodeLink: async (fragment) => (fragment.startsWith("{") ? JSON.parse(fragment) : undefined),
    };
    return new Tab(
      world,
      (keep) => new Session(PUBLISHED, { keep, runner, clock, onFailure() {} }),
    );
  }

  return browser;
}
