import { installerWith } from "../steps/install.ts";
import * as members from "./members.ts";

/** The steps model, with the clauses that differ in Amount's later text. */
export const install = installerWith(members);
