import Babel from "@babel/standalone";

/** Babel's node builders and predicates, from the one bundle that also runs in a browser. */
export const t = Babel.packages.types;
