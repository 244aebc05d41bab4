/** The recorded group that a component's `of` names. Throws, listing the groups, if there is none. */
export function findGroup<Group>(groups: Record<string, Group>, name: string): Group {
  const group = groups[name];
  if (group) return group;
  throw new Error(
    `src/data/prior-art.json has no group "${name}". It has ${Object.keys(groups).join(", ")}.`,
  );
}
