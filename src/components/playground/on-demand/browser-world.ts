import { decodeLink, encodeLink } from "../../../formats/share-link/share-link.ts";
import { newId } from "../../../formats/stored/keys.ts";
import { readStored, storedKeys, writeStored } from "../../common/every-page/storage.ts";
import { clock } from "../../example/on-demand/clock.ts";
import type { TabWorld } from "./tab-world.ts";

export const BROWSER: TabWorld = {
  store: { read: readStored, write: writeStored, keys: storedKeys },
  history: {
    fragment: () => location.hash.slice(1),
    mark: () => history.state,
    replace: (mark, fragment) => history.replaceState(mark, "", fragment && `#${fragment}`),
    push: (mark) => history.pushState(mark, "", location.pathname),
  },
  clock,
  newId,
  encodeLink,
  decodeLink,
};
