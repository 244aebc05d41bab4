import type { DepartureId } from "./register.ts";

export type { DepartureId };

/** Says that a call gave something other than its draft's steps would, for those very inputs. */
export interface ReportDeparture {
  (id: DepartureId): void;
  /** Whether it has heard enough of this one, so that a costly search for it can stop. */
  readonly hasHeard?: (id: DepartureId) => boolean;
}

/** Passes on each departure the first time only, so that a loop cannot flood the listener. */
export function reportOnce(listener: ReportDeparture): ReportDeparture {
  const met: Partial<Record<DepartureId, true>> = Object.create(null);
  const report = (id: DepartureId): void => {
    if (met[id]) return;
    met[id] = true;
    listener(id);
  };
  return Object.assign(report, { hasHeard: (id: DepartureId) => met[id] === true });
}
