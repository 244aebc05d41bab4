// A citation's drawing must not cut short the one that the reader is waiting for.
export { tableFor as draw } from "./live.ts";
