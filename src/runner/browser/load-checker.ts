import script from "virtual:realm/number-check";
import { createChecker } from "../check/run-check.ts";

export default createChecker(script);
