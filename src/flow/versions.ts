/** Orders versions such as `01.00.0010` by their numbers. */
export function compareVersions(a = '', b = ''): number {
  const [left, right] = [a.split('.'), b.split('.')];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (Number(left[index]) || 0) - (Number(right[index]) || 0);
    if (difference) return difference;
  }
  return 0;
}

/** The 2 of `02.01.0000`. */
export function majorVersionOf(version: string | undefined): number | undefined {
  return version && /^\d/.test(version) ? Number.parseInt(version) : undefined;
}
